/** What the console asks of src/transfer beyond the commands: one organisation's export, and reports for a form. */
import { describe, expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../src/client/index.js';
import { refusalText } from '../../src/transfer/gateway-messages.js';
import { exportBytes, fetchForExport, readImport, runImport, type Language } from '../../src/transfer/index.js';
import { useHarness } from '../support/harness.js';
import { fixture } from '../support/import-samples.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';

const h = useHarness({ database: cheapestDatabase });

test('an export holds all organisations, those of a filter, or one with the same fields', async () => {
  const { id } = await h.register({ naam: 'Enige', contactpersonen: [h.person()] });
  await h.register({ naam: 'Andere', contactpersonen: [] });
  await atRest(h);

  const all = await fetchForExport(h.admin);
  const own = all.filter((organisation) => organisation.id === id);
  expect([all.length, own.length]).toEqual([2, 1]);
  expect(await fetchForExport(h.admin, { filter: { search: 'enige' } })).toEqual(own);
  expect(await fetchForExport(h.admin, { id })).toEqual(own);
  expect(await fetchForExport(h.admin, { id: crypto.randomUUID() })).toEqual([]);
});

describe.each([
  {
    language: 'nl',
    type: '"Soort voor rijen zonder soort"',
    force: 'gebruik "Ook latere wijzigingen terugdraaien" om',
    nothing: 'Er is niets opgeslagen. Verborgen',
    held: 'Keur eerst',
  },
  {
    language: 'en',
    type: '"Type for rows without one"',
    force: 'use "Also undo later changes" to',
    nothing: 'Nothing was written. Hidden',
    held: 'Approve or reject',
  },
] as const)('a report in $language', ({ language, type, force, nothing, held }) => {
  async function run(bytes: Uint8Array, dryRun = true) {
    const client = new OrgsyncClient({
      url: `${h.gateway.url}/graphql`,
      credentials: { username: h.upstream.user, password: h.upstream.password },
      language: language.toUpperCase() as Uppercase<Language>,
    });
    return runImport(client, await readImport(bytes, 'list', { language }), { dryRun, waitMs: 0 });
  }

  test('names the control for a missing type', async () => {
    const { rows } = await run(Buffer.from('naam\nNieuw'));
    expect(rows[0].errors).toMatchObject([{ missingColumn: 'type', message: expect.stringContaining(type) }]);
  });

  test('names the control where the gateway names --force, and leaves a value alone', async () => {
    const { id } = await h.register({ naam: `Oud ${language}`, plaats: 'Ede', contactpersonen: [] });
    await atRest(h);
    const exported = await exportBytes('csv', await fetchForExport(h.admin, { id }));
    await h.admin.updateOrganisation({ id, input: { plaats: 'or use --force here' } });

    const [{ message }] = (await run(exported)).rows[0].errors;
    expect(message).toContain(force);
    expect(message).toContain('"or use --force here"');
  });

  test('names no command for a contact that is held', () => {
    const message = 'This contact awaits approval: see "orgsync sync 1 --dry-run".';
    expect(refusalText({ code: 'CONFLICT', field: ['email'], message }, language)).toContain(held);
  });

  test('writes nothing while a choice is open', async () => {
    await expect(run(fixture('hidden-by-libreoffice.xlsx'), false)).rejects.toThrow(nothing);
  });
});
