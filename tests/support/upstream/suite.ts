import { afterAll, beforeAll, describe } from '@jest/globals';
import { isLive, openUpstream, upstreamVariants, type Upstream, type UpstreamOptions } from './upstream.js';

/** For what would harm a real server, or has no counterpart there. */
export function describeSandboxOnly(title: string, declare: () => void): void {
  (isLive ? describe.skip : describe)(title, declare);
}

/** Declares the tests once per variant. `upstream` is filled in before the first of them runs. */
export function describeUpstream(title: string, options: UpstreamOptions, declare: (upstream: Upstream) => void): void {
  describe.each(upstreamVariants())(`${title}, on $name`, ({ profile }) => {
    const upstream = {} as Upstream;
    beforeAll(async () => void Object.assign(upstream, await openUpstream({ ...options, profile })));
    afterAll(() => upstream.close?.());
    declare(upstream);
  });
}

/** What to expect where the two versions differ. */
export const byVersion = <A, B>({ version }: Upstream, expected: { '0.2': A; '1.0': B }): A | B => expected[version];

/** Repeats a race until it goes wrong: a real server loses one only now and then. */
export async function everHappens(attempt: () => Promise<boolean>, tries = 40): Promise<boolean> {
  for (let count = 0; count < tries; count += 1) if (await attempt()) return true;
  return false;
}
