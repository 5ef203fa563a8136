import { expect, test } from '@jest/globals';
import type { Extra } from '../../../src/domain/catalogue.js';
import { changesIn, fieldsIn, patched, valuesFor, without } from '../../../src/domain/patches.js';

type Fields = { naam: string | null; plaats: string | null; extra: Extra };
const current: Fields = { naam: 'Bergen', plaats: null, extra: { kleur: 'rood', maat: 1 } };

test('only what differs is a change, also within extra', () => {
  const patch = { naam: 'Bergen', plaats: 'Alkmaar', extra: { kleur: 'rood', maat: 2 } };
  expect(changesIn(patch, current)).toEqual({ plaats: 'Alkmaar', extra: { maat: 2 } });
  expect(changesIn(current, current)).toEqual({});
});

test('clearing what is not there is no change', () => {
  expect(changesIn({ plaats: '', extra: { logo: null } }, current)).toEqual({});
});

test('a property may have the name of a built-in', () => {
  expect(changesIn({ extra: { constructor: '' } }, current)).toEqual({});
  expect(valuesFor({ extra: { toString: 'x' } }, current)).toEqual({ extra: { toString: null } });
  expect(without<Fields>({ extra: { constructor: 'x' } }, {})).toEqual({ extra: { constructor: 'x' } });
});

test('the present values can be had for exactly the fields of a patch', () => {
  expect(valuesFor({ naam: 'Ede', extra: { maat: 2 } }, current)).toEqual({ naam: 'Bergen', extra: { maat: 1 } });
});

test('fields are taken out of a patch by name, whatever their value', () => {
  expect(without(current, { naam: 'Ede', extra: { maat: 2 } })).toEqual({ plaats: null, extra: { kleur: 'rood' } });
});

test('a patch keeps the properties of extra that it does not name', () => {
  expect(patched(current, { extra: { maat: 2 } }).extra).toEqual({ kleur: 'rood', maat: 2 });
  expect(patched<Partial<Fields>>({ naam: 'Ede' }, { plaats: 'Ede' })).toEqual({ naam: 'Ede', plaats: 'Ede' });
});

test('the fields of extra are named by their path', () => {
  expect(fieldsIn(current)).toEqual(['naam', 'plaats', 'extra.kleur', 'extra.maat']);
});
