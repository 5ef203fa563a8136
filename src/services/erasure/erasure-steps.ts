import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { ApiKey } from '../../domain/api-keys.js';
import type { Erasure, Removal } from '../../domain/erasure/erasure.js';
import type { AccountRecord, OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts } from '../../domain/situation.js';
import { keyRevocation, type StepView } from '../../domain/step-views.js';
import { foreseenSteps, situationsAfter, stepIn } from '../sync/foresee.js';

interface Outcome {
  removals: (Removal & { record: OrganisationRecord })[];
  strays: Erasure['strays'];
  keys: ApiKey[];
  accounts: AccountRecord[];
  isKnown: boolean;
}

const step = (kind: string, subject: string | null, en: string, nl: string): StepView => ({
  kind,
  subject,
  description: { en, nl },
});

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
    ...keys.map(keyRevocation),
    ...removals.flatMap(({ record, joinRequestIds }) =>
      joinRequestIds.map((id) =>
        stepIn(
          record,
          step('DELETE_JOIN_REQUEST', id, 'Delete the request to join', 'Het verzoek om toegang verwijderen'),
        ),
      ),
    ),
    ...strays.map(({ id }) =>
      step(
        'DELETE_CONTACT',
        id,
        'Blank and delete a contact object that no organisation holds',
        'De gegevens van een contactpersoon zonder organisatie wissen en uit het register verwijderen',
      ),
    ),
    ...situations.flatMap((situation) => foreseenSteps(situation, tx.now)),
    ...accounts
      .filter(({ origin }) => origin === 'created' || origin === 'claimed')
      .map(({ username }) =>
        step(
          'DELETE_ACCOUNT',
          username,
          `Delete account ${username}, with its files`,
          `Het account ${username} verwijderen, met alle bestanden`,
        ),
      ),
    step(
      'FORGET_PERSON',
      null,
      "Remove them from the gateway's tables and mail folder, and give their audit events a pseudonym",
      'De persoon uit de gegevens en de bewaarde e-mail van de catalogus halen, en in de geschiedenis een schuilnaam geven',
    ),
  ];
}
