import { describe, expect, test } from '@jest/globals';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import { editOrganisation, markChanged } from '../../../../src/domain/edits.js';
import { UpstreamError, type UpstreamFailure } from '../../../../src/domain/errors.js';
import { newOrganisation } from '../../../../src/domain/new-records.js';
import {
  closeAttempt,
  conclude,
  isResting,
  problemOf,
  setProblems,
  type Failure,
} from '../../../../src/domain/plan/conclude.js';
import { notAdopted } from '../../../../src/domain/plan/diagnose.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { problem, type ProblemCode } from '../../../../src/domain/problems.js';
import { syncStateOf } from '../../../../src/domain/record-state.js';
import type { OrganisationRecord } from '../../../../src/domain/records.js';
import { stepKey, subjectOf, type Step } from '../../../../src/domain/steps.js';
import { ANNA, BO, later, NOW, runSync, settled } from '../../../support/situations/examples.js';
import { aStep } from '../../../support/situations/steps.js';

const NO = { en: 'No.', nl: 'Nee.' };
const failed = (failure: UpstreamFailure, step: Step | null = null, retryAfterMs = 0): Failure => ({
  error: new UpstreamError(failure, NO, retryAfterMs),
  step,
  subject: step && subjectOf(step),
});
const codesOf = ({ progress }: OrganisationRecord) => progress.problems.map(({ code }) => code);
const waitOf = ({ progress }: OrganisationRecord) => (Date.parse(progress.dueAt ?? '') - NOW.getTime()) / 1000;

/** Ends a pass in which the step of this kind failed, or was answered with success and had no effect. */
function concluded(kind: Step['kind'], failure: UpstreamFailure | 'no effect') {
  const { situation, organisation, contact } = settled('ACTIEF');
  editOrganisation(organisation, { status: 'INACTIEF' });
  removeContact(organisation, contact);
  const step = plan(situation).find((planned) => planned.kind === kind)!;
  const results =
    failure === 'no effect'
      ? { failures: [], succeeded: new Set([stepKey(step)]) }
      : { failures: [failed(failure, step)], succeeded: new Set<string>() };
  const events = conclude(situation, results, NOW);
  return {
    situation,
    organisation,
    step,
    events,
    rests: (seconds: number) => isResting(organisation.progress, step, later(seconds)),
  };
}
const NOTHING_FAILED = { failures: [], succeeded: new Set<string>() };

test('a pass without failures leaves nothing to try, and no caller', () => {
  const { situation, organisation } = settled();
  markChanged(organisation, 'root', NOW, 'staff');
  Object.assign(organisation.progress, { attempts: 7, stuck: true, problems: [problem('UPSTREAM_FAILED', NO)] });
  expect(conclude(situation, NOTHING_FAILED, NOW)).toEqual([]);
  expect(organisation.progress).toMatchObject({
    dueAt: null,
    attempts: 0,
    stuck: false,
    problems: [],
    actor: 'system',
    cause: 'manager',
    checkedAt: NOW.toISOString(),
  });
});

test.each<[UpstreamFailure, ProblemCode, string | null, string]>([
  ['outage', 'UPSTREAM_UNAVAILABLE', null, 'No. The gateway keeps trying.'],
  ['credential', 'CREDENTIAL_REFUSED', null, 'No. The gateway keeps trying.'],
  ['busy', 'UPSTREAM_BUSY', ANNA, `Disable account ${ANNA}: No.`],
  ['fault', 'UPSTREAM_FAILED', ANNA, `Disable account ${ANNA}: No.`],
  ['refused', 'UPSTREAM_REFUSED', ANNA, `Disable account ${ANNA}: No.`],
])('taking access away is tried again after a failure of kind %s, as %s', (failure, code, subject, message) => {
  const { organisation, events, rests } = concluded('DISABLE_ACCOUNT', failure);
  expect([waitOf(organisation), rests(0)]).toEqual([1, false]);
  expect(events).toEqual([
    { actor: 'system', action: 'sync.failed', organisationId: 'bergen', subject, details: { code, message } },
  ]);
});

describe('a write', () => {
  test('that is refused rests for an hour, and holds up no other step', () => {
    const { organisation, rests } = concluded('UPDATE_ORGANISATION', 'refused');
    expect([codesOf(organisation), organisation.progress.dueAt]).toEqual([['UPSTREAM_REFUSED'], null]);
    expect([rests(3599), rests(3600), isResting(organisation.progress, aStep('ADD_MEMBER'), NOW)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('that is refused stays a problem until it is no longer needed', () => {
    const { situation, organisation } = concluded('UPDATE_ORGANISATION', 'refused');
    conclude(situation, NOTHING_FAILED, NOW);
    expect(codesOf(organisation)).toEqual(['UPSTREAM_REFUSED']);
    runSync(situation);
    conclude(situation, NOTHING_FAILED, NOW);
    expect(codesOf(organisation)).toEqual([]);
  });

  test('that fails in another way is tried again, and so is a refused read', () => {
    expect(waitOf(concluded('UPDATE_ORGANISATION', 'fault').organisation)).toBe(1);
    const { situation, organisation } = settled();
    conclude(situation, { ...NOTHING_FAILED, failures: [failed('refused')] }, NOW);
    expect([waitOf(organisation), organisation.progress.problems]).toEqual([1, [problem('UPSTREAM_REFUSED', NO)]]);
  });

  test('that is accepted and not stored is reported, and rests', () => {
    const { organisation, rests } = concluded('UPDATE_ORGANISATION', 'no effect');
    expect(organisation.progress.problems).toMatchObject([
      {
        code: 'VALUE_NOT_STORED',
        message: expect.stringContaining('did not store'),
        dutch: expect.stringContaining('niet opgeslagen'),
      },
    ]);
    expect(rests(0)).toBe(true);
  });

  test('to an account that has no effect is tried again', () => {
    const { organisation } = concluded('DISABLE_ACCOUNT', 'no effect');
    expect(organisation.progress.problems).toEqual([
      problem(
        'UPSTREAM_FAILED',
        {
          en: `Disable account ${ANNA}: It was undone at once.`,
          nl:
            `Het account ${ANNA} uitschakelen is niet gelukt. Iets anders heeft de wijziging meteen teruggedraaid. ` +
            'De catalogus probeert het opnieuw.',
        },
        ANNA,
      ),
    ]);
    expect(waitOf(organisation)).toBe(1);
  });

  test('of members that has no effect is tried again', () => {
    const { organisation } = concluded('REMOVE_MEMBER', 'no effect');
    expect(organisation.progress.problems).toMatchObject([
      { code: 'UPSTREAM_FAILED', message: expect.stringContaining('members did not change') },
    ]);
  });
});

test('a refused entity flag is listed, is not tried again, and leaves the organisation in sync', () => {
  const { organisation, rests } = concluded('SWITCH_ENTITY', 'refused');
  expect(organisation.progress.problems).toMatchObject([
    {
      code: 'ENTITY_FLAG_REFUSED',
      message: expect.stringContaining('active flag'),
      dutch: expect.stringContaining('aan- of uitzetten'),
    },
  ]);
  expect([rests(1e6), syncStateOf(organisation.progress)]).toEqual([true, 'IN_SYNC']);
});

describe('the next try', () => {
  function tries(count: number, failures: Failure[]) {
    const record = newOrganisation('bergen', NOW);
    return Array.from(
      { length: count },
      () => (closeAttempt(record, [], failures, NOW), { wait: waitOf(record), stuck: record.progress.stuck }),
    );
  }

  test.each(['outage', 'busy'] as const)('after %s doubles up to a minute, and needs nobody', (failure) => {
    expect(tries(8, [failed(failure)])).toEqual([1, 2, 4, 8, 16, 32, 60, 60].map((wait) => ({ wait, stuck: false })));
  });

  test('after any other failure needs a person from the sixth, and then comes within five minutes', () => {
    const all = tries(10, [failed('outage'), failed('fault')]);
    expect([all.findIndex(({ stuck }) => stuck), all[9].wait]).toEqual([5, 300]);
  });

  test('waits as long as the server asks', () => {
    expect(tries(1, [failed('busy', null, 9_000), failed('busy', aStep('ADD_MEMBER'), 20_000)])[0].wait).toBe(20);
  });

  test('waits for the edit limit only when nothing else is left, and then for the first free edit', () => {
    const edits = [600_000, 300_000].map((wait) => failed('busy', aStep('RENAME_ACCOUNT'), wait));
    expect(tries(1, edits)[0].wait).toBe(300);
    expect(tries(1, [...edits, failed('fault', aStep('DISABLE_ACCOUNT'))])[0].wait).toBe(1);
  });
});

test('a problem is listed once and audited when it is new; not being adopted is never audited', () => {
  const record = newOrganisation('bergen', NOW);
  const stranger = problem('UNKNOWN_MEMBER', { en: 'A stranger.', nl: 'Een vreemde.' }, BO);
  expect(setProblems(record, [stranger, { ...stranger }, notAdopted('bergen')])).toMatchObject([
    { action: 'sync.problem', subject: BO },
  ]);
  expect(codesOf(record)).toEqual(['UNKNOWN_MEMBER', 'NOT_ADOPTED']);
  expect(setProblems(record, [stranger])).toEqual([]);
});

test.each<[UpstreamFailure, RegExp]>([
  ['outage', /^Nextcloud is nu niet bereikbaar/],
  ['credential', /^De catalogus krijgt geen toegang.*orgsync doctor/],
  ['busy', /^De uitnodiging versturen is niet gelukt. Nextcloud kan nu niet/],
  ['fault', /^De uitnodiging versturen is niet gelukt. Er ging iets mis/],
  ['refused', /^De uitnodiging versturen is niet gelukt. .*geweigerd/],
])('a failure of kind %s whose cause is for the operator is told in Dutch by its kind', (failure, words) => {
  const record = newOrganisation('bergen', NOW);
  const error = new UpstreamError(failure, 'HTTP 500.');
  closeAttempt(record, [], [{ error, step: aStep('MAIL_INVITATION'), subject: null }], NOW);
  expect(record.progress.problems[0].dutch).toMatch(words);
});

test('a problem that was stored in English only is not new, and is left as it is when it is added again', () => {
  const record = newOrganisation('bergen', NOW);
  const stored = { code: 'SWEEP_STOPPED', message: NO.en, subject: null } as const;
  record.progress.problems = [stored];
  expect(setProblems(record, [stored, problem('SWEEP_STOPPED', NO)])).toEqual([]);
  expect(record.progress.problems).toStrictEqual([stored]);
  expect(setProblems(record, [problem('SWEEP_STOPPED', NO)])).toEqual([]);
  expect(record.progress.problems).toMatchObject([{ dutch: NO.nl }]);
});

test('another code, message or subject makes another problem', () => {
  const one = problem('UPSTREAM_FAILED', NO);
  const others = [
    { ...one, code: 'UPSTREAM_BUSY' as const },
    { ...one, message: 'Never.' },
    { ...one, subject: BO },
  ];
  expect(setProblems(newOrganisation('bergen', NOW), [one, ...others])).toHaveLength(4);
});

test('a failure outside any step is a problem about nobody', () => {
  const found = problemOf(new UpstreamError('outage', NO));
  expect(found).toMatchObject({ code: 'UPSTREAM_UNAVAILABLE', subject: null, message: expect.stringContaining('No.') });
});
