import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readImportFile } from '../../src/cli/import-file.js';
import { readCell, writeCell } from '../../src/transfer/spreadsheet-cell.js';
import { writeExportFile } from '../../src/cli/export-file.js';
import type { ExportedOrganisation } from '../../src/transfer/index.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();

const contact = (email: string) => ({
  voornaam: '@Anna',
  achternaam: 'Wit',
  email,
  telefoon: '612345678',
  functie: '#REF!',
  version: `c1${email[0]}`,
  roles: ['AANBOD_BEHEERDER', 'GEBRUIK_BEHEERDER'],
});
const INPUTS = [
  {
    id: '00000000-0000-4000-8000-000000000001',
    naam: '=HYPERLINK("http://x.example";"klik")',
    type: 'LEVERANCIER',
    status: 'ACTIEF',
    version: 'o1abc',
    telefoon: '+31 6 12345678',
    adres: "'=1+1",
    plaats: "'s-Gravenzicht",
    kvkNummer: '00000042',
    beschrijving: '- één\r\n- "twee",=3; _x0041_ <b>&',
    contactpersonen: [contact('a@x.example'), contact('b@x.example')],
  },
  { id: '00000000-0000-4000-8000-000000000002', naam: 'Bergen', type: 'GEMEENTE', status: 'CONCEPT' },
  { id: '00000000-0000-4000-8000-000000000003', naam: 'Bergen', type: 'GEMEENTE', telefoon: '3.16E+10' },
];

async function exported(extension: string, organisations: object[] = INPUTS): Promise<string> {
  const path = file(undefined, extension);
  await writeExportFile(path, organisations as ExportedOrganisation[]);
  return path;
}

test.each(['csv', 'xlsx', 'json'])('an export as %s reads back to the letter', async (extension) => {
  const { entries, unusedColumns, notes } = await readImportFile(await exported(extension));
  expect(entries.map(({ input }) => input)).toEqual(INPUTS);
  expect([...unusedColumns, ...notes, ...entries.flatMap(({ errors }) => errors)]).toEqual([]);
});

test.each(['csv', 'xlsx', 'json'])('as %s, dates and states are written, and ignored on import', async (extension) => {
  const information = { createdAt: '2024-01-02T03:04:05.000Z', updatedAt: '2025-01-02T03:04:05.000Z' };
  const contactpersonen = [{ email: 'a@x.example', invitation: 'EXPIRED' }];
  const path = await exported(extension, [{ naam: 'A', ...information, sync: { state: 'DEGRADED' }, contactpersonen }]);

  const bytes = readFileSync(path);
  const text = strFromU8(extension === 'xlsx' ? unzipSync(bytes)['xl/sharedStrings.xml']! : bytes);
  for (const value of [...Object.values(information), 'EXPIRED', 'DEGRADED']) expect(text).toContain(value);
  const { entries, unusedColumns } = await readImportFile(path);
  expect(entries.map(({ input }) => input)).toEqual([{ naam: 'A', contactpersonen: [{ email: 'a@x.example' }] }]);
  expect(unusedColumns).toEqual([]);
});

test.each(['csv', 'xlsx', 'json'])(
  'as %s, phones with an extension and numeric postcodes read back',
  async (extension) => {
    const phones = ['+1 555 010 0199 x12', '+1 555-010-0199 ext. 12', '020-1234567 tst. 12', '612345678x12'];
    const organisations = [
      ...[...phones, '+31201234567;ext=12', '0201234567,12', '0201234567 #12', '612.345.678'].map((telefoon) => ({
        telefoon,
      })),
      ...['100', '01067', '10.115', '110 001'].map((postcode) => ({ postcode })),
    ].map((values, index) => ({ naam: `N${index}`, ...values }));
    const { entries } = await readImportFile(await exported(extension, organisations));
    expect(entries.map(({ input }) => input)).toEqual(organisations);
  },
);

test('whatever mix of digits and signs a phone number or postcode has, it survives', () => {
  const value = fc.stringMatching(/^[+(]?(31|6|0)[\d.,]{1,11}( ?(x|#|ext\.) ?\d{1,3})?$/);
  const where = fc.tuple(fc.constantFrom('telefoon', 'postcode'), fc.constantFrom('csv', 'xlsx'));
  fc.assert(
    fc.property(value, where, (text, [field, format]) => {
      expect(readCell(writeCell(text, field, format), field)).toBe(text);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('no cell of an export runs as a formula', async () => {
  const cells: string[][] = parse(readFileSync(await exported('csv')), { delimiter: ';', bom: true });
  expect(cells.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  const sheet = strFromU8(unzipSync(readFileSync(await exported('xlsx')))['xl/worksheets/sheet1.xml']!);
  expect(sheet).toContain('t="s"');
  expect(sheet).not.toContain('<f');
});

test('whatever mix of signs a name has, it survives being made safe', () => {
  const name = fc.string({ unit: fc.constantFrom(...'\'=+-@#"1a.\t\r '), minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(name, fc.constantFrom('csv', 'xlsx'), (text, format) => {
      expect(readCell(writeCell(text, 'naam', format), 'naam')).toBe(text.trim());
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('JSON carries the extra properties, except one too large to import again', async () => {
  const path = await exported('json', [{ naam: 'A', extra: { tags: ['x'], logo: 'x'.repeat(1_000_000) } }]);
  expect((await readImportFile(path)).entries[0]?.input).toEqual({ naam: 'A', extra: { tags: ['x'] } });
});
