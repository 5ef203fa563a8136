import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { FolderMailer } from '../../datasources/mail/mailer.js';
import { basicAuthorization } from '../../datasources/upstream/upstream-client.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { Status } from '../../domain/catalogue.js';
import type { UserError } from '../../domain/errors.js';
import type { RoleGroups } from '../../domain/roles.js';
import type { Caller } from '../access/caller.js';
import type { Services } from '../services.js';
import { attempt, failed, passed, skipped, warned, type Check, type Verdict } from './check.js';

/** After a mutation's own wait. The first writes to a new register can collide, and are tried again. */
const PATIENCE_MS = 10_000;
const LINK = /\/invitation\/([\w-]+)/;

/** A gateway that has the trial's register to itself. */
export interface TrialGateway {
  services: Services;
  upstream: Upstream;
  administrator: Caller;
  stranger: Caller;
  mail: FolderMailer;
  roleGroups: RoleGroups;
}

export interface TrialSubject {
  id: string;
  naam: string;
  address: string;
}

/** What must hold, by what it is called if it does not. */
type Findings = Record<string, boolean | undefined>;

/** Takes one organisation through its life. Each stage is judged by what the servers hold, and needs the one before. */
export class Trial {
  constructor(
    private readonly gateway: TrialGateway,
    private readonly subject: TrialSubject,
  ) {}

  async run(): Promise<Check[]> {
    const stages = {
      register: () => this.register(),
      activate: () => this.setStatus('ACTIEF'),
      'sign-in': () => this.signIn(),
      change: () => this.change(),
      deactivate: () => this.setStatus('INACTIEF'),
      delete: () => this.delete(),
    };
    const checks: Check[] = [];
    for (const [stage, work] of Object.entries(stages)) {
      const mayRun = checks.every(({ outcome }) => outcome !== 'failure');
      checks.push((await attempt(`trial-${stage}`, mayRun ? work : () => skipped('Needs a stage that failed.'))).check);
    }
    return checks;
  }

  private register(): Promise<Verdict> {
    const { services, administrator, roleGroups } = this.gateway;
    const { id, naam, address } = this.subject;
    const contactpersonen = [{ achternaam: 'Trial', email: address }];
    const change = services.registrations.register(administrator, {
      id,
      naam,
      type: 'LEVERANCIER',
      status: 'CONCEPT',
      contactpersonen,
    });
    return this.judge(change, 'A registration got its object, entity, owner and disabled account.', (held) => ({
      'the organisation object': held.object?.fields.naam === naam,
      'its owner': held.object?.owner === address,
      'its entity': held.object?.entityId === id,
      "the contact object's owner and entity": held.contact?.owner === address && held.contact.entityId === id,
      "the entity's members": held.entity?.members.includes(address),
      'a disabled account': held.account?.enabled === false,
      "the account's groups": held.account?.groups.includes(roleGroups.ORGANISATIE_BEHEERDER),
    }));
  }

  private setStatus(status: Status): Promise<Verdict> {
    const { services, administrator } = this.gateway;
    const active = status === 'ACTIEF';
    const change = services.organisations.setStatus(administrator, this.subject.id, status);
    const worked = active ? 'Activating enabled the account.' : 'Deactivating disabled the account.';
    return this.judge(change, worked, ({ object, account }) => ({
      'the status': object?.fields.status === status,
      'the publication': (object?.standing?.published ?? active) === active,
      'the account': account?.enabled === active,
    }));
  }

  private async signIn(): Promise<Verdict> {
    const { services, stranger, mail, upstream } = this.gateway;
    const { address } = this.subject;
    const token = await patiently(
      async () => (await mail.newest(10)).flatMap(({ text }) => LINK.exec(text)?.[1] ?? [])[0],
    );
    if (!token) return failed('No invitation was written. Check MAIL_TEMPLATES_DIR.');
    const password = `${randomBytes(24).toString('base64url')}aZ9!`;
    const change = services.invitations.accept(stranger, token, password);
    const verdict = await this.judge(
      change,
      'The invitation set a password that signs in, and the address.',
      (held) => ({
        "the account's address": held.account?.email === address,
      }),
    );
    if (verdict.outcome !== 'ok') return verdict;
    const credential = { authorization: basicAuthorization(address, password), clientAddress: stranger.client.address };
    if (await upstream.accounts.signIn(credential)) return verdict;
    return warned(
      'The invitation set a password, which Nextcloud does not take on its API, as with two-factor sign-in or ' +
        'token_auth_enforced. People then need an app password to call the gateway.',
    );
  }

  private change(): Promise<Verdict> {
    const { services, administrator, roleGroups } = this.gateway;
    const naam = `${this.subject.naam} (ended)`;
    const change = async () => {
      const { organisation } = await services.organisations.update(administrator, this.subject.id, { naam });
      const contactId = organisation?.contacts[0]?.id ?? '';
      return services.contacts.update(administrator, contactId, { roles: ['ORGANISATIE_BEHEERDER'] });
    };
    return this.judge(change(), 'A new name reached the entity, and a removed role its group.', (held) => ({
      'the name': held.object?.fields.naam === naam && held.entity?.name === naam,
      "the account's groups": held.account?.groups.includes(roleGroups.AANBOD_BEHEERDER) === false,
    }));
  }

  private delete(): Promise<Verdict> {
    const { services, administrator } = this.gateway;
    const { id, address } = this.subject;
    const change = async () => {
      const contactId = (await administrator.loaders.organisation(id))?.contacts[0]?.id ?? '';
      await services.contacts.remove(administrator, contactId);
      return services.organisations.delete(administrator, id);
    };
    return this.judge(change(), 'Removing the contact and the organisation left the account nothing.', (held) => ({
      'the objects': !held.object && !held.contact,
      "the entity's members": held.entity?.members.includes(address) === false,
      "the account's groups": held.account?.groups.every(
        (group) => !Object.values(this.gateway.roleGroups).includes(group),
      ),
    }));
  }

  private async judge(
    change: Promise<{ userErrors: UserError[] }>,
    worked: string,
    findingsIn: (held: Awaited<ReturnType<Trial['read']>>) => Findings,
  ): Promise<Verdict> {
    const said = (list: { message: string }[]) => failed([...new Set(list.map(({ message }) => message))].join(' '));
    const { userErrors } = await change;
    if (userErrors.length > 0) return said(userErrors);

    const { administrator } = this.gateway;
    const syncNow = async () => {
      await administrator.refresh();
      return (await administrator.loaders.organisation(this.subject.id))?.sync;
    };
    await patiently(async () => (await syncNow())?.state !== 'PENDING');
    const sync = await syncNow();
    if (sync?.state !== 'IN_SYNC') {
      const problems = sync?.problems.filter(({ code }) => code !== 'ENTITY_FLAG_REFUSED') ?? [];
      return problems.length > 0 ? said(problems) : failed('It did not end in time. Nextcloud may be overloaded.');
    }
    const wrong = Object.entries(findingsIn(await this.read())).flatMap(([what, holds]) => (holds ? [] : what));
    if (wrong.length === 0) return passed(worked);
    return failed(`The servers answered with success, but this is not as it should be: ${wrong.join(', ')}.`);
  }

  private async read() {
    const { upstream } = this.gateway;
    const { id, address } = this.subject;
    const { register } = await upstream.connected();
    return {
      object: await register.organisations.find(id),
      contact: (await register.contacts.list())[0],
      entity: await upstream.entities.find(id),
      account: await upstream.accounts.find(address),
    };
  }
}

async function patiently<Value>(look: () => Promise<Value>): Promise<Value> {
  const until = Date.now() + PATIENCE_MS;
  for (;;) {
    const value = await look();
    if (value || Date.now() > until) return value;
    await setTimeout(200);
  }
}
