import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { isFields, isList, type Fields } from '../values.js';
import type { Reply } from './reply.js';

export interface SandboxRequest {
  method: string;
  /** Path and query, as sent. */
  url: string;
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Fields;
  /** Query and body in one, which is how Nextcloud hands them to a controller. */
  parameters: Fields;
  forwardedFor: string | null;
  /** Whom a failed sign-in is charged to. */
  address: string;
  cookies: Map<string, string>;
  /** What signing in adds to the reply, whichever that will be. */
  replyHeaders: Reply['headers'];
}

const TRUSTED_PROXY = '127.0.0.1';

export async function readRequest(message: IncomingMessage, trustsProxy: boolean): Promise<SandboxRequest> {
  const { method = 'GET', url = '/', headers } = message;
  const [path = '', ...rest] = url.split('?');
  const query = new URLSearchParams(rest.join('?'));
  const body = parseBody((await buffer(message)).toString(), headers['content-type'] ?? '');
  const forwardedFor = headers['x-forwarded-for']?.toString() ?? null;
  const hops = ((trustsProxy && forwardedFor) || '').split(',').map((hop) => hop.trim());
  const address = hops.findLast((hop) => hop !== '' && hop !== TRUSTED_PROXY) ?? TRUSTED_PROXY;
  return {
    method,
    url,
    path,
    query,
    headers,
    body,
    parameters: { ...formFields(query), ...body },
    forwardedFor,
    address,
    cookies: cookiesOf(headers.cookie),
    replyHeaders: {},
  };
}

const cookiesOf = (header = '') =>
  new Map([...header.matchAll(/([^=;\s]+)=([^;]*)/g)].map(([, name = '', value = '']) => [name, value]));

function parseBody(body: string, contentType: string): Fields {
  if (contentType.includes('x-www-form-urlencoded')) return formFields(new URLSearchParams(body));
  if (!contentType.includes('json')) return {};
  try {
    const parsed: unknown = JSON.parse(body);
    return isFields(parsed) ? parsed : {};
  } catch {
    return {}; // Nextcloud takes broken JSON as no parameters.
  }
}

function formFields(form: URLSearchParams): Fields {
  const fields = new Map<string, unknown>();
  for (const [key, value] of form) {
    const name = key.replace(/\[\d*\]$/, '');
    const earlier = fields.get(name);
    fields.set(name, name === key ? value : [...(isList(earlier) ? earlier : []), value]);
  }
  return Object.fromEntries(fields);
}
