import { expect, test } from '@jest/globals';
import { unique } from '../../../src/domain/lists.js';
import {
  accountOf,
  describeFailedStep,
  describeStep,
  isRationedEdit,
  stepKey,
  subjectOf,
  takesAccessAway,
  type Step,
} from '../../../src/domain/steps.js';
import { kinds } from '../../support/situations/examples.js';
import { stepView } from '../../../src/domain/step-views.js';
import { aStep, everyKindOfStep } from '../../support/situations/steps.js';

const kindsThat = (holds: (step: Step) => unknown) => kinds(everyKindOfStep().filter(holds)).sort();

test('three kinds of step take access away', () => {
  expect(kindsThat(takesAccessAway)).toEqual(['DISABLE_ACCOUNT', 'REMOVE_FROM_GROUP', 'REMOVE_MEMBER']);
});

test("names, addresses and managers count towards Nextcloud's edit limit", () => {
  expect(kindsThat(isRationedEdit)).toEqual(['RENAME_ACCOUNT', 'SET_ACCOUNT_ADDRESS', 'SET_ACCOUNT_MANAGER']);
});

test('a change to an account or its groups needs its lock; a membership or a contact does not', () => {
  const changing = ['ENABLE_ACCOUNT', 'SET_ACCOUNT_ADDRESS', 'REMOVE_FROM_GROUP'] as const;
  expect(changing.map((kind) => accountOf(aStep(kind)))).toEqual(['awit', 'awit', 'awit']);
  expect([aStep('ADD_MEMBER'), aStep('LINK_CONTACT'), aStep('CREATE_ENTITY')].map(accountOf)).toEqual([
    null,
    null,
    null,
  ]);
});

test('a step is about its contact or its object, or else about its account', () => {
  const steps = [aStep('LINK_CONTACT'), aStep('MOVE_OBJECT'), aStep('ADD_MEMBER'), aStep('CREATE_ENTITY')];
  expect(steps.map(subjectOf)).toEqual(['contact-1', 'contract-1', 'awit', null]);
});

test('each kind of step has words of its own', () => {
  const descriptions = everyKindOfStep().map(describeStep);
  expect(unique(descriptions)).toEqual(descriptions);
  for (const description of descriptions) expect(description).toMatch(/^[A-Z]\w+ /);
});

test('a dry run tells which fields are written, which way an entity goes, and who gets a password link', () => {
  expect(describeStep(aStep('UPDATE_ORGANISATION'))).toContain('naam, plaats');
  expect(describeStep(aStep('SWITCH_ENTITY'))).toMatch(/ on$/);
  expect(describeStep(aStep('SWITCH_ENTITY', { active: false }))).toMatch(/ off$/);
  expect(describeStep(aStep('ADOPT_ACCOUNT', { passwordLink: true }))).toContain('password');
  expect(describeStep(aStep('ADOPT_ACCOUNT'))).toMatch(/awit from now on$/);
});

test.each<[Step['kind'], object, string]>([
  ['RELATE_ORGANISATION', { relations: { deelnames: [], mergedInto: 'ede' } }, 'deelnames, mergedInto'],
  ['MOVE_OBJECT', {}, 'Point afnemer of contract contract-1 at'],
  ['MOVE_OBJECT', { inEntity: true }, 'Point afnemer, the entity of'],
  ['DELETE_CONTACT', { blankFirst: true }, 'Blank and delete'],
  ['SET_ACCOUNT_MANAGER', { manager: null }, 'awit no manager'],
  ['SET_ACCOUNT_MANAGER', {}, "awit the organisation's owner as"],
])('a dry run lists %s with %j as: %s', (kind, rest, words) => {
  const step = aStep(kind, rest);
  expect(stepView(step)).toEqual({
    kind,
    subject: subjectOf(step),
    description: { en: expect.stringContaining(words), nl: expect.any(String) },
  });
});

test('the words for a failed step name nobody but its subject', () => {
  expect(describeFailedStep(aStep('RENAME_ACCOUNT'))).toMatch(/account awit$/);
  expect(describeFailedStep(aStep('LINK_CONTACT', { owner: 'ro\not' }))).toMatch(/username and its owner$/);
  expect(describeFailedStep(aStep('SET_ACCOUNT_MANAGER'))).not.toContain('root');
  expect(describeFailedStep(aStep('ADD_TO_GROUP'))).toBe(describeStep(aStep('ADD_TO_GROUP')));
});

test('a step with another value has another key', () => {
  expect(stepKey(aStep('RENAME_ENTITY'))).toBe(stepKey(aStep('RENAME_ENTITY')));
  expect(stepKey(aStep('RENAME_ENTITY'))).not.toBe(stepKey(aStep('RENAME_ENTITY', { name: 'Epe' })));
});
