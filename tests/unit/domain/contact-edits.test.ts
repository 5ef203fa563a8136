import { describe, expect, test } from '@jest/globals';
import type { ContactFields } from '../../../src/domain/catalogue.js';
import {
  addContact,
  editContact,
  forgetContact,
  invite,
  keepOwner,
  linkAccount,
  loseAccount,
  removeContact,
} from '../../../src/domain/contact-edits.js';
import { heldChanges } from '../../../src/domain/held-changes.js';
import { isManager, rolesOf } from '../../../src/domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../../src/domain/records.js';
import {
  ANNA,
  BO,
  CAS,
  CATALOGUE_WIDE,
  colleague,
  editByManager,
  emptySituation,
  kinds,
  MANAGER,
  NOW,
  outsider,
  READER,
  runSync,
  SERVICE_ACCOUNT,
  settled,
  SUPPLIER,
} from '../../support/situations/examples.js';
import { editInRegister, heldContact } from '../../support/situations/register.js';

describe('a new contact', () => {
  test('is approved as given; only the first also manages and owns', () => {
    const { organisation } = emptySituation('ACTIEF');
    const first = addContact(organisation, { email: ANNA.toUpperCase() }, { vouched: false });
    const second = addContact(organisation, { email: BO, roles: [READER] }, { vouched: true });
    expect(first).toMatchObject({ vouched: false, approved: { address: ANNA, roles: [MANAGER, 'GEBRUIK_BEHEERDER'] } });
    expect(second).toMatchObject({
      vouched: true,
      approved: { address: BO, roles: [READER] },
      pending: { roles: [READER] },
    });
    expect(organisation.ownerContactId).toBe(first.id);
  });

  test('is the first if the others are only held', () => {
    const { organisation, contact } = settled();
    heldContact(organisation, CAS);
    removeContact(organisation, contact);
    expect(isManager(addContact(organisation, { email: BO }, { vouched: false }))).toBe(true);
  });
});

describe('an edit', () => {
  test('approves the roles that it gives, and takes nothing away by adding one', () => {
    const { organisation, contact } = settled();
    editByManager(organisation, contact, { roles: [READER, SUPPLIER, MANAGER] });
    expect([rolesOf(contact), contact.pending.roles]).toEqual(Array(2).fill([MANAGER, SUPPLIER, READER]));
    expect(organisation.progress.revoking).toBe(false);
  });

  test('takes a role away at once, before it is written', () => {
    const { organisation, contact } = settled();
    editByManager(organisation, contact, { roles: [MANAGER] });
    expect([rolesOf(contact), organisation.progress.revoking]).toEqual([[MANAGER], true]);
  });

  test('of plain data leaves address, roles and invitation alone', () => {
    const { organisation, contact } = settled();
    const { approved, invitation } = structuredClone(contact);
    editByManager(organisation, contact, { functie: 'Griffier' });
    expect(contact).toMatchObject({ approved, invitation });
    expect(contact.pending).toEqual({ functie: 'Griffier' });
  });

  test.each([true, false])('of the address voids the invitation, and has vouched = %s as its maker has', (vouched) => {
    const { organisation, contact } = settled();
    contact.vouched = !vouched;
    editContact(organisation, contact, { email: BO }, { vouched });
    expect(contact).toMatchObject({ approved: { address: BO }, pending: { email: BO }, vouched, invitation: null });
  });

  test('that respells the address is written, and is no new address', () => {
    const { organisation, contact } = settled();
    editContact(organisation, contact, { email: ANNA.toUpperCase() }, { vouched: true });
    expect(contact).toMatchObject({
      vouched: false,
      invitation: { address: ANNA },
      pending: { email: ANNA.toUpperCase() },
    });
  });

  test('never approves a held contact, whatever it gives', () => {
    const { organisation } = settled();
    const stranger = heldContact(organisation, BO, [MANAGER]);
    editContact(organisation, stranger, { functie: 'Griffier', email: CAS, roles: [READER] }, { vouched: true });
    expect(stranger).toMatchObject({ approved: null, pending: { functie: 'Griffier', email: CAS, roles: [READER] } });
  });

  test('that sends back the roles as read does not undo a removal in the register', () => {
    const { situation, organisation, contact, account } = settled();
    editByManager(organisation, contact, { functie: 'Griffier', roles: [READER, MANAGER] });
    editInRegister(organisation, ({ contacts: [anna] }) => (anna.fields.roles = [MANAGER]));
    runSync(situation);
    expect([contact.seen?.fields.roles, account.seen.groups]).toEqual([[MANAGER], ['organisatie-beheerder']]);
  });

  test('that repairs an address which the register lost is written', () => {
    const { organisation, contact } = settled();
    editInRegister(organisation, ({ contacts: [anna] }) => (anna.fields.email = null));
    editByManager(organisation, contact, { email: ANNA });
    expect(contact.pending).toEqual({ email: ANNA });
  });
});

describe('while an address and a role are held, an edit', () => {
  function edited(patch: Partial<ContactFields>) {
    const { organisation, contact } = settled();
    editInRegister(organisation, ({ contacts: [anna] }) => {
      anna.fields.email = BO;
      anna.fields.roles.push(CATALOGUE_WIDE);
    });
    editByManager(organisation, contact, patch);
    return { held: kinds(heldChanges(organisation)), approved: contact.approved, pending: contact.pending };
  }

  test('that sends back the approved values changes nothing', () => {
    expect(edited({ email: ANNA, roles: [READER, MANAGER] })).toEqual({
      held: ['ADDRESS_CHANGED', 'ROLES_ADDED'],
      approved: { address: ANNA, roles: [MANAGER, READER] },
      pending: {},
    });
  });

  test('that sends a held value approves that value alone', () => {
    expect(edited({ email: BO }).held).toEqual(['ROLES_ADDED']);
    expect(edited({ roles: [MANAGER, READER, CATALOGUE_WIDE] }).held).toEqual(['ADDRESS_CHANGED']);
  });

  test('that gives a third address replaces the held one', () => {
    expect(edited({ email: CAS })).toMatchObject({ held: ['ROLES_ADDED'], pending: { email: CAS } });
  });
});

describe('the owner', () => {
  function withManagers() {
    const built = settled();
    colleague(built.situation, 'reader@bergen.example');
    const [bo, cas] = [BO, CAS].map((email) => colleague(built.situation, email, [MANAGER]).contact);
    return { ...built, bo, cas };
  }

  test.each<[string, (record: OrganisationRecord, contact: ContactRecord) => void]>([
    ['removed', removeContact],
    ['moved away', forgetContact],
    ['demoted', (record, contact) => editByManager(record, contact, { roles: [READER] })],
  ])('who is %s is followed by the longest-serving manager', (_how, leave) => {
    const { situation, organisation, contact, bo } = withManagers();
    leave(organisation, contact);
    expect(organisation.ownerContactId).toBe(bo.id);
    runSync(situation);
    expect(organisation.seen?.owner).toBe(BO);
  });

  test('is followed by a manager with an account before one without', () => {
    const { organisation, contact, bo, cas } = withManagers();
    bo.link!.standing = 'invited';
    removeContact(organisation, contact);
    expect(organisation.ownerContactId).toBe(cas.id);
  });

  test('stays while they manage, also if another has served longer', () => {
    const { organisation, cas } = withManagers();
    organisation.ownerContactId = cas.id;
    keepOwner(organisation);
    expect(organisation.ownerContactId).toBe(cas.id);
  });

  test('is the service account when no manager is left', () => {
    const { situation, organisation, contact } = settled();
    editByManager(organisation, contact, { roles: [READER] });
    runSync(situation);
    expect([organisation.ownerContactId, organisation.seen?.owner]).toEqual([null, SERVICE_ACCOUNT]);
  });
});

describe("a contact's account", () => {
  test('is let go with its invitation when the contact is removed, and then loses everything', () => {
    const { situation, organisation, contact, account } = settled();
    removeContact(organisation, contact);
    expect([contact.link, contact.invitation, organisation.progress.revoking]).toEqual([null, null, true]);
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled: false, groups: [] });
    expect(organisation).toMatchObject({ contacts: [], entity: { members: [SERVICE_ACCOUNT] } });
  });

  test('that never joined has nothing to lose', () => {
    const { situation, organisation } = settled();
    outsider(situation, BO);
    removeContact(organisation, colleague(situation, BO).contact);
    expect(organisation).toMatchObject({ formerAccounts: [], progress: { revoking: false } });
  });

  test('joins unasked when an administrator names it, in place of the one before', () => {
    const { organisation, contact } = settled();
    linkAccount(organisation, contact, 'awit');
    expect(contact.link).toEqual({ username: 'awit', address: ANNA, standing: 'member', announced: false });
    expect(organisation.formerAccounts).toEqual([ANNA]);
  });

  test('that is named again stays as it is', () => {
    const { organisation, contact } = settled();
    const before = structuredClone(organisation);
    linkAccount(organisation, contact, ANNA);
    expect(organisation).toEqual(before);
  });

  test("that was deleted is lost with its invitation, and nobody else's is", () => {
    const { situation, organisation, contact } = settled();
    const bo = colleague(situation, BO).contact;
    heldContact(organisation, CAS);
    loseAccount(organisation, ANNA);
    expect([contact.link?.standing, contact.invitation, bo.link?.standing]).toEqual(['lost', null, 'member']);
  });
});

describe('an invitation', () => {
  test('works for seven days, and replaces the one before', () => {
    const { contact } = settled();
    const { id } = contact.invitation!;
    invite(contact, 'password', ANNA, NOW);
    expect(contact.invitation).toMatchObject({ accepted: false, expiresAt: '2026-03-08T12:00:00.000Z' });
    expect(contact.invitation?.id).not.toBe(id);
  });

  test.each([
    ['password', true],
    ['join', true],
    ['address', false],
  ] as const)('for %s tells of the membership: %s', (purpose, announced) => {
    const { contact } = settled();
    contact.link!.announced = false;
    invite(contact, purpose, ANNA, NOW);
    expect(contact.link?.announced).toBe(announced);
  });
});
