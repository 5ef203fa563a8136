import type { OrganisationsQuery, OrganisationsQueryVariables, OrgsyncClient } from '../../client/index.js';
import type { SignIn } from '../gateway-connection.js';
import { printable } from '../printable.js';
import { table, warn } from '../terminal-output.js';

export type Listed = OrganisationsQuery['organisations']['nodes'][number];

export async function listOrganisations(client: OrgsyncClient, query: OrganisationsQueryVariables): Promise<Listed[]> {
  const organisations = [];
  for await (const organisation of client.organisations(query)) organisations.push(organisation);
  return organisations;
}

/** The API leaves out what a caller may not see, so an empty list would pass for "nobody is waiting". */
export async function warnOfPartialView(client: OrgsyncClient, signIn: SignIn): Promise<void> {
  if (!(await client.viewer())?.admin) warn(`This is only what ${signIn} may see. An administrator gets everything.`);
}

/** Names come last, so that a long one, or one that reads from right to left, moves no other column. */
export function organisationTable(organisations: Listed[]): string[] {
  return table([
    ['ID', 'STATUS', 'SYNC', 'TYPE', 'KVK/CBS', 'TOWN', 'NAME'],
    ...organisations.map(({ id, status, deleted, sync, type, kvkNummer, cbsCode, plaats, naam }) => [
      id,
      deleted ? 'deleted' : status,
      sync?.state ?? '-',
      type ?? '-',
      printable([kvkNummer, cbsCode].filter(Boolean).join('/'), 20) || '-',
      printable(plaats ?? '-', 20),
      printable(naam),
    ]),
  ]);
}
