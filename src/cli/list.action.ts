import type { FilterFlags } from './organisations/filter-options.js';
import { withGateway } from './gateway-connection.js';
import { listOrganisations, organisationTable, warnOfPartialView } from './organisations/list-organisations.js';
import { filterFor, parseFilter } from './organisations/parse-filter.js';
import { counted, printReport } from './terminal-output.js';

export interface ListFlags extends FilterFlags {
  json?: boolean;
}

export async function list(words: string[], flags: ListFlags): Promise<void> {
  const search = [...words, ...(flags.search ?? [])];
  const selection = parseFilter({ ...flags, search });
  const organisations = await withGateway(async (client, signIn) => {
    await warnOfPartialView(client, signIn);
    return listOrganisations(client, selection);
  });
  const meant = filterFor(search.join(' '));
  printReport({ count: organisations.length, organisations }, flags.json, ({ count }) => [
    ...(count > 0 ? organisationTable(organisations) : []),
    `${counted(count, 'organisation')}.`,
    ...(meant ? [`This searched names, towns and codes. Did you mean: orgsync list ${meant}`] : []),
  ]);
}
