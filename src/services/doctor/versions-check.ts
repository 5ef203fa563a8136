import type { ServerApi } from '../../datasources/nextcloud/server.api.js';
import { OLDEST_SUPPORTED, releaseOf, type Release } from '../../datasources/openregister/release.js';
import { failed, passed, warned, type Verdict } from './check.js';

/** Nextcloud's major version, and what OpenRegister calls itself. docs/connecting.md has the same list. */
const RUN_FOR_REAL = [
  ['33', '0.2.11'],
  ['33', '0.2.13-unstable.78'],
  ['33', '0.2.13-unstable.80'],
  ['35', '0.2.13-unstable.78'],
];

export async function checkVersions(server: ServerApi, nextcloud: string): Promise<Verdict & { value?: Release }> {
  if (!(await server.enabledApps()).includes('openregister')) {
    const force = 'Add --force if that release is older than this Nextcloud.';
    return failed(`OpenRegister is not enabled. Install it, and run "occ app:enable openregister". ${force}`);
  }
  const version = await server.appVersion('openregister');
  const value = releaseOf(version);
  if (!value.supported) {
    return failed(`OpenRegister ${value.name} cannot add members. Upgrade to ${OLDEST_SUPPORTED} or later.`);
  }
  const found = `Nextcloud ${nextcloud}, OpenRegister ${value.name}.`;
  const [major] = nextcloud.split('.');
  if (RUN_FOR_REAL.some((pair) => pair[0] === major && pair[1] === version)) return { ...passed(found), value };
  const advice = 'The gateway was never run on these two together. Try them with "orgsync doctor --trial".';
  return { ...warned(`${found} ${advice}`), value };
}
