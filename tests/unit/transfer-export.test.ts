import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readImportFile } from '../../src/transfer/read-import-file.js';
import { readCell, writeCell } from '../../src/transfer/spreadsheet-cell.js';
import { writeExportFile, type ExportedOrganisation } from '../../src/transfer/write-export-file.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();

const contact = (email: string) => ({
  voornaam: '@Anna',
  achternaam: 'Wit',
  email,
  telefoon: '612345678',
  functie: '#REF!',
  roles: ['AANBOD_BEHEERDER', 'GEBRUIK_BEHEERDER'],
});
const INPUTS = [
  {
    id: '00000000-0000-4000-8000-000000000001',
    naam: '=HYPERLINK("http://x.example";"klik")',
    type: 'LEVERANCIER',
    status: 'ACTIEF',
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

test('no cell of an export runs as a formula', async () => {
  const cells: string[][] = parse(readFileSync(await exported('csv')), { delimiter: ';', bom: true });
  expect(cells.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  const sheet = strFromU8(unzipSync(readFileSync(await exported('xlsx')))['xl/worksheets/sheet1.xml']!);
  expect(sheet).toContain('t="s"');
  expect(sheet).not.toContain('<f');
});

test('whatever mix of signs a name has, it survives being made safe', () => {
  const name = fc.string({ unit: fc.constantFrom(...'\'=+-@#"1a'), minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(name, fc.constantFrom('csv', 'xlsx'), (text, format) => {
      expect(readCell(writeCell(text, 'naam', format), 'naam')).toBe(text);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('JSON carries the extra properties, except one too large to import again', async () => {
  const path = await exported('json', [{ naam: 'A', extra: { tags: ['x'], logo: 'x'.repeat(1_000_000) } }]);
  expect((await readImportFile(path)).entries[0]?.input).toEqual({ naam: 'A', extra: { tags: ['x'] } });
});
