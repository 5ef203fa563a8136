export const OLDEST_SUPPORTED = '0.2.9';

export interface Release {
  name: string;
  supported: boolean;
  /** Whether a schema's rules bind every account. No release after 0.2.12 is known to. */
  enforcesRules: boolean;
  refusesEntityFlag: boolean;
  /** Whether a write is known to set an object's owner and entity. Builds stopped that in May 2026. */
  takesOwnerInWrite: boolean;
}

/** What the release tagged v1.0.1 calls itself. */
const REPORTED_BY_1_0_1 = '0.2.13-unstable.78';
/** What commit 178ffe1e4 calls itself: a build between releases, although its number is lower than 1.0.1. */
const REPORTED_IN_MAY_2026 = '0.2.13-unstable.80';
const NAMES = new Map([
  [REPORTED_BY_1_0_1, `1.0.1 (${REPORTED_BY_1_0_1})`],
  [REPORTED_IN_MAY_2026, `${REPORTED_IN_MAY_2026} (a build of May 2026, after 1.0.1)`],
]);

const isBefore = (version: string, other: string) => version.localeCompare(other, 'en', { numeric: true }) < 0;

export function releaseOf(version: string): Release {
  return {
    name: NAMES.get(version) ?? version,
    supported: !isBefore(version, OLDEST_SUPPORTED),
    enforcesRules: isBefore(version, '0.2.13'),
    refusesEntityFlag: NAMES.has(version) || version === '1.0.1',
    takesOwnerInWrite: !isBefore(REPORTED_IN_MAY_2026, version) || /^1\.0\.[01]$/.test(version),
  };
}
