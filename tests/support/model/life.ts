/** What the tests of merging, joining and erasure do and wait for. */
import type { OrgsyncClient } from '../../../src/client/index.js';
import { query } from '../database/inspect.js';
import { eventually, type Harness } from '../harness.js';
import { atRest } from '../resilience.js';

/** Makes the dry run, and gives the variables of the real one. */
export async function approvedMerge(client: OrgsyncClient, sourceIds: string[], targetId: string) {
  const { fingerprint } = await client.mergeOrganisations({ sourceIds, targetId, dryRun: true });
  return { sourceIds, targetId, approve: fingerprint };
}

export async function approvedErasure(client: OrgsyncClient, email: string) {
  return { email, approve: (await client.erasePerson({ email, dryRun: true })).fingerprint };
}

/** Waits for a link to `/join` that was mailed to this address, and is not among `known`. */
export const joinTokenFor = ({ mails }: Pick<Harness, 'mails'>, address: string, known: string[] = []) =>
  eventually(async () => {
    const tokens = (await mails(address)).flatMap(({ text }) => /\/join\/([\w-]+)/.exec(text)?.[1] ?? []);
    const token = tokens.find((one) => !known.includes(one));
    if (!token) throw new Error(`No new link to join was mailed to ${address}`);
    return token;
  });

/** As `atRest`, and no erasure is under way either. */
export async function allDone(harness: Harness, withinMs?: number): Promise<void> {
  await eventually(async () => {
    const [erasure] = await query(harness, 'select * from erasure');
    if (erasure) throw new Error(`Still erasing: ${JSON.stringify(erasure)}`);
  }, withinMs);
  await atRest(harness, withinMs);
}
