/** Files that between them take the reader through each format, each encoding and each of its remarks. */
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import writeWorkbook from 'write-excel-file/node';
import type { ReadOptions } from '../../src/transfer/index.js';

export interface Sample {
  title: string;
  bytes: Buffer;
  fileName: string;
  options: ReadOptions;
}

const sample = (title: string, content: string | Uint8Array, options: ReadOptions = {}, fileName = 'list'): Sample => ({
  title,
  bytes: Buffer.from(content),
  fileName,
  options,
});

export const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
export const workbook = (sheets: Record<string, string[][]>) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

const csv = fixture('organisations.csv').toString();
const hidden = fixture('hidden-by-libreoffice.xlsx');
const twoSheets = await workbook({ Noord: [['naam'], ['A']], Zuid: [['naam'], ['B']] });
const bytewise = (text: string) => Buffer.from(text, 'latin1');
const lines = (...rows: string[]) => rows.join('\n');

/** Read, with nothing to remark. */
export const PLAIN = [
  sample('UTF-8', csv),
  ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'].map((name) =>
    sample(`${name} with a mark`, iconv.encode(csv, name, { addBOM: true })),
  ),
  sample('UTF-16 without a mark', iconv.encode(csv, 'utf-16le')),
  ...['cp850', 'macintosh', 'gb18030'].map((encoding) => sample(encoding, iconv.encode(csv, encoding), { encoding })),
  ...['csv', 'xlsx', 'json'].map((format) =>
    sample(`a released ${format} export`, fixture(`released-export/export.${format}`)),
  ),
  sample('stray quotes', 'naam;plaats\nDe "Groene" Zorg;Ede'),
  sample(
    'letters that are spelled otherwise in a key',
    lines('naam;contact email', 'Łøß;a@x.example', 'łøß;b@x.example'),
  ),
];

/** Read, with notes or with errors in rows. */
export const REMARKED = [
  sample('Windows-1252', iconv.encode(csv, 'windows-1252')),
  sample('an earlier conversion', 'naam\nCafÃ©'),
  sample('only a header', 'naam;type'),
  sample('a title, a footer and a nameless column', lines('Lijst;', 'naam;;type', 'A;x;gemeente', 'Totaal;1;')),
  sample('one column of addresses', lines('naam;contactpersoon;email', 'A;drs. Jansen J.;j@x.example')),
  sample('hidden cells', hidden),
  sample('hidden cells that were decided on', hidden, { hiddenRows: 'skip', hiddenColumns: 'include' }),
  sample(
    'mistakes in cells',
    lines(
      'naam;soort;kvk;deelnemers',
      'A;Winkel;;',
      'B;;3.16E+10;',
      '#REF!;;;',
      'C;;;14',
      ';gemeente;;',
      'D',
      'E;;;;x',
    ),
  ),
  sample(
    'second rows',
    lines(
      'naam;status;stad;cbs;contact email',
      ...['A;actief;Ede;;a@x.example', 'A;;;;', 'A;;;;a@x.example', 'A.;;;;b@x.example', 'A;;Epe;;c@x.example'],
      ...['A;concept;;;d@x.example', 'B;;;0001;', 'B;;;0002;', 'B;;;;', ';;;;e@x.example'],
    ),
  ),
  sample('mistakes in objects', '[{"naam": ["A"]}, 1, {"naam": true}, {"naam": "B", "contacts": [2]}]'),
  sample('a large organisation', JSON.stringify([{ naam: 'A', beschrijving: 'é'.repeat(450_000) }])),
];

export const REFUSED = [
  sample('an empty file', ''),
  sample('an empty JSON file', '', {}, 'list.JSON'),
  sample('JSON without a list', '1', {}, 'list.json'),
  sample('broken JSON', '[{"naam": "A",}]'),
  sample('a zero byte', 'naam\nAB\0'),
  sample('two encodings', bytewise('naam\nCaf\xc3\xa9\nZo\xeb\x80n')),
  sample('another code page', iconv.encode('naam\nCafés', 'cp850')),
  sample('broken UTF-8', bytewise('\xef\xbb\xbfnaam\nA\xf0\x9f\x98b\xed\xa0\x80\xe9\x80')),
  sample('an unknown encoding', csv, { encoding: 'klingon' }),
  sample('an open quote', 'naam;plaats\nA;Ede\n"B;Epe\nC;Urk'),
  sample('an old workbook', bytewise('\xd0\xcf\x11\xe0\xa1\xb1')),
  sample('half a workbook', hidden.subarray(0, 1500)),
  sample('another archive', zipSync({ 'a.txt': new Uint8Array(1) })),
  sample('a cell far away', zipSync({ 'a.xml': Buffer.from('<c r="ZZZ99999">') })),
  sample('two sheets', twoSheets),
  sample('a missing sheet', twoSheets, { sheet: 'Oost' }),
  sample('no name column', 'Instelling;Kleur\nA;rood'),
  sample('too many columns', `naam${';x'.repeat(1000)}`),
  sample('too many rows', `naam\n${'A\n'.repeat(100_001)}`),
  sample('two columns for one field', 'naam;bedrijf\nA;B'),
  sample('one header twice', 'naam;Naam\nA;B'),
  ...['naam', 'naam=kleur', 'Weg=naam'].map((pair) => sample(`the match ${pair}`, csv, { map: [pair] })),
];
