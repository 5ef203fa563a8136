import { describe, expect, test } from '@jest/globals';
import { absorbAccounts } from '../../../src/domain/absorb/accounts.js';
import { addressesWithoutAccount } from '../../../src/domain/absorb/assignment.js';
import { keepNotes } from '../../../src/domain/absorb/notes.js';
import { absorbRegister } from '../../../src/domain/absorb/register.js';
import { distrustAccount, distrustOrganisation, dropClaim } from '../../../src/domain/backup.js';
import { editContact, removeContact } from '../../../src/domain/contact-edits.js';
import { deleteOrganisation, editOrganisation, restoreOrganisation } from '../../../src/domain/edits.js';
import { heldChanges } from '../../../src/domain/held-changes.js';
import { foreignAccount } from '../../../src/domain/new-records.js';
import { pendingWrites } from '../../../src/domain/plan/objects.js';
import { isActive, membershipOf, rolesOf, usernameOf } from '../../../src/domain/record-state.js';
import { undoingOf } from '../../../src/domain/rejections.js';
import {
  ANNA,
  BO,
  CAS,
  CATALOGUE_WIDE,
  colleague,
  editByManager,
  emptySituation,
  join,
  MANAGER,
  NOW,
  READER,
  SERVICE_ACCOUNT,
  settled,
  SUPPLIER,
} from '../../support/situations/examples.js';
import {
  contactObject,
  editInRegister,
  heldContact,
  organisationObject,
  readingAfter,
  RULES,
} from '../../support/situations/register.js';

describe('a record from a backup', () => {
  test('grants nothing until the whole register has been read, and is due now', () => {
    const { organisation, contact } = settled();
    organisation.progress.untouched = true;
    expect(distrustOrganisation(organisation, NOW)).toEqual([]);
    expect(organisation.progress).toMatchObject({ untouched: false, dueAt: NOW.toISOString(), cause: 'staff' });
    absorbRegister(organisation, { ...readingAfter(organisation), contacts: undefined }, RULES);
    expect(membershipOf(organisation, contact)?.proven).toBe(false);
    editInRegister(organisation);
    expect([membershipOf(organisation, contact)?.proven, organisation.progress.recheck]).toEqual([true, 'accounts']);
  });

  test('voids open links, and remembers accepted ones', () => {
    const { situation, organisation, contact } = settled();
    const bo = colleague(situation, BO).contact;
    heldContact(organisation, CAS);
    bo.invitation!.accepted = true;
    distrustOrganisation(organisation, NOW);
    expect([contact.invitation, bo.invitation?.accepted]).toEqual([null, true]);
  });

  test.each(['CONCEPT', 'INACTIEF'] as const)(
    'withdraws an activation that was not written, and is %s again',
    (status) => {
      const { organisation } = settled(status);
      editOrganisation(organisation, { status: 'ACTIEF' });
      expect(distrustOrganisation(organisation, NOW)).toEqual(['its activation']);
      expect([organisation.approvedStatus, organisation.pending]).toEqual([status, {}]);
    },
  );

  test('keeps an activation that the register had already', () => {
    const { organisation } = settled('CONCEPT');
    editInRegister(organisation, ({ object }) => (object.fields.status = 'ACTIEF'));
    editOrganisation(organisation, { status: 'ACTIEF' });
    expect([distrustOrganisation(organisation, NOW), isActive(organisation)]).toEqual([[], true]);
  });

  test('goes on with a rejection that was not written', () => {
    const { organisation } = settled('CONCEPT');
    editOrganisation(organisation, { status: 'INACTIEF' });
    expect(distrustOrganisation(organisation, NOW)).toEqual([]);
    expect([organisation.approvedStatus, organisation.pending]).toEqual(['INACTIEF', { status: 'INACTIEF' }]);
  });

  test('withdraws the contacts of a registration that was deleted before it was written', () => {
    const situation = emptySituation('CONCEPT');
    join(situation, { email: ANNA });
    deleteOrganisation(situation.organisation);
    expect(distrustOrganisation(situation.organisation, NOW)).toEqual([`adding contact ${ANNA}`]);
  });

  test('goes on removing a role of a contact that was written before its organisation', () => {
    const situation = emptySituation('CONCEPT');
    const { organisation } = situation;
    const anna = join(situation, { email: ANNA, roles: [MANAGER, READER] });
    const found = [contactObject(ANNA, [MANAGER, READER], { id: anna.id }), contactObject(BO)];
    const contacts = { found, goneIds: [] };
    absorbRegister(organisation, { contacts }, RULES);
    editByManager(organisation, anna, { roles: [MANAGER] });
    distrustOrganisation(organisation, NOW);

    const object = organisationObject({ status: 'CONCEPT' });
    expect(absorbRegister(organisation, { object, contacts, entity: null }, RULES)).toEqual([]);
    expect([rolesOf(anna), anna.pending.roles]).toEqual([[MANAGER], [MANAGER]]);
  });

  test('keeps a registration that was not written, with its contacts, as a concept', () => {
    const situation = emptySituation('ACTIEF');
    const contact = join(situation, { email: ANNA });
    expect(distrustOrganisation(situation.organisation, NOW)).toEqual(['its activation']);
    expect(situation.organisation).toMatchObject({ approvedStatus: 'CONCEPT', contacts: [contact] });
  });

  test.each([
    ['is there', organisationObject({ status: 'CONCEPT' })],
    ['was deleted', null],
  ])('does not write the contacts of a registration again that was written since, and %s', (_how, object) => {
    const situation = emptySituation('CONCEPT');
    const { organisation } = situation;
    const anna = join(situation, { email: ANNA, roles: [MANAGER, READER] });
    join(situation, { email: BO });
    distrustOrganisation(organisation, NOW);

    const contacts = { found: [contactObject(ANNA, [MANAGER], { id: anna.id })], goneIds: [] };
    absorbRegister(organisation, { object, entity: null }, RULES);
    const [event] = absorbRegister(organisation, { object, contacts, entity: null }, RULES);
    expect(event).toMatchObject({ action: 'backup.restored', details: { withdrawn: [`adding contact ${BO}`] } });
    expect([organisation.contacts, rolesOf(anna), anna.pending]).toEqual([[anna], [MANAGER], {}]);
  });

  test('writes a registration of which the register has nothing', () => {
    const situation = emptySituation('CONCEPT');
    const contact = join(situation, { email: ANNA });
    distrustOrganisation(situation.organisation, NOW);
    absorbRegister(situation.organisation, { object: null, contacts: { found: [], goneIds: [] }, entity: null }, RULES);
    expect([situation.organisation.contacts, contact.pending.email]).toEqual([[contact], ANNA]);
  });

  test('withdraws a contact that waited for its organisation to be restored', () => {
    const { situation, organisation } = settled();
    deleteOrganisation(organisation, 'gone');
    restoreOrganisation(organisation);
    join(situation, { email: BO });
    expect(distrustOrganisation(organisation, NOW)).toEqual([`adding contact ${BO}`]);
  });

  test('withdraws a contact that was not written', () => {
    const { situation, organisation, contact } = settled();
    join(situation, { email: BO });
    expect(distrustOrganisation(organisation, NOW)).toEqual([`adding contact ${BO}`]);
    expect(organisation.contacts).toEqual([contact]);
  });

  test('withdraws added roles, and keeps the removal of others', () => {
    const { organisation, contact } = settled();
    editByManager(organisation, contact, { roles: [MANAGER, SUPPLIER] });
    expect(distrustOrganisation(organisation, NOW)).toEqual([`more roles for contact ${contact.id}`]);
    expect([rolesOf(contact), contact.pending.roles]).toEqual([[MANAGER], [MANAGER]]);
  });

  test('withdraws an address that was not written, and holds the stored one', () => {
    const { organisation, contact } = settled();
    editContact(organisation, contact, { email: BO }, { vouched: true });
    expect(distrustOrganisation(organisation, NOW)).toEqual([`another address for contact ${contact.id}`]);
    expect([contact.approved?.address, contact.pending, contact.vouched]).toEqual([null, {}, false]);
    expect(heldChanges(organisation)).toMatchObject([{ kind: 'ADDRESS_CHANGED', address: ANNA }]);
  });

  test('makes no account for an address from the register whose rejection was not written', () => {
    const { situation, organisation, contact } = settled();
    editInRegister(organisation, ({ contacts }) => void (contacts[0].fields.email = CAS));
    undoingOf(organisation, heldChanges(organisation)[0]!, { holders: [], allowsStatus: () => true }).carryOut!();

    distrustOrganisation(organisation, NOW);
    absorbAccounts(situation, new Map([[ANNA, situation.accounts.get(ANNA)!.seen]]));
    expect(addressesWithoutAccount(organisation)).toEqual([]);
    expect(heldChanges(organisation)).toEqual([{ kind: 'ADDRESS_CHANGED', contactId: contact.id, address: CAS }]);
  });

  test('leaves held changes held', () => {
    const { organisation } = settled('CONCEPT');
    editInRegister(organisation, ({ object, contacts }) => {
      object.fields.status = 'ACTIEF';
      Object.assign(contacts[0].fields, { email: CAS, roles: [MANAGER, READER, CATALOGUE_WIDE] });
    });
    editByManager(organisation, heldContact(organisation, BO), { email: 'bo@ede.example' });
    const held = heldChanges(organisation);
    expect(distrustOrganisation(organisation, NOW)).toEqual([]);
    expect(heldChanges(organisation)).toEqual(held);
  });

  test('goes on with plain data, and with all that takes access away', () => {
    const { situation, organisation, contact } = settled('ACTIEF');
    editOrganisation(organisation, { status: 'INACTIEF' });
    editByManager(organisation, contact, { roles: [MANAGER], functie: 'Griffier', email: ANNA.toUpperCase() });
    removeContact(organisation, join(situation, { email: BO }));
    const writes = structuredClone(pendingWrites(organisation));
    expect(distrustOrganisation(organisation, NOW)).toEqual([]);
    expect(pendingWrites(organisation)).toEqual(writes);
  });
});

test('an account that was about to be made is foreign, and no longer the contact’s', () => {
  const { situation, organisation, contact } = settled();
  heldContact(organisation, CAS);
  const bo = join(situation, { email: BO });
  keepNotes(situation);
  dropClaim(organisation, BO);
  distrustAccount(situation.accounts.get(BO)!);
  expect([bo.link, usernameOf(contact), organisation.ownMembers]).toEqual([null, ANNA, [ANNA, SERVICE_ACCOUNT]]);
  expect(situation.accounts.get(BO)).toEqual(foreignAccount(BO, null));
});
