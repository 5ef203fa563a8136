import { newClientAddress, type SignIn } from './gateway-users.js';

type Gateway = { url: string; settings?: { PUBLIC_URL?: string } };

/** The headers with which a page of the gateway itself uses its session. */
export type SessionHeaders = { cookie: string; origin: string };

export const ownOrigin = ({ url, settings }: Gateway) => new URL(settings?.PUBLIC_URL ?? url).origin;

/** Stands for one browser at one address. It follows no redirect, and sends its cookies to any URL. */
export class CookieJar {
  readonly cookies = new Map<string, string>();

  constructor(readonly from = newClientAddress()) {}

  get header(): string {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  async fetch(url: string | URL, init: RequestInit = {}): Promise<Response> {
    const headers = { 'x-forwarded-for': this.from, cookie: this.header, ...init.headers };
    const response = await fetch(url, { redirect: 'manual', ...init, headers });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (/; Max-Age=0\b/i.test(line)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return response;
  }
}

/** For a gateway without NEXTCLOUD_CLIENT_ID. */
export async function signInWithForm(
  gateway: Gateway,
  { user, password }: SignIn,
  jar = new CookieJar(),
): Promise<SessionHeaders> {
  const origin = ownOrigin(gateway);
  const body = new URLSearchParams({ username: user, password });
  const response = await jar.fetch(`${gateway.url}/auth/sign-in`, { method: 'POST', headers: { origin }, body });
  const answer = await response.text();
  if (!response.ok) throw new Error(`Signing in gave ${response.status}: ${answer}`);
  return { cookie: jar.header, origin };
}

export const signOut = (gateway: Gateway, headers: Record<string, string>) =>
  fetch(`${gateway.url}/auth/sign-out`, { method: 'POST', headers });

/** Whom the gateway takes a POST with these headers for. */
export async function viewerWith(gateway: Gateway, headers: Record<string, string>): Promise<string | null> {
  const response = await fetch(`${gateway.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query: '{ viewer { username } }' }),
  });
  const { data, errors } = JSON.parse(await response.text());
  return errors ? errors[0].extensions.code : (data.viewer?.username ?? null);
}

/** The status, with where it leads or else with the page's title. */
export async function outcomeOf(response: Response): Promise<string> {
  const title = /<title>(.*) · /.exec(await response.text())?.[1];
  return `${response.status} ${response.headers.get('location') ?? title}`;
}
