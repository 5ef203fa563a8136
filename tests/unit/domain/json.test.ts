import { expect, test } from '@jest/globals';
import { canonical, digest, isEmpty, same } from '../../../src/domain/json.js';

test('the order of keys makes no difference, at any depth; the order of a list does', () => {
  expect(same({ a: 1, c: [{ x: 1, y: 2 }], b: null }, { c: [{ y: 2, x: 1 }], b: null, a: 1 })).toBe(true);
  expect(same([1, 2], [2, 1])).toBe(false);
  expect(same(['a'], { 0: 'a' })).toBe(false);
});

test('keys are sorted upwards, since stored hashes rest on that', () => {
  expect(canonical({ b: 1, c: 'x', a: [2] })).toBe('{"a":[2],"b":1,"c":"x"}');
});

test('an absent value is the same as null', () => expect(same(undefined, null)).toBe(true));

test('a digest is short text that is equal for the same values only', () => {
  expect(digest({ a: 1, b: 2 })).toBe(digest({ b: 2, a: 1 }));
  expect(digest({ a: 1 })).not.toBe(digest({ a: 2 }));
  expect(digest('a')).toMatch(/^[\w-]{43}$/);
});

test('zero and false are values; nothing, and a text, list or object without content are empty', () => {
  expect([null, undefined, '', [], {}].every(isEmpty)).toBe(true);
  expect([0, false, ' ', [null], { a: null }].some(isEmpty)).toBe(false);
});
