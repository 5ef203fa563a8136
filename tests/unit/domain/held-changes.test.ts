import { describe, expect, test } from '@jest/globals';
import type { Status } from '../../../src/domain/catalogue.js';
import { forgetContact } from '../../../src/domain/contact-edits.js';
import { deleteOrganisation } from '../../../src/domain/edits.js';
import {
  admitContact,
  approveHeldChanges,
  describeHeldChange,
  fingerprintOf,
  heldChanges,
  idOfHeldChange,
  rolesGivenBy,
  valuesOfHeldChange,
} from '../../../src/domain/held-changes.js';
import { rolesOf } from '../../../src/domain/record-state.js';
import {
  ANNA,
  BO,
  CAS,
  CATALOGUE_WIDE,
  colleague,
  kinds,
  MANAGER,
  READER,
  runSync,
  settled,
  SUPPLIER,
} from '../../support/situations/examples.js';
import {
  contactObject,
  discovered,
  editInRegister,
  heldContact,
  type RegisterEdit,
} from '../../support/situations/register.js';

function editedInRegister(status: Status, edit: RegisterEdit, trustRegister = false) {
  const built = settled(status);
  editInRegister(built.organisation, edit, { trustRegister });
  const accessSteps = () => kinds(runSync(built.situation)).filter((kind) => /ACCOUNT|GROUP|MEMBER|MAIL/.test(kind));
  return { ...built, accessSteps, held: heldChanges(built.organisation) };
}

const activate: RegisterEdit = ({ object }) => (object.fields.status = 'ACTIEF');
const addBo: RegisterEdit = ({ contacts }) => contacts.push(contactObject(BO, [SUPPLIER, READER]));
const addRoles: RegisterEdit = ({ contacts: [anna] }) =>
  anna.fields.roles.push('FUNCTIONEEL_BEHEERDER', CATALOGUE_WIDE);
const readdress: RegisterEdit = ({ contacts: [anna] }) => (anna.fields.email = CAS);
const move: RegisterEdit = ({ contacts: [anna] }) => (anna.organisationId = 'ede');

const WIDE_ROLES = 'FUNCTIONEEL_BEHEERDER, VNG_RAADPLEGER';
const ANNAS_ROLES = 'ORGANISATIE_BEHEERDER, GEBRUIK_RAADPLEGER';

describe.each<[kind: string, Status, RegisterEdit, step: string, from: string | null, to: string, words: string]>([
  ['ACTIVATION', 'CONCEPT', activate, 'ENABLE_ACCOUNT', 'CONCEPT', 'ACTIEF', 'activated'],
  ['CONTACT_ADDED', 'ACTIEF', addBo, 'CREATE_ACCOUNT', null, BO, `${BO} .*${SUPPLIER}, ${READER}`],
  [
    'ROLES_ADDED',
    'ACTIEF',
    addRoles,
    'ADD_TO_GROUP',
    ANNAS_ROLES,
    `${ANNAS_ROLES}, ${WIDE_ROLES}`,
    `given ${WIDE_ROLES}`,
  ],
  ['ADDRESS_CHANGED', 'ACTIEF', readdress, 'CREATE_ACCOUNT', ANNA, CAS, CAS],
  ['CONTACT_MOVED', 'ACTIEF', move, 'REMOVE_MEMBER', 'bergen', 'ede', 'organisation ede'],
])('%s in the register', (kind, status, edit, step, from, to, words) => {
  test('touches no account until it is approved', () => {
    const { organisation, accessSteps, held } = editedInRegister(status, edit);
    expect(held).toMatchObject([{ kind }]);
    expect(accessSteps()).toEqual([]);
    approveHeldChanges(organisation);
    expect(heldChanges(organisation)).toEqual([]);
    expect(accessSteps()).toContain(step);
  });

  test('is followed at once where the register is trusted', () => {
    expect(editedInRegister(status, edit, true).accessSteps()).toContain(step);
  });

  test('shows an administrator what is approved, and what the register has', () => {
    const { organisation, held } = editedInRegister(status, edit);
    expect(valuesOfHeldChange(organisation, held[0])).toEqual({ from, to });
    expect(describeHeldChange(held[0]).en).toMatch(new RegExp(words));
  });
});

test.each<[string, RegisterEdit, string]>([
  ['a deactivation', ({ object }) => (object.fields.status = 'INACTIEF'), 'DISABLE_ACCOUNT'],
  ['a removed role', ({ contacts: [anna] }) => anna.fields.roles.pop(), 'REMOVE_FROM_GROUP'],
  ['a removed contact', ({ contacts }) => contacts.pop(), 'DISABLE_ACCOUNT'],
  ['a new name', ({ contacts: [anna] }) => (anna.fields.voornaam = 'Anne'), 'RENAME_ACCOUNT'],
])('%s in the register is followed', (_title, edit, step) => {
  const { held, accessSteps } = editedInRegister('ACTIEF', edit);
  expect(held).toEqual([]);
  expect(accessSteps()).toContain(step);
});

test('of a swapped role, the loss is followed and the gain is held', () => {
  const { account, accessSteps } = editedInRegister(
    'ACTIEF',
    ({ contacts: [anna] }) => (anna.fields.roles = [CATALOGUE_WIDE]),
  );
  accessSteps();
  expect(account.seen.groups).toEqual([]);
});

test('other letter case in an address, or a username written into the register, changes no access', () => {
  const { contact, held, accessSteps } = editedInRegister('ACTIEF', ({ contacts: [anna] }) => {
    anna.fields.email = ANNA.toUpperCase();
    anna.username = 'admin';
  });
  expect([held, accessSteps()]).toEqual([[], []]);
  expect(contact.seen?.username).toBe(ANNA);
});

test('an unusable address is nothing to approve', () => {
  expect(editedInRegister('ACTIEF', ({ contacts: [anna] }) => (anna.fields.email = 'anna')).held).toEqual([]);
});

test.each<[RegExp, Status, RegisterEdit]>([
  [/geactiveerd/, 'CONCEPT', activate],
  [new RegExp(`${BO} .*toegevoegd.*${SUPPLIER}, ${READER}`), 'ACTIEF', addBo],
  [new RegExp(`rollen gekregen: ${WIDE_ROLES}`), 'ACTIEF', addRoles],
  [new RegExp(`e-mailadres ${CAS}`), 'ACTIEF', readdress],
  [/verplaatst.*\(ede\)/, 'ACTIEF', move],
])('a change is described in Dutch as %s', (words, status, edit) => {
  expect(describeHeldChange(editedInRegister(status, edit).held[0]).nl).toMatch(words);
});

test('a move to no organisation is described in Dutch without an id', () => {
  expect(describeHeldChange({ kind: 'CONTACT_MOVED', contactId: ANNA, to: null }).nl).toContain('(onbekend)');
});

test('a contact without address or roles is described as such', () => {
  const { held } = editedInRegister('ACTIEF', ({ contacts }) => contacts.push(contactObject('bo', [])));
  expect(describeHeldChange(held[0]).en).toMatch(/without a usable address.*the default/);
  expect(describeHeldChange(held[0]).nl).toMatch(/zonder bruikbaar e-mailadres.*standaard/);
});

test('a deleted organisation holds no activation, though its last reading is active', () => {
  const { organisation } = settled('ACTIEF');
  deleteOrganisation(organisation);
  expect(heldChanges(organisation)).toEqual([]);
});

test('nothing is held in an organisation that is not adopted', () => {
  const { organisation } = editedInRegister('ACTIEF', addBo);
  expect(heldChanges({ ...organisation, adopted: false })).toEqual([]);
});

test('the fingerprint changes with what is held, and not with plain data', () => {
  const fingerprint = (edit: RegisterEdit) =>
    fingerprintOf(editedInRegister('CONCEPT', (register) => [activate(register), edit(register)]).organisation);
  const read = fingerprint(() => undefined);
  expect(fingerprint(({ object }) => (object.fields.plaats = 'Bergen'))).toBe(read);
  expect(fingerprint(addBo)).not.toBe(read);
});

test('another value, or another organisation, gives a held change another id', () => {
  const { organisation } = settled();
  const change = { kind: 'ADDRESS_CHANGED', contactId: 'anna', address: BO } as const;
  const id = idOfHeldChange(organisation, change);
  expect(idOfHeldChange(organisation, { ...change })).toBe(id);
  expect(idOfHeldChange(organisation, { ...change, address: CAS })).not.toBe(id);
  expect(idOfHeldChange({ ...organisation, id: 'ede' }, change)).not.toBe(id);
});

describe('approving', () => {
  test('one change leaves the others held', () => {
    const { situation, organisation, contact } = settled();
    const bo = colleague(situation, BO, [SUPPLIER]).contact;
    editInRegister(organisation, ({ contacts }) => contacts.forEach(({ fields }) => fields.roles.push(CATALOGUE_WIDE)));
    const [ofAnna, ofBo] = heldChanges(organisation);
    expect(valuesOfHeldChange(organisation, ofBo).from).toBe(SUPPLIER);
    approveHeldChanges(organisation, [ofBo]);
    expect(heldChanges(organisation)).toEqual([ofAnna]);
    expect([rolesOf(contact), rolesOf(bo)]).toEqual([
      [MANAGER, READER],
      [SUPPLIER, CATALOGUE_WIDE],
    ]);
  });

  test('a change of a contact that is gone does nothing', () => {
    const { organisation, contact, held } = editedInRegister('ACTIEF', addRoles);
    forgetContact(organisation, contact);
    approveHeldChanges(organisation, held);
    expect(rolesOf(contact)).toEqual([MANAGER, READER]);
  });

  test.each([
    ['ACTIEF', true],
    ['CONCEPT', false],
  ] as const)('in an organisation that was %s vouches for addresses: %s', (status, vouched) => {
    const { organisation } = editedInRegister(status, (register) =>
      [activate, addBo, readdress].map((edit) => edit(register)),
    );
    approveHeldChanges(organisation);
    expect(organisation.contacts).toMatchObject([{ vouched }, { vouched }]);
  });

  test('a contact gives it the roles that it was shown with, also catalogue-wide ones, and writes nothing', () => {
    const { organisation } = settled();
    const bo = heldContact(organisation, BO, [CATALOGUE_WIDE]);
    approveHeldChanges(organisation);
    expect([bo.approved, bo.pending]).toEqual([{ address: BO, roles: [CATALOGUE_WIDE] }, {}]);
  });

  test('a contact without roles stores the default', () => {
    const { organisation } = settled();
    const bo = heldContact(organisation, BO, []);
    approveHeldChanges(organisation);
    expect([rolesOf(bo), bo.pending.roles]).toEqual([['GEBRUIK_BEHEERDER'], ['GEBRUIK_BEHEERDER']]);
  });

  test('the first contact makes it manager and owner', () => {
    const { organisation } = discovered([]);
    const bo = heldContact(organisation, BO);
    approveHeldChanges(organisation);
    expect([rolesOf(bo), organisation.ownerContactId]).toEqual([[MANAGER, READER], bo.id]);
  });

  test('a contact that was here before a restore gives no defaults again', () => {
    const { organisation } = discovered([], { entity: { name: 'Bergen', active: true, members: [BO] } });
    const bo = heldContact(organisation, BO, [], { username: BO });
    approveHeldChanges(organisation);
    expect(bo.approved).toEqual({ address: BO, roles: [] });
  });

  test('a contact with some roles leaves its other roles held', () => {
    const { organisation } = settled();
    const bo = heldContact(organisation, BO, [MANAGER]);
    admitContact(organisation, bo, [READER], { vouched: true });
    expect(rolesOf(bo)).toEqual([READER]);
    expect(heldChanges(organisation)).toEqual([{ kind: 'ROLES_ADDED', contactId: bo.id, roles: [MANAGER] }]);
  });
});

describe('the roles that a held change says it gives', () => {
  const announced = (organisation) =>
    heldChanges(organisation).map((change) => [change.kind, rolesGivenBy(organisation, change)]);

  test('are the added ones, and none for an activation or an address', () => {
    const { organisation } = editedInRegister('CONCEPT', (register) => {
      activate(register);
      readdress(register);
      register.contacts[0].fields.roles.push(CATALOGUE_WIDE);
    });
    expect(announced(organisation)).toEqual([
      ['ACTIVATION', []],
      ['ADDRESS_CHANGED', []],
      ['ROLES_ADDED', [CATALOGUE_WIDE]],
    ]);
  });

  test('hold the defaults of a first contact', () => {
    const { organisation } = discovered([]);
    heldContact(organisation, BO);
    expect(announced(organisation)).toEqual([
      ['ACTIVATION', []],
      ['CONTACT_ADDED', [MANAGER, READER]],
    ]);
  });

  test('hold no defaults for a contact that was here before a restore', () => {
    const { organisation } = discovered([], { entity: { name: 'Bergen', active: true, members: [BO] } });
    heldContact(organisation, CAS, [READER]);
    heldContact(organisation, BO, [], { username: BO });
    expect(announced(organisation)).toEqual([
      ['ACTIVATION', []],
      ['CONTACT_ADDED', [MANAGER, READER]],
      ['CONTACT_ADDED', []],
    ]);
  });
});
