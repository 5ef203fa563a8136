import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { absorbAccounts } from '../../domain/absorb/accounts.js';
import { adopt } from '../../domain/absorb/adoption.js';
import { addressesWithoutAccount } from '../../domain/absorb/assignment.js';
import { keepNotes } from '../../domain/absorb/notes.js';
import type { Account } from '../../domain/catalogue.js';
import { markChanged } from '../../domain/edits.js';
import { relatedIds } from '../../domain/joint-bodies.js';
import { forgetFormerAccounts } from '../../domain/plan/accounts.js';
import { conclude, isLasting, isResting, type Failure } from '../../domain/plan/conclude.js';
import { nextRound, STEPS_A_ROUND, withNewContacts } from '../../domain/plan/next-round.js';
import { plan } from '../../domain/plan/plan.js';
import { eventsForWhatHappened } from '../../domain/plan/step-events.js';
import { accountsInvolved } from '../../domain/record-state.js';
import type { Situation } from '../../domain/situation.js';
import { accountOf, isMailStep, isRationedEdit, takesAccessAway, type Step } from '../../domain/steps.js';
import { tellOtherOrganisations } from './deleted-accounts.js';
import { stillGood, type EarlyReading } from './early-readings.js';
import { takeInDeelnemers } from './listed-deelnemers.js';
import { editSituation } from './load-situations.js';
import type { Basis, Pass, PassEnd } from './pass.js';
import { queueMail, recordOutcomes, recordUnconfirmed, writeAhead } from './round.js';
import type { Stage } from './stages.js';
import { closeSources } from './takeovers.js';

export type StageEnd = PassEnd | 'next stage';

/** What the pass has found out about accounts before it locked them. */
interface KnownAccounts {
  /** The usernames that were found free a moment ago. */
  absent: string[];
  early: EarlyReading[];
}

/** One stage of a pass, with its accounts locked: observe them, absorb that, and then plan and apply in rounds. */
export function runStage(pass: Pass, basis: Basis, stage: Stage, known: KnownAccounts): Promise<StageEnd> {
  const { id, workspace, applier } = pass;
  return workspace.withAccounts(stage.locked, async (beforeEachCall) => {
    const readings = await observe(pass, stage, known);
    const names = [...readings].map(([asked, account]) => account?.username ?? asked);
    let related: string[] = [];
    const inLedger = (also: string[], first: (tx: LedgerTransaction, situation: Situation) => unknown) =>
      workspace.write((tx) =>
        editSituation(tx, id, basis.facts, also, async (loaded) => {
          const situation = knowing({ ...loaded, referrers: basis.referrers }, [...readings.keys(), ...names]);
          await first(tx, situation);
          related = relatedIds(situation.organisation, situation.deelnemers);
          return decide(pass, basis, stage, tx, situation);
        }),
      );

    let next = await inLedger(names, (tx, situation) => absorb(pass, stage, tx, situation, readings));
    while (Array.isArray(next)) {
      const outcomes = workspace.dry
        ? next.map((step) => ({ step, reply: {} }))
        : await applier.apply(next, { beforeEach: beforeEachCall, related });
      pass.taken.push(...outcomes.map(({ step }) => step));
      next = await inLedger([], (tx, situation) => recordOutcomes(tx, situation, outcomes));
    }
    return next;
  });
}

function knowing(situation: Situation, usernames: string[]): Situation {
  const read = new Set(usernames);
  const unread = accountsInvolved(situation.organisation).filter((username) => !read.has(username));
  return { ...situation, unread: new Set(unread) };
}

async function observe({ observer, workspace }: Pass, stage: Stage, { absent, early }: KnownAccounts) {
  const { toRead, locked } = stage;
  const kept = await stillGood(workspace.ledger, stage, early);
  const readings = await observer.accounts(toRead.filter((name) => !absent.includes(name) && !kept.has(name)));
  for (const [username, account] of kept) readings.set(username, account);
  for (const username of absent) if (locked.includes(username)) readings.set(username, null);
  return readings;
}

async function absorb(
  pass: Pass,
  stage: Stage,
  tx: LedgerTransaction,
  situation: Situation,
  readings: Map<string, Account | null>,
) {
  const { organisation } = situation;
  const { adoptedBy } = pass.options;
  const failedRead = pass.attempts.failures.find(({ step }) => step === null);
  await tellOtherOrganisations(tx, pass.id, absorbAccounts(situation, readings));
  if (failedRead && adoptedBy) throw failedRead.error;
  if (failedRead) return;

  const wasRead = (step: Step) => isInStage(stage, step) && (step.kind !== 'MOVE_OBJECT' || !!situation.referrers);
  recordUnconfirmed(tx, situation, wasRead);
  if (stage.isLast) await takeInDeelnemers(tx, situation);
  if (stage.isLast && organisation.progress.recheck === 'accounts') organisation.progress.recheck = null;
  if (!adoptedBy) return;
  const wasAdopted = organisation.adopted;
  const steps = adopt(situation);
  pass.taken.push(...steps);
  markChanged(organisation, adoptedBy, tx.now, 'staff');
  if (!wasAdopted) tx.audit({ actor: adoptedBy, action: 'organisation.adopted', organisationId: pass.id });
  tx.audit(...eventsForWhatHappened(situation, steps));
}

function isInStage({ locked, isLast }: Stage, step: Step): boolean {
  const account = accountOf(step);
  return account === null ? isLast : locked.includes(account);
}

/** The next round's calls, or else how this stage ends. */
async function decide(
  pass: Pass,
  basis: Basis,
  stage: Stage,
  tx: LedgerTransaction,
  locked: Situation,
): Promise<Step[] | StageEnd> {
  const { attempts } = pass;
  const { organisation } = locked;
  const { progress } = organisation;
  if (progress.version !== basis.version || pass.workspace.isStopping()) return 'again';
  const failedReads = attempts.failures.filter(({ step }) => step === null).map(({ subject }) => subject);
  const wasReadEarlier = (username: string) => stage.finished.includes(username) && !failedReads.includes(username);
  const situation = { ...locked, unread: new Set([...locked.unread].filter((username) => !wasReadEarlier(username))) };
  const reach = attempts.cutOff && basis.reach === 'all' ? 'narrowing' : basis.reach;

  for (;;) {
    keepNotes(locked);
    const planned = plan(situation);
    if (stage.isLast && failedReads.length === 0 && !planned.some(takesAccessAway)) progress.revoking = false;

    const open = planned.filter((step) => !attempts.hasTried(step) && !isResting(progress, step, tx.now));
    const steps = nextRound(
      open.filter((step) => isInStage(stage, step)),
      reach,
    );
    if (steps.length === 0) {
      forgetFormerAccounts(locked);
      return stage.isLast ? finish(pass, basis, tx, situation, nextRound(open, reach)) : 'next stage';
    }
    if (steps.every(isMailStep)) {
      queueMail(tx, situation, steps);
      pass.taken.push(...steps);
      continue;
    }
    // Another organisation may have come to need one of these accounts, and must not wait for a long stage.
    const isLong = stage.isLast && steps.length >= STEPS_A_ROUND && !pass.workspace.dry;
    if (isLong && (await tx.sharedAccounts(pass.id, stage.locked)).length > 0) return 'again';
    const round = withNewContacts(steps, organisation);
    writeAhead(situation, round, tx.now);
    return round;
  }
}

/** These do not put off the accounts that are still to be made: after a lasting one, no retry would make them. */
const holdsNothingUp = (failure: Failure) =>
  (failure.step !== null && isRationedEdit(failure.step)) || isLasting(failure);

/** `left` are steps for the accounts of earlier stages, which another organisation has changed since. */
async function finish(
  { attempts }: Pass,
  { reach }: Basis,
  tx: LedgerTransaction,
  situation: Situation,
  left: Step[],
): Promise<PassEnd> {
  if (left.length > 0) return 'again';
  const lacksAccounts = addressesWithoutAccount(situation.organisation).length > 0;
  if (reach === 'narrowing' || (lacksAccounts && attempts.failures.every(holdsNothingUp))) return 'waiting';
  if (attempts.failures.every(holdsNothingUp) && (await closeSources(tx, situation))) return 'again';
  tx.audit(...conclude(situation, attempts, tx.now));
  return 'concluded';
}
