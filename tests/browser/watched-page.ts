import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchBrowser } from '../support/browser.js';

/** Gives a way to open pages. A test fails if one of them throws, breaks its policy, or asks for anything outside. */
export function usePages() {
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

  return async function open(url: string, options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, locale: 'en-GB', ...options });
    const page = await context.newPage();
    const noteOutside = (asked: string) => {
      if (!/^(data:|(http|ws):\/\/127\.0\.0\.1:)/.test(asked)) complaints.push(`Asked for ${asked}`);
    };
    page.on('request', (request) => noteOutside(request.url()));
    page.on('websocket', (socket) => noteOutside(socket.url()));
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && complaints.push(line.text()));
    await page.goto(url);
    return page;
  };
}

export const shows = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();

/** Saves a picture in the folder that SCREENSHOTS names, if it is set. */
export async function screenshot(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}
