import { expect, test } from '@jest/globals';
import { comparable, referenceIn, referencesIn, setApart, withReferences } from '../../../src/domain/large-values.js';
import { ANNA, settled } from '../../support/situations/examples.js';

const LOGO = 'é'.repeat(5_000);
const referenceTo = (logo: unknown) => withReferences({ extra: { logo } }).extra.logo;

test('a large value is set apart under its hash, and small ones stay', () => {
  const apart = new Map<string, string>();
  const { extra } = withReferences({ extra: { logo: LOGO, kleur: 'rood' } }, apart);
  const [[hash, json]] = apart;
  expect([extra.kleur, JSON.parse(json)]).toEqual(['rood', LOGO]);
  expect(referencesIn(extra)).toEqual([{ hash, bytes: Buffer.byteLength(json) }]);
});

test('fields without a large value stay as they are', () => {
  expect(withReferences({})).toEqual({});
  expect(referenceTo('rood')).toBe('rood');
});

test.each([4_093, 4_094, 5_000])(
  'a value of %i characters compares like its reference, and like no other',
  (length) => {
    const value = 'a'.repeat(length);
    expect(comparable(referenceTo(value))).toBe(comparable(value));
    expect(comparable(referenceTo(`b${value.slice(1)}`))).not.toBe(comparable(value));
  },
);

test('text that only resembles a reference is none', () => {
  const reference = String(referenceTo(LOGO));
  expect([reference.slice(1), ` ${reference}`, `${reference} `, [reference]].map(referenceIn)).toEqual(
    Array(4).fill(null),
  );
});

test('text that holds a JSON list or object compares like what the register parses it to', () => {
  expect(comparable('{ "b": 1, "a": [ 2 ] }')).toBe(comparable({ a: [2], b: 1 }));
  expect(comparable('[ ]')).toBe(comparable(null));
  expect(comparable('12')).not.toBe(comparable(12));
  expect(comparable(' [1]')).not.toBe(comparable([1]));
  expect(comparable('[concept')).not.toBe(comparable('[klaar'));
});

test('no large value stays in a record: not read, pending or sent, of the organisation or a contact', () => {
  const { organisation, contact } = settled();
  for (const [index, draft] of [organisation, contact].entries()) {
    draft.seen!.fields.extra = { logo: `seen ${index} ${LOGO}` };
    draft.pending = { extra: { logo: `pending ${index} ${LOGO}` } };
    draft.sent = { extra: { logo: `sent ${index} ${LOGO}` } };
  }
  expect(setApart(organisation).size).toBe(6);
  expect(JSON.stringify(organisation)).not.toContain(LOGO);
  expect(contact.seen).toMatchObject({ username: ANNA, fields: { email: ANNA } });
});
