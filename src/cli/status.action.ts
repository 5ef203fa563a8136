import type { OrgsyncClient, SyncState } from '../client/index.js';
import { peopleOf } from './organisations/contact-access.js';
import type { FilterFlags } from './organisations/filter-options.js';
import { withGateway, type SignIn } from './gateway-connection.js';
import { listOrganisations, warnOfPartialView } from './organisations/list-organisations.js';
import { readDetails } from './organisations/organisation-details.js';
import { OrganisationFinder } from './organisations/organisation-finder.js';
import { parseFilter, type Selection } from './organisations/parse-filter.js';
import { readStanding } from './organisations/standing-lines.js';
import { printable } from './printable.js';
import { detailLines } from './organisations/detail-lines.js';
import { isUnfinished, problemLines, titleOf } from './sync-lines.js';
import { counted, exitUnfinished, printReport, table } from './terminal-output.js';

export interface StatusFlags extends FilterFlags {
  json?: boolean;
  check?: boolean;
}

type Overview = Awaited<ReturnType<typeof overview>>;

export async function showStatus(given: string | undefined, flags: StatusFlags): Promise<void> {
  const selection = parseFilter(flags);
  if (given !== undefined && Object.keys(selection.filter).length > 0) {
    throw new Error('Give one organisation or filters, not both. To filter on words, use --search.');
  }
  const unfinished = await withGateway((client, signIn) =>
    given === undefined ? showAll(client, signIn, selection, flags) : showOne(client, signIn, given, flags),
  );
  if (flags.check && unfinished > 0)
    exitUnfinished(`${counted(unfinished, 'organisation')} not in sync. The report says what to do.`);
}

async function showAll(
  client: OrgsyncClient,
  signIn: SignIn,
  selection: Selection,
  { json }: StatusFlags,
): Promise<number> {
  await warnOfPartialView(client, signIn);
  const report = await overview(client, selection);
  printReport(report, json, describeAll);
  return report.pending + report.degraded;
}

async function showOne(client: OrgsyncClient, signIn: SignIn, given: string, { json }: StatusFlags): Promise<number> {
  const finder = new OrganisationFinder(client);
  const id = await finder.idOf(given);
  const organisation = await readDetails(client, id);
  if (organisation?.sync) {
    const people = await peopleOf(client, organisation);
    const report = { ...organisation, ...(await readStanding(client, id)), people };
    printReport(report, json, () => detailLines(report, people));
    return Number(isUnfinished(organisation));
  }

  const deleted = await finder.deleted(id);
  if (!deleted) {
    throw new Error(`There is no organisation ${id} that ${signIn} may inspect. \`orgsync status\` lists the ids.`);
  }
  if (!isUnfinished(deleted)) throw new Error(`${titleOf(deleted)} is deleted. See \`orgsync list --deleted\`.`);
  printReport(deleted, json, ({ sync }) => [`${id}: deleted, ${sync?.state}`, ...problemLines(sync?.problems)]);
  return 1;
}

async function overview(client: OrgsyncClient, { filter, orderBy }: Selection) {
  // Asking for every state brings the deleted organisations that are not in sync too.
  const syncState: SyncState[] = ['IN_SYNC', 'PENDING', 'DEGRADED'];
  const organisations = (await listOrganisations(client, { filter: { syncState, ...filter }, orderBy })).flatMap(
    ({ id, naam, status, deleted, sync }) => (sync ? { id, naam, status, deleted, sync } : []),
  );
  const states = organisations.map(({ sync }) => sync.state);
  const count = (wanted: SyncState) => states.filter((state) => state === wanted).length;
  return { inSync: count('IN_SYNC'), pending: count('PENDING'), degraded: count('DEGRADED'), organisations };
}

function describeAll({ organisations, inSync, pending, degraded }: Overview): string[] {
  const [header = '', ...lines] = table([
    ['ID', 'STATUS', 'SYNC', 'NAME'],
    ...organisations.map(({ id, status, deleted, sync, naam }) => [
      id,
      deleted ? 'deleted' : status,
      sync.state,
      printable(naam),
    ]),
  ]);
  return [
    header,
    // What a server cannot do is a problem of every organisation on it; `status ID` shows those too.
    ...organisations.flatMap((one, index) => [
      lines[index] ?? '',
      ...(isUnfinished(one) ? problemLines(one.sync.problems) : []),
    ]),
    `${counted(organisations.length, 'organisation')}: ${inSync} in sync, ${pending} pending, ${degraded} degraded.`,
  ];
}
