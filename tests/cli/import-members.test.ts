/** Files with joint bodies and merged organisations, which take more than one call. */
import { expect, test } from '@jest/globals';
import { readImportFile } from '../../src/cli/import-file.js';
import { runImport } from '../../src/transfer/run-import.js';
import { runCli } from '../support/cli.js';
import { openHarness, useHarness, type Harness } from '../support/harness.js';
import { catalogueOf } from '../support/importing.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();
const h = useHarness({ database: cheapestDatabase });

const run = (...args: string[]) =>
  runCli(args, { ORGSYNC_URL: h.gateway.url, ORGSYNC_USER: h.upstream.user, ORGSYNC_PASSWORD: h.upstream.password });
const imported = async ({ admin }: Harness, path: string, dryRun = false) =>
  runImport(admin, await readImportFile(path), { dryRun, waitMs: 60_000 });

test('a dry run finds members that an earlier call would have made', async () => {
  const towns = Array.from({ length: 200 }, (_, i) => `Dorp ${i};gemeente;${1000 + i};`);
  const bodies = [
    'Koepel;community;;Regio|Dorp 0',
    'Regio;samenwerking;;1001|1199',
    'Twijfel;community;;Bergen|Nergens',
  ];
  const lines = ['naam;type;cbs;deelnemers', ...bodies, 'Bergen;gemeente;0373;', ...towns, 'Bergen;gemeente;0893;'];
  const { created, rejected, rows } = await imported(h, file(lines.join('\n'), 'csv'), true);

  expect([created, rejected]).toEqual([204, 1]);
  const added = rows.map(({ changes }) =>
    changes.flatMap(({ column, to }) => (column === 'deelnemers' ? to : [])).sort(),
  );
  expect(added.slice(0, 2)).toEqual([
    ['Dorp 0', 'Regio'],
    ['Dorp 1', 'Dorp 199'],
  ]);
  expect(rows[2].errors).toEqual([
    { row: 4, column: 'deelnemers', message: expect.stringContaining('"Nergens"') },
    { row: 4, column: 'deelnemers', message: expect.stringContaining('"Bergen" fits 2 rows (5, 206)') },
  ]);
});

test('an export imports unchanged, and whole into an empty gateway', async () => {
  // More than one call writes, and by name the bodies come first.
  const towns = Array.from({ length: 20 }, (_, i) => `Stad ${i};gemeente;actief;`);
  const lines = [
    'naam;type;status;deelnemers',
    'A;community;actief;B|Stad 0',
    'B;samenwerking;actief;Stad 19|Oud',
    ...towns,
  ];
  const source = await h.register({ naam: 'Oud', status: 'CONCEPT', kvkNummer: '11223344', contactpersonen: [] });
  const target = await h.register({
    naam: 'Overnemer',
    kvkNummer: '11223344',
    contactpersonen: [h.person(), h.person()],
  });
  const { stdout } = await run('import', file(lines.join('\n'), 'csv'));
  expect(stdout).toContain('Row 2 (A): status ACTIEF, type COMMUNITY, member "B", member "Stad 0"');
  expect((await run('import', file('naam;deelnemers\nB;Overnemer', 'csv'))).stdout).toContain('new member "Overnemer"');
  const parties = { sourceIds: [source.id], targetId: target.id };
  const { fingerprint } = await h.admin.mergeOrganisations({ ...parties, dryRun: true });
  await h.admin.mergeOrganisations({ ...parties, approve: fingerprint });
  await h.admin.setContactpersoonSuspended({ id: target.contacts[1].id, suspended: true });
  await atRest(h);

  const paths = ['csv', 'xlsx', 'json'].map((format) => file(undefined, format));
  for (const path of paths) {
    expect(await run('export', path)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('1 suspended contact.'),
    });
    const { unchanged, rows } = await imported(h, path);
    expect([unchanged, rows.length]).toEqual([24, 24]);
    expect(rows.flatMap(({ notes }) => notes)).toMatchObject([
      { message: expect.stringContaining('merged into "Overnemer"') },
    ]);
  }

  const other = await openHarness({ database: cheapestDatabase });
  try {
    expect(await imported(other, paths[2])).toMatchObject({ created: 24, rejected: 0, pending: 0 });
    const gist = async (one: Harness) =>
      (await catalogueOf(one)).map(({ id, naam, status, deelnemers }) => ({ id, naam, status, deelnemers }));
    expect(await gist(other)).toEqual(await gist(h));
    expect((await gist(other)).flatMap(({ deelnemers }) => deelnemers)).toHaveLength(4);
  } finally {
    await other.close();
  }
});
