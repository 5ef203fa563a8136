import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import writeWorkbook from 'write-excel-file/node';
import { readImportFile } from '../../src/cli/import-file.js';
import type { ReadOptions } from '../../src/transfer/types.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();
const read = (content: string | Uint8Array, options?: ReadOptions) => readImportFile(file(content), options);
const inputs = async (content: string | Uint8Array, options?: ReadOptions) =>
  (await read(content, options)).entries.map(({ input, errors }) => (errors.length > 0 ? errors : input));

const clean = readFileSync(new URL('../fixtures/organisations.csv', import.meta.url), 'utf8');
const rows: string[][] = parse(clean);
const body = rows.slice(1);
const workbook = (data: (string | number | null)[][]) => writeWorkbook(data).toBuffer();

const EXPECTED = [
  {
    naam: 'Súdmar',
    type: 'GEMEENTE',
    website: 'sudmar.example',
    cbsCode: '0042',
    postcode: '8601 AB',
    plaats: 'Súdmar',
    contactpersonen: [
      {
        voornaam: 'Anna',
        tussenvoegsel: 'de',
        achternaam: 'Wit',
        email: 'anna@sudmar.example',
        telefoon: '0612345678',
      },
    ],
  },
  {
    naam: 'Bakker, Zoon & Co',
    type: 'LEVERANCIER',
    website: 'bakker.example',
    kvkNummer: '01234567',
    postcode: '1234 AB',
    plaats: "'s-Gravenzicht",
    contactpersonen: [{ voornaam: 'Zoë', tussenvoegsel: "van 't", achternaam: 'Hof', email: 'zoe@bakker.example' }],
  },
  { naam: 'Werkschap “De Brug”', type: 'SAMENWERKING', cbsCode: 'GR0007', plaats: 'Bruggen' },
];

const ENGLISH =
  'Name,Organisation type,URL,CoC number,CBS,Postal code,City,Contact person,Contact e-mail,Contact phone';

const SAVED_AS: Record<string, () => string | Uint8Array | Promise<Uint8Array>> = {
  'it is': () => clean,
  'UTF-8 with a byte-order mark': () => `\ufeff${clean}`,
  'UTF-16 with tabs': () => iconv.encode(stringify(rows, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
  'UTF-16, big-endian': () => iconv.encode(clean, 'utf-16be', { addBOM: true }),
  'UTF-16 without a mark': () => iconv.encode(clean, 'utf-16le'),
  'Windows-1252': () => iconv.encode(clean, 'windows-1252'),
  'decomposed accents': () => clean.normalize('NFD'),
  'semicolons and CRLF': () => stringify(rows, { delimiter: ';', record_delimiter: 'windows' }),
  'old Mac line ends': () => clean.replaceAll('\n', '\r'),
  'a sep= line': () => `sep=~\r\n${stringify(rows, { delimiter: '~' })}`,
  'a title with commas above semicolons': () =>
    `Leden, per 1 mei, 2024\nGemeente\n\n${stringify(rows, { delimiter: ';' })}`,
  'empty rows': () => `\n,,,\n${clean.replaceAll('\n', '\n\n , ,\n')}`,
  'spaces around cells': () => rows.map((row) => row.map((cell) => ` "${cell} "`).join(',')).join('\n'),
  'headers in capitals with underscores': () =>
    stringify([rows[0]!.map((header) => ` ${header.toUpperCase().replace(' ', '_')}`), ...body]),
  'English headers': () => `${ENGLISH}\n${stringify(body)}`,
  'a repeated header and a total': () => `${clean}${stringify(rows.slice(0, 1))}Totaal,3\n`,
  'codes protected from a spreadsheet': () => clean.replace('0042', '="0042"').replace('01234567', "'01234567"),
  'a block copied from a chat': () => `\`\`\`csv\n${clean}\`\`\`\n`,
  'a workbook': () => workbook(rows),
  'a workbook with a title and a margin': () => workbook([['Leden'], [], ...rows.map((row) => [null, ...row])]),
  JSON: () => JSON.stringify(EXPECTED),
  'JSON with flat rows in a wrapper': () => JSON.stringify({ organisaties: parse(clean, { columns: true }) }),
};

test.each(Object.keys(SAVED_AS))('a file saved as %s reads like the clean one', async (way) => {
  expect(await inputs(await SAVED_AS[way]!())).toEqual(EXPECTED);
});

test('rows keep the numbers that they have in the file', async () => {
  const numbers = async (content: string | Uint8Array) => (await read(content)).entries.map(({ row }) => row);
  expect(await numbers('sep=;\r\nTitel\r\n\r\nnaam;plaats\r\nA;x\r\n;\r\n\r\nB;y')).toEqual([5, 8]);
  expect(await numbers(await workbook([['Titel'], [], ['naam', 'plaats'], ['A'], [], ['B']]))).toEqual([4, 6]);
});

test('in a file of one column, a comma is part of the name', async () => {
  expect(await inputs('naam\nBakker, Zoon & Co\n"A; B"\n')).toEqual([{ naam: 'Bakker, Zoon & Co' }, { naam: 'A; B' }]);
});

test('a quote inside a name is part of it', async () => {
  expect(await inputs('naam,plaats\nDe "Groene" Zorg,Ede\n"Brug" BV,Epe')).toEqual([
    { naam: 'De "Groene" Zorg', plaats: 'Ede' },
    { naam: '"Brug" BV', plaats: 'Epe' },
  ]);
});

describe('encodings', () => {
  test('Windows-1252 is an assumption, so it is reported', async () => {
    expect((await read(iconv.encode(clean, 'windows-1252'))).notes).toEqual([
      expect.stringMatching(/Windows-1252.*"Súdmar" on line 2/),
    ]);
  });

  test.each(['cp850', 'macintosh'])('%s is refused until it is named', async (encoding) => {
    const bytes = iconv.encode('naam\nFryslân\n', encoding);
    await expect(read(bytes)).rejects.toThrow(/on line 2.*--encoding/);
    expect(await inputs(bytes, { encoding })).toEqual([{ naam: 'Fryslân' }]);
  });
});

describe('sheets', () => {
  const sheets = (second: string[][]) =>
    writeWorkbook([
      { sheet: 'Een', data: second },
      { sheet: 'Twee', data: [['naam'], ['B']] },
    ]).toBuffer();

  test('the one that lists organisations is read', async () => {
    expect(await read(await sheets([['Toelichting']]))).toMatchObject({
      entries: [{ input: { naam: 'B' } }],
      notes: ['Sheets not read: "Een".'],
    });
  });

  test('of two, one must be chosen', async () => {
    const bytes = await sheets([['naam'], ['A']]);
    await expect(read(bytes)).rejects.toThrow(/"Een", "Twee".*--sheet/);
    expect(await inputs(bytes, { sheet: 'twee' })).toEqual([{ naam: 'B' }]);
  });
});

test.each<[string, string | Uint8Array, RegExp]>([
  ['is empty', '\n\n', /empty/],
  ['has no known header', 'Org,Srt\nSúdmar,Gemeente', /"Org", "Srt".*--map COLUMN=naam/],
  ['has two columns for one field', 'Naam,Organisatie\nA,B', /"Naam" and "Organisatie" both mean naam.*--map/],
  ['never closes a quote', 'naam,plaats\nA,x\n"B,y\nC,z', /quote.*after row 2/],
  ['closes a quote rows later', 'naam,plaats\n"A,x\nB,y\n"C",z', /quote.*row 2/],
  ['mixes encodings', Buffer.concat([Buffer.from('naam\nSúd\n'), Buffer.from('Zoë', 'latin1')]), /line 3.*mixes UTF-8/],
  ['is binary', Buffer.from([137, 80, 78, 71, 0, 0, 0, 13]), /not text/],
  ['is an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /XLS.*Save it as XLSX/],
  ['is another archive', zipSync({ 'a.txt': strToU8('a') }), /not an XLSX workbook/],
  ['is broken JSON', '[{"naam": "A"},\n{"naam" "B"}]', /not valid JSON.*line 2/],
  [
    'has a comma too many',
    '[{"naam": "A,] //"},\n{"naam": "B"},\n]',
    /line 2, column \d+: a comma has nothing after it/,
  ],
  ['has a comment', '[{"naam": "A\\",]"},\n// B\n{"naam": "B"}]', /line 2, column 1: .*comment/],
])('a file that %s is refused with the cause', async (_what, content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

describe('limits', () => {
  test('more than 100,000 rows are refused', async () => {
    await expect(read(`[${'{},'.repeat(100_000)}{}]`)).rejects.toThrow('more than 100,000 rows');
    await expect(read(`naam${'\nA'.repeat(100_001)}`)).rejects.toThrow('more than 100,000 rows');
  });

  test('a file over 20 MB is refused', async () => {
    await expect(read(Buffer.alloc(20 * 1024 * 1024 + 1, 'a'))).rejects.toThrow('larger than 20 MB');
  });

  test('a small workbook that unpacks huge is refused', async () => {
    const chunks: Uint8Array[] = [];
    const part = new ZipDeflate('xl/sharedStrings.xml', { level: 1 });
    const zip = new Zip((_error, chunk) => chunks.push(chunk));
    zip.add(part);
    part.push(Buffer.alloc(4 * 1024 * 1024, ' '), true);
    // The same part 60 times over: 240 MB, without the time that packing as much would take.
    await expect(read(Buffer.concat(Array.from({ length: 60 }, () => chunks).flat()))).rejects.toThrow(
      'unpacks to more than 200 MB',
    );
  });

  test.each([
    ['<row r="90000"><c r="XFD90000"><v>1</v></c></row>', '10 million cells'],
    ['<row r="2000000000"></row>', '100,000 rows'],
  ])('a workbook with the far cell %s is refused', async (row, cause) => {
    const parts = unzipSync(await workbook(rows));
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]!).replace('</sheetData>', `${row}</sheetData>`));
    await expect(read(zipSync(parts))).rejects.toThrow(cause);
  });
});
