import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { ApiKey } from '../../domain/api-keys.js';
import type { Erasure, Removal } from '../../domain/erasure/erasure.js';
import type { AccountRecord, OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts } from '../../domain/situation.js';
import type { StepView } from '../../domain/steps.js';
import { foreseenSteps, situationsAfter, stepIn } from '../sync/foresee.js';

interface Outcome {
  removals: (Removal & { record: OrganisationRecord })[];
  strays: Erasure['strays'];
  keys: ApiKey[];
  accounts: AccountRecord[];
  isKnown: boolean;
}

const step = (kind: string, subject: string | null, description: string): StepView => ({ kind, subject, description });

/** An erasure that was just recorded, as a dry run lists it. */
export async function erasureSteps(
  tx: LedgerTransaction,
  facts: ServerFacts,
  { removals, strays, keys, accounts, isKnown }: Outcome,
): Promise<StepView[]> {
  if (!isKnown) return [];
  const situations = await situationsAfter(
    tx,
    removals.map(({ record }) => record),
    facts,
  );
  return [
    ...keys.map(({ id, name }) => step('REVOKE_KEY', id, `Revoke API key ${name}`)),
    ...removals.flatMap(({ record, joinRequestIds }) =>
      joinRequestIds.map((id) => stepIn(record, step('DELETE_JOIN_REQUEST', id, 'Delete the request to join'))),
    ),
    ...strays.map(({ id }) =>
      step('DELETE_CONTACT', id, 'Blank and delete a contact object that no organisation holds'),
    ),
    ...situations.flatMap((situation) => foreseenSteps(situation, tx.now)),
    ...accounts
      .filter(({ origin }) => origin === 'created' || origin === 'claimed')
      .map(({ username }) => step('DELETE_ACCOUNT', username, `Delete account ${username}, with its files`)),
    step(
      'FORGET_PERSON',
      null,
      "Remove them from the gateway's tables and mail folder, and give their audit events a pseudonym",
    ),
  ];
}
