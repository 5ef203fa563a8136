/** Using the console as its Dutch users do: by the words on the screen. */
import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import { newClientAddress, type SignIn } from '../../support/gateway-users.js';
import type { Harness } from '../../support/harness.js';
import { shows, usePages, type PageOptions } from '../watched-page.js';

export const DESKTOP = { width: 1280, height: 860 };
export const PHONE = { width: 320, height: 700 };

/** What the browser itself logs while the line is cut. */
export const FAILED_REQUEST = /Failed to load resource|WebSocket connection/;

type Scope = Page | Locator;

export const button = (within: Scope, name: string | RegExp) => within.getByRole('button', { name });
export const link = (within: Scope, name: string | RegExp) => within.getByRole('link', { name, exact: true });
export const dialogOf = (page: Page) => page.getByRole('dialog');
export const says = (page: Page, text: string | RegExp) => shows(page, '.notice', text);
export const isAt = (page: Page, heading: string | RegExp) => shows(page, 'h1', heading);

export async function loaded(page: Page): Promise<void> {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true], [aria-disabled=true]'));
}

/** By the start of each label. */
export async function fill(within: Scope, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await within.getByLabel(new RegExp(`^${label}`)).fill(value);
}

export const confirm = (page: Page) => dialogOf(page).locator('[type=submit]').click();

/** Presses a button that asks first, and confirms. */
export async function act(page: Page, name: string | RegExp, outcome: string | RegExp): Promise<void> {
  await button(page, name).click();
  await confirm(page);
  await says(page, outcome);
}

export async function downloaded(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** On the gateway's own form. */
export async function signIn(page: Page, { user, password }: SignIn): Promise<void> {
  await page.locator('#username').fill(user);
  await page.locator('#password').fill(password);
  await page.keyboard.press('Enter');
  await page.waitForURL(/\/console\//);
}

/** Behind the page's back, as when it lapses. */
export const endSession = (page: Page) =>
  page.evaluate(async () => void (await fetch('/auth/sign-out', { method: 'POST' })));

/** Holds up the API calls whose variables match, until the function that this gives is called. */
export async function holdUp(
  page: Page,
  matches: (variables: Record<string, unknown>) => boolean,
): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/graphql', async (route) => {
    if (matches(route.request().postDataJSON().variables)) await released;
    await route.continue();
  });
  return release;
}

/** Gives a way to open a view, as a stranger or after signing in. */
export function useConsole(harness: Harness) {
  const open = usePages({ strict: true });
  return async function visit(path: string, { as, ...options }: PageOptions & { as?: SignIn } = {}): Promise<Page> {
    const home = harness.gateway.settings.PUBLIC_URL ?? harness.gateway.url;
    const url = `${home}/console${path}`;
    const page = await open(as ? `${home}/auth/sign-in?next=${encodeURIComponent(url)}` : url, {
      viewport: DESKTOP,
      extraHTTPHeaders: { 'x-forwarded-for': newClientAddress() },
      ...options,
    });
    if (as) await signIn(page, as);
    await loaded(page);
    return page;
  };
}
