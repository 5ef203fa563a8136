/** What `import` tells and refuses. A start costs half a second, so the tests share one catalogue. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { OrgsyncClient } from '../../src/client/index.js';
import type { ImportReport } from '../../src/transfer/import-report.js';
import { readImportFile } from '../../src/cli/import-file.js';
import { runImport } from '../../src/transfer/run-import.js';
import { runCli } from '../support/cli.js';
import { useHarness } from '../support/harness.js';
import { scratchFiles } from '../support/scratch-files.js';

const FORMATS = ['csv', 'xlsx', 'json'];
const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const file = scratchFiles();
const h = useHarness();

const run = (...args: string[]) =>
  runCli(args, { ORGSYNC_URL: h.gateway.url, ORGSYNC_USER: h.upstream.user, ORGSYNC_PASSWORD: h.upstream.password });

async function json(...args: string[]): Promise<ImportReport & { code: number }> {
  const { code, stdout } = await run(...args, '--json');
  return { code, ...JSON.parse(stdout) };
}

async function setStatus(id: string, status: 'ACTIEF' | 'INACTIEF') {
  await h.admin.setOrganisationStatus({ id, status });
  await h.settled(id);
}

function replaceIn(path: string, old: string, current: string): void {
  if (!path.endsWith('.xlsx')) return writeFileSync(path, readFileSync(path, 'utf8').replaceAll(old, current));
  const parts = unzipSync(readFileSync(path));
  parts['xl/sharedStrings.xml'] = strToU8(strFromU8(parts['xl/sharedStrings.xml']!).replaceAll(old, current));
  writeFileSync(path, zipSync(parts));
}

test.each(FORMATS)('an export as %s does not undo a later deactivation, unless it is forced', async (format) => {
  const [off, edited] = [await h.register(), await h.register({ plaats: `Oud-${format}` })];
  const isEnabled = async () => (await h.upstream.getUser(off.contacts[0]!.user!.username))?.enabled;
  const path = file(undefined, format);
  await run('export', path);
  await setStatus(off.id, 'INACTIEF');
  replaceIn(path, `Oud-${format}`, `Nieuw-${format}`);

  const [dry, real] = [await run('import', path, '--dry-run'), await run('import', path)];
  expect(dry.stdout).toBe(`${real.stdout}Dry run: nothing was written.\n`);
  expect(real.stdout).toContain(`(${edited.naam})\n    plaats from "Oud-${format}" to "Nieuw-${format}"\n`);
  expect(real.stdout).toMatch(new RegExp(`\\(${off.naam}\\), column "status": .*INACTIEF.*--force`));
  expect(real.stdout).toMatch(/^0 created, 1 updated, \d+ unchanged, 1 rejected/m);
  expect(real.stdout).not.toMatch(/GIVES ACCESS|Columns not used/);
  expect([dry.code, real.code]).toEqual([1, 1]);
  expect(await h.settled(edited.id)).toMatchObject({ plaats: `Nieuw-${format}` });
  expect([(await h.settled(off.id)).status, await isEnabled()]).toEqual(['INACTIEF', false]);

  const forced = await run('import', path, '--force');
  expect(forced.stdout.split('\n').slice(0, 3)).toEqual([
    'GIVES ACCESS:',
    expect.stringContaining(`(${off.naam}): status from INACTIEF to ACTIEF. This lets in 1 person.`),
    '',
  ]);
  expect([forced.code, (await h.settled(off.id)).status, await isEnabled()]).toEqual([0, 'ACTIEF', true]);
});

describe('an export without versions', () => {
  const released = (format: string) => fixture(`released-export/export.${format}`);
  const id = '00000000-0000-4000-8000-000000000001';

  test('imports as unchanged', async () => {
    await h.admin.importOrganisations({ organisations: JSON.parse(readFileSync(released('json'), 'utf8')) });
    await h.settled(id);
    for (const report of await Promise.all(FORMATS.map((format) => json('import', released(format))))) {
      expect(report).toMatchObject({ code: 0, unchanged: 2, unusedColumns: [], notes: [], warnings: [], widening: 0 });
    }
  });

  test('has the columns with which a new one starts', async () => {
    const path = file(undefined, 'csv');
    await run('export', path);
    const lines = readFileSync(path, 'utf8').split('\r\n');
    for (const old of readFileSync(released('csv'), 'utf8').trimEnd().split('\r\n')) {
      expect(lines.map((line) => line.slice(0, old.length + 1))).toContain(`${old};`);
    }
  });

  test('is said to be unchecked where it gives access', async () => {
    await setStatus(id, 'INACTIEF');
    const { stdout } = await run('import', released('csv'), '--dry-run');
    expect(stdout).toMatch(/^GIVES ACCESS:\n {2}! Row 2 .*lets in 2 people\.\n.*no version in row 2.*old export/);
    expect(stdout).toMatch(/^! .*may be out of date.*\n0 created, 1 updated/m);
  });
});

test('what gives access comes first, with its row, organisation and person', async () => {
  const { id, naam, contacts } = await h.register({
    contactpersonen: [h.person('anna'), h.person('bram')],
    plaats: 'Ede',
  });
  const closing = await h.register();
  const [bram, cas] = [contacts.find(({ voornaam }) => voornaam === 'bram')!, h.person('cas')];
  const path = file(
    [
      'id;Stad;status;contact naam;contact email;Rollen',
      `${closing.id};;inactief;;;`,
      `${id};Epe;;;${bram.email};${[...bram.roles, 'vng raadpleger'].join(',')}`,
      `${id};;;Cas Bos, directeur;${cas.email};gebruik raadpleger`,
    ].join('\n'),
  );
  const [{ stdout }, dry] = [await run('import', path, '--dry-run'), await json('import', path, '--dry-run')];

  expect(stdout.split('\n')).toEqual([
    'GIVES ACCESS:',
    `  ! Row 3 (${naam}): ${bram.email}: roles from ${bram.roles.join(', ')} to ${bram.roles.join(', ')}, VNG_RAADPLEGER.`,
    `  ! Row 4 (${naam}): Cas Bos <${cas.email}> becomes a contact, with roles GEBRUIK_RAADPLEGER.`,
    expect.stringContaining('no version in row 3'),
    '',
    'Changed:',
    `  Row 2 (${closing.naam})`,
    '    status from ACTIEF to INACTIEF. This shuts out 1 person.',
    `  Row 3 (${naam})`,
    '    plaats from "Ede" to "Epe"',
    `    Cas Bos <${cas.email}> in row 4: voornaam from (empty) to "Cas"`,
    `    Cas Bos <${cas.email}> in row 4: achternaam from (empty) to "Bos"`,
    '',
    expect.stringMatching(
      /^Row 4 .*column "contact naam": Read "Cas Bos, directeur" as voornaam "Cas", achternaam "Bos": /,
    ),
    expect.stringMatching(/^! This import gives access in 1 organisation, and lets in 1 person/),
    'This import shuts out 1 person.',
    '0 created, 2 updated, 0 unchanged, 0 rejected.',
    'Dry run: nothing was written.',
    '',
  ]);
  expect(dry.rows[1]).toMatchObject({ contactsLetIn: 1, notes: [{ row: 4, column: 'contact naam' }] });
  expect(dry.rows[1]!.changes.slice(1, 4)).toMatchObject([
    { row: 4, column: 'contact email', field: 'contact.email', contact: { naam: 'Cas Bos' }, widensAccess: true },
    { row: 4, column: 'Rollen', field: 'contact.roles', from: null, widensAccess: true },
    { row: 3, column: 'Stad', field: 'plaats', contact: null, from: 'Ede', to: 'Epe', widensAccess: false },
  ]);
  const real = await json('import', path);
  expect(real.rows.map(({ changes }) => changes)).toEqual(dry.rows.map(({ changes }) => changes));
});

test('a new active organisation and a renamed one that is activated are named for what they are', async () => {
  const { id, naam } = await h.register({ status: 'INACTIEF' });
  const path = file(`id;naam;type;contactpersoon;contact email\n;Vers;community;Wit;wit@vers.example\n${id};Anders;;;`);
  const { stdout } = await run('import', path, '--status', 'actief', '--dry-run');
  expect(stdout.split('\n').slice(1, 4)).toEqual([
    `  ! Row 3 (Anders), until now "${naam}": status from INACTIEF to ACTIEF. This lets in 1 person.`,
    '  ! Row 2 (Vers): new, with status ACTIEF. This lets in 1 person.',
    expect.stringMatching(/^ {2}! Row 2 \(Vers\): Wit <wit@vers.example> becomes a contact, with roles ORGANISATIE_/),
  ]);
});

test('a long list of new organisations takes a line each, and one for their activation', async () => {
  const path = file(
    ['naam;cbs', ...Array.from({ length: 390 }, (_, index) => `Stad ${index};${2000 + index}`)].join('\n'),
  );
  const lines = (await run('import', path, '--type', 'gemeente', '--status', 'actief', '--dry-run')).stdout.split('\n');
  expect(lines.slice(0, 5)).toEqual([
    'GIVES ACCESS:',
    '  ! 390 rows (2-391): new, with status ACTIEF, and without contacts to let in.',
    '',
    'New:',
    '  Row 2 (Stad 0): status ACTIEF, type GEMEENTE, cbsCode "2000"',
  ]);
  expect(lines.length).toBeLessThan(400);
});

test('a long value shows where it differs, on one line, and no value controls the terminal', async () => {
  const start = 'Een lange inleiding. '.repeat(10);
  const { id } = await h.register({ beschrijving: `${start}oud\neinde${start}` });
  const rows = [
    { id, beschrijving: `${start}nieuw\neinde${start}`, extra: { beschrijvingLang: '\u001b[2Jweg\u009b' } },
    { naam: '\u001b[1Aboven\n0 created', type: '\u0007', '\u001b]0;titel': 1 },
  ];
  const { stdout } = await run('import', file(JSON.stringify(rows)), '--dry-run');
  expect(stdout).toMatch(/^ {4}beschrijving from "….{19,20}oud¶einde.{30,45}…" to "….{19,20}nieuw¶einde.{30,45}…"$/m);
  expect(stdout).toContain('extra.beschrijvingLang from (empty) to "\ufffd[2Jweg\ufffd"');
  expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(stdout.match(/^0 created/gm)).toHaveLength(1);
});

test('a workbook with hidden rows is reported, but not written until the user has chosen', async () => {
  const path = fixture('hidden-by-libreoffice.xlsx');
  const stored = async () =>
    (await h.upstream.listObjects('organisation', { type: 'Community' })).map(({ naam }) => naam);
  const [dry, stopped, mistyped] = await Promise.all([
    run('import', path, '--dry-run'),
    run('import', path, '--hidden-columns', 'include'),
    run('import', path, '--hidden-columns', 'include', '--hidden-rows', 'no'),
  ]);
  expect(dry).toMatchObject({ code: 0, stdout: expect.stringMatching(/4 rows \(3-6\).*--hidden-rows[^]*^6 created/m) });
  expect(stopped).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Nothing was written.*3-6.*--hidden-rows skip/),
  });
  expect(mistyped).toMatchObject({ code: 1, stderr: expect.stringContaining('include, skip') });
  expect(await stored()).toEqual([]);

  const skipped = await json('import', path, '--hidden-rows', 'skip', '--hidden-columns', 'include');
  expect(skipped).toMatchObject({ code: 0, created: 2, hiddenRows: [3, 4, 5, 6], undecided: [] });
  expect((await stored()).sort()).toEqual(['Ook zichtbaar', 'Zichtbaar']);
});

describe('a column that is missing', () => {
  const rows = (make: (n: number) => string) => [1, 2, 3].map(make);

  test.each<[string, string[], RegExp]>([
    ['name', ['Firma;type;kvk', ...rows((n) => `F${n};leverancier;${n > 1 ? 9000 + n : ''}`)], /name.*COLUMN=naam/],
    ['name in JSON', [`[${rows((n) => `{"firma":"F${n}"}`).join()}]`], /name.*--map COLUMN=naam/],
    ['type', ['naam', ...rows((n) => `F${n}`)], /--type.*--map COLUMN=type/],
    [
      'surname',
      ['naam;type;contact email', ...rows((n) => `F${n};leverancier;f${n}@x.example`)],
      /--map COLUMN=contact.achternaam/,
    ],
    [
      'address',
      ['naam;type;contactpersoon', ...rows((n) => `F${n};leverancier;Anna Wit`)],
      /--map COLUMN=contact.email/,
    ],
  ])('for the %s is one message', async (_what, lines, remedy) => {
    const { code, stdout } = await run('import', file(lines.join('\n')));
    expect(stdout.split('\n').filter((line) => !line.startsWith('Columns not used'))).toEqual([
      expect.stringMatching(new RegExp(`^3 rows \\(\\d-\\d\\): No column holds .*${remedy.source}`)),
      '0 created, 0 updated, 0 unchanged, 3 rejected.',
      '',
    ]);
    expect(code).toBe(1);
  });

  test('is not claimed for a blank cell', async () => {
    const { stdout } = await run('import', file('[{"naam":"F1"},{"naam":"F2","type":"community"}]'), '--dry-run');
    expect(stdout).toContain('Row 1 (F1), column "type": type cannot be empty.');
  });

  test('does not stop an update by code', async () => {
    const { id, naam } = await h.register({ kvkNummer: '00007001' });
    const report = await json('import', file('kvk;plaats\n7001;Urk\n7002;Ede'));
    expect(report.rows).toMatchObject([
      { outcome: 'UPDATED', naam },
      { outcome: 'REJECTED', errors: [{ missingColumn: 'naam' }, { missingColumn: 'type' }] },
    ]);
    expect(await h.settled(id)).toMatchObject({ plaats: 'Urk' });
  });
});

test("a public list's columns fill gaps, and replace a value only where --map names them", async () => {
  const { id, naam } = await h.register({ kvkNummer: '00007003', telefoon: '020 1234567' });
  const path = file(
    "Officiële naam;Type;KVK-nummer;Telefoonnummers;Internetpagina's\n" +
      'Voluit BV;leverancier;7003;14 020, label: algemeen;https://voluit.example, label: algemeen',
  );
  const { stdout } = await run('import', path);
  expect(stdout).toContain('stored naam differs, and stays. To replace it, give --map "Officiële naam=naam".');
  expect(await h.settled(id)).toMatchObject({ naam, telefoon: '020 1234567', website: 'https://voluit.example' });
  expect(await json('import', path)).toMatchObject({ code: 0, unchanged: 1 });

  await run('import', path, '--map', 'Officiële naam=naam');
  expect(await h.settled(id)).toMatchObject({ naam: 'Voluit BV', telefoon: '020 1234567' });
});

test('a postcode that lost its leading zero in a spreadsheet does not replace the stored one', async () => {
  const { id } = await h.register({ postcode: '01067' });
  expect(await json('import', file(`id;postcode\n${id};1067`))).toMatchObject({
    rows: [{ outcome: 'UNCHANGED', notes: [{ column: 'postcode', message: expect.stringContaining('leading zero') }] }],
  });
  expect(await json('import', file(`id;postcode\n${id};1068`))).toMatchObject({ updated: 1 });
});

describe('a change is still reported', () => {
  type Import = OrgsyncClient['importOrganisations'];
  const writingWith = (write: Import) => {
    const importOrganisations: Import = (variables) =>
      variables.dryRun ? h.admin.importOrganisations(variables) : write(variables);
    return Object.assign(h.client({ as: h.upstream }), { importOrganisations });
  };

  test('when its request was repeated', async () => {
    const { id } = await h.register({ status: 'CONCEPT' });
    const twice = writingWith((rows) =>
      h.admin.importOrganisations(rows).then(() => h.admin.importOrganisations(rows)),
    );
    const imported = await readImportFile(file(`id;status\n${id};actief`));
    expect(await runImport(twice, imported, { dryRun: false, waitMs: 0 })).toMatchObject({ updated: 1, widening: 1 });
  });

  test('when a later request fails', async () => {
    const names = Array.from({ length: 21 }, (_, index) => `Regio ${index}`);
    const imported = await readImportFile(file(['naam', ...names].join('\n')), { type: 'SAMENWERKING' });
    let calls = 0;
    const failing = writingWith((rows) =>
      ++calls > 1 ? Promise.reject(new Error('Gone')) : h.admin.importOrganisations(rows),
    );
    let written: ImportReport | undefined;
    const options = { dryRun: false, waitMs: 0, onInterrupted: (report: ImportReport) => (written = report) };
    await expect(runImport(failing, imported, options)).rejects.toThrow('Gone');
    expect(written?.rows.map(({ naam }) => naam)).toEqual(names.slice(0, 20));
  });
});

test('a dry run sees that one row frees a code for another, more than a call apart', async () => {
  const alone = (input: object) => h.register({ contactpersonen: [], ...input });
  const waiting = await alone({ status: 'CONCEPT', kvkNummer: '33334444' });
  const active = await alone({ kvkNummer: '33334444' });
  const names = Array.from({ length: 200 }, (_, i) => `Tussenin ${i}`);
  await h.admin.importOrganisations({ organisations: names.map((naam) => ({ naam, type: 'COMMUNITY' })) });
  const between = names.map((naam) => `;;${naam}`);
  const path = file(['id;status;naam', `${active.id};inactief;`, ...between, `${waiting.id};actief;`].join('\n'));

  for (const flags of [['--dry-run'], []]) expect(await json('import', path, ...flags)).toMatchObject({ updated: 2 });
  expect(await h.settled(waiting.id)).toMatchObject({ status: 'ACTIEF' });
});

test('typing over an address in an export says that the former contact stays', async () => {
  const { naam, contacts } = await h.register();
  const path = file();
  await run('export', path);
  replaceIn(path, contacts[0].email!, 'opvolger@voorbeeld.example');
  const { rows } = await json('import', path, '--dry-run');
  expect(rows.flatMap((row) => row.notes.map(({ message }) => [row.naam, message]))).toEqual([
    [naam, expect.stringContaining('That contact stays and keeps its access')],
  ]);
});
