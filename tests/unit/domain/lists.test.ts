import { expect, test } from '@jest/globals';
import { chunks, unique } from '../../../src/domain/lists.js';

test('a list without repeats keeps the order of first appearance', () => {
  expect(unique(['b', 'a', 'b'])).toEqual(['b', 'a']);
});

test('chunks are full, but for the last, and none is empty', () => {
  expect(chunks([1, 2, 3, 4, 5], 2)).toEqual([[1, 2], [3, 4], [5]]);
  expect(chunks([], 2)).toEqual([]);
});
