import type { Referrer } from '../../domain/catalogue.js';
import { roleInDutch } from '../../domain/dutch-words.js';
import { digest, same } from '../../domain/json.js';
import { gainsBetween, suspendedBetween, type Gain } from '../../domain/merging/gains.js';
import { closeSource } from '../../domain/merging/merge.js';
import { approvedContacts, findContact, isBeingMerged, rolesOf, statusOf } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts } from '../../domain/situation.js';
import type { StepView } from '../../domain/step-views.js';
import type { Change } from '../changes/change.js';
import { foreseenSteps, nameOf, situationsAfter, stepIn } from '../sync/foresee.js';
import { withoutOwnParticipations } from '../sync/takeovers.js';
import type { Parties } from './merge-objections.js';
import { recordMerge } from './record-merge.js';

/** What a merge that was just recorded comes to. The dry run and the real run both work this out. */

export interface MergePreview {
  steps: StepView[];
  gainAccess: string[];
  fingerprint: string;
}

export interface Surroundings {
  facts: ServerFacts;
  referrers: Referrer[];
}

export async function recordAndPreview(
  change: Change,
  parties: Parties,
  { facts, referrers }: Surroundings,
): Promise<MergePreview> {
  const { tx } = change;
  const { target, sources } = parties;
  const before = structuredClone(target);
  const standings = sources.map((source) => [source.id, source.wasActive, statusOf(source)]);
  const recorded = await recordMerge(change, parties);
  const [gains, suspended] = [gainsBetween(before, target), suspendedBetween(before, target)];
  noteOwnPeople(change, before, target);

  const others = (await tx.organisations([...change.touched])).filter(
    (one) => one !== target && !sources.includes(one),
  );
  const toMove = await withoutOwnParticipations(tx, referrers);
  const synced = (await situationsAfter(tx, [...others, target, ...sources], facts)).flatMap((situation) => {
    const { organisation } = situation;
    if (organisation.id === target.id) situation.referrers = [...toMove];
    if (!isBeingMerged(organisation) || others.some(({ id }) => id === organisation.id))
      return foreseenSteps(situation, tx.now);
    closeSource(organisation, tx.now);
    const closing = {
      kind: 'CLOSE_SOURCE',
      subject: null,
      description: {
        en: `Make it INACTIEF, as merged into ${nameOf(target)}`,
        nl: `De organisatie op inactief zetten, omdat die opgaat in ${nameOf(target)}`,
      },
    };
    return [stepIn(organisation, closing), ...foreseenSteps(situation, tx.now)];
  });

  const access = [...gains.flatMap(stepsForGain), ...suspended.map(stepForSuspension)].map((step) =>
    stepIn(target, step),
  );
  const decisive = [...recorded, ...access, ...synced.filter(({ kind }) => kind === 'ENABLE_ACCOUNT')];
  return {
    steps: [...recorded, ...access, ...synced],
    gainAccess: gains.filter(({ getsIn }) => getsIn).map(({ address }) => address),
    // Without names and other details, so that an edit of those does not void it.
    fingerprint: digest([
      target.id,
      standings,
      gains,
      decisive.map(({ kind, subject }) => [kind, subject]),
      toMove,
      [...change.touched].sort(),
    ]),
  };
}

const stepsForGain = ({ contactId, address, roles }: Gain): StepView[] =>
  roles.map((role) => ({
    kind: 'GAIN_ROLE',
    subject: contactId,
    description: { en: `${address} gains ${role}`, nl: `${address} krijgt de rol ${roleInDutch(role)}` },
  }));

const stepForSuspension = ({ id, approved }: ContactRecord): StepView => ({
  kind: 'SUSPEND_CONTACT',
  subject: id,
  description: {
    en: `Suspend ${approved?.address ?? `contact ${id}`}, as in the source`,
    nl: `De toegang van ${approved?.address ?? `contactpersoon ${id}`} opschorten, net als bij de organisatie die verdwijnt`,
  },
});

function noteOwnPeople(change: Change, before: OrganisationRecord, target: OrganisationRecord): void {
  for (const old of approvedContacts(before)) {
    const contact = findContact(target, old.id) ?? old;
    const [subject, from, to] = [old.id, rolesOf(old), rolesOf(contact)];
    if (!same(from, to)) change.note(target, 'contact.roles', { subject, details: { from, to } });
    if (contact.suspended && !old.suspended) change.note(target, 'contact.suspended', { subject });
  }
}
