/** What every screen has to meet, in whichever state it is. */
import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import { screenshot, violations } from '../watched-page.js';
import { DESKTOP, link, loaded, PHONE } from './console-page.js';

/** What a page gets of the desktop's window at 200%. */
const ZOOMED = { width: DESKTOP.width / 2, height: DESKTOP.height / 2 };
const API_WORDS =
  /\b(CONCEPT|(IN)?ACTIEF|PENDING|DEGRADED|IN_SYNC|LEVERANCIER|[A-Z]+_(BEHEERDER|RAADPLEGER)|kvkNummer|undefined|null|NaN)\b/;

/** Axe is slow, so it sees the Dutch at one width and the English at the other. */
export async function inspect(page: Page, name: string): Promise<void> {
  await loaded(page);
  const language = await page.locator('html').getAttribute('lang');
  const isDialog = (await page.locator('dialog[open]').count()) > 0;
  const faults = (await page.locator('body').innerText()).match(API_WORDS)?.slice(0, 1) ?? [];
  for (const [width, viewport] of Object.entries({ phone: PHONE, zoomed: ZOOMED, desktop: DESKTOP })) {
    await page.setViewportSize(viewport);
    if (width === (language === 'nl' ? 'desktop' : 'phone')) faults.push(...(await violations(page)));
    const isWider = (element: Element) => element.scrollWidth > element.clientWidth;
    if (await page.locator(isDialog ? 'dialog[open]' : 'html').evaluate(isWider))
      faults.push(`scrolls sideways: ${width}`);
    if (width !== 'zoomed') await screenshot(page, `${language}-${width}-${name}`, !isDialog);
  }
  expect({ name, faults }).toEqual({ name, faults: [] });
}

/** Also with each kind of dialog that it has, and with the mistakes of one that is sent empty. */
export async function inspectWithDialogs(page: Page, name: string): Promise<void> {
  const seen = new Set<string>();
  await inspect(page, name);
  for (const button of await page.locator('button[aria-haspopup=dialog]').all()) {
    const label = (await button.textContent())!.split(':')[0].toLowerCase().replace(/\W+/g, '-');
    if (seen.has(label)) continue;
    seen.add(label);
    await button.click();
    const dialog = page.getByRole('dialog');
    await dialog.waitFor();
    if ((await dialog.locator('[required]:invalid').count()) > 0) {
      await dialog.locator('[type=submit]').click();
      await dialog.getByRole('alert').waitFor();
    }
    await inspect(page, `${name}--${label}`);
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
  }
}

/** For a state that outlasts a reload. It starts and ends in Dutch. */
export async function inBothLanguages(page: Page, name: string): Promise<void> {
  for (const [from, to] of [
    ['Nederlands', 'English'],
    ['English', 'Nederlands'],
  ]) {
    await inspectWithDialogs(page, name);
    await link(page, to).click();
    await link(page, from).waitFor();
  }
  await loaded(page);
}
