import { describe, expect, test } from '@jest/globals';
import { entrusts, keepsKeys } from '../../../src/domain/api-keys.js';
import { distrustOrganisation } from '../../../src/domain/backup.js';
import { liftSuspension, suspendContact } from '../../../src/domain/contact-edits.js';
import { diagnose } from '../../../src/domain/plan/diagnose.js';
import type { ContactRecord } from '../../../src/domain/records.js';
import { rightsOf } from '../../support/situations/callers.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  foreignColleague,
  inEde,
  join,
  kinds,
  MANAGER,
  NOW,
  outsider,
  READER,
  runSync,
  SERVICE_ACCOUNT,
  settled,
  signIn,
  SUPPLIER,
} from '../../support/situations/examples.js';
import { editInRegister, type RegisterEdit } from '../../support/situations/register.js';

describe('a suspended contact', () => {
  function suspended() {
    const built = settled();
    const bo = colleague(built.situation, BO);
    signIn(bo.account);
    suspendContact(built.organisation, bo.contact);
    return { ...built, bo };
  }

  test('loses sign-in, groups and membership before other work, and keeps its roles and its account', () => {
    const { situation, organisation, bo } = suspended();
    expect(organisation.progress.revoking).toBe(true);
    runSync(situation);
    expect(bo.account.seen).toMatchObject({ enabled: false, groups: [] });
    expect(organisation.entity?.members).toEqual([ANNA, SERVICE_ACCOUNT]);
    expect(bo.contact.seen).toMatchObject({ owner: SERVICE_ACCOUNT, username: BO, fields: { roles: [READER] } });
    expect(diagnose(situation)).toEqual([]);
  });

  test('gets all of it back', () => {
    const { situation, organisation, bo } = suspended();
    runSync(situation);
    liftSuspension(organisation, bo.contact);
    runSync(situation);
    expect(bo.account.seen).toMatchObject({ enabled: true, groups: ['gebruik-raadpleger'] });
    expect([organisation.entity?.members, bo.contact.seen?.owner]).toEqual([[ANNA, BO, SERVICE_ACCOUNT], BO]);
  });

  test('keeps what another organisation gives', () => {
    const { situation, bo } = suspended();
    situation.elsewhere.set(BO, [inEde()]);
    runSync(situation);
    expect(bo.account.seen).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
  });

  test('with an account of their own loses only what the gateway gave', () => {
    const { situation, organisation } = settled();
    const { contact, account } = foreignColleague(situation, BO, { groups: ['staff'] });
    suspendContact(organisation, contact);
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled: true, groups: ['staff'] });
    expect(organisation.entity?.members).not.toContain(BO);
  });

  test('has no rights and no keys there, also with memberships that were read before', () => {
    const { organisation, contact, account } = settled();
    const before = rightsOf(ANNA, [], organisation);
    expect(before.contactIn(organisation)).toBe(contact);
    suspendContact(organisation, contact);
    expect(before.contactIn(organisation)).toBeUndefined();
    expect(rightsOf(ANNA, [], organisation).reach('seeInside')).toEqual([]);
    expect(keepsKeys(account.seen, organisation)).toBe(false);
  });

  test('cannot be made a manager by a key, which would count later', () => {
    const { organisation, bo } = suspended();
    const before = structuredClone(organisation);
    editByManager(organisation, bo.contact, { roles: [MANAGER] });
    expect(entrusts(before, organisation)).toBe(true);
  });

  test('loses an open invitation, and is mailed a new one only afterwards', () => {
    const { situation, organisation } = settled();
    outsider(situation, BO);
    const contact = join(situation, { email: BO, roles: [SUPPLIER] });
    runSync(situation);
    suspendContact(organisation, contact);
    expect([runSync(situation), contact.invitation]).toEqual([[], null]);
    liftSuspension(organisation, contact);
    expect(kinds(runSync(situation))).toEqual(['MAIL_INVITATION']);

    contact.invitation!.accepted = true;
    suspendContact(organisation, contact);
    expect(contact.invitation?.accepted).toBe(true);
  });
});

describe('after a restore, the first whole reading', () => {
  const withoutMembership: RegisterEdit = ({ entity }) => (entity.members = [ANNA, SERVICE_ACCOUNT]);
  const withoutOwnership: RegisterEdit = ({ contacts }) => (contacts[1].owner = SERVICE_ACCOUNT);
  const MARKS = [withoutMembership, withoutOwnership];

  function restored(edits: RegisterEdit[], before: (contact: ContactRecord) => unknown = () => {}) {
    const { situation, organisation } = settled();
    const { contact } = colleague(situation, BO);
    before(contact);
    distrustOrganisation(organisation, NOW);
    const events = editInRegister(organisation, (register) => edits.forEach((edit) => edit(register)));
    return { contact, suspensions: events.filter(({ action }) => action === 'contact.suspended') };
  }

  test('suspends a contact again whose account is neither a member nor its owner', () => {
    const { contact, suspensions } = restored(MARKS);
    expect([contact.suspended, suspensions]).toMatchObject([true, [{ subject: contact.id }]]);
  });

  test.each<[string, RegisterEdit[], ((contact: ContactRecord) => unknown) | undefined]>([
    ['is still a member', [withoutOwnership], undefined],
    ['is still the owner', [withoutMembership], undefined],
    ['is no longer named', [...MARKS, ({ contacts }) => (contacts[1].username = null)], undefined],
    ['has moved', [...MARKS, ({ contacts }) => (contacts[1].organisationId = 'ede')], undefined],
    ['had yet to get in', MARKS, ({ link }) => (link!.announced = false)],
    ['was only invited', MARKS, ({ link }) => (link!.standing = 'invited')],
    ['is suspended already', MARKS, (contact) => (contact.suspended = true)],
  ])('suspends nobody who %s', (_title, edits, before) => expect(restored(edits, before).suspensions).toEqual([]));

  test('is the only one that does', () => {
    const { situation, organisation } = settled();
    const { contact } = colleague(situation, BO);
    editInRegister(organisation, (register) => MARKS.forEach((edit) => edit(register)));
    expect(contact.suspended).toBeUndefined();
  });
});

test('ownership passes on from a suspended owner, and comes back only where nobody has it', () => {
  const { situation, organisation, contact: anna } = settled();
  const cas = colleague(situation, CAS, [MANAGER]).contact;
  const ownerAfter = (edit: typeof suspendContact, contact: typeof anna) => {
    edit(organisation, contact);
    runSync(situation);
    return organisation.seen?.owner;
  };
  expect(ownerAfter(suspendContact, anna)).toBe(CAS);
  expect(ownerAfter(suspendContact, cas)).toBe(SERVICE_ACCOUNT);
  expect(ownerAfter(liftSuspension, cas)).toBe(CAS);
  expect(ownerAfter(liftSuspension, anna)).toBe(CAS);
});
