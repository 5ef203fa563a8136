import { randomUUID } from 'node:crypto';
import { blankContact } from './catalogue.js';
import { fullName } from './person.js';
import { approvedContacts, canSignIn, isManager, usernameOf } from './record-state.js';
import type { AccountRecord, JoinRequest, OrganisationRecord } from './records.js';

/** People who ask to become a contact. Nothing of a request exists outside the ledger. */

export const JOIN_REQUEST_DAYS = 30;
export const MAX_PROVEN_REQUESTS = 500;
/** Beyond this the oldest gives way, so that strangers cannot keep everybody else from asking. */
const MAX_UNPROVEN_REQUESTS = 200;

export const lapsesAt = ({ createdAt }: JoinRequest) => Date.parse(createdAt) + JOIN_REQUEST_DAYS * 86_400_000;

/** Also a suspended one, and one whose account is still at this address. */
export const isContactAt = (record: OrganisationRecord, address: string) =>
  approvedContacts(record).some(({ approved, link }) => approved?.address === address || link?.address === address);

/** Proven or not. One that has lapsed is among them until it is deleted. */
export const requestsOfOutsiders = (record: OrganisationRecord) =>
  (record.joinRequests ?? []).filter(({ address }) => !isContactAt(record, address));

export const findJoinRequest = (record: OrganisationRecord, id: string, now: Date) =>
  requestsOfOutsiders(record).find((request) => request.id === id && lapsesAt(request) > now.getTime());

export function keepJoinRequests(record: OrganisationRecord, keeps: (request: JoinRequest) => boolean): void {
  const kept = record.joinRequests?.filter(keeps) ?? [];
  if (kept.length > 0) record.joinRequests = kept;
  else delete record.joinRequests;
}

/**
 * Null where there is nothing to ask. An earlier request that is not proven stays, or anybody could void its link.
 */
export function addJoinRequest(
  record: OrganisationRecord,
  given: Pick<JoinRequest, 'address' | 'fields' | 'message'>,
  now: Date,
): JoinRequest | null {
  keepJoinRequests(record, (request) => lapsesAt(request) > now.getTime());
  const { joinRequests = [] } = record;
  const isWaiting = joinRequests.some(({ address, proven }) => proven && address === given.address);
  if (isWaiting || isContactAt(record, given.address)) return null;
  const request = { id: randomUUID(), ...given, createdAt: now.toISOString(), proven: false };
  record.joinRequests = [...joinRequests, request];
  return request;
}

export function makeRoomForRequest(record: OrganisationRecord): void {
  const unproven = record.joinRequests?.filter(({ proven }) => !proven) ?? [];
  if (unproven.length >= MAX_UNPROVEN_REQUESTS) keepJoinRequests(record, (request) => request !== unproven[0]);
}

export function proveJoinRequest(record: OrganisationRecord, request: JoinRequest): void {
  request.proven = true;
  keepJoinRequests(record, (other) => other === request || other.address !== request.address);
}

export const requesterName = ({ fields }: JoinRequest) => fullName({ ...blankContact(), ...fields });

/** Where there is none, reviewers decide on requests. */
export const managersWhoCanSignIn = (record: OrganisationRecord, accounts: AccountRecord[]) =>
  approvedContacts(record).filter(
    (contact) =>
      isManager(contact) && accounts.some((account) => account.username === usernameOf(contact) && canSignIn(account)),
  );
