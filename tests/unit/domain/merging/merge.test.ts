import { describe, expect, test } from '@jest/globals';
import { addContact, linkAccount, loseAccount, suspendContact } from '../../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { counterpartOf, isAboutToJoin, mayBeTwoPeople } from '../../../../src/domain/merging/merge.js';
import { contactFields, currentContacts, rolesOf } from '../../../../src/domain/record-state.js';
import { withdrawalFrom, withdrawalKey } from '../../../../src/domain/withdrawals.js';
import {
  aJoinRequest,
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  join,
  kinds,
  later,
  MANAGER,
  outsider,
  READER,
  runSync,
  signIn,
  SUPPLIER,
} from '../../../support/situations/examples.js';
import { EVA, parties } from '../../../support/situations/merging.js';

describe('a contact of the source', () => {
  test('moves with its id, its account and its roles, and the target keeps its owner', () => {
    const { bergen, target, source, anna, eva, merge } = parties();
    expect(merge()).toEqual([{ kind: 'MOVE_CONTACT', contactId: eva.id, address: EVA }]);
    expect(source).toMatchObject({ contacts: [], ownerContactId: null });
    expect(source.merge).toEqual({
      into: 'bergen',
      fingerprint: '',
      contactIds: [eva.id],
      members: [EVA],
      closed: false,
    });
    expect(target.takeovers).toEqual([{ sourceId: 'ede', wasApproved: true, closed: false, givenUp: [] }]);
    expect(eva.returning).toEqual({ from: 'ede' });

    runSync(bergen);
    expect(target).toMatchObject({ contacts: [anna, eva], ownerContactId: anna.id });
    expect(target.entity?.members).toContain(EVA);
    const stored = {
      organisationId: 'bergen',
      entityId: 'bergen',
      username: EVA,
      fields: { roles: [MANAGER, READER] },
    };
    expect(eva.seen).toMatchObject(stored);
  });

  test('becomes the owner of a target that has none', () => {
    const { target, anna, eva, merge } = parties();
    suspendContact(target, anna);
    merge();
    expect(target.ownerContactId).toBe(eva.id);
  });

  test('that is not written yet is made in the target, and has no merge to be told of', () => {
    const { bergen, ede, merge } = parties();
    const bo = join(ede, { email: BO });
    merge();
    expect(bo.link).not.toHaveProperty('mergedFrom');
    runSync(bergen);
    expect(bo.seen?.organisationId).toBe('bergen');
  });

  test('is told of the merge, once', () => {
    const { bergen, eva, merge } = parties();
    signIn(bergen.accounts.get(EVA) as Parameters<typeof signIn>[0]);
    merge();
    expect(eva.link?.mergedFrom).toBe('ede');
    expect(kinds(runSync(bergen)).filter((kind) => kind.startsWith('MAIL'))).toEqual(['MAIL_MEMBERSHIP']);
  });

  test.each([
    ['that was sent stays', { sentAt: '2026-03-01T12:00:00Z' }, true],
    ['that was accepted stays', { accepted: true }, true],
    ['that was still to be sent is made anew', {}, false],
  ])('with an invitation: one %s, and gives no membership', (_title, state, stays) => {
    const { bergen, ede, target, merge } = parties();
    outsider(ede, BO);
    const { contact } = colleague(ede, BO);
    const { id } = Object.assign(contact.invitation!, state);
    merge();
    runSync(bergen);
    expect(contact.link).toEqual({ username: BO, address: BO, standing: 'invited', announced: true });
    expect([contact.invitation?.purpose, contact.invitation?.id === id]).toEqual(['join', stays]);
    expect(target.entity?.members).not.toContain(BO);
  });
});

describe('somebody in both', () => {
  function inBoth() {
    const built = parties();
    const kept = colleague(built.bergen, BO, [READER]).contact;
    const other = join(built.ede, { email: BO, roles: [SUPPLIER] });
    linkAccount(built.source, other, BO);
    return { ...built, kept, other };
  }

  test("ends as the target's contact, with the roles of both and the details that it lacked", () => {
    const { target, source, eva, kept, other, merge } = inBoth();
    editByManager(target, kept, { functie: 'Griffier' });
    editByManager(source, other, { functie: 'Bode', telefoon: '0318 680911', voornaam: 'B.' });
    const { link, invitation } = structuredClone(kept);
    expect(merge()[1]).toEqual({ kind: 'JOIN_CONTACTS', contactId: other.id, address: BO, keptId: kept.id });
    expect(target.takeovers?.[0].joinedContacts).toEqual({ [other.id]: kept.id });

    expect(rolesOf(kept).toSorted()).toEqual([SUPPLIER, READER]);
    expect(contactFields(kept)).toMatchObject({ functie: 'Griffier', telefoon: '0318 680911', voornaam: null });
    expect([kept.link, kept.invitation, kept.suspended]).toEqual([link, invitation, undefined]);
    expect([target.contacts.length, other.life, source.merge?.contactIds]).toEqual([3, 'deleting', [eva.id]]);
  });

  test.each(['source', 'target'])('is suspended if they were in the %s', (side) => {
    const { target, source, kept, other, merge } = inBoth();
    if (side === 'source') suspendContact(source, other);
    else suspendContact(target, kept);
    merge();
    expect(kept.suspended).toBe(true);
  });

  test('stays a member where the target had only invited them', () => {
    const { bergen, ede, source, merge } = parties();
    outsider(bergen, BO);
    const kept = colleague(bergen, BO).contact;
    linkAccount(source, join(ede, { email: BO }), BO);
    runSync(ede);
    merge();
    expect(kept).toMatchObject({ link: { username: BO, standing: 'member', mergedFrom: 'ede' }, invitation: null });
  });

  test('is about to join the source until its sync has looked for their account, if an administrator added them', () => {
    const { bergen, ede, source, anna } = parties();
    outsider(bergen, BO);
    const invited = colleague(bergen, BO).contact;
    const added = addContact(source, { email: BO }, { vouched: true });
    addContact(source, { email: CAS }, { vouched: true });
    expect(isAboutToJoin(source, added, invited)).toBe(true);
    expect(isAboutToJoin(source, { ...added, vouched: false }, invited)).toBe(false);
    expect(isAboutToJoin(source, added, anna)).toBe(false);

    runSync(ede);
    addContact(source, { email: ANNA }, { vouched: true });
    expect(isAboutToJoin(source, added, invited)).toBe(false);
  });

  test('stays invited where both had invited them', () => {
    const { bergen, ede, merge } = parties();
    outsider(bergen, BO);
    const [kept] = [bergen, ede].map((situation) => colleague(situation, BO).contact);
    const before = structuredClone(kept);
    merge();
    expect(kept).toEqual(before);
  });

  test('is known by their account first, and then by their address', () => {
    const { target, source, anna, kept, other } = inBoth();
    editByManager(source, other, { email: ANNA });
    expect(counterpartOf(target, other)).toBe(kept);
    other.link!.standing = 'invited';
    expect(counterpartOf(target, other)).toBe(kept);
    loseAccount(source, BO);
    expect(counterpartOf(target, other)).toBe(anna);
  });

  test('is nobody who merely lacks an address and an account too', () => {
    const { bergen, ede, target } = parties();
    join(bergen, { voornaam: 'Bo' });
    expect(counterpartOf(target, join(ede, { voornaam: 'Cas' }))).toBeUndefined();
  });

  test('may be two people with two accounts, or with an address that the one account has not proven', () => {
    const { source, anna, eva, kept, other } = inBoth();
    const eitherWay = (one: typeof anna, two: typeof anna) => [mayBeTwoPeople(one, two), mayBeTwoPeople(two, one)];
    expect(eitherWay(kept, other)).toEqual([false, false]);
    expect(eitherWay(anna, eva)).toEqual([true, true]);
    kept.link = null;
    expect(eitherWay(kept, other)).toEqual([false, false]);
    editByManager(source, eva, { email: BO });
    expect(eitherWay(kept, eva)).toEqual([true, true]);
  });
});

describe('of a source that was never approved', () => {
  test('nobody moves: its people are to prove a request, which holds no roles or phone number', () => {
    const { target, source, anna, eva, merge } = parties('CONCEPT');
    editByManager(source, eva, { voornaam: 'Eva', functie: 'Bode', telefoon: '0318 680911' });
    const notes = merge();
    const fields = { voornaam: 'Eva', tussenvoegsel: null, achternaam: null, functie: 'Bode', email: EVA };
    expect(target.joinRequests).toEqual([aJoinRequest(EVA, { id: notes[0].requestId, fields, proven: false })]);
    expect(notes).toMatchObject([{ kind: 'ASK_TO_JOIN', contactId: eva.id, address: EVA }]);
    expect([target.contacts, currentContacts(source)]).toEqual([[anna], [eva]]);
    expect(source.merge).toMatchObject({ contactIds: [], members: [] });
    expect(target.takeovers).toMatchObject([{ wasApproved: false }]);
  });

  test('a contact of the target gains nothing, and a suspended one or one without an address is not asked', () => {
    const { ede, target, source, anna, eva, merge } = parties('CONCEPT');
    join(ede, { email: ANNA, roles: [SUPPLIER] });
    join(ede, { voornaam: 'Bo' });
    suspendContact(source, eva);
    expect([merge(), target.joinRequests, rolesOf(anna)]).toEqual([[], undefined, [MANAGER, READER]]);
  });
});

test('a source that was approved and is switched off moves all the same, and its accounts are enabled again', () => {
  const { bergen, ede, source, merge } = parties();
  editOrganisation(source, { status: 'INACTIEF' });
  runSync(ede);
  merge();
  expect(runSync(bergen)).toContainEqual({ kind: 'ENABLE_ACCOUNT', username: EVA });
});

test('requests to join go to the target, a proven one once for each address', () => {
  const { target, source, merge } = parties();
  const unproven = aJoinRequest(CAS, { id: 'unproven', proven: false });
  target.joinRequests = [aJoinRequest(BO), unproven];
  source.joinRequests = [aJoinRequest(BO, { id: 'again' }), aJoinRequest(CAS)];
  merge();
  expect([target.joinRequests, source.joinRequests]).toEqual([
    [aJoinRequest(BO), unproven, aJoinRequest(CAS)],
    undefined,
  ]);
});

test('a request that has lapsed gives way to one that has not', () => {
  const { target, source, merge } = parties();
  target.joinRequests = [aJoinRequest(BO, { id: 'lapsed', createdAt: later(-30 * 86_400).toISOString() })];
  source.joinRequests = [aJoinRequest(BO)];
  merge();
  expect(target.joinRequests).toEqual([aJoinRequest(BO)]);
});

test('the target remembers whom the source let go, and its earlier sources', () => {
  const { target, source, merge } = parties();
  source.withdrawals = { people: { [withdrawalKey(BO)]: 7 } };
  target.takeovers = [{ sourceId: 'epe', wasApproved: true, closed: true, givenUp: [] }];
  merge();
  expect([withdrawalFrom(target, BO), target.takeovers.map(({ sourceId }) => sourceId)]).toEqual([7, ['epe', 'ede']]);
});
