/** The routes that start and end a browser's session. They lie beside the GraphQL endpoint. */
import { gatewayError } from './errors.js';
import { exchange, parseBody } from './http-transport.js';
import type { CallOptions, ClientOptions } from './options.js';

const currentPage = () => (globalThis as { location?: { href: string } }).location?.href;

const routeOf = ({ url }: ClientOptions, name: string) => new URL(`auth/${name}`, new URL(url, currentPage()));

export function signInUrl(options: ClientOptions, next: string | URL | undefined = currentPage()): string {
  const url = routeOf(options, 'sign-in');
  // The gateway would take a relative one for a page of its own.
  if (next !== undefined) url.searchParams.set('next', String(currentPage() ? new URL(next, currentPage()) : next));
  if (options.language) url.searchParams.set('lang', options.language.toLowerCase());
  return url.href;
}

export async function signOut(options: ClientOptions, call: CallOptions): Promise<void> {
  const url = routeOf(options, 'sign-out');
  const { response, text } = await exchange(options, url, { credentials: 'include' }, call);
  // Not any success: a proxy's page would pass for one, and leave somebody signed in.
  if (response.status === 204) return;
  const { code, message } = parseBody<{ code: string; message: string }>(text);
  const errors = message ? [{ message, extensions: { code } }] : [];
  throw gatewayError(`${url.href} answered HTTP ${response.status}.`, { status: response.status, errors });
}
