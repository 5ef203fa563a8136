import { expect, test } from '@jest/globals';
import { stepInDutch } from '../../../src/domain/dutch-steps.js';
import { unique } from '../../../src/domain/lists.js';
import type { Step } from '../../../src/domain/steps.js';
import { ANNA } from '../../support/situations/examples.js';
import { aStep, everyKindOfStep } from '../../support/situations/steps.js';

test('each kind of step has words of its own, with nothing left to fill in', () => {
  const descriptions = everyKindOfStep().map(stepInDutch);
  expect(unique(descriptions)).toEqual(descriptions);
  expect(descriptions.filter((text) => !/^[A-Z]\w+ /.test(text) || /undefined|null|[{}]/.test(text))).toEqual([]);
});

test.each<[Step['kind'], object, RegExp]>([
  ['UPDATE_ORGANISATION', {}, /bijwerken: de naam en de plaats$/],
  ['UPDATE_ORGANISATION', { patch: { extra: {} } }, /: de extra gegevens$/],
  ['UPDATE_ORGANISATION', { patch: {}, standing: { published: true } }, /: de status\. .* wordt gepubliceerd$/],
  ['UPDATE_ORGANISATION', { patch: {}, standing: { published: false } }, /: de status\. De publicatie stopt$/],
  ['UPDATE_CONTACT', {}, /: de functie$/],
  ['LINK_ORGANISATION', {}, /met root als eigenaar$/],
  ['LINK_CONTACT', {}, /met root als eigenaar$/],
  ['RELATE_ORGANISATION', {}, /organisatie de samenwerkingen vastleggen$/],
  ['RELATE_ORGANISATION', { relations: { deelnemers: [], mergedInto: 'ede' } }, /de deelnemers en de opvolger/],
  ['MOVE_OBJECT', {}, /: contract contract-1$/],
  ['DELETE_CONTACT', {}, /^De contactpersoon uit/],
  ['DELETE_CONTACT', { blankFirst: true }, /wissen en/],
  ['RENAME_ENTITY', {}, /wijzigen in Ede$/],
  ['SWITCH_ENTITY', {}, / aanzetten$/],
  ['SWITCH_ENTITY', { active: false }, / uitzetten$/],
  ['RENAME_ACCOUNT', {}, /awit wijzigen in Anna Wit$/],
  ['SET_ACCOUNT_MANAGER', {}, /^De eigenaar .* awit$/],
  ['SET_ACCOUNT_MANAGER', { manager: null }, /awit weghalen$/],
  ['LINK_ACCOUNT', {}, /awit .* contact-1 koppelen$/],
  ['ADOPT_ACCOUNT', {}, /awit overnemen$/],
  ['ADOPT_ACCOUNT', { passwordLink: true }, /wachtwoord/],
  ['MAIL_INVITATION', {}, new RegExp(`uitnodiging .*${ANNA}$`)],
  ['MAIL_MEMBERSHIP', {}, new RegExp(`contactpersoon ${ANNA}$`)],
])('%s with %j tells what there is to decide on', (kind, rest, words) => {
  expect(stepInDutch(aStep(kind, rest))).toMatch(words);
});
