import { afterAll, beforeAll, describe } from '@jest/globals';
import {
  isLive,
  openUpstream,
  registerVariants,
  upstreamVariants,
  type Upstream,
  type UpstreamOptions,
} from './upstream.js';

/** For what would harm a real server, or has no counterpart there. */
export function describeSandboxOnly(title: string, declare: () => void): void {
  (isLive ? describe.skip : describe)(title, declare);
}

const describeOn =
  (variants: typeof upstreamVariants) =>
  (title: string, options: UpstreamOptions, declare: (upstream: Upstream) => void): void => {
    describe.each(variants())(`${title}, on $name`, ({ profile }) => {
      const upstream = {} as Upstream;
      beforeAll(async () => void Object.assign(upstream, await openUpstream({ ...options, profile })));
      afterAll(() => upstream.close?.());
      declare(upstream);
    });
  };

/** Declares the tests once per variant. `upstream` is filled in before the first of them runs. */
export const describeUpstream = describeOn(upstreamVariants);
/** The same, and on profile 2.0 too. */
export const describeRegister = describeOn(registerVariants);

/** What to expect where versions differ. `later` is for all after 1.0.1; what is left out is as in the one before. */
export function byVersion<A, B, C = B, D = C>(
  { version, isAfter101 }: Upstream,
  expected: { '0.2': A; '1.0': B; later?: C; '2.0'?: D },
): A | B | C | D {
  if (version === '0.2') return expected['0.2'];
  if (version === '2.0' && '2.0' in expected) return expected['2.0'] as D;
  return isAfter101 && 'later' in expected ? (expected.later as C) : expected['1.0'];
}

/** Repeats a race until it goes wrong: a real server loses one only now and then. */
export async function everHappens(attempt: () => Promise<boolean>, tries = 40): Promise<boolean> {
  for (let count = 0; count < tries; count += 1) if (await attempt()) return true;
  return false;
}
