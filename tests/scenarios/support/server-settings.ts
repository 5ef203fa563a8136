import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Upstream } from '../../support/upstream/upstream.js';

const { LIVE_OCC } = process.env;
/** The web server keeps settings for three seconds. */
const TAKES_EFFECT_MS = 3_500;

export const hasOcc = Boolean(LIVE_OCC);
export const occ = async (...words: string[]) => (await promisify(execFile)(LIVE_OCC!, words)).stdout.trim();
export const untilInEffect = () => setTimeout(TAKES_EFFECT_MS);

/** Gives the function that puts the old value back. */
async function setLive(kind: 'app' | 'system', key: string[], value: unknown): Promise<() => Promise<void>> {
  const isJson = kind === 'system';
  const write = async (text: string | null) => {
    if (text === null) await occ(`config:${kind}:delete`, ...key);
    else await occ(`config:${kind}:set`, ...key, `--value=${text}`, ...(isJson ? ['--type=json'] : []));
    await untilInEffect();
  };
  const old = await occ(`config:${kind}:get`, ...key, ...(isJson ? ['--output=json'] : [])).catch(() => null);
  await write(isJson ? JSON.stringify(value) : String(value));
  return () => write(old);
}

export interface ServerSettings {
  core?: Record<string, string>;
  adminRanges?: string[];
  editLimit?: number;
  trustsProxy?: false;
}

/** Changes how Nextcloud is set up, for as long as `work` runs. */
export async function withSettings({ sandbox }: Upstream, settings: ServerSettings, work: () => Promise<void>) {
  const { core = {}, adminRanges, editLimit, trustsProxy = true } = settings;
  const undo: (() => unknown)[] = [];
  try {
    if (sandbox) {
      const { behaviour } = sandbox;
      const old = {
        appValues: behaviour.appValues,
        adminRanges: behaviour.adminRanges,
        editLimit: behaviour.editLimit,
        trustsProxy: behaviour.trustsProxy,
      };
      undo.push(() => Object.assign(behaviour, old));
      behaviour.appValues = { ...old.appValues, core: { ...old.appValues.core, ...core } };
      behaviour.adminRanges = adminRanges ?? old.adminRanges;
      behaviour.editLimit = editLimit ?? old.editLimit;
      behaviour.trustsProxy = trustsProxy;
    } else {
      for (const [key, value] of Object.entries(core)) undo.push(await setLive('app', ['core', key], value));
      if (adminRanges) undo.push(await setLive('system', ['allowed_admin_ranges'], adminRanges));
      if (!trustsProxy)
        undo.push(await setLive('system', ['trusted_proxies'], []), () =>
          occ('security:bruteforce:reset', '127.0.0.1'),
        );
      const limits = { 'provisioning_api.users.edituser': { user: { limit: editLimit, period: 600 } } };
      if (editLimit) undo.push(await setLive('system', ['ratelimit_overwrite'], limits));
    }
    await work();
  } finally {
    for (const putBack of undo) await putBack();
  }
}
