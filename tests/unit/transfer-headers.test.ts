import { describe, expect, test } from '@jest/globals';
import { readImportFile } from '../../src/cli/import-file.js';
import type { ReadOptions } from '../../src/transfer/types.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();

async function read(lines: string[], options?: ReadOptions) {
  const { entries, unusedColumns } = await readImportFile(file(lines.join('\n')), options);
  return [entries.map(({ input, errors }) => (errors.length > 0 ? errors : input)), unusedColumns];
}

test.each(['Officiële naam', 'OFFICIELE_NAAM', 'statutaireNaam', 'Handelsnaam', 'Eerste handelsnaam', 'Legal name'])(
  '%s is the name, alone or beside a known column, in a table and in JSON',
  async (header) => {
    expect(await read([header, 'A'])).toEqual([[{ naam: 'A' }], []]);
    expect(await read([`${header};KvK`, 'A;7'])).toEqual([[{ naam: 'A', kvkNummer: '7' }], []]);
    expect(await read([JSON.stringify([{ [header]: 'A' }])])).toEqual([[{ naam: 'A' }], []]);
  },
);

describe("the government's register", () => {
  const header =
    "Officiële naam;Afkorting;Type;Telefoonnummers ;E-mail adressen;Internetpagina's;TOOi URI;Organisatiecode";
  const row =
    'Gemeente Súdmar;Súdmar;Gemeente;"14 0999, label: algemeen;0999 123456, label: pers";' +
    'info@sudmar.example, label: algemeen;https://sudmar.example, label: algemeen;https://x.example/id/gemeente/gm0042;';
  const values = {
    type: 'GEMEENTE',
    cbsCode: 'gm0042',
    telefoon: '14 0999',
    email: 'info@sudmar.example',
    website: 'https://sudmar.example',
  };

  test('is read without options', async () => {
    expect(await read([header, row])).toEqual([
      [{ naam: 'Gemeente Súdmar', ...values }],
      ['Afkorting', 'Organisatiecode'],
    ]);
  });

  test('is read the same where --map names its columns', async () => {
    const [inputs] = await read([header, row], { map: ['Afkorting=naam', 'Telefoonnummers=telefoon'] });
    expect(inputs).toEqual([{ naam: 'Súdmar', ...values }]);
  });

  test("gives a CBS code only where it is a municipality's", async () => {
    const [inputs] = await read(['Officiële naam;Organisatiecode', 'A;gm0042', 'B;ws0155', 'C;42']);
    expect(inputs).toEqual([{ naam: 'A', cbsCode: 'gm0042' }, { naam: 'B' }, { naam: 'C' }]);
  });

  test("does not make an organisation's address a person's", async () => {
    const [inputs] = await read(['Officiële naam;E-mail adressen;Contactpersoon', 'A;info@x.example;Wit']);
    expect(inputs).toEqual([{ naam: 'A', email: 'info@x.example', contactpersonen: [{ achternaam: 'Wit' }] }]);
  });
});

test.each<[string, string, object, string[]]>([
  ['Naam;Officiële naam', 'A;B', { naam: 'A' }, ['Officiële naam']],
  ['Officiële naam;Organisatie', 'A;B', { naam: 'B' }, ['Officiële naam']],
  ['Handelsnaam;Statutaire naam', 'A;B', { naam: 'B' }, ['Handelsnaam']],
  ['Handelsnaam;Dossiernummer', 'A;7', { naam: 'A', kvkNummer: '7' }, []],
  ['Handelsnaam;Dossiernummer;KvK', 'A;7;8', { naam: 'A', kvkNummer: '8' }, ['Dossiernummer']],
  ['GM_CODE;GM_NAAM', 'GM0042;A', { naam: 'A', cbsCode: 'GM0042' }, []],
  ['GemeentecodeGM;Gemeentenaam', 'GM0042;A', { naam: 'A', type: 'GEMEENTE', cbsCode: 'GM0042' }, []],
  [
    'Gemeentecode;GemeentecodeGM;Gemeentenaam',
    '42;GM0042;A',
    { naam: 'A', type: 'GEMEENTE', cbsCode: '42' },
    ['GemeentecodeGM'],
  ],
  ['Bedrijf;GM_CODE;GM_NAAM', 'A;GM0042;B', { naam: 'A' }, ['GM_CODE', 'GM_NAAM']],
  ['Naam;Dossiernummer;Organisatiecode', 'A;7;gm0042', { naam: 'A' }, ['Dossiernummer', 'Organisatiecode']],
  ['Naam;Versie;Version;Contact version', 'A;2;3;4', { naam: 'A' }, ['Versie', 'Version', 'Contact version']],
])('the columns %s are told apart', async (header, row, input, unused) => {
  expect(await read([header, row])).toEqual([[input], unused]);
});

test("--map chooses or leaves out a public list's column", async () => {
  expect(await read(['Naam;Officiële naam', 'A;B'], { map: ['Officiële naam=naam'] })).toEqual([
    [{ naam: 'B' }],
    ['Naam'],
  ]);
  expect(await read(['KvK;Handelsnaam', '7;B'], { map: ['Handelsnaam=-'] })).toEqual([
    [{ kvkNummer: '7' }],
    ['Handelsnaam'],
  ]);
});

test('a JSON key "version" from elsewhere is not ours', async () => {
  expect(await read(['[{"naam":"A","version":3,"contacts":[{"email":"a@x.example","version":4}]}]'])).toEqual([
    [{ naam: 'A', contactpersonen: [{ email: 'a@x.example' }] }],
    ['version', 'contact.version'],
  ]);
});
