/** What a browser's own cache, and its cookie, do with answers and logos. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { useHarness } from '../support/harness.js';
import { dataUrl, png, withLogo } from '../support/images.js';
import { usePages } from './watched-page.js';

const open = usePages();
const harness = useHarness();
const sites = [0, 1].map(() => createServer((_request, response) => response.end('A frontend')));
let [listed, unlisted] = ['', ''];

beforeAll(async () => {
  await Promise.all(sites.map((site) => once(site.listen(0, '127.0.0.1'), 'listening')));
  [listed, unlisted] = sites.map((site) => `http://127.0.0.1:${(site.address() as AddressInfo).port}`);
  await harness.gateway.restart({ SESSION_ORIGINS: listed });
});
afterAll(() => sites.forEach((site) => site.close().closeAllConnections()));

const post = (page: Page, path: string, fields = {}) =>
  page.evaluate(
    async ({ url, fields }) => {
      await fetch(url, {
        method: 'POST',
        credentials: 'include',
        redirect: 'manual',
        body: new URLSearchParams(fields),
      });
    },
    { url: harness.gateway.url + path, fields },
  );
const signIn = (page: Page) =>
  post(page, '/auth/sign-in', { username: harness.upstream.user, password: harness.upstream.password });

test('the same GET follows who is signed in, and what is public', async () => {
  const { id } = await harness.register();
  const url = `${harness.gateway.url}/graphql?query={organisation(id:"${id}"){sync{state}}}`;
  const page = await open(listed);
  // Going back in history takes from the cache without asking, as force-cache does.
  const read = (cache: RequestCache = 'default') =>
    page.evaluate(
      async ({ url, cache }) => (await (await fetch(url, { credentials: 'include', cache })).json()).data.organisation,
      { url, cache },
    );
  const [outside, inside] = [{ sync: null }, { sync: { state: 'IN_SYNC' } }];

  expect([await read(), await read()]).toEqual([outside, outside]);
  expect(harness.gateway.log).toContain('"route":"/graphql","status":304');
  await signIn(page);
  expect([await read('force-cache'), await read()]).toEqual([inside, inside]);
  await post(page, '/auth/sign-out');
  expect([await read('force-cache'), await read()]).toEqual([outside, outside]);
  await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
  expect(await read()).toBeNull();
});

test('the logo of a registration shows only on a page that may use the session', async () => {
  const registered = await withLogo(harness, dataUrl('image/png', png()), 'CONCEPT');
  const approved = await withLogo(harness, dataUrl('image/png', png()));
  const page = await open(listed);
  async function showsOn(site: string, src: string, crossOrigin: string | null) {
    await page.goto(site);
    const load = (given: object) =>
      Object.assign(new Image(), given)
        .decode()
        .then(
          () => true,
          () => false,
        );
    return page.evaluate(load, { crossOrigin, src });
  }

  expect(await showsOn(listed, registered.url, 'use-credentials')).toBe(false);
  await signIn(page);
  expect(await showsOn(listed, registered.url, 'use-credentials')).toBe(true);
  expect(await showsOn(`${harness.gateway.url}/console/`, registered.url, null)).toBe(true);
  expect(await showsOn(unlisted, registered.url, 'use-credentials')).toBe(false);
  expect(await showsOn(unlisted, registered.url, null)).toBe(false);
  // What the cache kept for a plain img has no CORS headers, and must not be used for the other.
  expect(await showsOn(listed, approved.url, null)).toBe(true);
  expect(await showsOn(listed, approved.url, 'use-credentials')).toBe(true);
  await post(page, '/auth/sign-out');
  expect(await showsOn(listed, registered.url, 'use-credentials')).toBe(false);
});
