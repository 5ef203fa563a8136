import { keepCookies, nextClientAddress, succeeded } from './http.js';
import type { Upstream } from './upstream.js';

const CLIENTS = '/index.php/apps/oauth2/clients';
export const TOKEN = '/index.php/apps/oauth2/api/v1/token';

export interface TestClient {
  id: string;
  secret: string;
  name: string;
  /** What a gateway needs to use it. */
  settings: { NEXTCLOUD_CLIENT_ID: string; NEXTCLOUD_CLIENT_SECRET: string };
}

/** As an administrator does in the settings. It is removed, with its tokens, when the upstream closes. */
export async function addOAuthClient(upstream: Upstream, redirectUri: string): Promise<TestClient> {
  const name = upstream.unique('orgsync');
  const { id, clientId, clientSecret } = await succeeded(
    upstream.request<{ id: number; clientId: string; clientSecret: string }>('POST', CLIENTS, {
      body: { name, redirectUri },
    }),
  );
  upstream.leftovers.push(() => succeeded(upstream.request('DELETE', `${CLIENTS}/${id}`)));
  return {
    id: clientId,
    secret: clientSecret,
    name,
    settings: { NEXTCLOUD_CLIENT_ID: clientId, NEXTCLOUD_CLIENT_SECRET: clientSecret },
  };
}

interface Restartable {
  url: string;
  restart(settings: Record<string, string>): Promise<void>;
}

/** Restarts a harness's gateway, on the same port, with a client of its own. */
export async function enableOAuth({ upstream, gateway }: { upstream: Upstream; gateway: Restartable }) {
  const client = await addOAuthClient(upstream, `${gateway.url}/auth/callback`);
  await gateway.restart(client.settings);
  return client;
}

/** A browser without scripts, at an address of its own. It follows redirects only within Nextcloud. */
function browserAt(origin: string) {
  const cookies = new Map<string, string>();
  const address = nextClientAddress();
  let cookie = '';
  return async function visit(target: string, form?: Record<string, string>): Promise<{ url: URL; html: string }> {
    const url = new URL(target, origin);
    if (url.origin !== origin) return { url, html: '' };
    const { headers, body } = await fetch(url, {
      method: form ? 'POST' : 'GET',
      redirect: 'manual',
      headers: { cookie, accept: 'text/html', 'x-forwarded-for': address, ...(form && { origin }) },
      body: form && new URLSearchParams(form),
    });
    cookie = keepCookies({ headers }, cookies);
    const [html, location] = [await new Response(body).text(), headers.get('location')];
    return location ? visit(location) : { url, html };
  };
}

/** What Nextcloud's page hands to its script, which draws the form. */
function stateOf(html: string, name: string): Record<string, string> {
  const [, encoded] = new RegExp(`id="initial-state-core-${name}" value="([^"]*)"`).exec(html) ?? [];
  if (!encoded) throw new Error(`Nextcloud did not get as far as ${name}`);
  return JSON.parse(Buffer.from(encoded, 'base64').toString()) as Record<string, string>;
}

const requestTokenOf = (html: string) => /data-requesttoken="([^"]*)"/.exec(html)?.[1] ?? '';

/** Signs in and consents at an authorize address. Gives the address that the browser is sent back to, unvisited. */
export async function consent(
  authorizeUrl: string,
  { user, password }: { user: string; password: string },
): Promise<URL> {
  const { origin } = new URL(authorizeUrl);
  const visit = browserAt(origin);
  const first = await visit(authorizeUrl);
  let last;
  if (first.html.includes('<form method="post" action="/index.php/login/flow">')) {
    last = await visit(first.url.pathname, { ...Object.fromEntries(first.url.searchParams), user, password });
  } else {
    const { loginRedirectUrl: redirect_url = '' } = stateOf(first.html, 'loginFlowAuth');
    const login = await visit(redirect_url);
    const { html } = await visit(login.url.pathname, {
      user,
      password,
      redirect_url,
      requesttoken: requestTokenOf(login.html),
    });
    const { actionUrl = '', stateToken = '', clientIdentifier = '' } = stateOf(html, 'loginFlowGrant');
    last = await visit(actionUrl, { stateToken, clientIdentifier, requesttoken: requestTokenOf(html) });
  }
  if (last.url.origin === origin) throw new Error(`Nextcloud did not sign ${user} in`);
  return last.url;
}
