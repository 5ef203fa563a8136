import { expect, test } from '@jest/globals';
import { addContact, suspendContact } from '../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../src/domain/edits.js';
import { closeSource, mergeInto } from '../../../src/domain/merging/merge.js';
import { newOrganisation } from '../../../src/domain/new-records.js';
import { problem } from '../../../src/domain/problems.js';
import type { Invitation } from '../../../src/domain/records.js';
import { rejectRegistration } from '../../../src/domain/review.js';
import {
  invitationState,
  joinRequestView,
  managerOf,
  organisationView,
  shownEmail,
  syncView,
  userView,
  type InvitationState,
} from '../../../src/domain/views.js';
import {
  accountNamed,
  aJoinRequest,
  ANNA,
  BO,
  CAS,
  CATALOGUE_WIDE,
  colleague,
  editByManager,
  emptySituation,
  later,
  MANAGER,
  NOW,
  settled,
} from '../../support/situations/examples.js';
import { editInRegister, heldContact, unadopted } from '../../support/situations/register.js';

test('a view shows accepted changes before the register has them, without empty extras', () => {
  const { organisation, contact } = settled();
  editOrganisation(organisation, { plaats: 'Bergen', extra: { kleur: 'rood', logo: 'x' } });
  organisation.pending.extra!.logo = null;
  editByManager(organisation, contact, { achternaam: 'Wit' });
  const view = organisationView(organisation);
  expect(view).toMatchObject({ naam: 'Bergen', plaats: 'Bergen', active: true, ownerUsername: ANNA, receipt: false });
  expect(view.extra).toEqual({ kleur: 'rood' });
  expect(view.contacts).toMatchObject([{ id: contact.id, displayName: 'Anna Wit', username: ANNA }]);
});

test('a view shows status, address and roles as approved, not as held', () => {
  const { organisation } = settled('CONCEPT');
  editInRegister(organisation, ({ object, contacts: [anna] }) => {
    object.fields.status = 'ACTIEF';
    Object.assign(anna.fields, { email: BO, roles: [MANAGER, CATALOGUE_WIDE] });
  });
  heldContact(organisation, CAS, [MANAGER]);
  const contacts = [
    { email: ANNA, roles: [MANAGER] },
    { email: CAS, displayName: CAS, roles: [], username: null },
  ];
  expect(organisationView(organisation)).toMatchObject({ status: 'CONCEPT', active: false, contacts });
});

test('an address is shown as it was spelled', () => {
  const { organisation, contact } = settled();
  editByManager(organisation, contact, { email: 'Anna@Bergen.example' });
  expect(shownEmail(contact)).toBe('Anna@Bergen.example');
});

test('a contact has no account until it has joined; in an unadopted organisation, the one that it names', () => {
  const { organisation, contact } = settled();
  contact.link!.standing = 'invited';
  const records = [organisation, unadopted('awit').organisation, unadopted(null).organisation];
  expect(records.map((record) => organisationView(record).contacts[0].username)).toEqual([null, 'awit', null]);
});

test('an organisation that is not made yet has no dates or owner, and what has no name has an empty one', () => {
  const record = newOrganisation('bergen', NOW);
  addContact(record, {}, { vouched: false });
  const nothing = { naam: '', createdAt: null, updatedAt: null, ownerUsername: null, contacts: [{ displayName: '' }] };
  expect(organisationView(record)).toMatchObject(nothing);
});

test('the sync shows its state, its problems and when it was checked', () => {
  const { organisation } = settled();
  const problems = [problem('UNKNOWN_MEMBER', { en: 'A stranger.', nl: 'Een vreemde.' })];
  Object.assign(organisation.progress, { problems, checkedAt: NOW.toISOString() });
  expect(syncView(organisation)).toEqual({ state: 'DEGRADED', problems, checkedAt: NOW });
});

test.each<[InvitationState, Partial<Invitation> | null]>([
  ['NONE', null],
  ['NONE', { undelivered: 'refused' }],
  ['NONE', { undelivered: 'waiting' }],
  ['SENT', {}],
  ['EXPIRED', { expiresAt: NOW.toISOString() }],
  ['ACCEPTED', { expiresAt: NOW.toISOString(), accepted: true }],
])('an invitation is %s with %j', (state, rest) => {
  expect(invitationState(rest && { ...settled().contact.invitation!, ...rest }, NOW)).toBe(state);
});

test('an administrator is never shown as managed', () => {
  expect(userView(accountNamed(ANNA), true)).toMatchObject({ admin: false, managed: true });
  expect(userView(accountNamed(ANNA), false)).toMatchObject({ admin: false, managed: false });
  expect(userView(accountNamed(ANNA, { groups: ['admin'] }), true)).toMatchObject({ admin: true, managed: false });
});

test('a view shows where its review stands, since when, and who registered it', () => {
  const { organisation } = settled('CONCEPT');
  const waiting = { state: 'WAITING', reason: null, decidedAt: null };
  expect(organisationView(organisation)).toMatchObject({ review: waiting, registeredBy: null });

  organisation.registeredBy = BO;
  rejectRegistration(organisation, 'Dubbel', NOW);
  const rejected = { state: 'REJECTED', reason: 'Dubbel', decidedAt: NOW };
  expect(organisationView(organisation)).toMatchObject({ status: 'INACTIEF', review: rejected, registeredBy: BO });

  editOrganisation(organisation, { status: 'ACTIEF' });
  organisation.approvedAt = later(60).toISOString();
  expect(organisationView(organisation).review).toEqual({ state: 'APPROVED', reason: null, decidedAt: later(60) });
});

test('a source has its successor at once, and is merged when it is closed', () => {
  const { organisation } = settled();
  expect(organisationView(organisation)).toMatchObject({ successorId: null, merged: false });
  mergeInto(emptySituation('ACTIEF', 'ede').organisation, organisation, NOW);
  expect(organisationView(organisation)).toMatchObject({ successorId: 'ede', merged: false });
  closeSource(organisation, NOW);
  expect(organisationView(organisation)).toMatchObject({ successorId: 'ede', merged: true });
});

test('a view shows only the proven requests of those who are no contact', () => {
  const { organisation } = settled();
  organisation.joinRequests = [aJoinRequest(ANNA), aJoinRequest(BO), aJoinRequest(CAS, { proven: false })];
  expect(organisationView(organisation).joinRequests).toEqual([aJoinRequest(BO)]);
});

test('a request is shown under its name, or else its address', () => {
  const request = aJoinRequest(BO, { id: 'r1', fields: { voornaam: 'Bo', functie: 'Griffier' }, message: 'Hallo' });
  const view = { id: 'r1', displayName: 'Bo', email: BO, functie: 'Griffier', message: 'Hallo', createdAt: NOW };
  expect(joinRequestView(request)).toEqual(view);
  expect(joinRequestView(aJoinRequest(BO)).displayName).toBe(BO);
});

test('the owner is the manager of the others, and a suspended one of nobody', () => {
  const { situation, organisation, contact: anna } = settled();
  colleague(situation, BO);
  const people = () =>
    organisationView(organisation).contacts.map((contact) => [contact.suspended, managerOf(contact)?.email ?? null]);
  expect(people()).toEqual([
    [false, null],
    [false, ANNA],
  ]);
  suspendContact(organisation, anna);
  expect(people()).toEqual([
    [true, null],
    [false, null],
  ]);
});
