/** How the console gets to a browser. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { eventually, useHarness } from '../../support/harness.js';
import { dataUrl, png } from '../../support/images.js';
import { PrefixProxy } from '../../support/prefix-proxy.js';
import { shows } from '../watched-page.js';
import { button, isAt, link, signIn, useConsole } from './console-page.js';

const MAX_SCRIPT_BYTES = 250_000;
const THEME = '\uFEFF/* </style><script>alert(1)</script> */\r\n:root {\r\n  --orgsync-accent: #5b2a86;\r\n}\r\n';

const h = useHarness();
const visit = useConsole(h);
let proxy: PrefixProxy;

beforeAll(async () => {
  proxy = Object.assign(await PrefixProxy.start(), { target: h.gateway.url });
  const THEME_FILE = join(h.gateway.settings.DATA_DIR!, 'theme.css');
  await writeFile(THEME_FILE, THEME);
  await h.gateway.restart({ PUBLIC_URL: proxy.url, THEME_FILE });
});
afterAll(() => proxy.close());

test('under a path prefix: signing in, deep links, logos, live events and the parts that load later', async () => {
  const { id, naam } = await h.register({ extra: { logo: dataUrl('image/png', png(16)) } });
  const page = await visit('/');
  const frames: string[] = [];
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(String(payload))));
  await page.goto(`${proxy.url}/`);
  await link(page.getByRole('banner'), 'Inloggen').click();
  await signIn(page, h.upstream);
  await link(page, 'Beoordelen').click();
  expect(page.url()).toBe(`${proxy.url}/console/review`);
  await eventually(async () => {
    await h.register({ naam: 'Vers BV', status: 'CONCEPT', contactpersonen: [] });
    expect(frames.join()).toContain('organisationEvents');
  });
  await link(page, 'Vers BV').first().waitFor();

  await page.goto(`${proxy.url}/console/organisations/${id}/people`);
  await isAt(page, naam);
  await page.waitForFunction(() => document.querySelector<HTMLImageElement>('img.logo')?.naturalWidth === 16);

  await link(page, 'Beheer').click();
  await link(page, 'Importeren').click();
  await button(page, 'Bestand controleren').waitFor();
  await button(page, 'Uitloggen').click();
  await isAt(page, 'U bent uitgelogd');
});

test('one CSS file gives the console and the pages without scripts another look', async () => {
  const colourOf = (page: Page, name: string) =>
    button(page, name).evaluate((element) => getComputedStyle(element).backgroundColor);
  const page = await visit('/');
  expect(await colourOf(page, 'Zoeken')).toBe('rgb(91, 42, 134)');
  await link(page.getByRole('banner'), 'Inloggen').click();
  await shows(page, 'h1', 'Inloggen');
  expect(await colourOf(page, 'Inloggen')).toBe('rgb(91, 42, 134)');
});

test("an administrator's first page loads at most 250 kB of compressed script", async () => {
  const page = await visit('/', { as: h.upstream });
  // The part that follows events loads a moment later.
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => /client-.*\.js$/.test(name)),
  );
  const sizes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[]).flatMap(({ name, encodedBodySize }) =>
      name.endsWith('.js') ? encodedBodySize : [],
    ),
  );
  expect(Math.min(...sizes)).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(MAX_SCRIPT_BYTES);
});
