/** The page that stands in for Nextcloud's. */
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { exampleSignIns } from '../../src/cli/examples/sign-ins.js';
import { startSandbox, type Sandbox } from '../../src/sandbox/index.js';
import { signInAtNextcloud } from './graphiql-page.js';
import { screenshot, shows, usePages, violations } from './watched-page.js';

const open = usePages();
let sandbox: Sandbox;
let url: string;

beforeAll(async () => {
  sandbox = await startSandbox({ signIns: exampleSignIns('beoordelaars') });
  const { users } = sandbox.state;
  users.add({ id: 'reviewer', password: 'reviewer', groups: ['beoordelaars'] });
  for (const id of ['manager', 'contact']) users.add({ id, password: id });
  const { id } = sandbox.oauth.addClient({ redirectUri: `${sandbox.url}/status.php` });
  url = `${sandbox.url}/index.php/login/flow?clientIdentifier=${id}`;
});
afterAll(() => sandbox.close());

const listed = (page: Page) => page.locator('dd span:first-child code').allTextContents();

test.each([
  ['nl-NL', 'light', 'nl', 'klopt niet'],
  ['en-GB', 'dark', 'en', 'is wrong'],
] as const)(
  'in %s and %s it meets WCAG 2.1 AA at 320 px, with a mistake too',
  async (locale, colorScheme, lang, why) => {
    const page = await open(url, { locale, colorScheme, viewport: { width: 320, height: 740 } });
    expect(await page.locator('html').getAttribute('lang')).toBe(lang);
    expect(await violations(page)).toEqual([]);

    await signInAtNextcloud(page, 'manager', 'verkeerd');
    await shows(page, '[role=alert]', why);
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await screenshot(page, `sandbox-sign-in-${lang}`);
  },
);

test.each([
  ['*', 'nl'],
  ['de-DE,fr;q=0.8', 'nl'],
  ['de-DE,en;q=0.8', 'en'],
  ['en;q=0.5, nl-BE', 'nl'],
  ['en;q=0', 'nl'],
])('Accept-Language %s gives %s', async (header, lang) => {
  const response = await fetch(url, { headers: { 'accept-language': header } });
  expect(await response.text()).toContain(`<html lang="${lang}">`);
});

test('it lists a sign-in only while that works', async () => {
  const page = await open(url, { locale: 'nl-NL' });
  expect(await listed(page)).toEqual(['admin', 'reviewer', 'manager', 'contact']);
  await screenshot(page, 'sandbox-sign-in');

  const { users } = sandbox.state;
  users.update('reviewer', { groups: [] });
  users.update('manager', { password: 'een ander wachtwoord' });
  users.update('contact', { enabled: false });
  await page.reload();
  expect(await listed(page)).toEqual(['admin']);
});
