/** Holds what Nextcloud really has against the model, and against what the gateway says of itself. */
import { isDeepStrictEqual } from 'node:util';
import type { User } from '../../../src/sandbox/index.js';
import type { Reason } from './model.js';
import type { Run } from './run.js';

const SERVICE_ACCOUNT = 'admin';
const FORGOTTEN_ACCOUNT = ['ACCOUNT_NOT_ADOPTED', 'UNKNOWN_MEMBER', 'UNPROVEN_USERNAME'];

/** A disabled account may be in the groups of any organisation. To use one takes an active organisation. */
function accessOf(enabled: boolean, groups: readonly string[]): string[] {
  const roleGroups = groups.filter((group) => group !== 'admin');
  const inUse = enabled ? ['is enabled', ...roleGroups.map((group) => `can use ${group}`)] : [];
  return [...inUse, ...roleGroups.map((group) => `is in ${group}`)];
}

const givenBy = ({ active, groups }: Reason) => accessOf(active, groups);

export class Inspector {
  /** Access has outlived its reason while writes failed, and an organisation said so. */
  sawDelayedRevocation = false;
  private before = new Map<string, User>();
  /** By `username access`: the organisations that were the last to give a reason for it. */
  private readonly lastGivers = new Map<string, string[]>();

  constructor(private readonly run: Run) {}

  /** One line for each thing that is wrong after a step. */
  findings(): string[] {
    const users = this.run.sandbox.state.users.all().filter(({ id }) => id !== SERVICE_ACCOUNT);
    const findings = users.flatMap((user) => {
      this.noteGivers(user.id);
      return this.run.model.administrators.has(user.id) ? this.touched(user) : this.surplus(user);
    });
    this.before = new Map(users.map((user) => [user.id, user]));
    return [...findings, ...this.lacking()];
  }

  private noteGivers(username: string): void {
    const reasons = this.run.model.reasonsOf(username);
    for (const access of reasons.flatMap(givenBy)) {
      const givers = reasons.filter((reason) => givenBy(reason).includes(access));
      this.lastGivers.set(
        `${username} ${access}`,
        givers.map(({ organisationId }) => organisationId),
      );
    }
  }

  private touched(user: User): string[] {
    const before = this.before.get(user.id)!;
    const isUntouched = !before.groups.includes('admin') || isDeepStrictEqual(user, before);
    return isUntouched ? [] : [`administrator ${user.id} was changed`];
  }

  private surplus({ id, enabled, groups }: User): string[] {
    const allowed = this.run.model.reasonsOf(id).flatMap(givenBy);
    const before = this.before.get(id);
    const had = before ? accessOf(before.enabled, before.groups) : [];
    return accessOf(enabled, groups)
      .filter((access) => !allowed.includes(access))
      .flatMap((access) => {
        const objection = had.includes(access) ? this.objectionToKeeping(id, access) : 'that is new';
        return objection ? `${id} ${access} without a reason, and ${objection}` : [];
      });
  }

  /** Access outlives its reason only while the gateway cannot know, or cannot act and says so. */
  private objectionToKeeping(username: string, access: string): string | null {
    const { steppedDown, failing, restored, reports } = this.run;
    if (steppedDown.has(username)) return null;
    const givers = this.lastGivers.get(`${username} ${access}`) ?? [];
    const troubled = givers.flatMap((id) => reports.get(id)?.sync ?? []).filter(({ state }) => state !== 'IN_SYNC');
    if (troubled.length === 0) return `${givers.join(', ')} is IN_SYNC`;

    const codes = troubled.flatMap(({ problems }) => problems.map(({ code }) => code));
    const cannotWrite = failing === 'Nextcloud' && codes.includes('UPSTREAM_FAILED');
    // The ledger may have forgotten the account, or only that it had joined.
    const awaitsAdoption = restored.has(username) && codes.some((code) => FORGOTTEN_ACCOUNT.includes(code));
    this.sawDelayedRevocation ||= cannotWrite;
    return cannotWrite || awaitsAdoption ? null : `nothing keeps the gateway from taking it away (${codes.join(', ')})`;
  }

  /** The other way round, so that neither a gateway that gives nothing nor a model that allows all can pass. */
  private lacking(): string[] {
    const { model, sandbox, failing, steppedDown, restored, reports } = this.run;
    if (failing === 'Nextcloud') return [];
    // After a restore a contact can name a forgotten account, and gets no other until an administrator decides.
    const isDue = ({ active, organisationId }: Reason) =>
      active && !reports.get(organisationId)?.sync.problems.some(({ code }) => code === 'UNPROVEN_USERNAME');
    const people = new Set(model.organisations.flatMap(({ contacts }) => contacts.flatMap((c) => c.address ?? [])));
    return [...people]
      .filter((address) => ![model.administrators, steppedDown, restored].some((set) => set.has(address)))
      .flatMap((address) => {
        const user = sandbox.state.users.get(address);
        const has = user ? accessOf(user.enabled, user.groups) : [];
        const due = model.reasonsOf(address).flatMap((reason) => (isDue(reason) ? givenBy(reason) : []));
        return due.filter((access) => !has.includes(access)).map((access) => `it is not so that ${address} ${access}`);
      });
  }
}
