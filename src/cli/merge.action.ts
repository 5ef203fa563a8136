import { InputError, type OrgsyncClient } from '../client/index.js';
import { unique } from '../domain/lists.js';
import type { ApprovalFlags } from './approval/approval-options.js';
import { runApproved } from './approval/run-approved.js';
import { stepLines } from './approval/step-lines.js';
import { refuseKey, withGateway } from './gateway-connection.js';
import { followMerge } from './merge-progress.js';
import { unquotedName } from './organisations/choose-organisations.js';
import { OrganisationFinder, refusalLines, type Refusal } from './organisations/organisation-finder.js';
import { withProgress } from './progress-bar.js';
import { titleOf } from './sync-lines.js';
import { printReport } from './terminal-output.js';

export interface MergeFlags extends ApprovalFlags {
  into: string;
}

interface Party {
  id: string;
  naam: string | null;
}

export function merge(typed: string[], flags: MergeFlags): Promise<void> {
  const refuse = (refusals: Refusal[]): never => {
    printReport({ dryRun: flags.dryRun ?? false, refusals }, flags.json, () => refusals.flatMap(refusalLines));
    throw new Error('Nothing was changed. The report says why.');
  };
  return withGateway(async (client, signIn) => {
    refuseKey(signIn, 'merge organisations');
    const { parties, refusals } = await findParties(client, typed, flags.into);
    const [target, ...sources] = parties;
    if (!target || refusals.length > 0) return refuse(refusals);
    await mergeParties(client, sources, target, flags).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      refuse(
        error.userErrors.map(({ field, message }) => {
          const party = field?.[0] === 'targetId' ? target : sources[Number(field?.[1])];
          return { given: party?.id ?? '', message: party ? `${titleOf(party)}: ${message}` : message, candidates: [] };
        }),
      );
    });
  });
}

/** The target comes first. */
async function findParties(client: OrgsyncClient, typed: string[], into: string) {
  const finder = new OrganisationFinder(client);
  const unquoted = await unquotedName(finder, typed);
  const found = await Promise.all([into, ...(unquoted ? [] : typed)].map((given) => finder.find(given)));
  const ids = found.filter((one) => typeof one === 'string');
  const parties: Party[] = [];
  for (const id of [...ids.slice(0, 1), ...unique(ids.slice(1))])
    parties.push({ id, naam: (await client.organisation(id))?.naam ?? null });
  return { parties, refusals: [...found.filter((one) => typeof one !== 'string'), ...(unquoted ? [unquoted] : [])] };
}

function mergeParties(client: OrgsyncClient, sources: Party[], target: Party, flags: MergeFlags): Promise<void> {
  const parties = { sourceIds: sources.map(({ id }) => id), targetId: target.id };
  return runApproved(
    {
      noun: 'merge',
      async call(how) {
        const { steps, gainAccess, fingerprint, sync } = await client.mergeOrganisations({ ...parties, ...how });
        return { sources, target, steps, gainAccess, fingerprint, sync };
      },
      describe: ({ steps }) => [
        ...sources.map((source) => `Merge ${titleOf(source)}`),
        `into  ${titleOf(target)}`,
        ...stepLines(steps, flags.allSteps),
      ],
      follow: (steps, work) =>
        process.stderr.isTTY ? withProgress((progress) => followMerge(client, parties, steps, progress, work)) : work(),
    },
    flags,
  );
}
