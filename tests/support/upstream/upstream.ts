import { randomBytes } from 'node:crypto';
import {
  PROPERTY_NAMES,
  startSandbox,
  type Profile,
  type PropertyNames,
  type RegisterVariant,
  type Sandbox,
} from '../../../src/sandbox/index.js';
import { accountHelpers } from './accounts.js';
import { OCS, rawRequest, succeeded, type Ocs, type RawRequest } from './http.js';
import { cleanUp, detectProfile, liveSettings } from './live.js';
import { createRegister, registerHelpers, type RegisterSlugs } from './register.js';

export { GOOD_PASSWORD, userPath, type UpstreamUser } from './accounts.js';
export { API, nextClientAddress, OCS, type Credentials, type Ocs } from './http.js';
export { entityPath, type ObjectList, type UpstreamEntity, type UpstreamObject } from './register.js';

export const isLive = (globalThis as { LIVE?: boolean }).LIVE === true;

/** What a gateway needs to know. The password is an app password. */
export interface UpstreamTarget extends RegisterSlugs {
  url: string;
  user: string;
  password: string;
}

export interface UpstreamOptions {
  /** Ignored when live. */
  profile?: Profile;
  /** Default: `setup`, or LIVE_REGISTER when live. With `none` the slugs name nothing yet. */
  register?: RegisterVariant | 'none';
  /** Makes a live `setup` register, in place of the sandbox's definitions. */
  runSetup?: (target: UpstreamTarget) => Promise<void>;
}

export interface Upstream
  extends UpstreamTarget, ReturnType<typeof accountHelpers>, ReturnType<typeof registerHelpers> {
  version: Profile;
  /** 2.0, or a real server that is of profile 1.0 but later than that release. */
  isAfter101: boolean;
  register: RegisterVariant | 'none';
  sandbox: Sandbox | null;
  properties: PropertyNames;
  request: RawRequest;
  /** In everything that `unique` returns; a live run deletes what carries it. */
  tag: string;
  /** `anna` becomes `anna-<tag>-1`, and `anna@example.org` becomes `anna-<tag>-2@example.org`. */
  unique(label: string): string;
  /** What `close` does first, for things that cannot be found by the tag. */
  leftovers: (() => Promise<unknown>)[];
  close(): Promise<void>;
}

type Connection = Pick<Upstream, 'version' | 'isAfter101' | 'register' | 'sandbox' | 'close'> & {
  target: UpstreamTarget;
};

/** For `describe.each(upstreamVariants())('... on $name', (variant) => ...)`; a variant is valid options. */
export function upstreamVariants(): { name: string; profile?: Profile }[] {
  if (isLive) return [{ name: 'the live server' }];
  return [
    { name: 'sandbox 0.2', profile: '0.2' },
    { name: 'sandbox 1.0', profile: '1.0' },
  ];
}

/** With 2.0, for the tests that concern what OpenRegister does. */
export const registerVariants = (): ReturnType<typeof upstreamVariants> =>
  isLive ? upstreamVariants() : [...upstreamVariants(), { name: 'sandbox 2.0', profile: '2.0' }];

/** A sandbox of its own, or in the `live` project a register of its own on a real server. */
export async function openUpstream(options: UpstreamOptions = {}): Promise<Upstream> {
  const tag = `t${randomBytes(4).toString('hex')}`;
  const { target, ...connection } = isLive ? await connectLive(options, tag) : await connectSandbox(options);
  const request = rawRequest(target.url, target);
  const leftovers: Upstream['leftovers'] = [];
  let count = 0;
  return {
    ...target,
    ...connection,
    ...accountHelpers(request),
    ...registerHelpers(request, target),
    properties: PROPERTY_NAMES[connection.register === 'none' ? 'setup' : connection.register],
    request,
    tag,
    unique: (label) => label.replace(/(@[^@]*)?$/, (domain) => `-${tag}-${++count}${domain}`),
    leftovers,
    close: async () =>
      void (await Promise.all(leftovers.splice(0).map((remove) => remove())).finally(connection.close)),
  };
}

async function connectSandbox({ profile = '0.2', register = 'setup' }: UpstreamOptions): Promise<Connection> {
  const sandbox = await startSandbox({ profile, register });
  const target = {
    url: sandbox.url,
    user: 'admin',
    password: sandbox.state.users.createAppPassword('admin'),
    registerSlug: 'voorzieningen',
    organisationSchema: 'organisatie',
    contactSchema: 'contactpersoon',
  };
  return { target, version: profile, isAfter101: profile === '2.0', register, sandbox, close: () => sandbox.close() };
}

async function connectLive(options: UpstreamOptions, tag: string): Promise<Connection> {
  const { register: defaultRegister, ...server } = liveSettings(process.env);
  const register = options.register ?? defaultRegister;
  const target = {
    ...server,
    registerSlug: `voorzieningen-${tag}`,
    organisationSchema: `organisatie-${tag}`,
    contactSchema: `contactpersoon-${tag}`,
  };
  const request = rawRequest(target.url, target);
  const version = await detectProfile(request);
  const app = await succeeded(request<Ocs<{ version: string }>>('GET', `${OCS}/apps/openregister`));
  const isAfter101 = version !== '0.2' && !['0.2.13-unstable.78', '1.0.1'].includes(app.ocs.data.version);
  const close = () => cleanUp(request, tag);
  try {
    if (register === 'setup' && options.runSetup) await options.runSetup(target);
    else if (register !== 'none') await createRegister(request, target, register);
  } catch (error) {
    await close();
    throw error;
  }
  return { target, version, isAfter101, register, sandbox: null, close };
}
