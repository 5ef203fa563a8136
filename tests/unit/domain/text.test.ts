import { expect, test } from '@jest/globals';
import { asCbsCode, folded, isUuid } from '../../../src/domain/text.js';

const UUID = '0b9f6c1e-52d4-4a7b-9c3e-7f1a2b3c4d5e';

test('names are searched without accents, capitals or extra white space', () => {
  expect(folded(' Súdwest \n\0 Fryslân ')).toBe('sudwest fryslan');
  expect(folded('a\ud800').isWellFormed()).toBe(true);
});

test('a UUID is the whole text, in either letter case', () => {
  expect([UUID, UUID.toUpperCase()].map(isUuid)).toEqual([true, true]);
  expect([`x${UUID}`, `${UUID}0`, UUID.slice(1), UUID.replace('-52d4', '')].filter(isUuid)).toEqual([]);
});

test.each([
  ['gr316', 'GR0316'],
  ['34', '0034'],
  ['0363', '0363'],
  ['12345', '12345'],
  ['g316', 'g316'],
  ['34x', '34x'],
])('CBS code %s is written as %s', (given, code) => expect(asCbsCode(given)).toBe(code));
