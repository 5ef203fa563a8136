import { describe, expect, test } from '@jest/globals';
import { absorbRegister } from '../../../../src/domain/absorb/register.js';
import type { ContactFields, OrganisationFields, Status } from '../../../../src/domain/catalogue.js';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { heldChanges } from '../../../../src/domain/held-changes.js';
import { isActive, statusOf } from '../../../../src/domain/record-state.js';
import type { AuditEntry } from '../../../../src/domain/records.js';
import {
  BO,
  CAS,
  CATALOGUE_WIDE,
  editByManager,
  emptySituation,
  join,
  kinds,
  MANAGER,
  READER,
  runSync,
  settled,
  SUPPLIER,
} from '../../../support/situations/examples.js';
import { contactObject, editInRegister, organisationObject, RULES } from '../../../support/situations/register.js';

const conflictsIn = (events: AuditEntry[]) =>
  events
    .filter(({ action }) => action === 'change.conflict')
    .map(({ details }) => `${details?.field}: ${details?.kept}`);

test.each<[base: Status, ours: Status, theirs: Status, wins: Status, kept: string]>([
  ['CONCEPT', 'ACTIEF', 'INACTIEF', 'INACTIEF', 'register'],
  ['INACTIEF', 'ACTIEF', 'CONCEPT', 'CONCEPT', 'register'],
  ['ACTIEF', 'CONCEPT', 'INACTIEF', 'INACTIEF', 'register'],
  ['ACTIEF', 'INACTIEF', 'CONCEPT', 'INACTIEF', 'gateway'],
  ['CONCEPT', 'INACTIEF', 'ACTIEF', 'INACTIEF', 'gateway'],
  ['INACTIEF', 'CONCEPT', 'ACTIEF', 'CONCEPT', 'gateway'],
])('from %s, the gateway sets %s and the register %s: the narrower %s wins', (base, ours, theirs, wins, kept) => {
  const { situation, organisation } = settled(base);
  editOrganisation(organisation, { status: ours });
  expect(conflictsIn(editInRegister(organisation, ({ object }) => (object.fields.status = theirs)))).toEqual([
    `status: ${kept}`,
  ]);
  runSync(situation);
  expect([statusOf(organisation), organisation.seen?.fields.status]).toEqual([wins, wins]);
});

test('of plain data that both changed the register wins, field by field', () => {
  const { organisation } = settled('CONCEPT');
  editOrganisation(organisation, { status: 'ACTIEF', naam: 'Ours', plaats: 'Ours', extra: { a: 'ours', b: 'ours' } });
  const events = editInRegister(organisation, ({ object }) =>
    Object.assign(object.fields, { naam: 'Theirs', extra: { a: 'theirs' } }),
  );
  expect(conflictsIn(events)).toEqual(['naam: register', 'extra.a: register']);
  expect(organisation.pending).toEqual({ status: 'ACTIEF', plaats: 'Ours', extra: { b: 'ours' } });
});

test('the same change on both sides is no conflict, and leaves nothing to write', () => {
  const { organisation } = settled();
  editOrganisation(organisation, { naam: 'Ede' });
  expect([editInRegister(organisation, ({ object }) => (object.fields.naam = 'Ede')), organisation.pending]).toEqual([
    [],
    {},
  ]);
});

test("the gateway's own write, whose answer was lost, is no conflict with a later one", () => {
  const { organisation } = settled('CONCEPT');
  organisation.sent = { status: 'INACTIEF' };
  editOrganisation(organisation, { status: 'ACTIEF' });
  expect(conflictsIn(editInRegister(organisation, ({ object }) => (object.fields.status = 'INACTIEF')))).toEqual([]);
  expect([isActive(organisation), organisation.sent]).toEqual([true, {}]);
});

describe('when the answer to a creation was lost', () => {
  function foundAs(status: Status, sent: Partial<OrganisationFields>) {
    const { organisation } = emptySituation('ACTIEF');
    organisation.sent = sent;
    absorbRegister(organisation, { object: organisationObject({ status }) }, RULES);
    return statusOf(organisation);
  }

  test('a deactivation in the register since then wins', () => {
    expect(foundAs('INACTIEF', { status: 'ACTIEF' })).toBe('INACTIEF');
  });

  test('an activation through the gateway since then goes on', () => {
    expect([foundAs('CONCEPT', { status: 'CONCEPT' }), foundAs('CONCEPT', {})]).toEqual(['ACTIEF', 'ACTIEF']);
  });

  test('a role that was removed in the register stays away, and another address is held', () => {
    const { situation, organisation } = settled();
    const bo = join(situation, { email: BO, roles: [MANAGER, READER] });
    bo.sent = { ...bo.pending };
    editInRegister(organisation, ({ contacts }) => contacts.push(contactObject(CAS, [READER], { id: bo.id })));
    expect([bo.approved, bo.pending]).toEqual([{ address: BO, roles: [READER] }, {}]);
    expect(kinds(heldChanges(organisation))).toEqual(['ADDRESS_CHANGED']);
  });
});

describe('of a contact that both changed', () => {
  function contested(ours: Partial<ContactFields>, theirs: Partial<ContactFields>) {
    const { situation, organisation, contact } = settled();
    editByManager(organisation, contact, ours);
    const conflicts = conflictsIn(
      editInRegister(organisation, ({ contacts: [anna] }) => Object.assign(anna.fields, theirs)),
    );
    runSync(situation);
    return { conflicts, approved: contact.approved, stored: contact.seen?.fields, held: heldChanges(organisation) };
  }

  test('what either side took from the roles stays away', () => {
    const nothing = { roles: [] };
    expect(contested({ roles: [MANAGER] }, { roles: [READER] })).toMatchObject({
      conflicts: ['roles: both'],
      approved: nothing,
      stored: nothing,
    });
  });

  test('a role that the gateway added is given, and one that the register added is held', () => {
    expect(contested({ roles: [MANAGER, SUPPLIER, READER] }, { roles: [MANAGER, CATALOGUE_WIDE] })).toMatchObject({
      approved: { roles: [MANAGER, SUPPLIER] },
      stored: { roles: [MANAGER, SUPPLIER, CATALOGUE_WIDE] },
      held: [{ roles: [CATALOGUE_WIDE] }],
    });
  });

  test("the register's address is held", () => {
    expect(contested({ email: BO }, { email: CAS })).toMatchObject({
      conflicts: ['email: register'],
      approved: { address: BO },
      held: [{ kind: 'ADDRESS_CHANGED', address: CAS }],
    });
  });

  test('different fields are no conflict', () => {
    const stored = { roles: [MANAGER], functie: 'Griffier' };
    expect(contested({ roles: [MANAGER] }, { functie: 'Griffier' })).toMatchObject({ conflicts: [], stored });
  });
});
