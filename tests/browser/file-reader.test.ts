import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { OrgsyncClient } from '../../src/client/index.js';
import * as transfer from '../../src/transfer/index.js';
import { useHarness } from '../support/harness.js';
import { PLAIN, REFUSED, REMARKED, type Sample } from '../support/import-samples.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';
import { serveReaderPage } from './file-reader-page.js';
import { usePages } from './watched-page.js';

declare const window: { loadTransfer: () => Promise<typeof transfer>; OrgsyncClient: typeof OrgsyncClient };

const h = useHarness({ database: cheapestDatabase });
const open = usePages();
let site: Awaited<ReturnType<typeof serveReaderPage>>;
beforeAll(async () => void (site = await serveReaderPage(h.gateway.url)));
afterAll(() => site?.close());

/** The file and its outline, or the refusal of each. */
async function inNode({ bytes, fileName, options }: Sample) {
  const results = [transfer.readImport, transfer.outlineOf].map((read) =>
    read(bytes, fileName, options).catch(({ message }: Error) => message),
  );
  return JSON.parse(JSON.stringify(await Promise.all(results)));
}

async function inBrowser(page: Page, { bytes, fileName, options }: Sample) {
  const json = await page.evaluate(
    async ([base64, fileName, options]) => {
      const { readImport, outlineOf } = await window.loadTransfer();
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const results = [readImport, outlineOf].map((read) =>
        read(bytes, fileName, options).catch(({ message }: Error) => message),
      );
      return JSON.stringify(await Promise.all(results));
    },
    [bytes.toString('base64'), fileName, options] as const,
  );
  return JSON.parse(json);
}

test("the build needs no other module of Node, and the page's first script holds nothing of the reader", async () => {
  expect(site.buildWarnings).not.toMatch(/externalized|eval/);
  const page = await open(site.url);
  const scripts = await page.evaluate(() =>
    Promise.all(performance.getEntriesByType('resource').map(async ({ name }) => (await fetch(name)).text())),
  );
  expect(scripts.join()).toContain('loadTransfer');
  expect(scripts.join()).not.toMatch(/INSPECT_MAX_BYTES|windows1252|spreadsheetml/);
});

test.each([
  ['plain files', PLAIN, 'object'],
  ['files with mistakes in rows', REMARKED, 'object'],
  ['broken files', REFUSED, 'string'],
])('%s read as in Node', async (_title, samples, outcome) => {
  const page = await open(site.url);
  for (const { title, ...rest } of samples) {
    for (const language of [undefined, 'nl'] as const) {
      const sample = { title, ...rest, options: { ...rest.options, language } };
      const [file, outline] = await inNode(sample);
      expect([title, typeof file]).toEqual([title, outcome]);
      expect([title, ...(await inBrowser(page, sample))]).toEqual([title, file, outline]);
    }
  }
});

// Enough for a sheet that the libraries would pack and unpack in a worker.
const MANY = Array.from({ length: 1000 }, (_, index) => ({
  naam: `=Súdmar "${index}"; 😀`,
  type: 'GEMEENTE',
  cbsCode: String(index).padStart(4, '0'),
  beschrijving: 'één\r\ntwee',
  contactpersonen: [{ achternaam: 'Wit', email: `${index}@x.example`, roles: ['AANBOD_BEHEERDER'] }],
}));

test.each(['csv', 'xlsx', 'json'] as const)('an export as %s reads back, there and in Node', async (format) => {
  const page = await open(site.url);
  const base64 = await page.evaluate(
    async ([format, json]) => {
      const bytes = await (await window.loadTransfer()).exportBytes(format, JSON.parse(json));
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    },
    [format, JSON.stringify(MANY)] as const,
  );
  const sample = { title: format, bytes: Buffer.from(base64, 'base64'), fileName: `export.${format}`, options: {} };
  for (const [file] of [await inBrowser(page, sample), await inNode(sample)] as [transfer.ImportFile][]) {
    expect(file.entries.map(({ input }) => input)).toEqual(MANY);
  }
});

test('an export is fetched, edited, previewed and imported, with progress', async () => {
  const person = h.person();
  const { id } = await h.register({ naam: 'Voorbeeld BV', contactpersonen: [person] });
  await atRest(h);
  const credentials = { username: h.upstream.user, password: h.upstream.password };

  const page = await open(site.url);
  const { preview, report, steps } = await page.evaluate(
    async ([credentials, id, email]) => {
      const { fetchForExport, exportBytes, readImport, runImport } = await window.loadTransfer();
      const client = new window.OrgsyncClient({ url: `${location.origin}/graphql`, credentials, language: 'NL' });
      const exported = new TextDecoder().decode(await exportBytes('csv', await fetchForExport(client, { id })));
      const edited = new TextEncoder().encode(exported.replace(email, `nieuw.${email}`));
      const file = await readImport(edited, 'export.csv', { language: 'nl' });
      const steps: string[] = [];
      const onProgress = (phase: string, done: number, total: number) => steps.push(`${phase} ${done}/${total}`);
      const preview = await runImport(client, file, { dryRun: true, waitMs: 60_000 });
      return { preview, report: await runImport(client, file, { dryRun: false, waitMs: 60_000, onProgress }), steps };
    },
    [credentials, id, person.email] as const,
  );

  // This note takes the digests in the export's versions.
  expect(preview.rows[0].notes).toMatchObject([{ message: expect.stringContaining('een ander e-mailadres') }]);
  expect(report).toMatchObject({ dryRun: false, updated: 1, rejected: 0, pending: 0 });
  expect(steps.slice(0, 4)).toEqual(['Checking 0/1', 'Checking 1/1', 'Importing 0/1', 'Importing 1/1']);
  expect((await h.admin.organisation(id))?.contactpersonen).toHaveLength(2);
});
