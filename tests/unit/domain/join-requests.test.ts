import { describe, expect, test } from '@jest/globals';
import { removeContact, suspendContact } from '../../../src/domain/contact-edits.js';
import {
  addJoinRequest,
  findJoinRequest,
  keepJoinRequests,
  makeRoomForRequest,
  managersWhoCanSignIn,
  proveJoinRequest,
  requestsOfOutsiders,
} from '../../../src/domain/join-requests.js';
import { plan } from '../../../src/domain/plan/plan.js';
import type { OrganisationRecord } from '../../../src/domain/records.js';
import {
  aJoinRequest,
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  join,
  later,
  MANAGER,
  NOW,
  settled,
  signIn,
} from '../../support/situations/examples.js';
import { heldContact } from '../../support/situations/register.js';

const THIRTY_DAYS = 30 * 86_400;
const ask = (record: OrganisationRecord, address: string, now = NOW) =>
  addJoinRequest(record, { address, fields: { voornaam: 'Bo' }, message: 'Hallo' }, now);

describe('asking', () => {
  test('makes a request that is yet to be proven, and nothing in Nextcloud or the register', () => {
    const { situation, organisation } = settled();
    const request = ask(organisation, BO);
    const rest = { id: expect.any(String), fields: { voornaam: 'Bo' }, message: 'Hallo', proven: false };
    expect(request).toEqual(aJoinRequest(BO, rest));
    expect([organisation.joinRequests, plan(situation)]).toEqual([[request], []]);
  });

  test('again leaves an earlier link good, until one of them is followed', () => {
    const { organisation } = settled();
    const [first, other, second] = [BO, CAS, BO].map((address) => ask(organisation, address)!);
    expect(organisation.joinRequests).toEqual([first, other, second]);
    proveJoinRequest(organisation, first);
    expect(organisation.joinRequests).toEqual([{ ...first, proven: true }, other]);
  });

  test('is ignored while a proven request of that address waits, and not after it has lapsed', () => {
    const { organisation } = settled();
    organisation.joinRequests = [aJoinRequest(BO)];
    const other = ask(organisation, CAS, later(1));
    expect(ask(organisation, BO, later(THIRTY_DAYS - 1))).toBeNull();
    const fresh = ask(organisation, BO, later(THIRTY_DAYS));
    expect(organisation.joinRequests).toEqual([other, fresh]);
  });

  test('is ignored for a contact: also a suspended one, and at the address that their account still has', () => {
    const { situation, organisation, contact } = settled();
    suspendContact(organisation, colleague(situation, BO).contact);
    editByManager(organisation, contact, { email: CAS });
    expect([ANNA, BO, CAS].map((address) => ask(organisation, address))).toEqual([null, null, null]);
    expect(organisation).not.toHaveProperty('joinRequests');
  });

  test('is open to somebody who was removed, or is only held', () => {
    const { situation, organisation, contact } = settled();
    join(situation, { voornaam: 'Dirk' });
    heldContact(organisation, BO);
    removeContact(organisation, contact);
    expect([ANNA, BO].map((address) => ask(organisation, address)?.address)).toEqual([ANNA, BO]);
  });
});

test('a request is found until it lapses, or its sender becomes a contact', () => {
  const { situation, organisation } = settled();
  expect(requestsOfOutsiders(organisation)).toEqual([]);
  organisation.joinRequests = [aJoinRequest(CAS), aJoinRequest(BO)];
  expect(findJoinRequest(organisation, BO, later(THIRTY_DAYS - 1))).toEqual(aJoinRequest(BO));
  expect(findJoinRequest(organisation, BO, later(THIRTY_DAYS))).toBeUndefined();
  colleague(situation, BO);
  expect(findJoinRequest(organisation, BO, NOW)).toBeUndefined();
});

test('a request that somebody made before they were added does not open again when they are removed', () => {
  const { organisation, contact } = settled();
  organisation.joinRequests = [aJoinRequest(ANNA), aJoinRequest(BO)];
  removeContact(organisation, heldContact(organisation, BO));
  removeContact(organisation, contact);
  expect(requestsOfOutsiders(organisation)).toEqual([aJoinRequest(BO)]);
});

test('the last request leaves no trace', () => {
  const { organisation } = settled();
  const before = structuredClone(organisation);
  ask(organisation, BO);
  keepJoinRequests(organisation, () => false);
  makeRoomForRequest(organisation);
  expect(JSON.stringify(organisation)).toBe(JSON.stringify(before));
});

test('of 200 unproven requests the oldest gives way, and never a proven one', () => {
  const { organisation } = settled();
  const unproven = Array.from({ length: 200 }, (_, i) => aJoinRequest(`${i}@ede.example`, { proven: false }));
  organisation.joinRequests = [aJoinRequest(BO), ...unproven];
  makeRoomForRequest(organisation);
  makeRoomForRequest(organisation);
  expect(organisation.joinRequests).toEqual([aJoinRequest(BO), ...unproven.slice(1)]);
});

test('managers decide if they can sign in: not before they have a password, nor while they are suspended', () => {
  const { situation, organisation, contact: anna, account } = settled();
  const deciders = () => managersWhoCanSignIn(organisation, [...situation.accounts.values()]);
  signIn(colleague(situation, BO).account);
  colleague(situation, CAS, [MANAGER]);
  expect(deciders()).toEqual([]);
  signIn(account);
  expect(deciders()).toEqual([anna]);
  suspendContact(organisation, anna);
  expect(deciders()).toEqual([]);
});
