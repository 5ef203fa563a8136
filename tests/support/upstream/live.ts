import { PROPERTY_NAMES, type Profile, type RegisterVariant } from '../../../src/sandbox/index.js';
import { userPath } from './accounts.js';
import { API, OCS, SIGN_OUT, succeeded, type Ocs, type RawRequest } from './http.js';
import type { ObjectList, UpstreamEntity } from './register.js';

export interface LiveSettings {
  url: string;
  user: string;
  password: string;
  register: RegisterVariant;
}

type Environment = Record<string, string | undefined>;

const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(host);
const isVariant = (name: string): name is RegisterVariant => Object.hasOwn(PROPERTY_NAMES, name);

/** The live tests create and delete accounts, so a server elsewhere takes an explicit yes. */
export function liveSettings(environment: Environment): LiveSettings {
  const { NEXTCLOUD_URL: url, NEXTCLOUD_USER: user, NEXTCLOUD_PASSWORD: password } = environment;
  const register = environment.LIVE_REGISTER || 'setup';
  if (!url || !user || !password) {
    throw new Error('The live tests need NEXTCLOUD_URL, NEXTCLOUD_USER and NEXTCLOUD_PASSWORD');
  }
  const { hostname } = new URL(url);
  if (!isLoopback(hostname) && environment.LIVE_ALLOW_REMOTE !== 'true') {
    throw new Error(
      `${hostname} is not on loopback. The live tests write to it: set LIVE_ALLOW_REMOTE=true to allow that`,
    );
  }
  if (!isVariant(register)) throw new Error(`LIVE_REGISTER must be one of ${Object.keys(PROPERTY_NAMES).join(', ')}`);
  return { url: url.replace(/\/+$/, ''), user, password, register };
}

/** The release tagged v1.0.1 reports itself as 0.2.13-unstable. */
export async function detectProfile(request: RawRequest): Promise<Profile> {
  const app = await succeeded(request<Ocs<{ version: string }>>('GET', `${OCS}/apps/openregister`));
  if (Number.parseInt(app.ocs.data.version) >= 2) return '2.0';
  return /^0\.2\.(\d|1[0-2])\b/.test(app.ocs.data.version) ? '0.2' : '1.0';
}

/** Removes whatever carries the tag. Entities cannot be deleted, so the service account only leaves them. */
export async function cleanUp(request: RawRequest, tag: string): Promise<void> {
  const tagged = async (kind: string) => {
    const reply = await request<{ results?: { id: number; slug: string }[] }>('GET', `${API}/${kind}`);
    return (reply.body?.results ?? []).filter(({ slug }) => slug.includes(tag)).map(({ id }) => id);
  };
  const [registers, schemas] = [await tagged('registers'), await tagged('schemas')];
  const deleted = new Set<string>();
  for (const register of registers) {
    for (const schema of schemas) {
      const path = `${API}/objects/${register}/${schema}`;
      for (const { id } of (await request<ObjectList>('GET', `${path}?_limit=5000`)).body?.results ?? []) {
        await request('DELETE', `${path}/${id}`);
        deleted.add(id);
      }
    }
  }
  for (const id of schemas) await request('DELETE', `${API}/schemas/${id}`);
  for (const id of registers) await request('DELETE', `${API}/registers/${id}`);

  const entities = await request<{ results?: UpstreamEntity[] }>('GET', `${API}/organisations`);
  for (const { uuid, name, description } of entities.body?.results ?? []) {
    if (deleted.has(uuid) || `${name} ${description}`.includes(tag))
      await request('POST', `${API}/organisations/${uuid}/leave`);
  }

  const users = await request<Ocs<{ users?: string[] }>>('GET', `${OCS}/users?search=${tag}`);
  for (const id of users.body?.ocs.data.users ?? []) await request('DELETE', userPath(id));
  const groups = await request<Ocs<{ groups?: string[] }>>('GET', `${OCS}/groups?search=${tag}`);
  for (const id of groups.body?.ocs.data.groups ?? [])
    await request('DELETE', `${OCS}/groups/${encodeURIComponent(id)}`);
  await request('GET', SIGN_OUT);
}
