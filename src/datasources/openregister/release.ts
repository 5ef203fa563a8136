export const OLDEST_SUPPORTED = '0.2.9';

export interface Release {
  name: string;
  supported: boolean;
  /** Whether a schema's rules bind every account. No release after 0.2.12 is known to. */
  enforcesRules: boolean;
  refusesEntityFlag: boolean;
}

/** What the release tagged v1.0.1 calls itself. */
const REPORTED_BY_1_0_1 = '0.2.13-unstable.78';

const isBefore = (version: string, other: string) => version.localeCompare(other, 'en', { numeric: true }) < 0;

export function releaseOf(version: string): Release {
  return {
    name: version === REPORTED_BY_1_0_1 ? `1.0.1 (${version})` : version,
    supported: !isBefore(version, OLDEST_SUPPORTED),
    enforcesRules: isBefore(version, '0.2.13'),
    refusesEntityFlag: version === REPORTED_BY_1_0_1 || version === '1.0.1',
  };
}
