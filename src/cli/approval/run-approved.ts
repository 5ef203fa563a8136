/** The course of a change that cannot be undone: a dry run, its approval, and the wait until it is through. */
import { InputError, type SyncFieldsFragment, type SyncStepFieldsFragment } from '../../client/index.js';
import { DRY_RUN, isUnfinished, problemLines } from '../sync-lines.js';
import { exitUnfinished, printReport } from '../terminal-output.js';
import type { ApprovalFlags } from './approval-options.js';
import { canAsk, confirm } from './confirm.js';
import { untilThrough } from './until-through.js';

export interface Outcome {
  steps: SyncStepFieldsFragment[];
  fingerprint: string | null;
  sync: SyncFieldsFragment | null;
}

export interface IrreversibleChange<Answer extends Outcome> {
  noun: 'merge' | 'erasure';
  /** Throws `InputError` for a refusal. */
  call: (how: { dryRun: true } | { approve: string }) => Promise<Answer>;
  describe: (answer: Answer) => string[];
  /** Shows how far these steps are while `work` runs. */
  follow?: (steps: SyncStepFieldsFragment[], work: () => Promise<Answer>) => Promise<Answer>;
}

export async function runApproved<Answer extends Outcome>(
  { noun, call, describe, follow }: IrreversibleChange<Answer>,
  { json, dryRun = false, approve: given, wait }: ApprovalFlags,
): Promise<void> {
  const preview = await call({ dryRun: true }).catch((error: unknown) => {
    // One that was accepted earlier has no dry run any more. The real call tells that from a refusal.
    if (given && error instanceof InputError) return undefined;
    throw error;
  });
  const approve = given || preview?.fingerprint || '';

  if (preview && !given) {
    const advice = `To go ahead, give the same arguments with --approve ${approve}`;
    if (dryRun || preview.steps.length === 0 || !canAsk()) {
      const ending = preview.steps.length > 0 ? [`Fingerprint: ${approve}`, advice] : [];
      printReport({ dryRun: true, ...preview }, json, () => [...describe(preview), ...ending, DRY_RUN]);
      if (dryRun) return;
      throw new Error(`Nothing was changed.${ending.length > 0 ? ` ${advice}` : ''}`);
    }
    if (!(await confirm([...describe(preview), `Fingerprint: ${approve}`], `Go ahead with this ${noun}?`)))
      throw new Error('Nothing was changed.');
  }

  const shown = preview?.fingerprint === approve ? preview : undefined;
  const work = () => untilThrough(() => call({ approve }), wait * 1000);
  const answer = await (follow && shown ? follow(shown.steps, work) : work());
  // Where the first answer was lost, only the dry run still tells what was done.
  const result = { ...(shown ?? answer), sync: answer.sync };
  const state = result.sync?.state;
  printReport({ dryRun: false, ...result }, json, () => [
    // Whoever was asked has just read them.
    ...(given ? describe(result) : []),
    ...(isUnfinished(result)
      ? [`The ${noun} is ${state}.`, ...problemLines(result.sync?.problems)]
      : [`The ${noun} is through.`]),
  ]);
  if (!isUnfinished(result)) return;
  const next = state === 'PENDING' ? 'The gateway goes on by itself.' : 'The report says what to do.';
  exitUnfinished(
    `The ${noun} is accepted, but not through. ${next} To follow it, repeat this with --approve ${approve}`,
  );
}
