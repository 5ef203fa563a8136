/** Two pages on the gateway's site, so that the browser sends the cookie from both. One is in SESSION_ORIGINS. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { enableOAuth } from '../support/upstream/oauth.js';
import { signIn, signInAtNextcloud } from './graphiql-page.js';
import { screenshot, shows, usePages } from './watched-page.js';

const GUIDE_PAGE = /```html\n(.*?)```/s.exec(readFileSync('docs/frontends.md', 'utf8'))![1];
const EVENTS = 'subscription { organisationEvents { organisation { naam } } }';
const VIEWER = '{ viewer { username } }';

const open = usePages();
const servers: Server[] = [];
afterAll(() => servers.forEach((server) => server.close()));
afterEach(() => void jest.restoreAllMocks());

async function serve(html: () => string): Promise<string> {
  const server = createServer((_request, response) => response.setHeader('content-type', 'text/html').end(html()));
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Sends one operation over the page's own WebSocket, and gives a way to read what has come back. */
async function overSocket(page: Page, { gateway }: Harness, query: string) {
  const messages = await page.evaluateHandle(
    ([url, query]) => {
      const received: unknown[] = [];
      const socket = new WebSocket(url, 'graphql-transport-ws');
      socket.onopen = () => socket.send(JSON.stringify({ type: 'connection_init' }));
      socket.onmessage = ({ data }) => {
        const message = JSON.parse(data);
        if (message.type !== 'connection_ack') received.push(message);
        else socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query } }));
      };
      return received;
    },
    [`${gateway.url.replace('http', 'ws')}/graphql`, query],
  );
  return async () => JSON.stringify(await messages.jsonValue());
}

describe.each(['Nextcloud', 'the form'])('signing in through %s', (way) => {
  // Even the widest CORS gives no session.
  const harness = useHarness({ settings: { CORS_ORIGINS: '*' } });
  let listed: string;
  let unlisted: string;
  beforeAll(async () => {
    listed = await serve(() => GUIDE_PAGE.replace('http://127.0.0.1:4000', harness.gateway.url));
    unlisted = await serve(() => '<!doctype html><title>Unlisted</title>');
    await harness.gateway.restart({ SESSION_ORIGINS: listed });
    if (way === 'Nextcloud') await enableOAuth(harness);
    await harness.upstream.createUser({ id: 'boss', password: 'a long enough password', groups: ['admin'] });
  });

  async function signedInPage(mayLog?: RegExp): Promise<Page> {
    const page = await open(`${listed}/deep/link?a=1`, { mayLog });
    await shows(page, '#who', 'Not signed in');
    await page.getByRole('link', { name: 'Sign in' }).click();
    await (way === 'Nextcloud' ? signInAtNextcloud : signIn)(page, 'boss', 'a long enough password');
    await shows(page, '#who', 'Hello, boss');
    return page;
  }

  test("the guide's page on a listed origin signs in, survives a reload, subscribes and signs out", async () => {
    const page = await signedInPage();
    expect(page.url()).toBe(`${listed}/deep/link?a=1`);
    expect(await page.evaluate(() => [document.cookie, document.referrer].join())).not.toMatch(/orgsync|code|state/);
    await page.reload();
    await shows(page, '#who', 'Hello, boss');

    const otherTab = await page.context().newPage();
    await otherTab.goto(listed);
    const events = await overSocket(otherTab, harness, EVENTS);
    await eventually(async () => {
      await harness.register({ naam: harness.upstream.unique('Live') });
      expect(await events()).toContain('"naam":"Live');
    });

    await page.getByRole('button', { name: 'Sign out' }).click();
    await shows(page, '#who', 'Not signed in');
    await eventually(async () => expect(await events()).toContain('UNAUTHENTICATED'));
    expect(await page.context().cookies()).toEqual([]);
  });

  test('a page on an unlisted origin can do nothing with the cookie', async () => {
    const { id } = await harness.register({ status: 'CONCEPT' });
    const approve = `mutation { setOrganisationStatus(id: "${id}", status: ACTIEF) { organisation { id } } }`;
    const page = await signedInPage(/frame-ancestors 'none'/);
    await page.goto(unlisted);
    const carriedCookie: Promise<string | null>[] = [];
    page.on('response', (response) => void carriedCookie.push(response.request().headerValue('cookie')));
    const opened = jest.spyOn(harness.gateway.inProcess!.components, 'openCaller');

    const outcomes = await page.evaluate(
      async ([gateway, viewer, approve]) => {
        const url = `${gateway}/graphql`;
        const read = `${url}?query=${encodeURIComponent(viewer)}`;
        const post = { method: 'POST', body: JSON.stringify({ query: approve }) };
        const ask = (target: string, init: RequestInit = {}) =>
          fetch(target, { credentials: 'include', ...init }).then(
            ({ type }) => type,
            () => 'blocked',
          );
        const load = (tag: string) =>
          new Promise((settle) =>
            document.body.append(
              Object.assign(document.createElement(tag), { src: read, onload: settle, onerror: settle }),
            ),
          );
        await Promise.all(['img', 'script', 'iframe'].map(load));
        return [
          await ask(read),
          await ask(url, { ...post, headers: { 'content-type': 'application/json' } }),
          await ask(read, { mode: 'no-cors', referrerPolicy: 'no-referrer' }),
          await ask(url, { ...post, mode: 'no-cors' }),
          await ask(`${gateway}/auth/sign-out`, { method: 'POST', mode: 'no-cors' }),
        ];
      },
      [harness.gateway.url, VIEWER, approve],
    );
    expect(outcomes).toEqual(Array(5).fill('blocked'));
    // It is the answers that the browser blocks. The requests did arrive.
    expect(opened).toHaveBeenCalled();
    for (const [query, answer] of [
      [VIEWER, '"viewer":null'],
      [EVENTS, 'UNAUTHENTICATED'],
      [approve, 'UNAUTHENTICATED'],
    ]) {
      const messages = await overSocket(page, harness, query);
      await eventually(async () => expect(await messages()).toContain(answer));
    }
    await page.evaluate((url) => location.assign(url), `${harness.gateway.url}/graphql?query=${VIEWER}`);
    await shows(page, 'body', '"viewer":null');

    expect(await Promise.all(carriedCookie)).toContainEqual(expect.stringContaining('orgsync_session='));
    expect(new Set(opened.mock.calls.map(([{ session }]) => session))).toEqual(new Set([undefined]));
    expect((await harness.admin.organisation(id))?.status).toBe('CONCEPT');
    await page.goto(listed);
    await shows(page, '#who', 'Hello, boss');
  });
});

describe('the form', () => {
  const harness = useHarness();

  test('works on a phone without scripts, and keeps where it leads through a mistake and a change of language', async () => {
    const options = { viewport: { width: 320, height: 640 }, javaScriptEnabled: false, locale: 'nl-NL' };
    const page = await open(`${harness.gateway.url}/auth/sign-in?next=healthz`, options);
    await page.getByLabel('Gebruikersnaam').fill('admin');
    await page.getByLabel('Wachtwoord').fill('verkeerd');
    await page.getByRole('button').click();
    await shows(page, '[role=alert]', 'Inloggen is niet gelukt');
    await screenshot(page, 'sign-in-phone-nl');
    await page.getByRole('link', { name: 'English' }).click();
    await screenshot(page, 'sign-in-phone-en');
    await signIn(page, 'admin', harness.upstream.password);
    await page.waitForURL(`${harness.gateway.url}/healthz`);
    expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Lax' }]);

    await page.goto(`${harness.gateway.url}/auth/sign-in?next=//elders.example`);
    await screenshot(page, 'sign-in-problem-phone-nl');
    await page.getByRole('link', { name: 'Opnieuw inloggen' }).click();
    await shows(page, 'h1', /^Inloggen$/);
  });
});
