/** The states that a reload would end, in both languages. `screens.test.ts` has the others. */
import { describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { useHarness } from '../../support/harness.js';
import { violations } from '../watched-page.js';
import { confirm, endSession, FAILED_REQUEST, holdUp, useConsole } from './console-page.js';
import { inspect } from './inspection.js';

const h = useHarness();
const visit = useConsole(h);

async function inspectOnce(page: Page, selector: string, name: string) {
  await page.locator(selector).first().waitFor();
  await inspect(page, name);
}

describe.each(['nl', 'en'])('in %s', (language) => {
  const asAdmin = (path: string, mayLog?: RegExp) => visit(`${path}?lang=${language}`, { as: h.upstream, mayLog });
  const openDialog = (page: Page) => page.locator('[aria-haspopup=dialog]').first().click();

  test('loading, a gateway that does not answer, and being offline', async () => {
    const page = await asAdmin('/', FAILED_REQUEST);
    await page.context().setOffline(true);
    await page.locator('header a[href$="/review"]').click();
    await inspectOnce(page, '.utrecht-alert--error', 'offline');
    await page.locator('header button').click();
    await inspectOnce(page, '.notice', 'action-failed');
    await page.context().setOffline(false);

    const release = await holdUp(page, () => true);
    await page.reload();
    await page.locator('.loading').waitFor();
    expect(await violations(page)).toEqual([]);
    release();
    await page.route('**/graphql', (route) => route.abort());
    await page.reload();
    await inspectOnce(page, '.utrecht-alert--error', 'unreachable');
  });

  test('a new secret, and a session that has ended, which takes the secret off the screen', async () => {
    const page = await asAdmin('/admin/keys');
    await openDialog(page);
    await page.locator('[name=name]').fill('Rapportage');
    await confirm(page);
    await inspectOnce(page, '.secret', 'key-made');
    await endSession(page);
    await inspectOnce(page, '.utrecht-alert--warning', 'session-ended');
    expect(await page.locator('.secret').count()).toBe(0);
  });

  test('an import under way, done, and broken off', async () => {
    const page = await asAdmin('/admin/import', FAILED_REQUEST);
    async function startImport(naam: string) {
      const buffer = Buffer.from(`Naam,Soort\n${naam} ${language},Leverancier`);
      await page.locator('[type=file]').setInputFiles({ name: `${naam}.csv`, mimeType: 'text/csv', buffer });
      await page.getByText(`${naam}.csv`).waitFor();
      await page.locator('main [type=submit]').click();
      await openDialog(page);
      await confirm(page);
    }
    const release = await holdUp(page, ({ dryRun }) => dryRun === false);
    await startImport('Eerste');
    await inspectOnce(page, 'progress', 'import-progress');
    release();
    await inspectOnce(page, '.rows a', 'import-done');

    await page.locator('main button').last().click();
    await page.route('**/graphql', (route) =>
      route.request().postDataJSON().variables.dryRun === false ? route.abort() : route.continue(),
    );
    await startImport('Tweede');
    await inspectOnce(page, '.utrecht-alert--error', 'import-broken-off');
  });
});
