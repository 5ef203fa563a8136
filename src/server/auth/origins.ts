/** Which pages may use a session, and where a sign-in may lead. */
import type { FastifyRequest } from 'fastify';
import type { Components } from '../components.js';

/** It has to fit in a cookie. */
const MAX_NEXT_LENGTH = 2_000;
/** Parsers disagree on these, and no page needs them. */
const AMBIGUOUS = /[\\\p{Cc}]/u;

/** PUBLIC_URL, or else the address that the browser asked for, since its cookies belong to that. Ends with a slash. */
export function homeOf({ protocol, headers: { host } }: FastifyRequest, components: Components): URL {
  const asked = `${protocol}://${host}/`;
  const usesAsked = !components.settings.publicUrl && host && URL.parse(asked) !== null;
  return new URL(usesAsked ? asked : `${components.publicUrl()}/`);
}

const isTrusted = (origin: string, request: FastifyRequest, components: Components) =>
  components.settings.sessionOrigins.includes(origin) || origin === homeOf(request, components).origin;

/** A browser sends the cookie along from any page on the same site, so the request has to show which page it was. */
export function isFromTrustedPage(request: FastifyRequest, components: Components): boolean {
  const { origin, upgrade, referer = '', 'sec-fetch-site': site } = request.headers;
  if (origin !== undefined) return isTrusted(origin, request, components);
  if (request.method !== 'GET' || upgrade) return false;
  // A page's GET to its own origin has no Origin. Over plain http it has no Sec-Fetch-Site either.
  if (site) return site === 'same-origin';
  return URL.parse(referer) !== null && isTrusted(new URL(referer).origin, request, components);
}

/** False for what a page loads, such as an image or a frame, as far as the browser tells. */
export const opensWindow = ({ method, headers }: FastifyRequest) =>
  method === 'GET' && !headers.origin && (headers['sec-fetch-dest'] ?? 'document') === 'document';

/** Where `next` leads, written in full, or null if it may not lead there. */
export function destinationOf(next: unknown, request: FastifyRequest, components: Components): string | null {
  const home = homeOf(request, components).href;
  const given = next ?? '';
  if (typeof given !== 'string' || AMBIGUOUS.test(given) || !URL.parse(given, home)) return null;
  const { href, origin } = new URL(given, home);
  // A URL with a user's name starts otherwise, and so does a blob: URL, which has the origin of the URL inside it.
  const isPlain = href.startsWith(`${origin}/`) && href.length <= MAX_NEXT_LENGTH;
  return isPlain && isTrusted(origin, request, components) ? href : null;
}
