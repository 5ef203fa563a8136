import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { deelnamesOf } from '../../domain/joint-bodies.js';
import { simulate } from '../../domain/plan/effects.js';
import { membershipOf, organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts, Situation } from '../../domain/situation.js';
import { stepView, type StepView } from '../../domain/step-views.js';
import { loadSituations } from './load-situations.js';

/** What the syncs would do after a change to several records, worked out in the transaction that makes it. */

/** Copies, in the order given. Queries see the ledger as it was, so these records stand in for their stored selves. */
export async function situationsAfter(tx: LedgerTransaction, records: OrganisationRecord[], facts: ServerFacts) {
  const situations = structuredClone(await loadSituations(tx, records, facts));
  const isUnchanged = (id: string) => !records.some((record) => record.id === id);
  for (const situation of situations) {
    const { organisation, elsewhere, deelnemers } = situation;
    const others = records.filter(({ id }) => id !== organisation.id);
    for (const [username, memberships] of elsewhere)
      elsewhere.set(
        username,
        memberships.filter(({ organisationId }) => isUnchanged(organisationId)),
      );
    for (const other of others) {
      for (const contact of other.contacts) {
        const [membership, username = ''] = [membershipOf(other, contact), contact.link?.username];
        if (membership) elsewhere.set(username, [...(elsewhere.get(username) ?? []), membership]);
      }
    }
    const members = others.filter((other) => deelnamesOf(other).includes(organisation.id)).map(({ id }) => id);
    if (deelnemers) situation.deelnemers = [...deelnemers.filter(isUnchanged), ...members];
  }
  return situations;
}

/** Each says which organisation it is in. Changes the situation that it is given. */
export const foreseenSteps = (situation: Situation, now: Date): StepView[] =>
  simulate(situation, now).map((step) => stepIn(situation.organisation, stepView(step)));

export const stepIn = (record: OrganisationRecord, { kind, subject, description }: StepView): StepView => ({
  kind,
  subject: subject ?? record.id,
  description: { en: `${nameOf(record)}: ${description.en}`, nl: `${nameOf(record)}: ${description.nl}` },
});

export const nameOf = (record: OrganisationRecord) => organisationFields(record).naam ?? record.id;
