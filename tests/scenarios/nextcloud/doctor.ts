import { readSettings } from '../../../src/server/settings.js';
import { checkUpstream } from '../../../src/services/doctor/upstream-checks.js';
import type { CliEnvironment } from '../../support/cli.js';
import type { Scene } from '../support/scene.js';

/** One of doctor's checks, with the gateway's settings, as `outcome: message`. */
export async function doctorOn(
  { gateway }: Pick<Scene, 'gateway'>,
  name: string,
  changes: CliEnvironment = {},
): Promise<string> {
  const check = (await checkUpstream(readSettings({ ...gateway.settings, ...changes }))).find(
    (each) => each.name === name,
  );
  return `${check?.outcome}: ${check?.message}`;
}
