/** The console has words for all that the gateway can say, in both languages. */
import { afterAll, describe, expect, test } from '@jest/globals';
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { UNTRANSLATED } from '../../scripts/untranslated-texts.js';
import { AUDIT_ACTIONS } from '../../src/domain/audit-actions.js';
import { DUTCH_BY_CODE } from '../../src/domain/dutch-problems.js';

afterAll(() => void Reflect.deleteProperty(globalThis, 'location'));

/** The language is chosen as the words load. With a query, they load again. */
async function wordsIn(language: string) {
  Object.assign(globalThis, { location: { search: `?lang=${language}` } });
  return {
    ...(await import(`../../src/console/history/sentences.js?${language}`)),
    ...(await import(`../../src/console/attention/problem-words.js?${language}`)),
  };
}

const event = (action: string, more = {}) => ({
  action,
  actor: 'femke',
  actorName: 'Femke',
  subject: 'joris',
  subjectName: 'Joris',
  details: null,
  ...more,
});

test('every action is a sentence, and another one in English', async () => {
  const [nl, en] = [await wordsIn('nl'), await wordsIn('en')];
  expect(Object.keys(nl.SENTENCES).sort()).toEqual(AUDIT_ACTIONS);
  for (const action of AUDIT_ACTIONS) {
    const sentences = [nl.sentenceOf(event(action)), en.sentenceOf(event(action))];
    expect(sentences).toEqual(Array(2).fill(expect.stringMatching(/^\p{Lu}(?!.*undefined).*\.$/u)));
    expect(sentences[0]).not.toBe(sentences[1]);
  }
});

test('every problem has a title and advice', async () => {
  expect(Object.keys((await wordsIn('nl')).PROBLEMS).sort()).toEqual(Object.keys(DUTCH_BY_CODE).sort());
});

test.each([
  [{ actor: 'system', actorName: null, details: { source: 'register' } }, 'Iemand in het register schorste Joris.'],
  [{ actor: 'administrator', actorName: null }, 'Een beheerder schorste Joris.'],
  [{ actor: 'erased-1f0c9a2b', actorName: null }, 'Een gewiste persoon schorste Joris.'],
  [{ actor: 'key:Intranet (1)', actorName: 'Intranet' }, 'De API-sleutel "Intranet" schorste Joris.'],
  [{ actorName: null, subjectName: null }, 'femke schorste een vroegere contactpersoon.'],
])('%j reads as: %s', async (more, sentence) => {
  expect((await wordsIn('nl')).sentenceOf(event('contact.suspended', more))).toBe(sentence);
});

describe('the lint rule', () => {
  const complaintsAbout = (code: string) =>
    new Linter()
      .verify(
        code,
        {
          files: ['*.tsx'],
          languageOptions: { parser },
          rules: { 'no-restricted-syntax': ['error', ...UNTRANSLATED] },
        },
        'screen.tsx',
      )
      .map(({ ruleId }) => ruleId);

  test.each([
    '<p>Opslaan</p>',
    "<p>{'Opslaan'}</p>",
    '<p>{`Welkom, ${name}`}</p>',
    "<p>{isNew && 'Nieuw'}</p>",
    '<Page title="Opslaan" />',
    "<Page title={isNew ? 'Nieuw' : title} />",
    "({ text: 'Opgeslagen' })",
    "say('Opslaan', '')",
  ])('refuses %s', (code) => expect(complaintsAbout(code)).toEqual(['no-restricted-syntax']));

  test('takes a text in both languages', () => {
    expect(
      complaintsAbout("<Page name='edit' title={say('Opslaan', 'Save')}>{say('Ja', 'Yes')} · {name}</Page>"),
    ).toEqual([]);
  });
});
