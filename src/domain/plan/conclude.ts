/** Turns the end of a pass into problems, a state and a time to try again. Pure. */
import { DUTCH_BY_CODE, failedStepInDutch } from '../dutch-problems.js';
import { RegisterLimit, UpstreamError, type UpstreamFailure } from '../errors.js';
import { problem, problemKey, type Problem, type ProblemCode } from '../problems.js';
import { SYSTEM, type AuditEntry, type OrganisationRecord, type Progress, type Refusal } from '../records.js';
import type { Situation } from '../situation.js';
import {
  accountOf,
  describeFailedStep,
  isRationedEdit,
  stepKey,
  subjectOf,
  takesAccessAway,
  type Step,
} from '../steps.js';
import type { Wording } from '../wording.js';
import { diagnose } from './diagnose.js';
import { plan } from './plan.js';

export interface Failure {
  error: UpstreamError;
  subject: string | null;
  /** Null for a read. */
  step: Step | null;
}

/** What came of the calls of one pass. */
export interface PassResults {
  failures: Failure[];
  /** The keys of the steps. */
  succeeded: ReadonlySet<string>;
}

const LONGEST_BACKOFF_MS = 60_000;
const STUCK_BACKOFF_MS = 300_000;
const STUCK_AFTER_ATTEMPTS = 6;
const REFUSAL_HOLDS_MS = 3_600_000;

const CODES: Record<UpstreamFailure, ProblemCode> = {
  outage: 'UPSTREAM_UNAVAILABLE',
  credential: 'CREDENTIAL_REFUSED',
  busy: 'UPSTREAM_BUSY',
  fault: 'UPSTREAM_FAILED',
  refused: 'UPSTREAM_REFUSED',
};

/** A refused step rests for an hour; a refused entity flag until somebody asks for a sync. */
export function isResting({ refusals }: Progress, step: Step, now: Date): boolean {
  const refusal = refusals.length > 0 ? refusals.find((known) => known.stepKey === stepKey(step)) : undefined;
  if (!refusal) return false;
  return refusal.problem.code === 'ENTITY_FLAG_REFUSED' || now.getTime() - Date.parse(refusal.at) < REFUSAL_HOLDS_MS;
}

/** The problems of an organisation in which nothing has just failed. */
export const standingProblems = (situation: Situation) => [
  ...diagnose(situation),
  ...situation.organisation.progress.refusals.map((refusal) => refusal.problem),
];

export function conclude(situation: Situation, results: PassResults, now: Date): AuditEntry[] {
  const { organisation } = situation;
  const { progress } = organisation;
  const remaining = new Map(plan(situation).map((step) => [stepKey(step), step]));
  const withoutEffect = [...remaining].filter(([key]) => results.succeeded.has(key)).map(([, step]) => noEffect(step));
  const failures = [...results.failures, ...withoutEffect];

  const refusals = new Map(progress.refusals.map((refusal) => [refusal.stepKey, refusal]));
  for (const refusal of failures.flatMap((failure) => refusalFor(failure, now) ?? []))
    refusals.set(refusal.stepKey, refusal);
  progress.refusals = [...refusals.values()].filter((refusal) => remaining.has(refusal.stepKey));

  const passing = failures.filter((failure) => !isLasting(failure));
  return closeAttempt(organisation, standingProblems(situation), passing, now);
}

/** Sets the problems and the next try, and gives an event for each problem that is new. */
export function closeAttempt(
  record: OrganisationRecord,
  standing: Problem[],
  failures: Failure[],
  now: Date,
): AuditEntry[] {
  const { progress } = record;
  const events = setProblems(record, [...standing, ...failures.map(problemFor)]);
  if (failures.length === 0) {
    Object.assign(progress, {
      dueAt: null,
      attempts: 0,
      stuck: false,
      actor: SYSTEM,
      cause: 'manager',
      checkedAt: now.toISOString(),
    });
    return events;
  }

  progress.attempts += 1;
  // An outage, a limit and a lock end by themselves. Anything else that lasts needs a person.
  const needsPerson = failures.some(({ error }) => error.failure !== 'outage' && error.failure !== 'busy');
  progress.stuck = needsPerson && progress.attempts >= STUCK_AFTER_ATTEMPTS;
  const backoff = Math.min(1000 * 2 ** (progress.attempts - 1), progress.stuck ? STUCK_BACKOFF_MS : LONGEST_BACKOFF_MS);
  // What waits for a limit must not put off the next try to disable somebody.
  const others = failures.filter((failure) => !waitsForLimit(failure));
  const waits = (others.length > 0 ? others : failures).map(({ error }) => error.retryAfterMs);
  const wait = Math.max(backoff, others.length > 0 ? Math.max(...waits) : Math.min(...waits));
  progress.dueAt = new Date(now.getTime() + wait).toISOString();
  return events;
}

const waitsForLimit = ({ step, error }: Failure) =>
  step !== null && (isRationedEdit(step) || (error instanceof RegisterLimit && !takesAccessAway(step)));

export function setProblems({ id, progress }: OrganisationRecord, problems: Problem[]): AuditEntry[] {
  const known = new Set(progress.problems.map(problemKey));
  // The first of a kind stays, so that adding a problem that is there already changes nothing.
  const distinct = new Map<string, Problem>();
  for (const each of problems) if (!distinct.has(problemKey(each))) distinct.set(problemKey(each), each);
  progress.problems = [...distinct.values()];
  return progress.problems
    .filter((each) => !known.has(problemKey(each)) && each.code !== 'NOT_ADOPTED')
    .map(({ code, message, subject }) => ({
      actor: SYSTEM,
      action: Object.values(CODES).includes(code) ? 'sync.failed' : 'sync.problem',
      organisationId: id,
      subject,
      details: { code, message },
    }));
}

export const causeOf = ({ failure, message, dutch }: UpstreamError): Wording => ({
  en: message,
  nl: dutch ?? DUTCH_BY_CODE[CODES[failure]],
});

export const problemOf = (error: UpstreamError) => problemFor({ error, step: null, subject: null });

function problemFor({ error, step, subject }: Failure): Problem {
  const code = CODES[error.failure];
  const cause = causeOf(error);
  if (error.failure === 'outage' || error.failure === 'credential')
    return problem(code, { en: `${cause.en} The gateway keeps trying.`, nl: cause.nl });
  if (error instanceof RegisterLimit) return problem(code, cause);
  if (!step) return problem(code, cause, subject);
  const en = `${describeFailedStep(step)}: ${cause.en}`;
  return problem(code, { en, nl: `${failedStepInDutch(step)} ${cause.nl}` }, subject);
}

const NOT_STORED = {
  en: 'OpenRegister answered with success, but did not store it. Check the schema, or give another value.',
  nl: DUTCH_BY_CODE.VALUE_NOT_STORED,
};
const UNDONE = {
  en: 'It was undone at once.',
  nl: 'Iets anders heeft de wijziging meteen teruggedraaid. De catalogus probeert het opnieuw.',
};

/** A membership can be lost to a parallel call, and an account changed again. A value that was not stored will not be. */
function noEffect(step: Step): Failure {
  const failure = { step, subject: subjectOf(step) };
  if (accountOf(step) !== null) return { ...failure, error: new UpstreamError('fault', UNDONE) };
  const error = step.kind.endsWith('_MEMBER')
    ? new UpstreamError('fault', 'OpenRegister answered with success, but the members did not change.')
    : new UpstreamError('refused', NOT_STORED);
  return { ...failure, error };
}

/** The step rests, and brings no further try. Taking access away is never given up. */
export const isLasting = (failure: Failure): failure is Failure & { step: Step } =>
  failure.error.failure === 'refused' && failure.step !== null && !takesAccessAway(failure.step);

function refusalFor(failure: Failure, now: Date): Refusal | null {
  if (!isLasting(failure)) return null;
  const { error, step } = failure;
  const reported =
    step.kind === 'SWITCH_ENTITY'
      ? problem('ENTITY_FLAG_REFUSED', {
          en: "This OpenRegister cannot set an entity's active flag. The accounts follow the status all the same.",
          nl: DUTCH_BY_CODE.ENTITY_FLAG_REFUSED,
        })
      : { ...problemFor(failure), ...(error.message === NOT_STORED.en && { code: 'VALUE_NOT_STORED' as const }) };
  return { stepKey: stepKey(step), at: now.toISOString(), problem: reported };
}
