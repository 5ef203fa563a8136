import { expect, test } from '@jest/globals';
import { withNames } from '../../../src/domain/audit-names.js';
import { DUTCH_BY_CODE, dutchOf, failedStepInDutch } from '../../../src/domain/dutch-problems.js';
import { problem } from '../../../src/domain/problems.js';
import { everyKindOfStep } from '../../support/situations/steps.js';

const steps = everyKindOfStep();

test('each code has whole sentences of its own', () => {
  const texts = Object.values(DUTCH_BY_CODE);
  for (const text of texts) expect(text).toMatch(/^[A-Z].{20,}[.?] [A-Z].{15,}\.$/);
  expect(new Set(texts).size).toBe(texts.length);
});

test("a problem's own Dutch goes before that of its code", () => {
  expect(dutchOf(problem('MAIL_REFUSED', { en: 'No.', nl: 'Nee.' }))).toBe('Nee.');
  expect(dutchOf({ code: 'MAIL_REFUSED', message: 'No.', subject: null })).toMatch(/^De uitnodiging/);
});

test('each failed step has a sentence of its own, with its values filled in', () => {
  const texts = steps.map(failedStepInDutch);
  for (const text of texts) expect(text).toMatch(/^(De|Het|Een) (?!.*undefined)[^{}]+ is niet gelukt\.$/);
  expect(new Set(texts).size).toBe(steps.length);
  expect(failedStepInDutch({ kind: 'ADD_TO_GROUP', username: '{group}', group: '$&' })).toBe(
    'Het account {group} aan de groep $& toevoegen is niet gelukt.',
  );
});

test.each(steps.filter((step) => 'username' in step && !('contactId' in step)))(
  'the account of a failed $kind can be hidden',
  (step) => {
    const message = failedStepInDutch({ ...step, username: 'root' } as typeof step);
    const event = { actor: 'system', action: 'sync.problem', subject: 'root', details: { message } };
    expect(message).toContain('root');
    expect(withNames(event, () => 'hidden').details.message).toBe(message.replace('root', 'hidden'));
  },
);

test('a failed step names no owner, address or display name', () => {
  const named = { owner: 'secret', address: 'secret', displayName: 'secret' };
  for (const step of steps) expect(failedStepInDutch({ ...step, ...named })).not.toContain('secret');
});
