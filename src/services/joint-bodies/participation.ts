import type { RegisterLayout } from '../../datasources/openregister/register-layout.js';
import { RUN_SETUP } from '../../datasources/openregister/schema-layout.js';
import { userError, type UserError } from '../../domain/errors.js';
import {
  answerFor,
  DEELNAMES,
  deelnamesOf,
  dropDeelnemer,
  isJointBody,
  joinBody,
  leaveBody,
  MAX_DEELNEMERS,
} from '../../domain/joint-bodies.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { requireChangeable } from '../access/guards.js';
import type { Change } from '../changes/change.js';
import { objectionsOf } from '../changes/user-errors.js';

/** Changes to who takes part in a joint body, with their audit events. Mutations, imports and merges share them. */

export function addDeelnemer(change: Change, body: OrganisationRecord, member: OrganisationRecord): void {
  if (deelnamesOf(member).includes(body.id)) return;
  joinBody(member, body.id);
  answerFor(body, [member.id]);
  noteOnBoth(change, 'deelnemer.added', body, member);
}

export function removeDeelnemer(change: Change, body: OrganisationRecord, member: OrganisationRecord): void {
  leaveBody(member, body.id);
  dropDeelnemer(body, member.id, change.tx.now);
  noteOnBoth(change, 'deelnemer.removed', body, member);
}

function noteOnBoth(change: Change, action: string, body: OrganisationRecord, member: OrganisationRecord): void {
  change.note(member, 'organisation.updated', { details: { fields: [DEELNAMES] } });
  if (body.adopted) change.note(body, action, { subject: member.id });
}

/** `total` is how many members it would have. */
export function objectionsToBody(
  body: OrganisationRecord,
  total: number,
  layout: RegisterLayout | null,
  field: string[],
): UserError[] {
  return [
    !isJointBody(body) &&
      userError('CONFLICT', field, {
        en: 'Only a SAMENWERKING or a COMMUNITY has members.',
        nl: 'Alleen een samenwerking of een community kan deelnemers hebben.',
      }),
    total > MAX_DEELNEMERS &&
      userError('LIMIT_EXCEEDED', field, {
        en: `A joint body has at most ${MAX_DEELNEMERS} members.`,
        nl: `Een samenwerking kan maximaal ${MAX_DEELNEMERS} deelnemers hebben.`,
      }),
    layout?.stores.includes('deelnames') === false &&
      userError('NOT_SUPPORTED', field, {
        en: `The register has no property for ${DEELNAMES}. ${RUN_SETUP.en}`,
        nl: `Het register kan geen deelnemers opslaan. ${RUN_SETUP.nl}`,
      }),
  ].filter((error) => error !== false);
}

export function objectionsToDeelnemer(
  body: OrganisationRecord,
  member: OrganisationRecord,
  field: string[],
): UserError[] {
  const itself = {
    en: 'An organisation cannot take part in itself.',
    nl: 'Een organisatie kan niet aan zichzelf deelnemen.',
  };
  return member.id === body.id
    ? [userError('INVALID', field, itself)]
    : objectionsOf(() => requireChangeable(member, field));
}
