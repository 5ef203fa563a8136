import { AdoptOrganisationDocument, type OrgsyncClient } from '../client/index.js';
import { refuseKey, withGateway } from './gateway-connection.js';
import { OrganisationFinder } from './organisations/organisation-finder.js';
import { withProgress } from './progress-bar.js';
import { approvalAdvice, DRY_RUN, isUnfinished, outcomeLines, titleOf } from './sync-lines.js';
import { counted, exitUnfinished, printReport } from './terminal-output.js';

export interface AdoptFlags {
  json?: boolean;
  dryRun?: boolean;
}

interface Candidate {
  id: string;
  naam: string | null;
}

export async function adopt(given: string | undefined, { json, dryRun = false }: AdoptFlags): Promise<void> {
  const { results, notes } = await withGateway(async (client, signIn) => {
    refuseKey(signIn, 'adopt organisations');
    if (given === undefined) return { results: await adoptEach(client, await notAdopted(client), dryRun), notes: [] };
    const id = await new OrganisationFinder(client).idOf(given);
    const results = await adoptEach(client, [{ id, naam: null }], dryRun);
    const isAdopted = !dryRun && results.every(({ userErrors }) => userErrors.length === 0);
    return { results, notes: isAdopted ? approvalAdvice(await client.organisation(id)) : [] };
  });
  const refusals = results.flatMap(({ userErrors }) => userErrors.slice(0, 1));
  const adopted = results.length - refusals.length;
  printReport({ dryRun, adopted, refused: refusals.length, results, notes }, json, () => [
    ...results.flatMap((result) => [
      ...outcomeLines(titleOf({ id: result.organisationId, naam: result.naam }), result),
      ...result.userErrors.map(({ message }) => `  Refused: ${message}`),
    ]),
    `${counted(adopted, 'organisation')} ${dryRun ? 'to adopt' : 'adopted'}.`,
    ...notes,
    ...(dryRun ? [DRY_RUN] : []),
  ]);

  if (refusals[0]) throw new Error(`${counted(refusals.length, 'organisation')} not adopted. ${refusals[0].message}`);
  const unfinished = dryRun ? 0 : results.filter(isUnfinished).length;
  if (unfinished > 0)
    exitUnfinished(`${counted(unfinished, 'organisation')} adopted but not in sync. The report says what to do.`);
}

/** Lists them all first: adopting one takes it out of the list that is being paged. */
async function notAdopted(client: OrgsyncClient): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for await (const { id, naam, sync } of client.organisations({ filter: { syncState: ['DEGRADED'] } })) {
    if (sync?.problems.some(({ code }) => code === 'NOT_ADOPTED' || code === 'ACCOUNT_NOT_ADOPTED'))
      candidates.push({ id, naam });
  }
  return candidates;
}

function adoptEach(client: OrgsyncClient, candidates: Candidate[], dryRun: boolean) {
  return withProgress(async (progress) => {
    const results = [];
    for (const { id, naam } of candidates) {
      progress('Adopting', results.length, candidates.length);
      // Through `request`, which does not throw a refusal: one must not stop the others.
      const { steps, sync, userErrors } = (await client.request(AdoptOrganisationDocument, { id, dryRun }))
        .adoptOrganisation;
      results.push({ organisationId: id, naam, steps, sync, userErrors });
    }
    return results;
  });
}
