import { describe, expect, test } from '@jest/globals';
import { MAX_FILE_BYTES, ReadError, readImport, type Language } from '../../src/transfer/index.js';
import { REFUSED, REMARKED, type Sample } from '../support/import-samples.js';

async function messages({ bytes, fileName, options }: Sample, language?: Language): Promise<string[]> {
  try {
    const { notes, undecided, entries } = await readImport(bytes, fileName, { ...options, language });
    const origins = entries.flatMap((entry) => [entry, ...entry.contactOrigins]);
    const remarks = [...entries.flatMap(({ errors }) => errors), ...origins.flatMap((origin) => origin.notes ?? [])];
    return [...notes, ...undecided, ...remarks.map(({ message }) => message)];
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return [error.message];
  }
}

const TOO_LARGE = { title: 'too many bytes', bytes: Buffer.alloc(MAX_FILE_BYTES + 1), fileName: 'list', options: {} };
const SAMPLES = [...REMARKED, ...REFUSED, TOO_LARGE];
const titled = (wanted: string) => SAMPLES.find(({ title }) => title === wanted)!;

test.each(SAMPLES)('what is said of $title is said in both languages, without flags', async (sample) => {
  const [command, en, nl] = [await messages(sample), await messages(sample, 'en'), await messages(sample, 'nl')];
  expect(command).not.toEqual([]);
  expect([en.length, nl.length]).toEqual([command.length, command.length]);
  expect([...en, ...nl].join('\n')).not.toMatch(/--|undefined|\[object/);
  expect(nl.join('\n')).not.toMatch(/\b(the|rows?|file|column|line|and|or|not|hidden)\b/i);
});

describe.each([
  ['two sheets', '--sheet', '"Sheet"', '"Werkblad"'],
  ['Windows-1252', '--encoding', '"Character set"', '"Tekenset"'],
  ['hidden cells', '--hidden-rows', '"Hidden rows and columns"', '"Verborgen rijen en kolommen"'],
  ['no name column', '--map', '"Match columns"', '"Kolommen koppelen"'],
])('the remedy for %s', (title, flag, en, nl) => {
  test.each([
    [flag, undefined],
    [en, 'en'],
    [nl, 'nl'],
  ] as const)('is %s', async (remedy, language) => {
    expect(await messages(titled(title), language)).toContainEqual(expect.stringContaining(remedy));
  });
});

test('a column without a header is described in the language', async () => {
  const { unusedColumns } = await readImport(Buffer.from('naam;;type\nA;x;gemeente'), 'list', { language: 'nl' });
  expect(unusedColumns).toEqual(['(kolom 2, zonder naam)']);
});

test('a role is read as a message for the form spells it', async () => {
  const read = async (role: string) =>
    (await readImport(Buffer.from(`naam;rol\nA;${role}`), 'list', { language: 'nl' })).entries[0];
  expect((await read('baas')).errors[0].message).toContain('Kies uit organisatie beheerder, ');
  expect((await read('organisatie beheerder')).input.contactpersonen).toEqual([{ roles: ['ORGANISATIE_BEHEERDER'] }]);
});
