import { expect, test } from '@jest/globals';
import { MAPPABLE_FIELDS, outlineOf, readImport, type ReadOptions } from '../../src/transfer/index.js';
import { fixture, workbook } from '../support/import-samples.js';

const outline = (content: string | Uint8Array, options?: ReadOptions) =>
  outlineOf(Buffer.from(content), 'list', options);

test.each([
  ['below a title', 'Lijst van 2026\nnaam; Kleur ;;stad\nA;rood;;Ede', ['naam', 'Kleur', 'stad']],
  ['of which none is known', 'Lijst\nInstelling;Kleur\nA;rood', ['Instelling', 'Kleur']],
  ['of which two mean the same', 'naam;bedrijf\nA;B', ['naam', 'bedrijf']],
  ['in an empty file', '', []],
  [
    'in JSON',
    '[{"naam": "A", "bedrijf": "B", "extra": {"x": 1}}, 1, {"naam": "C", "contacts": [{"mobiel": "06"}]}]',
    ['naam', 'bedrijf', 'contact.mobiel'],
  ],
])('gives the headers %s', async (_title, content, headers) => {
  expect(await outline(content)).toEqual({ sheets: [], headers });
});

test('leaves out the columns that an export adds', async () => {
  expect((await outline('naam;orgsync.version;contact.orgsync.version;orgsync.sync')).headers).toEqual(['naam']);
});

test('gives no headers until one of two sheets is chosen', async () => {
  const bytes = await workbook({ Noord: [['naam'], ['A']], Leeg: [], Zuid: [['bedrijf', 'stad']] });
  expect(await outline(bytes)).toEqual({ sheets: ['Noord', 'Zuid'], headers: [] });
  expect(await outline(bytes, { sheet: 'Oost' })).toEqual({ sheets: ['Noord', 'Zuid'], headers: [] });
  expect((await outline(bytes, { sheet: 'zuid' })).headers).toEqual(['bedrijf', 'stad']);
});

test('lists a hidden sheet, and gives the headers of the one that is read', async () => {
  const { sheets, headers } = await outline(fixture('hidden-by-libreoffice.xlsx'));
  expect(sheets).toContain('Oud');
  expect(headers).toContain('plaats');
});

test('refuses what is no list at all, in the language', async () => {
  await expect(outline('PK\x03\x04', { language: 'nl' })).rejects.toThrow('Het bestand is beschadigd');
});

test.each(MAPPABLE_FIELDS)('a column can be read as %s', async (field) => {
  const { unusedColumns } = await readImport(Buffer.from('naam;kvk;X\nA;;'), 'list', { map: [`X=${field}`] });
  expect(unusedColumns).not.toContain('X');
});
