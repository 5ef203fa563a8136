import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type Axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchBrowser } from '../support/browser.js';

export interface PageOptions extends BrowserContextOptions {
  /** What the browser itself logs of a failure that the test brings about. */
  mayLog?: RegExp;
}

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const portOf = (url: string) => new URL(url).port;

/**
 * Gives a way to open pages. A test fails if one of them throws, breaks its policy, or asks for anything outside.
 * With `strict` it also fails on any logged error and on any request to another origin than the page's own.
 */
export function usePages({ strict = false } = {}) {
  let browser: Browser;
  let complaints: string[] = [];
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const seen = complaints;
    complaints = [];
    expect(seen).toEqual([]);
  });

  return async function open(url: string, { mayLog, ...options }: PageOptions = {}): Promise<Page> {
    const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, locale: 'en-GB', ...options });
    const page = await context.newPage();
    const noteOutside = (asked: string, isNavigation = false) => {
      const isElsewhere = strict && !isNavigation && /^(http|ws)/.test(asked) && portOf(asked) !== portOf(url);
      if (isElsewhere || !/^(data:|(blob:)?(http|ws):\/\/127\.0\.0\.1:)/.test(asked))
        complaints.push(`Asked for ${asked}`);
    };
    page.on('request', (request) => noteOutside(request.url(), request.isNavigationRequest()));
    page.on('websocket', (socket) => noteOutside(socket.url()));
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (line) => {
      if (mayLog?.test(line.text())) return;
      const isError = strict && line.type() === 'error';
      if (isError || /Content.Security.Policy/i.test(line.text())) complaints.push(line.text());
    });
    await page.goto(url);
    return page;
  };
}

export const shows = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();

/** What axe finds against WCAG 2.1 A and AA. */
export async function violations(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE);
  return page.evaluate(async () => {
    const { axe } = window as unknown as { axe: typeof Axe };
    const found = await axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], resultTypes: ['violations'] });
    return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}

/** Saves a picture in the folder that SCREENSHOTS names, if it is set. */
export async function screenshot(page: Page, name: string, fullPage = true): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage });
}
