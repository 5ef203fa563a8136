import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Connection } from '../../datasources/upstream/upstream.js';
import { nameAccounts } from '../../domain/absorb/adoption.js';
import { addressesWithoutAccount, assignAccounts } from '../../domain/absorb/assignment.js';
import { isComplete, type RegisterObservation } from '../../domain/absorb/observation.js';
import { absorbRegister } from '../../domain/absorb/register.js';
import type { Reach } from '../../domain/plan/next-round.js';
import { accountsInvolved } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts } from '../../domain/situation.js';
import { accountsToRead, accountsToReadAhead } from './accounts-to-read.js';
import { tellOtherOrganisations } from './deleted-accounts.js';
import { readEarly } from './early-readings.js';
import { editSituation, factsOf } from './load-situations.js';
import { addNewcomer, baselineOf } from './newcomers.js';
import type { Basis, Pass, PassEnd } from './pass.js';
import { runStage } from './run-stage.js';
import { stagesOf } from './stages.js';

/** The record once the register is absorbed. `absent` are the usernames that were found free a moment ago. */
interface Absorbed {
  record: OrganisationRecord;
  reach: Reach;
  absent: string[];
}

/**
 * Observe, absorb, plan and apply, once, for one organisation. The caller holds that organisation's lock.
 * The register is observed and absorbed here; each stage does the same for its accounts, and then plans and applies.
 */
export async function runPass(pass: Pass, connection: Connection): Promise<PassEnd> {
  const { id, workspace, observer, rules } = pass;
  const known = await workspace.ledger.organisation(id);
  const [absorbed, administrators, early] = await Promise.all([
    readRegister(pass, known),
    observer.administrators(),
    readEarly(pass, known ? accountsToReadAhead(known) : []),
  ]);
  if (!absorbed) return 'concluded';

  const { record, absent } = absorbed;
  const basis: Basis = {
    version: record.progress.version,
    facts: factsOf(rules, connection, administrators ?? []),
    reach: administrators ? absorbed.reach : 'narrowing accounts',
  };
  if (record.takeovers && basis.reach === 'all') {
    // Looking through the whole register takes a while, which taking access away cannot wait for.
    if (record.progress.revoking && pass.options.revokeFirst) basis.reach = 'narrowing';
    else basis.referrers = await observer.referrers(record.takeovers);
  }
  for (const stage of await chooseStages(pass, record, basis.facts)) {
    const end = await runStage(pass, basis, stage, { absent, early });
    if (end !== 'next stage') return end;
  }
  throw new Error('The last stage ends the pass');
}

/** Null if neither the ledger nor the register has this organisation. */
async function readRegister(pass: Pass, known: OrganisationRecord | undefined): Promise<Absorbed | null> {
  const { id, workspace, observer, attempts } = pass;
  if (known?.progress.untouched) return findAccounts(pass, known);

  const seen = await observer.register(id, known);
  const [failure] = attempts.failures;
  if (failure && !known?.adopted) throw failure.error;
  if (!known && !seen.object) return null;
  const record = (await recordIfUpToDate(pass, seen)) ?? (await workspace.write((tx) => absorb(pass, tx, seen)));
  return isComplete(seen) ? findAccounts(pass, record) : { record, reach: 'narrowing accounts', absent: [] };
}

/** Mostly the register holds just what the record says. Trying that on a copy spares a turn at the clock row. */
async function recordIfUpToDate({ id, workspace, rules, options }: Pass, seen: RegisterObservation) {
  const record = options.insist || options.adoptedBy ? undefined : await workspace.ledger.organisation(id);
  if (!record) return undefined;
  const copy = structuredClone(record);
  const events = absorbRegister(copy, structuredClone(seen), rules);
  return events.length === 0 && JSON.stringify(copy) === JSON.stringify(record) ? record : undefined;
}

async function absorb({ id, rules, options }: Pass, tx: LedgerTransaction, seen: RegisterObservation) {
  const known = await tx.organisation(id);
  const record = known ?? addNewcomer(tx, id, seen, await baselineOf(tx), rules);
  const events = known ? absorbRegister(record, seen, rules) : [];
  tx.audit(...events);
  // From here on a crash must not lose what follows from the change.
  if (events.length > 0 && record.adopted) record.progress.dueAt ??= tx.now.toISOString();
  if (options.insist) record.progress.refusals = [];
  if (options.adoptedBy && !record.adopted) nameAccounts(record);
  return record;
}

/** Gives the contacts that have no account a username: one that exists, or one that is claimed for them. */
async function findAccounts(
  { id, workspace, observer, options, rules }: Pass,
  record: OrganisationRecord,
): Promise<Absorbed> {
  const addresses = addressesWithoutAccount(record);
  if (addresses.length > 0 && record.progress.revoking && options.revokeFirst) {
    return { record, reach: 'narrowing', absent: [] };
  }
  const findings = await observer.findings(addresses);
  if (findings.length === 0) return { record, reach: 'all', absent: [] };

  return workspace.write(async (tx) => {
    const owners = await tx.accountsOf(findings.map(({ address }) => address));
    const also = [...findings, ...owners].map(({ username }) => username);
    // Assigning rests on the accounts' own records, not on the list of administrators.
    const facts = { administrators: [], serviceAccount: '', roleGroups: rules.roleGroups };
    return editSituation(tx, id, facts, also, async (situation) => {
      const isClaimed = (username: string) => situation.accounts.get(username)?.origin === 'claimed';
      const unclaimed = findings.map(({ username }) => username).filter((username) => !isClaimed(username));
      await tellOtherOrganisations(tx, id, assignAccounts(situation, findings));
      situation.organisation.progress.dueAt ??= tx.now.toISOString();
      return { record: situation.organisation, reach: 'all', absent: unclaimed.filter(isClaimed) };
    });
  });
}

async function chooseStages({ workspace: { ledger }, options }: Pass, record: OrganisationRecord, facts: ServerFacts) {
  const thorough = Boolean(options.thorough ?? options.adoptedBy) || record.progress.recheck !== null;
  const toRead = await accountsToRead(ledger, record, facts, thorough);
  // Adopting is all or nothing, and makes no calls.
  if (options.adoptedBy) return [{ locked: accountsInvolved(record), toRead, finished: [], isLast: true }];
  return stagesOf(ledger, record, toRead);
}
