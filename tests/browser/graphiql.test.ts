import { expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { PrefixProxy } from '../support/prefix-proxy.js';
import { resultShows, runExample, signIn } from './graphiql-page.js';
import { screenshot, shows, usePages } from './watched-page.js';

const open = usePages();
const harness = useHarness();

test('behind a path prefix, a subscription runs with the session, which survives a reload', async () => {
  const proxy = await PrefixProxy.start();
  proxy.target = harness.gateway.url;
  try {
    const page = await open(`${proxy.url}/graphiql/`);
    expect(page.url()).toBe(`${proxy.url}/graphiql`);
    await runExample(page, 'Live', 'UNAUTHENTICATED');
    await signIn(page, 'admin', 'wrong');
    await shows(page, '#refusal', 'does not accept');
    await screenshot(page, 'graphiql-refused');
    await signIn(page, 'admin', harness.upstream.password);
    await shows(page, '#caller', 'admin (administrator)');
    await page.reload();
    await shows(page, '#caller', 'admin (administrator)');

    await runExample(page, 'Live', 'Waiting for events');
    const { naam } = await harness.register();
    await resultShows(page, naam);
    await screenshot(page, 'graphiql-live');

    await page.getByRole('button', { name: 'Sign out' }).click();
    await shows(page, '#caller', 'Anonymous');
    await runExample(page, 'Viewer', '"viewer": null');
  } finally {
    proxy.close();
  }
});

test('a reload keeps the work, and no credential is stored, signed in or typed as a header', async () => {
  const { password } = harness.upstream;
  const encoded = btoa(`admin:${password}`);
  const page = await open(`${harness.gateway.url}/graphiql`, { colorScheme: 'dark' });
  await signIn(page, 'admin', password);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await shows(page, '#caller', 'Anonymous');
  await runExample(page, 'Viewer', '"viewer": null');
  await page.getByRole('button', { name: 'Headers' }).click();
  await page.locator('.graphiql-editor-tool .CodeMirror:visible').click();
  await page.keyboard.insertText(`{ "Authorization": "Basic ${encoded}" }`);
  await page.locator('.graphiql-execute-button').click();
  await resultShows(page, '"username": "admin"');
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await shows(page, '.graphiql-doc-explorer', 'Subscription');
  await screenshot(page, 'graphiql-dark');

  await page.waitForFunction(() => sessionStorage.getItem('graphiql:query')?.includes('query Viewer'));
  await page.reload();
  await shows(page, '.graphiql-query-editor', 'query Viewer');
  expect(await page.locator('#caller').textContent()).toBe('Anonymous');
  const kept = await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }, document.cookie]));
  expect(kept).not.toContain(encoded);
  expect(kept).not.toContain(password);
});

test('at another address than PUBLIC_URL, signing in works without a session', async () => {
  await harness.gateway.restart({ PUBLIC_URL: 'https://catalogus.example' });
  const page = await open(`${harness.gateway.url}/graphiql`);
  await signIn(page, 'admin', harness.upstream.password);
  await shows(page, '#caller', 'admin (administrator)');
  await runExample(page, 'Live', 'Waiting for events');
  expect(await page.context().cookies()).toEqual([]);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await shows(page, '#caller', 'Anonymous');
});
