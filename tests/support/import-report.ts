import { runCli } from './cli.js';
import type { Harness } from './harness.js';

/** Runs `orgsync import` as the administrator, and gives its report. */
export async function importReport({ gateway, upstream }: Harness, path: string) {
  const settings = { ORGSYNC_URL: gateway.url, ORGSYNC_USER: upstream.user, ORGSYNC_PASSWORD: upstream.password };
  const { stdout, stderr } = await runCli(['import', path, '--json'], settings);
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout);
}
