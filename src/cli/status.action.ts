import type { OrganisationQuery, OrgsyncClient, SyncState } from '../client/index.js';
import { withGateway } from './gateway-connection.js';
import { isUnfinished, problemLines } from './sync-lines.js';
import { counted, exitUnfinished, printReport, table } from './terminal-output.js';

export interface StatusFlags {
  json?: boolean;
  check?: boolean;
}

type Organisation = NonNullable<OrganisationQuery['organisation']>;
type Overview = Awaited<ReturnType<typeof overview>>;

export async function showStatus(id: string | undefined, flags: StatusFlags): Promise<void> {
  let unfinished: number;
  if (id === undefined) {
    const report = await withGateway(overview);
    printReport(report, flags.json, describeAll);
    unfinished = report.pending + report.degraded;
  } else {
    const organisation = await withGateway(
      async (client) => (await client.organisation(id)) ?? unfinishedDeletion(client, id),
    );
    if (!organisation?.sync) {
      throw new Error(
        `There is no organisation ${id} that ORGSYNC_USER may inspect. \`orgsync status\` lists the ids.`,
      );
    }
    printReport(organisation, flags.json, (one) =>
      'entity' in one ? describeOne(one) : [`${id}: deleted, ${one.sync?.state}`, ...problemLines(one.sync?.problems)],
    );
    unfinished = Number(isUnfinished(organisation));
  }
  if (flags.check && unfinished > 0)
    exitUnfinished(`${counted(unfinished, 'organisation')} not in sync. The report says what to do.`);
}

async function unfinishedDeletion(client: OrgsyncClient, id: string) {
  for await (const one of client.organisations({ filter: { deleted: true, syncState: ['PENDING', 'DEGRADED'] } })) {
    if (one.id === id.toLowerCase()) return one;
  }
  return null;
}

async function overview(client: OrgsyncClient) {
  const organisations = [];
  // Asking for every state brings the deleted organisations that are not in sync too.
  const filter = { syncState: ['IN_SYNC', 'PENDING', 'DEGRADED'] satisfies SyncState[] };
  for await (const { id, naam, status, deleted, sync } of client.organisations({ filter })) {
    if (sync) organisations.push({ id, naam, status, deleted, sync });
  }
  const states = organisations.map(({ sync }) => sync.state);
  const count = (wanted: SyncState) => states.filter((state) => state === wanted).length;
  return { inSync: count('IN_SYNC'), pending: count('PENDING'), degraded: count('DEGRADED'), organisations };
}

function describeAll({ organisations, inSync, pending, degraded }: Overview): string[] {
  const [header = '', ...lines] = table([
    ['ID', 'STATUS', 'SYNC', 'NAME'],
    ...organisations.map(({ id, status, deleted, sync, naam }) => [id, deleted ? 'deleted' : status, sync.state, naam]),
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

function describeOne(organisation: Organisation): string[] {
  const { id, naam, status, active, owner, entity, sync } = organisation;
  return [
    `${id}: ${sync?.state}${sync?.checkedAt ? `, checked ${sync.checkedAt}` : ''}`,
    ...problemLines(sync?.problems),
    '',
    ...table([
      ['', 'OBJECT', 'ENTITY'],
      ['name', naam, entity?.name ?? '-'],
      ['active', `${yesNo(active)} (${status})`, entity ? yesNo(entity.active) : '-'],
      ['owner', owner?.username ?? '-', ''],
    ]),
    '',
    ...table([
      ['CONTACT', 'ROLES', 'INVITATION', 'ACCOUNT', 'MEMBER', 'ENABLED', 'KIND', 'GROUPS'],
      ...peopleRows(organisation),
    ]),
  ];
}

/** The contacts, then the entity's members who are no contact. */
function peopleRows({ contactpersonen, users, entity }: Organisation): string[][] {
  const accounts = new Map(users?.map((user) => [user.username, user]));
  const members = new Set(entity?.members ?? accounts.keys());
  const accountCells = (username: string, user = accounts.get(username)) => [
    username,
    yesNo(members.has(username)),
    ...(user
      ? [
          yesNo(user.enabled),
          user.admin ? 'administrator' : user.managed ? 'managed' : 'foreign',
          user.groups.join(','),
        ]
      : ['-', 'no account']),
  ];
  const linked = new Set(contactpersonen?.map(({ user }) => user?.username));
  return [
    ...(contactpersonen ?? []).map(({ displayName, roles, invitation, user }) => [
      displayName,
      roles.join(','),
      invitation,
      ...(user ? accountCells(user.username, user) : ['-']),
    ]),
    ...[...members]
      .filter((username) => !linked.has(username))
      .map((username) => ['-', '-', '-', ...accountCells(username)]),
  ];
}

function yesNo(value: boolean): string {
  return value ? 'yes' : 'no';
}
