import type { OrganisationType } from './catalogue.js';
import { unique } from './lists.js';
import { organisationFields } from './record-state.js';
import type { OrganisationRecord } from './records.js';
import { noteDeelnemerLeft } from './withdrawals.js';

/**
 * Who takes part in a joint body. A member's `deelnames` is what counts, since some servers work a body's `deelnemers`
 * out from those. The body's list follows.
 */

export const DEELNAMES = 'deelnames';
/** The body's list, by its name in 2025 and since 2026. */
export const DEELNEMERS_NAMES = ['deelnemers', 'participants'];
export const PARTICIPATION_NAMES = [DEELNAMES, ...DEELNEMERS_NAMES];

/** These show in `extra`, and so in older exports, but cannot be set through it. */
export const isKeptRelation = (name: string) => name === 'mergedInto' || PARTICIPATION_NAMES.includes(name);

export const MAX_DEELNEMERS = 500;

export const isJointType = (type: OrganisationType | null) => type === 'SAMENWERKING' || type === 'COMMUNITY';

export const isJointBody = (record: OrganisationRecord) => isJointType(organisationFields(record).type);

export function deelnamesOf({ seen, participation = {} }: OrganisationRecord): string[] {
  return unique([...(seen?.deelnames ?? []), ...Object.keys(participation)]).filter((id) => participation[id] ?? true);
}

export function joinBody(member: OrganisationRecord, bodyId: string): void {
  member.participation = { ...member.participation, [bodyId]: true };
}

export function leaveBody(member: OrganisationRecord, bodyId: string): void {
  member.participation = { ...member.participation, [bodyId]: false };
}

/** Otherwise its place in the body's list would pass for somebody's addition. */
export function dropDeelnemer(body: OrganisationRecord, memberId: string, now: Date): void {
  answerFor(body, [memberId]);
  noteDeelnemerLeft(body, now);
}

export function answerFor(body: OrganisationRecord, memberIds: string[]): void {
  if (memberIds.length > 0) body.ownDeelnemers = unique([...(body.ownDeelnemers ?? []), ...memberIds]).sort();
}

/** Those that somebody put in the body's list only. */
export const listedOnly = ({ seen, ownDeelnemers = [] }: OrganisationRecord, members: string[]) =>
  (seen?.deelnemers ?? []).filter((id) => !ownDeelnemers.includes(id) && !members.includes(id));

/** Forgets the accepted changes that the register shows. */
export function settleParticipation(record: OrganisationRecord): void {
  const stored = record.seen?.deelnames ?? [];
  const open = Object.entries(record.participation ?? {}).filter(([id, joins]) => stored.includes(id) !== joins);
  if (open.length > 0) record.participation = Object.fromEntries(open);
  else delete record.participation;
}

/** Only on a reading: a server that works the list out may list a former member again after the gateway's write. */
export function forgetFormerDeelnemers(body: OrganisationRecord): void {
  const listed = body.ownDeelnemers?.filter((id) => body.seen?.deelnemers?.includes(id)) ?? [];
  if (listed.length > 0) body.ownDeelnemers = listed;
  else delete body.ownDeelnemers;
}

/** The organisations that its object refers to, or is about to. */
export const relatedIds = (record: OrganisationRecord, members: string[] = []) =>
  unique([...deelnamesOf(record), ...(record.seen?.deelnemers ?? []), ...members]);
