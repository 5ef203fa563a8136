import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeWorkbook from 'write-excel-file/node';
import { readImportFile } from '../../src/cli/import-file.js';
import { rowList } from '../../src/transfer/row-list.js';
import type { ImportFile, ReadOptions } from '../../src/transfer/types.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();
const SHEET = 'xl/worksheets/sheet1.xml';
const ROWS = [
  ['naam', 'plaats', 'kleur'],
  ['A', 'Ede', 'rood'],
  ['B', 'Epe', 'geel'],
  ['C', 'Urk', 'wit'],
];

type Edits = Record<string, (xml: string) => string>;

async function read(edits: Edits, options?: ReadOptions, ...sheets: string[][][]) {
  const data = (sheets.length > 0 ? sheets : [ROWS]).map((rows, index) => ({ sheet: `Blad ${index + 1}`, data: rows }));
  const parts = unzipSync(await writeWorkbook(data).toBuffer());
  for (const [path, edit] of Object.entries(edits)) {
    const xml = strFromU8(parts[path]!);
    expect(edit(xml)).not.toBe(xml);
    parts[path] = strToU8(edit(xml));
  }
  return readImportFile(file(zipSync(parts), 'xlsx'), options);
}

const row = (number: number, attributes: string): Edits => ({
  [SHEET]: (xml) => xml.replace(`<row r="${number}"`, `<row r="${number}" ${attributes}`),
});
const columns = (attributes: string): Edits => ({
  [SHEET]: (xml) => xml.replace('<sheetData>', `<cols><col ${attributes}/></cols><sheetData>`),
});
const sheetState = (name: string, state: string): Edits => ({
  'xl/workbook.xml': (xml) => xml.replace(`name="${name}"`, `name="${name}" state="${state}"`),
});
const inputs = ({ entries }: ImportFile) => entries.map(({ input }) => input);
const names = (imported: ImportFile) => inputs(imported).map(({ naam }) => naam);

describe('a workbook that LibreOffice saved, with a filter, a hidden row, a collapsed group, two columns and a sheet', () => {
  const path = fileURLToPath(new URL('../fixtures/hidden-by-libreoffice.xlsx', import.meta.url));

  test('leaves two choices open', async () => {
    expect(await readImportFile(path)).toMatchObject({
      hiddenRows: [3, 4, 5, 6],
      notes: ['Sheets not read: "Oud" (hidden).'],
      undecided: [
        expect.stringMatching(/4 rows \(3-6\).*--hidden-rows skip.*--hidden-rows include/),
        expect.stringMatching(/: "plaats"\. .*--hidden-columns skip.*--hidden-columns include/),
      ],
    });
  });

  test('gives what its user sees with skip', async () => {
    const imported = await readImportFile(path, { hiddenRows: 'skip', hiddenColumns: 'skip' });
    expect(inputs(imported)).toEqual([
      { naam: 'Zichtbaar', type: 'COMMUNITY', postcode: '1000' },
      { naam: 'Ook zichtbaar', type: 'COMMUNITY' },
    ]);
    expect(imported.undecided).toEqual([]);
    expect(imported.notes.join('\n')).toMatch(/3-6.*left out.*\n.*"plaats".*left out/);
  });

  test('gives everything with include', async () => {
    const imported = await readImportFile(path, { hiddenRows: 'include', hiddenColumns: 'include' });
    expect(inputs(imported).map(({ plaats }) => plaats)).toEqual(['Ede', 'Epe', 'Urk', 'Oss', 'Oss', 'Tiel']);
    expect(imported).toMatchObject({ undecided: [], hiddenRows: [3, 4, 5, 6] });
    expect(imported.notes.join('\n')).toMatch(/3-6.*were read/);
  });
});

describe('rows', () => {
  test.each(['hidden="1"', "hidden='true'", 'ht="0" customHeight="1"', 'ht="0.75"', 'hidden="1" outlineLevel="1"'])(
    'one with %s is hidden',
    async (attributes) => {
      const imported = await read(row(3, attributes), { hiddenRows: 'skip' });
      expect([imported.hiddenRows, names(imported)]).toEqual([[3], ['A', 'C']]);
    },
  );

  test.each(['hidden="0"', 'hidden="false"', 'ht="9"', 'customHeight="1"', 'outlineLevel="1"', 'collapsed="1"'])(
    'one with %s is not',
    async (attributes) => {
      expect(await read(row(3, attributes))).toMatchObject({ hiddenRows: [], undecided: [], notes: [] });
    },
  );

  test.each<[string, (xml: string) => string]>([
    ['has no number of its own', (xml) => xml.replace('<row r="3"', '<row hidden="1"')],
    [
      'has a namespace prefix',
      (xml) =>
        xml
          .replace('<row r="3"', '<row r="3" hidden="1"')
          .replace(/<(\/?)(?=[a-z])/g, '<$1x:')
          .replace('xmlns=', 'xmlns:x='),
    ],
  ])('one that %s is found', async (_what, edit) => {
    expect((await read({ [SHEET]: edit })).hiddenRows).toEqual([3]);
  });

  test.each([1, 2, 4, 6])('a hidden title, header, empty row or total needs no choice: row %i', async (number) => {
    const rows = [['Leden'], ROWS[0]!, ROWS[1]!, [' '], ROWS[2]!, ['Totaal']];
    const imported = await read(row(number, 'hidden="1"'), {}, rows);
    expect([imported.undecided, names(imported)]).toEqual([[], ['A', 'B']]);
  });

  test("a skipped row takes its contact along, and leaves the organisation's others", async () => {
    const rows = [['naam', 'contact email'], ...['a', 'b'].map((name) => ['A', `${name}@x.example`])];
    expect(inputs(await read(row(2, 'hidden="1"'), { hiddenRows: 'skip' }, rows))).toEqual([
      { naam: 'A', contactpersonen: [{ email: 'b@x.example' }] },
    ]);
  });

  test('many are named briefly', () => {
    expect(rowList([9, 3, 7, 8, 3])).toBe('4 rows (3, 7-9)');
    expect(rowList(Array.from({ length: 500 }, (_, index) => 2 * index + 2))).toMatch(
      /^500 rows \(2, 4, .{30,40}, …\)$/,
    );
  });
});

describe('columns', () => {
  test.each(['min="2" max="2" hidden="1"', 'min="2" max="2" width="0"', 'min="2" max="16384" hidden="true"'])(
    'one with %s needs a choice',
    async (attributes) => {
      expect((await read(columns(attributes))).undecided).toEqual([expect.stringMatching(/: "plaats"\. Give/)]);
    },
  );

  test('one that is not used, is empty, or is named by --map needs none', async () => {
    const hidden = columns('min="2" max="3" hidden="1"');
    expect((await read(hidden, {}, [ROWS[0]!, ['A', '', 'rood']])).undecided).toEqual([]);
    expect((await read(hidden, { map: ['plaats=-'] })).undecided).toEqual([]);
    const mapped = await read(hidden, { map: ['plaats=plaats'], hiddenColumns: 'skip' });
    expect(inputs(mapped)[0]).toEqual({ naam: 'A', plaats: 'Ede' });
  });

  test('ids and versions are read though they are hidden, so that a stale row is still caught', async () => {
    const rows = [
      ['id', 'orgsync.version', 'naam'],
      ['7', 'o1', 'A'],
    ];
    const imported = await read(columns('min="1" max="2" hidden="1"'), { hiddenColumns: 'skip' }, rows);
    expect(inputs(imported)).toEqual([{ id: '7', version: 'o1', naam: 'A' }]);
  });

  test("skipping the contacts' addresses does not give them the organisation's", async () => {
    const rows = [
      ['contact email', 'naam', 'email', 'achternaam'],
      ['a@x.example', 'A', 'info@x.example', 'Wit'],
    ];
    expect(inputs(await read(columns('min="1" max="1" hidden="1"'), { hiddenColumns: 'skip' }, rows))).toEqual([
      { naam: 'A', email: 'info@x.example', contactpersonen: [{ achternaam: 'Wit' }] },
    ]);
  });
});

describe('sheets', () => {
  test.each(['hidden', 'veryHidden'])('one that is %s is imported only by its name', async (state) => {
    const sheets = [[['Toelichting']], ROWS];
    expect((await read(sheetState('Blad 2', state), {}, ...sheets)).undecided).toEqual([
      'The sheet "Blad 2" is hidden. Give --sheet "Blad 2" to import it.',
    ]);
    const named = await read(sheetState('Blad 2', state), { sheet: 'blad 2' }, ...sheets);
    expect([named.undecided, names(named)]).toEqual([[], ['A', 'B', 'C']]);
  });

  test("another sheet's hidden rows do not count", async () => {
    expect((await read(row(2, 'hidden="1"'), { sheet: 'Blad 2' }, ROWS, ROWS)).hiddenRows).toEqual([]);
  });

  test('one that is a chart is passed over', async () => {
    const chart: Edits = {
      'xl/_rels/workbook.xml.rels': (xml) => xml.replace('relationships/worksheet', 'relationships/chartsheet'),
    };
    expect(names(await read(chart, {}, [['naam'], ['X']], ROWS))).toEqual(['A', 'B', 'C']);
  });

  test("one with a usual header goes before one with a public list's", async () => {
    expect(names(await read({}, {}, [['Officiële naam'], ['X']], ROWS))).toEqual(['A', 'B', 'C']);
  });
});
