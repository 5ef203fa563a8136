import { expect, test } from '@jest/globals';
import { nextRound, STEPS_A_ROUND, withNewContacts, type Reach } from '../../../../src/domain/plan/next-round.js';
import type { Step } from '../../../../src/domain/steps.js';
import { emptySituation, join, kinds } from '../../../support/situations/examples.js';
import { aStep } from '../../../support/situations/steps.js';

const roundOf = (planned: Step['kind'][], reach: Reach = 'all') =>
  kinds(
    nextRound(
      planned.map((kind) => aStep(kind)),
      reach,
    ),
  );

test('what takes access away goes first, alone', () => {
  expect(roundOf(['ENABLE_ACCOUNT', 'REMOVE_MEMBER', 'DISABLE_ACCOUNT'])).toEqual(['REMOVE_MEMBER', 'DISABLE_ACCOUNT']);
});

test('a narrowing pass gives nothing, and one that is unsure of the entity leaves its members', () => {
  expect(roundOf(['ENABLE_ACCOUNT'], 'narrowing')).toEqual([]);
  expect(roundOf(['ENABLE_ACCOUNT', 'REMOVE_MEMBER', 'DISABLE_ACCOUNT'], 'narrowing accounts')).toEqual([
    'DISABLE_ACCOUNT',
  ]);
});

test('mail goes last', () => {
  expect(roundOf(['MAIL_ACTIVATION', 'ADD_MEMBER'])).toEqual(['ADD_MEMBER']);
  expect(roundOf(['MAIL_ACTIVATION', 'MAIL_INVITATION'])).toEqual(['MAIL_ACTIVATION', 'MAIL_INVITATION']);
});

test('the organisation object is written a round before its contacts', () => {
  expect(roundOf(['CREATE_CONTACT', 'UPDATE_ORGANISATION', 'CREATE_ACCOUNT'])).toEqual([
    'UPDATE_ORGANISATION',
    'CREATE_ACCOUNT',
  ]);
  expect(roundOf(['CREATE_CONTACT', 'CREATE_ACCOUNT'])).toEqual(['CREATE_CONTACT', 'CREATE_ACCOUNT']);
});

test('a round is bounded, unless it takes access away', () => {
  expect(roundOf(Array(100).fill('CREATE_ACCOUNT'))).toHaveLength(STEPS_A_ROUND);
  expect(roundOf(Array(100).fill('DISABLE_ACCOUNT'))).toHaveLength(100);
});

test('the organisation object is written a round before the objects that are pointed at it', () => {
  expect(roundOf(['RELATE_ORGANISATION', 'MOVE_OBJECT'])).toEqual(['RELATE_ORGANISATION']);
  expect(roundOf(['MOVE_OBJECT', 'RETURN_CONTACT'])).toEqual(['MOVE_OBJECT', 'RETURN_CONTACT']);
});

test("a new organisation's contacts follow it in its round, as far as there is room", () => {
  const situation = emptySituation('ACTIEF');
  for (let i = 0; i < STEPS_A_ROUND; i += 1) join(situation, { achternaam: 'Wit', email: `wit${i}@bergen.example` });
  const extended = (kind: Step['kind']) => kinds(withNewContacts([aStep(kind)], situation.organisation));
  expect(extended('CREATE_ORGANISATION')).toEqual([
    'CREATE_ORGANISATION',
    ...Array(STEPS_A_ROUND - 1).fill('CREATE_CONTACT'),
  ]);
  expect(extended('CREATE_ENTITY')).toEqual(['CREATE_ENTITY']);
});
