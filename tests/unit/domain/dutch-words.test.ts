import { expect, test } from '@jest/globals';
import { CONTACT_TEXTS, ORGANISATION_TEXTS } from '../../../src/domain/catalogue.js';
import { formatInDutch, mustBeOfType, sentence, theField } from '../../../src/domain/dutch-words.js';

const OTHER_FIELDS = ['id', 'type', 'status', 'logo', 'roles', 'username', 'reason'];

test.each([...ORGANISATION_TEXTS, ...CONTACT_TEXTS, ...OTHER_FIELDS])('%s has a plain name', (field) => {
  expect(theField(field)).toMatch(/^(de|het) [\w -]+$/);
});

test.each(['sector', 'constructor'])('another field, such as %s, is quoted', (field) => {
  expect(theField(field)).toBe(`het veld "${field}"`);
});

test('a sentence starts with a capital, and keeps its others', () => {
  expect(sentence(theField('kvkNummer'))).toBe('Het KvK-nummer');
});

test.each([
  ['string', 'moet tekst zijn'],
  ['number', 'moet een getal zijn'],
  ['integer', 'moet een heel getal zijn'],
  ['boolean', 'moet ja of nee zijn'],
  ['array', 'moet een lijst zijn'],
  ['object', 'moet van het type object zijn'],
])('a value of type %s %s', (type, words) => expect(mustBeOfType(type)).toBe(words));

test.each([
  ['email', 'een e-mailadres zonder accenten'],
  ['uri', 'een volledig webadres'],
  ['uuid', 'een UUID'],
  ['ipv4', 'een IPv4-adres'],
  ['ipv6', 'een IPv6-adres'],
  ['semver', 'van de vorm semver'],
])('format %s is %s', (format, words) => expect(formatInDutch(format)).toBe(words));
