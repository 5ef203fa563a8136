import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { deelnamesOf } from '../../domain/joint-bodies.js';
import { mergeInto, type MergeNote } from '../../domain/merging/merge.js';
import { isDeleted, linkedUsernames } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { keyRevocation, type StepView } from '../../domain/step-views.js';
import type { Change } from '../changes/change.js';
import { addDeelnemer, removeDeelnemer } from '../joint-bodies/participation.js';
import { stepIn } from '../sync/foresee.js';
import type { Parties } from './merge-objections.js';

/** Makes the whole of a merge in the ledger, in one transaction. Gives what it did, as a dry run lists it. */
export async function recordMerge(change: Change, { target, sources }: Parties): Promise<StepView[]> {
  const { tx, rights } = change;
  const steps: StepView[] = [];
  for (const source of sources) {
    change.note(target, 'merge.started', { subject: source.id });
    change.touch(source);
    const notes = mergeInto(target, source, tx.now);
    for (const note of notes) announce(change, target, source, note);
    await tx.tokens.redirect(source.id, target.id);
    if (source.wasActive) await moveAccounts(tx, target, source);
    await moveParticipations(change, { target, sources }, source);
    await moveEarlierSources(change, target, source);
    const keys = await tx.apiKeys.ofOrganisations([source.id]);
    await tx.revokeKeys(keys, rights.actor);

    steps.push(...[...notes.map(stepFor), ...keys.map(keyRevocation)].map((step) => stepIn(source, step)));
  }
  return steps;
}

function stepFor({ kind, contactId, address }: MergeNote): StepView {
  const who = address ?? `contact ${contactId}`;
  const wie = address ?? contactId;
  const description = {
    MOVE_CONTACT: {
      en: `Move ${who} to the target`,
      nl: `De contactpersoon ${wie} overzetten naar de organisatie die blijft`,
    },
    JOIN_CONTACTS: {
      en: `Join ${who} with their contact in the target`,
      nl: `De contactpersoon ${wie} samenvoegen met dezelfde persoon bij de organisatie die blijft`,
    },
    ASK_TO_JOIN: {
      en: `Mail ${who} a link with which to ask to join the target`,
      nl: `Een link sturen naar ${wie} om toegang te vragen tot de organisatie die blijft`,
    },
  }[kind];
  return { kind, subject: contactId, description };
}

function announce(
  change: Change,
  target: OrganisationRecord,
  source: OrganisationRecord,
  { kind, contactId, address, requestId }: MergeNote,
): void {
  if (kind === 'MOVE_CONTACT')
    change.note(target, 'contact.moved', { subject: contactId, details: { from: source.id } });
  else if (kind === 'JOIN_CONTACTS') change.note(source, 'contact.removed', { subject: contactId });
  else if (address) {
    const about = { organisationId: target.id, otherOrganisationId: source.id, joinRequestId: requestId };
    change.tx.mail({ template: 'join-confirm', to: address, ...about, cause: 'manager' });
  }
}

/** The contact that names an account, or is about to make it, is the target's now. */
async function moveAccounts(tx: LedgerTransaction, target: OrganisationRecord, source: OrganisationRecord) {
  for (const account of await tx.accounts(linkedUsernames(target))) {
    const contact = target.contacts.find(({ link }) => link?.username === account.username);
    if (contact && account.madeFor?.organisationId === source.id)
      account.madeFor = { organisationId: target.id, contactId: contact.id };
  }
}

/** Those of a source that was never approved only end. One that the gateway has not adopted is moved like other objects. */
async function moveParticipations(change: Change, { target, sources }: Parties, source: OrganisationRecord) {
  const { tx } = change;
  const passesOn = (other: OrganisationRecord) => source.wasActive && other !== target && !sources.includes(other);
  for (const body of await tx.organisations(deelnamesOf(source))) {
    removeDeelnemer(change, body, source);
    if (passesOn(body) && !isDeleted(body)) addDeelnemer(change, body, target);
  }
  const [memberIds = []] = await tx.deelnemersOf([source.id]);
  for (const member of await tx.organisations(memberIds)) {
    if (!member.adopted || !deelnamesOf(member).includes(source.id)) continue;
    removeDeelnemer(change, source, member);
    if (passesOn(member)) addDeelnemer(change, target, member);
  }
}

async function moveEarlierSources(change: Change, target: OrganisationRecord, source: OrganisationRecord) {
  for (const earlier of await change.tx.organisationsMentioning([source.id])) {
    if (earlier.merge?.into !== source.id) continue;
    earlier.merge.into = target.id;
    change.touch(earlier);
  }
}
