/** Draws the steps, and inspects after each. */
import { API_STEPS, registerOrganisation } from './api-steps.js';
import { approveAndAdopt, takeBackup } from './backups.js';
import { DECISIONS } from './decisions.js';
import { Inspector } from './inspector.js';
import { REGISTER_STEPS } from './register-steps.js';
import { readReports } from './reports.js';
import type { Run } from './run.js';
import { SERVER_STEPS } from './server-steps.js';

const STEPS = { ...API_STEPS, ...REGISTER_STEPS, ...DECISIONS, ...SERVER_STEPS };
type Name = keyof typeof STEPS;

const NAMES = Object.keys(STEPS) as Name[];
const USUAL_WEIGHT = 3;
const WEIGHTS: Partial<Record<Name, number>> = {
  activate: 6,
  'add a contact': 5,
  'write roles': 5,
  'approve a held change': 5,
  'writes work again': 6,
  'delete an organisation': 1,
  'delete an organisation object': 1,
  'delete a contact object': 2,
  'remove a contact': 2,
};
const DECK = NAMES.flatMap((name) => Array<Name>(WEIGHTS[name] ?? USUAL_WEIGHT).fill(name));
const WAITING: Name[] = [
  'activate',
  'add a contact',
  'give roles',
  'give an address',
  'write an address',
  'reject a held change',
];
/** Changes to the value that a write has just changed. Chance alone would seldom make the two meet. */
const RIVALS: Partial<Record<Name, Name[]>> = {
  'write a status': ['activate'],
  'write roles': ['give roles', 'give roles', 'save a contact unchanged'],
  'write an address': ['give an address', 'save a contact unchanged'],
};
const SHARED_PEOPLE = 3;
const EXTRA_STEPS_AT_MOST = 300;

/** Every step, and the states that steps are there to bring about. */
export const KINDS = [
  ...NAMES,
  'a change meets an unread write',
  'a change waits for the register',
  'a change waits for Nextcloud',
  'access outlives its reason while writes fail',
  'back up',
  'restore the backup',
  'approve and adopt',
];

export class Walk {
  readonly seen = new Set<string>();
  steps = 0;
  private readonly inspector: Inspector;

  constructor(private readonly run: Run) {
    this.inspector = new Inspector(run);
  }

  async draw(count: number, deck = DECK): Promise<void> {
    const { dice, model } = this.run;
    for (const end = this.steps + count; this.steps < end;) {
      const name = dice.pick(deck);
      const rivals = (await this.attempt(name)) && RIVALS[name];
      if (rivals && model.unreadWrite && !dice.oneIn(4)) await this.attempt(dice.pick(rivals));
    }
  }

  /** So that every seed has every kind. */
  async drawWhatIsMissing(): Promise<void> {
    this.run.livingAtMost = Infinity;
    for (let extra = 0; extra < EXTRA_STEPS_AT_MOST && KINDS.some((kind) => !this.seen.has(kind)); extra += 1) {
      await this.draw(1, [...DECK, ...DECK.flatMap(() => NAMES.filter((name) => !this.seen.has(name)))]);
    }
  }

  /** People for organisations to share. No step has to wait for another to make their accounts. */
  newCast(): Promise<void> {
    const { run } = this;
    return this.take('register the shared people', async () => {
      run.cast = Array.from({ length: SHARED_PEOPLE }, () => run.newAddress());
      await registerOrganisation(run, run.cast, { anonymous: false });
      for (const address of run.cast) run.model.shared.add(address);
    });
  }

  /** So that a backup holds changes that wait, some of them for a value that is held. */
  async letChangesWait(count: number): Promise<void> {
    await this.comeToRest();
    await this.draw(1, ['register writes fail']);
    await this.draw(count, [...DECK.filter((name) => name !== 'writes work again'), ...DECK.flatMap(() => WAITING)]);
  }

  async backUpAndRestore(stepsBetween: number): Promise<void> {
    const { run } = this;
    const restore = await this.take('back up', () => takeBackup(run));
    await this.draw(stepsBetween);
    await this.comeToRest();
    await this.take('restore the backup', restore);
    // An account that the ledger has forgotten does not follow, and its organisation must say so.
    if (run.organisation(({ active }) => active)) await this.draw(1, ['deactivate']);
    await this.take('approve and adopt', () => approveAndAdopt(run));
  }

  /** A change that is pending when a database is lost is lost with it, so a restore starts from here. */
  async comeToRest(): Promise<void> {
    if (this.run.failing) await this.draw(1, ['writes work again']);
    await this.draw(1, ['sweep']);
  }

  private async attempt(name: Name): Promise<boolean> {
    const action = STEPS[name](this.run);
    if (action) await this.take(name, action);
    return Boolean(action);
  }

  private async take<Result>(name: string, action: () => Result | Promise<Result>): Promise<Result> {
    const { run } = this;
    const unread = run.model.unreadWrite?.organisation;
    run.log.push(`${(this.steps += 1)}. ${name}`);
    try {
      const result = await action();
      run.reports = await readReports(run.harness);
      const findings = this.inspector.findings();
      if (findings.length > 0) throw new Error(findings.join('\n'));
      this.seen.add(name);
      if (name in API_STEPS && unread && !run.model.isUnread(unread)) this.seen.add('a change meets an unread write');
      this.noteWaiting();
      return result;
    } catch (cause) {
      throw new Error(`${run.log.join('\n')}\n\n${(cause as Error).message}`, { cause });
    }
  }

  private noteWaiting(): void {
    const { failing, reports } = this.run;
    if ([...reports.values()].some(({ sync }) => sync.state === 'PENDING') && failing)
      this.seen.add(failing === 'register' ? 'a change waits for the register' : 'a change waits for Nextcloud');
    if (this.inspector.sawDelayedRevocation) this.seen.add('access outlives its reason while writes fail');
  }
}
