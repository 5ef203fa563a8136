import { describe, expect, test } from '@jest/globals';
import { readImportFile } from '../../src/cli/import-file.js';
import type { ReadOptions } from '../../src/transfer/types.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();
const read = (lines: string[], options?: ReadOptions) => readImportFile(file(lines.join('\n')), options);
const inputs = async (lines: string[], options?: ReadOptions) =>
  (await read(lines, options)).entries.map(({ input }) => input);
const errors = async (lines: string[]) =>
  (await read(lines)).entries.flatMap((entry) =>
    entry.errors.map(({ row, column, message }) => `${row} ${column}: ${message}`),
  );

describe('a whole name in one cell', () => {
  const contactOf = async (header: string, row: string) => {
    const [entry] = (await read([`naam;${header}`, `A;${row}`])).entries;
    return [entry?.input.contactpersonen?.[0], entry?.contactOrigins.flatMap(({ notes }) => notes)];
  };

  test('has no note where the split is sure', async () => {
    expect(await contactOf('Contact', 'Anna de Wit')).toEqual([
      { voornaam: 'Anna', tussenvoegsel: 'de', achternaam: 'Wit' },
      [],
    ]);
    expect(await contactOf('Contact;Voornaam', 'anna Wit;Anna')).toEqual([{ voornaam: 'Anna', achternaam: 'Wit' }, []]);
  });

  test.each([
    [
      'Contact',
      'Piet Bos, directeur',
      'Read "Piet Bos, directeur" as voornaam "Piet", achternaam "Bos": left out "directeur".',
    ],
    [
      'Contact;Voornaam',
      'Garcia Lopez;Anna',
      'Read "Garcia Lopez" as voornaam "Anna", achternaam "Lopez": left out "Garcia".',
    ],
  ])('has a note where words are left out: %s, %s', async (header, row, message) => {
    expect((await contactOf(header, row))[1]).toEqual([{ row: 2, column: 'Contact', message }]);
  });
});

describe("the old catalogue's exports", () => {
  const anna = { voornaam: 'Anna', tussenvoegsel: 'de', achternaam: 'Wit', email: 'a@x.example' };

  test("a supplier's address is its contact's, or its own where it names nobody", async () => {
    const header = 'Supplier Name;Supplier Url;Supplier Contact;Supplier E-mailadres;Supplier Telefoon';
    expect(await inputs([header, 'X;x.example;Anna de Wit;a@x.example;612345678', 'Y;;;info@y.example;'])).toEqual([
      { naam: 'X', type: 'LEVERANCIER', website: 'x.example', contactpersonen: [{ ...anna, telefoon: '0612345678' }] },
      { naam: 'Y', type: 'LEVERANCIER', email: 'info@y.example' },
    ]);
  });

  test('municipalities and joint bodies get their type from the header', async () => {
    expect(
      await inputs([
        'Gemeente naam;Gemeente CBS;Gemeente contact;Gemeente Contact email',
        'X;42;Anna de Wit;a@x.example',
      ]),
    ).toEqual([{ naam: 'X', type: 'GEMEENTE', cbsCode: '42', contactpersonen: [anna] }]);
    expect(await inputs(['Collaboration Name;Contact Name;Contact Email', 'X;Anna de Wit;a@x.example'])).toEqual([
      { naam: 'X', type: 'SAMENWERKING', contactpersonen: [anna] },
    ]);
  });
});

describe('columns', () => {
  test('those that are not used are listed', async () => {
    expect((await read(['naam,Provincie,,', 'A,Drenthe,x,'])).unusedColumns).toEqual([
      'Provincie',
      '(column 3, no header)',
    ]);
    expect(
      (await read(['[{"naam":"A","kleur":1,"contacts":[{"email":"a@x.example","hobby":2}]}]'])).unusedColumns,
    ).toEqual(['kleur', 'contact.hobby']);
  });

  test('--map names a column, overrules a known one, or leaves one out', async () => {
    const map = ['firma=naam', 'Status=-', 'OIN=extra.oin'];
    expect(await read(['Firma,Naam,Status,OIN', 'A,B,kwijt,007'], { map })).toMatchObject({
      entries: [{ input: { naam: 'A', extra: { oin: '007' } }, errors: [] }],
      unusedColumns: ['Naam', 'Status'],
    });
  });

  test.each([
    ['Frima=naam', /"Frima".*columns are "naam"/],
    ['naam=nmaa', /unknown field "nmaa"/],
    ['naam', /COLUMN=FIELD/],
  ])('--map %s is refused', async (pair, cause) => {
    await expect(read(['naam', 'A'], { map: [pair] })).rejects.toThrow(cause);
  });

  test('--type and --status fill only blank cells', async () => {
    expect(
      await inputs(['naam,type,status', 'A,,', 'B,supplier,Deactief'], { type: 'GEMEENTE', status: 'ACTIEF' }),
    ).toEqual([
      { naam: 'A', type: 'GEMEENTE', status: 'ACTIEF' },
      { naam: 'B', type: 'LEVERANCIER', status: 'INACTIEF' },
    ]);
  });
});

describe('cells', () => {
  test('blanks and placeholders are left out, so that they wipe nothing', async () => {
    expect(await inputs(['naam,plaats,website,adres,contact rollen', 'A, ,n.v.t.,-,'])).toStrictEqual([{ naam: 'A' }]);
    expect(await inputs(['[{"naam":"A","plaats":null,"adres":"","contactpersonen":null}]'])).toStrictEqual([
      { naam: 'A' },
    ]);
  });

  test("a spreadsheet's number formats are undone", async () => {
    expect(await inputs(['naam;kvk;cbs;telefoon', 'A;12.345.678;42,0;31612345678', 'B;;４３;'])).toEqual([
      { naam: 'A', kvkNummer: '12345678', cbsCode: '42', telefoon: '+31612345678' },
      { naam: 'B', cbsCode: '43' },
    ]);
  });

  test.each([
    ['1000,0', '1000'],
    ['10.115', '10115'],
    ['10\u00a0115', '10115'],
    ['１０１１５', '10115'],
    ['="01067"', '01067'],
    ["'01067", '01067'],
    ['110 001', '110 001'],
    ['00-950', '00-950'],
    ['100', '100'],
  ])('the postcode %s is %s', async (cell, postcode) => {
    expect(await inputs(['naam;postcode', `A;${cell}`])).toEqual([{ naam: 'A', postcode }]);
  });

  test('a contact whose cells were emptied, but for its version, is none', async () => {
    expect(await inputs(['naam;contact.email;contact.orgsync.version', 'A;;c1abc'])).toEqual([{ naam: 'A' }]);
  });

  test('each mistake names its row and column, and spares the other rows', async () => {
    const lines = [
      'Naam,Soort,Tel,Rol',
      'A,Winkel,3.16E+10,',
      'B,,,baas',
      '#REF!,,,',
      'C, Zn,Gemeente,,x',
      ',Gemeente,,',
      'D,,,',
      'E;Gemeente;;',
    ];
    expect(await errors(lines)).toEqual([
      expect.stringMatching(/^2 Soort: "Winkel" is not a type/),
      expect.stringMatching(/^2 Tel: .*rounded/),
      expect.stringMatching(/^3 Rol: "baas" is not a role/),
      expect.stringMatching(/^4 Naam: .*spreadsheet's error/),
      expect.stringMatching(/^5 null: .*5 cells and the header 4/),
      expect.stringMatching(/^6 Naam: .*which organisation/),
      expect.stringMatching(/^8 null: .*one cell and the header 4/),
    ]);
  });

  test('JSON of the wrong shape rejects that object', async () => {
    expect(await errors(['[{"naam":{}},7,{"naam":"A","contacts":["x"]}]'])).toEqual([
      '1 naam: This must be text, not {}.',
      '2 null: An organisation must be an object.',
      '3 contacts: A contact must be an object.',
    ]);
  });
});

describe('several rows of one organisation', () => {
  const header = 'naam,cbs,plaats,contact email';

  test('are joined when each brings a contact', async () => {
    const { entries } = await read([
      header,
      'Bergen,0042,,a@x.example',
      'Ede,,,',
      'bergen,,Alk,b@x.example',
      ',42,,c@x.example',
    ]);
    expect(entries.map(({ row }) => row)).toEqual([2, 3]);
    expect(entries[0]).toMatchObject({
      input: {
        naam: 'Bergen',
        plaats: 'Alk',
        contactpersonen: ['a', 'b', 'c'].map((name) => ({ email: `${name}@x.example` })),
      },
      contactOrigins: [{ row: 2 }, { row: 4 }, { row: 5 }],
    });
  });

  test('are two organisations when their codes differ', async () => {
    expect(await errors([header, 'Bergen,1,,', 'Bergen,2,,'])).toEqual([]);
  });

  test.each([
    ['repeats it', ['A,42,,', 'B,0042,,'], /^3 cbs: Row 2 is the same organisation\./],
    ['repeats a contact', ['A,,,a@x.example', 'A,,,A@x.example'], /^3 contact email: Row 2 has the same contact/],
    ['contradicts it', ['A,,Ede,a@x.example', 'A,,Epe,b@x.example'], /^3 plaats: .*another plaats/],
    ['fits two', ['A,1,,', 'A,2,,', 'A,,,a@x.example'], /^4 naam: Rows 2 and 3 both fit/],
  ])('a later row that %s is rejected', async (_what, lines, cause) => {
    expect(await errors([header, ...lines])).toEqual([expect.stringMatching(cause)]);
  });

  test('may leave the type blank, and are two organisations with two types', async () => {
    const lines = ['A,gemeente,a@x.example', 'A,,b@x.example', 'A,leverancier,c@x.example', 'A,community,d@x.example'];
    expect(await inputs(['naam,type,contact email', ...lines, 'A,community,e@x.example'])).toMatchObject([
      { type: 'GEMEENTE', contactpersonen: { length: 2 } },
      { type: 'LEVERANCIER', contactpersonen: { length: 1 } },
      { type: 'COMMUNITY', contactpersonen: { length: 2 } },
    ]);
  });

  test('are not joined on a name in another spelling, unless a code says so', async () => {
    expect(await errors([header, 'Net BV,,,a@x.example', '.NET B.V.,,,b@x.example'])).toEqual([
      expect.stringMatching(/^3 naam: Row 2 has this name in another spelling/),
    ]);
    expect(await errors([header, 'Net BV,358,,a@x.example', '.NET B.V.,gm0358,,b@x.example'])).toEqual([]);
  });

  test('are all rejected when they disagree on the status', async () => {
    const lines = ['A,actief,a@x.example', 'A,inactief,b@x.example', 'A,inactief,c@x.example'];
    expect(await errors(['naam,status,contact email', ...lines])).toEqual([
      expect.stringMatching(/^2 status: Row 3 gives this organisation another status/),
      expect.stringMatching(/^3 status: .*another status/),
      expect.stringMatching(/^4 status: .*another status/),
    ]);
  });

  describe('from an export', () => {
    const exported = 'naam,contact email,orgsync.version,contact.orgsync.version';

    test("keep the organisation's version where one leaves it blank", async () => {
      const lines = [exported, 'A,a@x.example,,', 'A,b@x.example,o1a,c1b', 'A,c@x.example,,'];
      expect(await inputs(lines)).toMatchObject([{ version: 'o1a', contactpersonen: { length: 3 } }]);
    });

    test('are two contacts when they share an address but not a version', async () => {
      expect(await errors([exported, 'A,a@x.example,o1a,c1a', 'A,a@x.example,o1a,c1b'])).toEqual([]);
    });

    test('are not joined when they come from two exports', async () => {
      expect(await errors([exported, 'A,a@x.example,o1a,c1a', 'A,b@x.example,o1b,c1b'])).toEqual([
        expect.stringMatching(/^3 orgsync.version: .*newest export/),
      ]);
    });
  });
});
