/** The members of joint bodies in files. */
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { bodiesLast } from '../../src/transfer/member-rows.js';
import { readImportFile } from '../../src/cli/import-file.js';
import { writeExportFile } from '../../src/cli/export-file.js';
import type { ExportedOrganisation } from '../../src/transfer/index.js';
import { scratchFiles } from '../support/scratch-files.js';

const file = scratchFiles();
const read = async (text: string, extension = 'csv') => (await readImportFile(file(text, extension))).entries;
const inCell = async (cell: string) => (await read(`naam;Deelnemende gemeenten\nRegio;"${cell}"\n`))[0];

test.each([
  ['Ede; Epe;', ['Ede', 'Epe']],
  ['Ede, Epe', ['Ede', 'Epe']],
  ['Nuenen, Gerwen en Nederwetten;', ['Nuenen, Gerwen en Nederwetten']],
  ["Bergen (NH.) | 's-Hertogenbosch\r\nA/B, C", ['Bergen (NH.)', "'s-Hertogenbosch", 'A/B, C']],
  ['0358,1680', ['0358', '1680']],
  ['358; 14', ['358', '14']],
  ['1680.0', ['1680']],
  ['1234567', ['1234567']],
  ['n.v.t.', undefined],
  [';', undefined],
])('the cell %j names %j', async (cell, members) => {
  const { input, errors } = await inCell(cell);
  expect([input.deelnemers, errors]).toEqual([members, []]);
});

test.each(['14', '358,12', '1.680', '14.0'])('%j is not guessed to be a code', async (cell) => {
  expect((await inCell(cell)).errors).toEqual([
    { row: 2, column: 'Deelnemende gemeenten', message: expect.stringContaining('GM0358') },
  ]);
});

test('a body can have a row for each member, but not one that repeats another', async () => {
  const entries = await read('naam;deelnemer\nRegio;Ede\nRegio;Epe\nRegio;Ede\n');
  expect(entries).toMatchObject([
    { input: { deelnemers: ['Ede', 'Epe'] }, errors: [] },
    { errors: [{ row: 4, message: expect.stringContaining('Row 2 is the same') }] },
  ]);
});

test('JSON has a list, and the relations in the extra of an earlier release are left out', async () => {
  const extra = { tags: ['x'], deelnames: ['a'], participants: ['b'], mergedInto: 'c' };
  const objects = [
    { naam: 'A', deelnemers: ['Nuenen, Gerwen'], extra },
    { naam: 'B', deelnemers: [358, null] },
    { naam: 'C', deelnemers: [{}] },
  ];
  const { entries, unusedColumns } = await readImportFile(file(JSON.stringify(objects), 'json'));
  expect(entries.map(({ input }) => input)).toEqual([
    { naam: 'A', deelnemers: ['Nuenen, Gerwen'], extra: { tags: ['x'] } },
    { naam: 'B', deelnemers: ['358'] },
    { naam: 'C' },
  ]);
  expect(entries[2].errors).toMatchObject([{ column: 'deelnemers' }]);
  expect(unusedColumns).toEqual(['extra.deelnames', 'extra.participants', 'extra.mergedInto']);
});

test.each(['csv', 'xlsx', 'json'])('an export as %s has members, and no relations in extra', async (extension) => {
  const contactpersonen = [{ email: 'a@x.example', suspended: true }, { email: 'b@x.example' }];
  const extra = { deelnames: ['hidden'], deelnemers: ['hidden'], participants: ['hidden'], mergedInto: 'hidden' };
  const organisations = [
    { id: 'a', deelnemers: [{ id: '=b' }, { id: 'c' }], contactpersonen, extra },
    { id: 'c', kvkNummer: '00000042', deelnemers: [] },
    { id: 'd', kvkNummer: '00000042', cbsCode: '0358', mergedInto: { id: 'c' } },
  ];
  const path = file(undefined, extension);
  await writeExportFile(path, organisations as unknown as ExportedOrganisation[]);
  expect(readFileSync(path, 'utf8')).not.toMatch(/hidden|;"?=b/);
  const { entries, unusedColumns } = await readImportFile(path);
  expect(entries.map(({ input }) => input)).toEqual([
    { id: 'a', deelnemers: ['=b', 'c'], contactpersonen: [{ email: 'a@x.example' }, { email: 'b@x.example' }] },
    { id: 'c', kvkNummer: '00000042' },
    { id: 'd', cbsCode: '0358' },
  ]);
  expect(unusedColumns).toEqual([]);
});

test('bodies are sent after their members, however deep they nest, and also in a circle', async () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => `K${i};K${i + 1}`);
  const entries = await read(['naam;deelnemers', 'X;Y', 'Y;X', ...chain, 'K20000;'].join('\n'));
  const names = bodiesLast(entries).map(({ input }) => input.naam);
  expect(names).toEqual(['K20000', 'Y', 'X', ...chain.map((_, i) => `K${19_999 - i}`)]);
});
