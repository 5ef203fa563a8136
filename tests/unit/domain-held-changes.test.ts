import { describe, expect, test } from '@jest/globals';
import { absorbRegister } from '../../src/domain/absorb/register.js';
import type { ContactObject, OrganisationObject, Status } from '../../src/domain/catalogue.js';
import { approveHeldChanges, fingerprintOf, heldChanges } from '../../src/domain/held-changes.js';
import { simulate } from '../../src/domain/plan/effects.js';
import { DEFAULT_ROLE_GROUPS } from '../../src/domain/roles.js';
import { ANNA, NOW, prepare, settled } from '../support/situations/examples.js';

type Edit = (object: OrganisationObject, contacts: ContactObject[]) => unknown;

function editedInRegister(status: Status, edit: Edit, trustRegister = false) {
  const { situation, organisation, contact, account } = settled(status, ['GEBRUIK_RAADPLEGER']);
  const object = structuredClone(organisation.seen) as OrganisationObject;
  const found = [structuredClone(contact.seen) as ContactObject];
  edit(object, found);
  const rules = { roleGroups: DEFAULT_ROLE_GROUPS, trustRegister, autoApprove: false, reviewEmail: null };
  absorbRegister(organisation, { object, contacts: { found, goneIds: found.length > 0 ? [] : [contact.id] } }, rules);
  const accessSteps = () => {
    prepare(situation);
    return simulate(situation, NOW).flatMap(({ kind }) => (/ACCOUNT|GROUP|MEMBER|MAIL/.test(kind) ? kind : []));
  };
  return { organisation, account, accessSteps };
}

const addBo: Edit = (_, contacts) =>
  contacts.push({ ...contacts[0], id: 'bo', fields: { ...contacts[0].fields, email: 'bo@bergen.example' } });

const WIDENING: [kind: string, Status, Edit, stepOnceApproved: string][] = [
  ['ACTIVATION', 'CONCEPT', ({ fields }) => (fields.status = 'ACTIEF'), 'ENABLE_ACCOUNT'],
  ['CONTACT_ADDED', 'ACTIEF', addBo, 'CREATE_ACCOUNT'],
  ['ROLES_ADDED', 'ACTIEF', (_, [anna]) => anna.fields.roles.push('VNG_RAADPLEGER'), 'ADD_TO_GROUP'],
  ['ADDRESS_CHANGED', 'ACTIEF', (_, [anna]) => (anna.fields.email = 'cas@bergen.example'), 'CREATE_ACCOUNT'],
  ['CONTACT_MOVED', 'ACTIEF', (_, [anna]) => (anna.organisationId = 'ede'), 'REMOVE_MEMBER'],
];

describe.each(WIDENING)('%s in the register', (kind, status, edit, step) => {
  test('touches no account until it is approved', () => {
    const { organisation, accessSteps } = editedInRegister(status, edit);
    expect(heldChanges(organisation)).toMatchObject([{ kind }]);
    expect(accessSteps()).toEqual([]);
    approveHeldChanges(organisation);
    expect(heldChanges(organisation)).toEqual([]);
    expect(accessSteps()).toContain(step);
  });

  test('is followed at once where the register is trusted', () => {
    expect(editedInRegister(status, edit, true).accessSteps()).toContain(step);
  });
});

test.each<[string, Edit, string]>([
  ['a deactivation', ({ fields }) => (fields.status = 'INACTIEF'), 'DISABLE_ACCOUNT'],
  ['a removed role', (_, [anna]) => anna.fields.roles.pop(), 'REMOVE_FROM_GROUP'],
  ['a removed contact', (_, contacts) => contacts.pop(), 'DISABLE_ACCOUNT'],
  ['a new name', (_, [anna]) => (anna.fields.voornaam = 'Anne'), 'RENAME_ACCOUNT'],
])('%s in the register is followed', (_title, edit, step) => {
  const { organisation, accessSteps } = editedInRegister('ACTIEF', edit);
  expect(heldChanges(organisation)).toEqual([]);
  expect(accessSteps()).toContain(step);
});

test('of a swapped role, the loss is followed and the gain is held', () => {
  const { account, accessSteps } = editedInRegister('ACTIEF', (_, [anna]) => (anna.fields.roles = ['VNG_RAADPLEGER']));
  accessSteps();
  expect(account.seen.groups).toEqual([]);
});

test('other letter case in an address, or a username written into the register, changes no access', () => {
  const { organisation, accessSteps } = editedInRegister('ACTIEF', (_, [anna]) => {
    anna.fields.email = ANNA.toUpperCase();
    anna.username = 'admin';
  });
  expect([heldChanges(organisation), accessSteps()]).toEqual([[], []]);
  expect(organisation.contacts[0].seen?.username).toBe(ANNA);
});

test('the fingerprint changes with what is held, and not with plain data', () => {
  const fingerprint = (edit: Edit) =>
    fingerprintOf(
      editedInRegister('CONCEPT', (object, contacts) => {
        object.fields.status = 'ACTIEF';
        edit(object, contacts);
      }).organisation,
    );
  const read = fingerprint(() => undefined);
  expect(fingerprint(({ fields }) => (fields.plaats = 'Bergen'))).toBe(read);
  expect(fingerprint(addBo)).not.toBe(read);
});
