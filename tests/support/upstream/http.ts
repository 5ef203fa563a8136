import { randomInt } from 'node:crypto';

export const OCS = '/ocs/v2.php/cloud';
export const API = '/index.php/apps/openregister/api';
export const CONFIRM = '/ocs/v2.php/core/apppassword/confirm';
export const SIGN_OUT = '/index.php/logout';

export type Credentials = { user: string; password: string } | { bearer: string };

export interface RequestOptions {
  body?: unknown;
  /** Default: the service account. Null sends none. */
  as?: Credentials | null;
  /** An undefined value leaves a default header out. */
  headers?: Record<string, string | undefined>;
}

export interface RawReply<Body> {
  status: number;
  headers: Headers;
  text: string;
  /** Undefined unless the reply is JSON. */
  body: Body;
}

export interface Ocs<Data = unknown> {
  ocs: { meta: { status: string; statuscode: number; message: string }; data: Data };
}

export type RawRequest = <Body = Record<string, unknown>>(
  method: string,
  path: string,
  options?: RequestOptions,
) => Promise<RawReply<Body>>;

let lastAddress = randomInt(254);

/** A made-up client address from the documentation range, different each time. It is only ever a header value. */
export const nextClientAddress = (): string => `192.0.2.${(lastAddress++ % 254) + 1}`;

function authorization(credentials: Credentials): string {
  if ('bearer' in credentials) return `Bearer ${credentials.bearer}`;
  return `Basic ${Buffer.from(`${credentials.user}:${credentials.password}`).toString('base64')}`;
}

/** Takes the cookies that a reply sets into `cookies`, and gives them all as a header. */
export function keepCookies({ headers }: { headers: Headers }, cookies = new Map<string, string>()): string {
  for (const [pair = ''] of headers.getSetCookie().map((cookie) => cookie.split(';')))
    cookies.set(pair.replace(/=.*/, ''), pair);
  return [...cookies.values()].join('; ');
}

const sessions = new Map<string, RawRequest>();

/** On a real server the service account keeps a session, since a real password is slow without one. */
export function rawRequest(url: string, serviceAccount: Credentials): RawRequest {
  const request = withoutSession(url, serviceAccount);
  if (!(globalThis as { LIVE?: boolean }).LIVE || 'bearer' in serviceAccount) return request;
  const key = `${url} ${authorization(serviceAccount)}`;
  if (!sessions.has(key)) sessions.set(key, withSession(request, serviceAccount.password));
  return sessions.get(key) as RawRequest;
}

function withSession(request: RawRequest, password: string): RawRequest {
  const cookies = new Map<string, string>();
  return async <Body>(method: string, path: string, options: RequestOptions = {}) => {
    if (options.as !== undefined) return request<Body>(method, path, options);
    const cookie = [...cookies.values(), 'cookie_test=test'].join('; ');
    const send = () => request<Body>(method, path, { ...options, headers: { cookie, ...options.headers } });
    const reply = await send();
    if (path === SIGN_OUT) cookies.clear();
    else keepCookies(reply, cookies);
    if (reply.status !== 403 || !/password confirmation/i.test(reply.text)) return reply;
    await succeeded(request('PUT', CONFIRM, { body: { password }, headers: { cookie } }));
    return send();
  };
}

function withoutSession(url: string, serviceAccount: Credentials): RawRequest {
  return async <Body>(method: string, path: string, { body, as, headers }: RequestOptions = {}) => {
    const all = {
      accept: 'application/json',
      'ocs-apirequest': 'true',
      'content-type': body === undefined ? undefined : 'application/json',
      authorization: as === null ? undefined : authorization(as ?? serviceAccount),
      // Other credentials may be wrong, and that must never be charged to the address the service account uses.
      'x-forwarded-for': as ? nextClientAddress() : undefined,
      ...headers,
    };
    const response = await fetch(url + path, {
      method,
      redirect: 'manual',
      headers: Object.entries(all).filter((header): header is [string, string] => header[1] !== undefined),
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== '' && response.headers.get('content-type')?.includes('json');
    const parsed = (isJson ? JSON.parse(text) : undefined) as Body;
    return { status: response.status, headers: response.headers, text, body: parsed };
  };
}

/** The body of a reply that must be a success. */
export async function succeeded<Body>(pending: Promise<RawReply<Body>>): Promise<Body> {
  const reply = await pending;
  if (reply.status >= 300) throw new Error(`The upstream answered ${reply.status}: ${reply.text.slice(0, 300)}`);
  return reply.body;
}

/** The body of a success, or null for the status that means "not there". */
export async function found<Body>(pending: Promise<RawReply<Body>>, absent = 404): Promise<Body | null> {
  return (await pending).status === absent ? null : succeeded(pending);
}
