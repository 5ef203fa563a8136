import {
  OrgsyncError,
  type OrganisationStatus,
  type OrgsyncClient,
  type SyncFieldsFragment,
  type UserErrorFieldsFragment,
} from '../client/index.js';
import { peopleLines, peopleOf, withInvitedSince, type Person } from './organisations/contact-access.js';
import { withGateway } from './gateway-connection.js';
import { readDetails, type Details, type HeldChange } from './organisations/organisation-details.js';
import { refusalLines, type Refusal } from './organisations/organisation-finder.js';
import { chooseOrganisations, type Target } from './organisations/choose-organisations.js';
import { DRY_RUN, heldLines, isUnfinished, otherProblemLines, titleOf } from './sync-lines.js';
import { counted, exitUnfinished, printReport } from './terminal-output.js';

export interface SetStatusFlags {
  json?: boolean;
  dryRun?: boolean;
  reason?: string;
}

interface Result {
  organisationId: string;
  naam: string;
  /** Its status before this command. */
  from: OrganisationStatus;
  /** Null if it was refused, or could not be read afterwards. */
  people: Person[] | null;
  heldChanges: HeldChange[];
  sync: SyncFieldsFragment | null;
  userErrors: UserErrorFieldsFragment[];
}

type Report = ReturnType<typeof reportOf>;

const MAX_IDS_IN_A_CALL = 200;
const DONE = { ACTIEF: 'approved', INACTIEF: 'deactivated' };

export async function setStatus(given: string[], status: Target, flags: SetStatusFlags): Promise<void> {
  const { dryRun = false, reason } = flags;
  const report = await withGateway(async (client) => {
    // A call without ids changes nothing, and has the gateway judge the caller and the reason, also for a dry run.
    await client.setOrganisationsStatus({ ids: [], status, reason }, { repeatable: true });
    const { chosen, refusals } = await chooseOrganisations(client, given, status);
    if (refusals.length > 0) return reportOf(dryRun, status, [], refusals);
    const results = await (dryRun ? foresee(client, chosen, status) : carryOut(client, chosen, status, reason));
    return reportOf(dryRun, status, results, []);
  });
  printReport(report, flags.json, describe);

  if (report.refusals.length > 0) throw new Error('Nothing was changed. The report says why.');
  if (report.refused > 0) {
    throw new Error(`${counted(report.refused, 'organisation')} not ${DONE[status]}. The report says why.`);
  }
  const unfinished = dryRun ? 0 : report.results.filter(isUnfinished).length;
  if (unfinished > 0) exitUnfinished(`${counted(unfinished, 'organisation')} not in sync. The report says what to do.`);
}

async function foresee(client: OrgsyncClient, chosen: Details[], status: Target): Promise<Result[]> {
  const activeAfter = new Map(chosen.map(({ id }) => [id, status === 'ACTIEF']));
  const results = [];
  for (const one of chosen) {
    // Either status settles an activation that was written to the register.
    const heldChanges = (one.heldChanges ?? []).filter(({ kind }) => kind !== 'ACTIVATION');
    const people = await peopleOf(client, one, activeAfter);
    results.push({ ...identityOf(one), people, heldChanges, sync: one.sync, userErrors: [] });
  }
  return results;
}

async function carryOut(client: OrgsyncClient, chosen: Details[], status: Target, reason?: string): Promise<Result[]> {
  const answers = [];
  for (let start = 0; start < chosen.length; start += MAX_IDS_IN_A_CALL) {
    const ids = chosen.slice(start, start + MAX_IDS_IN_A_CALL).map(({ id }) => id);
    answers.push(...(await client.setOrganisationsStatus({ ids, status, reason }, { repeatable: true })).results);
  }
  const results = [];
  for (const [index, one] of chosen.entries()) {
    const { sync = null, userErrors = [] } = answers[index] ?? {};
    const after = userErrors.length === 0 ? await readBack(client, one) : null;
    results.push({ ...identityOf(one), people: null, heldChanges: [], sync, userErrors, ...after });
  }
  return results;
}

/** The change is accepted by now, so a read that fails must not hide that. */
async function readBack(client: OrgsyncClient, before: Details) {
  try {
    const after = await readDetails(client, before.id);
    if (!after) return null;
    const people = withInvitedSince(before, await peopleOf(client, after));
    return { people, heldChanges: after.heldChanges ?? [], sync: after.sync };
  } catch (error) {
    if (error instanceof OrgsyncError) return null;
    throw error;
  }
}

const identityOf = ({ id, naam, status }: Details) => ({ organisationId: id, naam, from: status });

function reportOf(dryRun: boolean, status: Target, results: Result[], refusals: Refusal[]) {
  const accepted = results.filter(({ userErrors }) => userErrors.length === 0);
  const changed = accepted.filter(({ from }) => from !== status).length;
  const refused = refusals.length + results.length - accepted.length;
  return { dryRun, status, changed, unchanged: accepted.length - changed, refused, results, refusals };
}

function describe({ dryRun, status, changed, unchanged, results, refusals }: Report): string[] {
  if (refusals.length > 0) return refusals.flatMap(refusalLines);
  const already = unchanged > 0 ? `, ${unchanged} ${status} already` : '';
  return [
    ...results.flatMap((result) => resultLines(result, status, dryRun)),
    `${counted(changed, 'organisation')} ${dryRun ? 'would be ' : ''}${DONE[status]}${already}.`,
    ...(dryRun ? [DRY_RUN] : []),
  ];
}

function resultLines(result: Result, status: Target, dryRun: boolean): string[] {
  const { organisationId: id, naam, from, people, heldChanges, sync, userErrors } = result;
  const title = titleOf({ id, naam });
  if (userErrors.length > 0) return [title, ...userErrors.map(({ message }) => `  Refused: ${message}`)];
  const change = from === status ? `${status} already` : `${from} -> ${status}`;
  return [
    `${title}: ${change}${dryRun || !sync ? '' : `, ${sync.state}`}`,
    ...(people ? peopleLines(people, dryRun && from !== status) : [`  To see its people: orgsync status ${id}`]),
    // The problems of one that is in sync are only about what the server cannot do.
    ...(isUnfinished(result) ? otherProblemLines(sync, people) : []),
    ...heldLines(id, heldChanges),
    ...(sync?.state === 'PENDING' && !dryRun ? [`  The gateway keeps trying. Follow it: orgsync status ${id}`] : []),
  ];
}
