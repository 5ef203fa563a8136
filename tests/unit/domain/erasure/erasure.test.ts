import { describe, expect, test } from '@jest/globals';
import { linkAccount, removeContact } from '../../../../src/domain/contact-edits.js';
import { deleteOrganisation, editOrganisation } from '../../../../src/domain/edits.js';
import { forgetPerson, hasUseFor, pseudonymOf, stillHolds, takeOut } from '../../../../src/domain/erasure/erasure.js';
import { replacerOf, termsOf, type Person } from '../../../../src/domain/erasure/person.js';
import { forgetFormerAccounts } from '../../../../src/domain/plan/accounts.js';
import { problem } from '../../../../src/domain/problems.js';
import type { OrganisationRecord } from '../../../../src/domain/records.js';
import { rejectRegistration } from '../../../../src/domain/review.js';
import { withdrawalKey } from '../../../../src/domain/withdrawals.js';
import {
  aJoinRequest,
  ANNA,
  BO,
  CAS,
  colleague,
  emptySituation,
  join,
  MANAGER,
  NOW,
  runSync,
  settled,
} from '../../../support/situations/examples.js';
import { EVA, parties } from '../../../support/situations/merging.js';
import { editInRegister, heldContact, type RegisterEdit } from '../../../support/situations/register.js';
import { aStep } from '../../../support/situations/steps.js';

const personAt = (address: string): Person => ({
  address,
  ownAccounts: [address],
  identifiers: [address, 'BWit'],
  names: ['Bo Wit'],
});
const bo = personAt(BO);
const NOTHING = { contactIds: [], joinRequestIds: [], fields: [], changed: false };
const forget = (record: OrganisationRecord, person = bo) =>
  forgetPerson(record, person, replacerOf(termsOf(person), 'erased'));

test('a pseudonym says nothing of the person', () => {
  expect(pseudonymOf({ id: '0b9f6c1e-52d4-4a7b-9c3e-7f1a2b3c4d5e' })).toBe('erased-0b9f6c1e');
});

test('an organisation that does not have the person is left as it is', () => {
  const { situation, organisation } = settled();
  heldContact(organisation, CAS);
  join(situation, { voornaam: 'Dirk' });
  editOrganisation(organisation, { email: CAS, extra: { registrationContactName: 'Cas', aantal: 3 } });
  Object.assign(organisation, { joinRequests: [aJoinRequest(CAS)], registeredBy: CAS });
  const before = structuredClone(organisation);
  expect([hasUseFor(organisation, bo), stillHolds(organisation, bo), takeOut(organisation, bo)]).toEqual([
    false,
    false,
    NOTHING,
  ]);
  forget(organisation);
  expect(organisation).toEqual(before);
  const unwritten = emptySituation('ACTIEF').organisation;
  expect([stillHolds(unwritten, bo), takeOut(unwritten, bo)]).toEqual([false, NOTHING]);
});

describe('taking a person out', () => {
  test('blanks and deletes their contact, passes ownership on, and in the end leaves no word of them', () => {
    const { situation, organisation, contact } = settled();
    const anna = personAt(ANNA);
    colleague(situation, CAS, [MANAGER]);
    expect(hasUseFor(organisation, anna)).toBe(true);
    expect(takeOut(organisation, anna)).toEqual({ ...NOTHING, contactIds: [contact.id], changed: true });
    expect([takeOut(organisation, anna), stillHolds(organisation, anna)]).toEqual([NOTHING, true]);

    expect(runSync(situation)).toContainEqual({ kind: 'DELETE_CONTACT', contactId: contact.id, blankFirst: true });
    forgetFormerAccounts(situation);
    expect([organisation.seen?.owner, stillHolds(organisation, anna)]).toEqual([CAS, false]);
    forget(organisation, anna);
    expect(JSON.stringify(organisation)).not.toMatch(/anna/i);
  });

  test('also blanks a contact that is held, or was being removed', () => {
    const { situation, organisation } = settled();
    const removed = colleague(situation, BO).contact;
    removeContact(organisation, removed);
    expect(hasUseFor(organisation, bo)).toBe(false);
    const held = heldContact(organisation, BO);
    expect(takeOut(organisation, bo).contactIds).toEqual([removed.id, held.id]);
  });

  test("puts back the address of somebody else's contact on which theirs was held", () => {
    const { situation, organisation, contact } = settled();
    editInRegister(organisation, ({ contacts }) => (contacts[0].fields.email = BO));
    expect(stillHolds(organisation, bo)).toBe(true);
    expect(takeOut(organisation, bo)).toEqual({ ...NOTHING, changed: true });
    runSync(situation);
    expect([contact.seen?.fields.email, contact.link?.username]).toEqual([ANNA, ANNA]);
  });

  test("takes their own account from somebody else's contact, which stays", () => {
    const { situation, organisation } = settled();
    const cas = join(situation, { email: CAS });
    linkAccount(organisation, cas, 'bwit');
    expect(hasUseFor(organisation, bo)).toBe(true);
    takeOut(organisation, bo);
    expect([cas.life, cas.link, organisation.formerAccounts]).toEqual(['creating', null, [CAS, 'bwit']]);
  });

  test('deletes their requests to join', () => {
    const { organisation } = settled();
    organisation.joinRequests = [aJoinRequest(BO, { id: 'r1', proven: false }), aJoinRequest(CAS)];
    expect(hasUseFor(organisation, bo)).toBe(true);
    expect(takeOut(organisation, bo)).toEqual({ ...NOTHING, joinRequestIds: ['r1'], changed: true });
    expect(organisation.joinRequests).toEqual([aJoinRequest(CAS)]);
  });

  test.each([
    [{ email: BO.toUpperCase() }, ['email']],
    [{ extra: { support: BO, sales: CAS, registrationContactName: 'Cas' } }, ['extra.support']],
    [
      { extra: { registrationContactEmail: BO, registrationContactName: 'Bo Wit' } },
      ['extra.registrationContactEmail', 'extra.registrationContactName'],
    ],
  ])("clears the organisation's own %j", (details, fields) => {
    const { situation, organisation } = settled();
    editOrganisation(organisation, details);
    runSync(situation);
    expect([hasUseFor(organisation, bo), stillHolds(organisation, bo)]).toEqual([true, true]);
    expect(takeOut(organisation, bo)).toEqual({ ...NOTHING, fields, changed: true });
    runSync(situation);
    expect(JSON.stringify(organisation)).not.toMatch(/bo@|Bo Wit/i);
  });

  test('removes them from an entity where somebody else put them, and no other stranger', () => {
    const { situation, organisation } = settled();
    editInRegister(organisation, ({ entity }) => entity.members.push('bwit', 'stranger'));
    takeOut(organisation, bo);
    expect(runSync(situation)).toEqual([{ kind: 'REMOVE_MEMBER', username: 'bwit' }]);
  });

  test('does not wait for a merge to end', () => {
    const { ede, source, merge } = parties();
    colleague(ede, BO);
    merge();
    takeOut(source, personAt(EVA));
    expect(runSync(ede)).toEqual([{ kind: 'REMOVE_MEMBER', username: EVA }]);
  });
});

test.each<[string, RegisterEdit]>([
  ['a member', ({ entity }) => entity.members.push('bwit')],
  ["the organisation's owner", ({ object }) => (object.owner = 'bwit')],
  ["a contact's owner", ({ contacts }) => (contacts[0].owner = 'bwit')],
  ["a contact's username", ({ contacts }) => (contacts[0].username = 'BWIT')],
])('the register still holds them as %s', (_title, edit) => {
  const { organisation } = settled();
  editInRegister(organisation, edit);
  expect(stillHolds(organisation, bo)).toBe(true);
});

test('an organisation still holds a contact that it has yet to write, and an account that it has yet to strip', () => {
  const [situation, { organisation }] = [emptySituation('ACTIEF'), settled()];
  join(situation, { email: BO });
  organisation.formerAccounts = [BO];
  expect([stillHolds(situation.organisation, bo), stillHolds(organisation, bo)]).toEqual([true, true]);
});

describe('forgetting', () => {
  test('puts the pseudonym in what people typed, and drops the notes that name them', () => {
    const { organisation } = settled('CONCEPT');
    const { progress } = organisation;
    const about = (username: string) => problem('UNKNOWN_MEMBER', { en: `${username} is a member.`, nl: 'Een lid.' });
    rejectRegistration(organisation, 'Bo Wit werkt daar niet.', NOW);
    Object.assign(organisation, {
      registeredBy: 'bwit',
      ownMembers: [ANNA, BO],
      joinRequests: [aJoinRequest(CAS, { message: `Vraag het ${BO}` })],
      withdrawals: { people: { [withdrawalKey(BO)]: 7, [withdrawalKey('BWit')]: 5, [withdrawalKey(CAS)]: 9 } },
    });
    Object.assign(progress, {
      actor: BO,
      problems: [BO, CAS].map(about),
      refusals: [BO, CAS].map((username) => ({ key: 'k', problem: about(username) })),
      unconfirmed: [BO, CAS].map((username) => aStep('ADD_MEMBER', { username })),
    });
    forget(organisation);

    expect(JSON.stringify(organisation)).not.toMatch(/bo@|bwit|Bo Wit/i);
    expect(organisation).toMatchObject({
      rejection: { reason: 'erased werkt daar niet.' },
      joinRequests: [{ message: 'Vraag het erased' }],
      ownMembers: [ANNA],
      progress: { actor: 'erased', problems: [about(CAS)], refusals: [{}], unconfirmed: [{ username: CAS }] },
    });
    expect(organisation.withdrawals).toEqual({ unknown: 7, people: { [withdrawalKey(CAS)]: 9 } });
  });

  function registeredBy(email: string) {
    const { organisation } = settled();
    editInRegister(organisation, ({ object }) => {
      Object.assign(object, { owner: email, registrant: { name: 'Naam', email } });
      object.fields.email = email;
    });
    return organisation;
  }

  test('clears the copy from which a deleted organisation would be restored', () => {
    const record = registeredBy(BO);
    editOrganisation(record, { extra: { support: BO } });
    record.sent = { extra: { support: BO } };
    deleteOrganisation(record, 'gone');
    expect([hasUseFor(record, bo), stillHolds(record, bo), takeOut(record, bo)]).toEqual([false, false, NOTHING]);
    forget(record);
    expect(JSON.stringify(record)).not.toMatch(/bo@|"Naam"/);
  });

  test("leaves somebody else's copy, and the reading of an object that is still there", () => {
    const [deleted, living] = [registeredBy(CAS), registeredBy(BO)];
    deleteOrganisation(deleted, 'gone');
    const before = structuredClone([deleted, living]);
    for (const record of [deleted, living]) forget(record);
    expect([deleted, living]).toEqual(before);
  });

  test('clears a registration that was deleted before it was written', () => {
    const { organisation } = emptySituation('CONCEPT');
    editOrganisation(organisation, { email: BO });
    deleteOrganisation(organisation, 'gone');
    forget(organisation);
    expect(organisation.pending.email).toBeNull();
  });
});
