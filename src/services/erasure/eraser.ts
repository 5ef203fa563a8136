import type { FolderMailer } from '../../datasources/mail/mailer.js';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { accountLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { DUTCH_BY_CODE } from '../../domain/dutch-problems.js';
import { forgetPerson, hasUseFor, pseudonymOf, stillHolds, type Erasure } from '../../domain/erasure/erasure.js';
import { finderOf, isContactOf, isUnused, replacerOf, termsOf, type Person } from '../../domain/erasure/person.js';
import { UpstreamError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { fullName } from '../../domain/person.js';
import { problemOf } from '../../domain/plan/conclude.js';
import { problem, type Problem } from '../../domain/problems.js';
import { approvedContacts, contactFields, isAdministrator, isManaged } from '../../domain/record-state.js';
import type { AccountRecord, OrganisationRecord } from '../../domain/records.js';
import { withdrawalKey } from '../../domain/withdrawals.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { recordsNaming } from './find-person.js';
import { removePerson } from './remove-person.js';

const LONGEST_PAUSE_MS = 300_000;

const BROKE_OFF = "The erasure broke off. The gateway's log has the details.";

const NOW_ADMINISTRATOR = {
  en: 'Their account has become an administrator, so the erasure waits. Take it out of that group.',
  nl: 'Het account van deze persoon is nu een beheerder van de catalogus. Het wissen wacht tot dat niet meer zo is.',
};

/**
 * Carries erasures out. The organisations' syncs go first, then the account, and the ledger's own traces last: until
 * then it knows whom to look for.
 */
export class Eraser {
  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly synchroniser: Synchroniser,
    private readonly mailFolder: FolderMailer,
  ) {}

  async runDue(): Promise<void> {
    for (const id of await this.store.erasures.dueIds())
      await this.store.locks.ifFree(lockOf(id), () => this.attempt(id));
  }

  run(id: string): Promise<void> {
    return this.store.locks.holding([lockOf(id)], () => this.attempt(id));
  }

  private async attempt(id: string): Promise<void> {
    const erasure = await this.store.erasures.find('id', id);
    if (!erasure) return;
    try {
      const problems = await this.advance(erasure);
      if (problems) await this.putOff(id, problems);
    } catch (error) {
      // Whatever it is, it must not keep this erasure in front of the others.
      await this.putOff(id, [
        problemOf(error instanceof UpstreamError ? error : new UpstreamError('fault', BROKE_OFF)),
      ]);
      if (!(error instanceof UpstreamError)) throw error;
    }
  }

  private async putOff(id: string, problems: Problem[]): Promise<void> {
    await this.store.write(async (tx) => {
      const current = await tx.erasures.find('id', id);
      if (!current) return;
      const dueAt = new Date(tx.now.getTime() + Math.min(1000 * 2 ** current.attempts, LONGEST_PAUSE_MS)).toISOString();
      await tx.erasures.put({ ...current, attempts: current.attempts + 1, dueAt, problems });
    });
  }

  /** Gives what it waits for, or null once there is nothing more to do. */
  private async advance(erasure: Erasure): Promise<Problem[] | null> {
    const { register, serviceAccount } = await this.upstream.connected();
    for (const { id } of erasure.strays) await register.eraseContact(id, serviceAccount);

    const holding = await this.remove(erasure);
    if (!holding) return null;
    await this.synchroniser.settle(...holding.map(({ id }) => id));

    // Under these locks no link sets a password, and no sync gives the accounts to a new contact.
    return this.store.locks.holding(erasure.ownAccounts.map(accountLock), async () => {
      const left = await this.remove(erasure);
      if (!left || left.length > 0) return left && left.flatMap(waitingFor);
      const accounts = await this.store.ledger.accounts(erasure.ownAccounts);
      for (const account of accounts) if (!(await this.endAccount(erasure, account))) return null;

      await this.removeMail(erasure);
      return this.store.write((tx) => forget(tx, erasure, accounts));
    });
  }

  /** Gives the organisations that still hold them; null if the erasure is off. Whatever came back is taken out again. */
  private remove(erasure: Erasure): Promise<OrganisationRecord[] | null> {
    return this.store.write(async (tx) => {
      const records = await recordsNaming(tx, erasure);
      if (await isCalledOff(tx, erasure, records)) return null;
      await takeInNewAccounts(tx, erasure);
      const { removals } = await removePerson(tx, records, erasure, erasure.actor);
      return records.filter(
        (record) => record.adopted && (stillHolds(record, erasure) || removals.some((one) => one.record === record)),
      );
    });
  }

  /** A mail that greets a namesake is theirs, and may hold a link that they still need. */
  private async removeMail(person: Person): Promise<void> {
    const [namesThem, identifiesThem] = [finderOf(person), finderOf({ ...person, names: [] })];
    const surnames = person.names.map((name) => name.slice(name.lastIndexOf(' ') + 1));
    const contacts = (await this.store.ledger.organisationsMentioning(surnames)).flatMap(approvedContacts);
    const namesakes = contacts
      .filter((one) => namesThem(fullName(contactFields(one))))
      .map((one) => one.approved?.address);
    await this.mailFolder.remove(({ to, subject, text }) =>
      [to, subject, text].some(namesakes.includes(to) ? identifiesThem : namesThem),
    );
  }

  /** Gives false if the erasure is off. */
  private async endAccount(erasure: Erasure, account: AccountRecord): Promise<boolean> {
    const { accounts } = this.upstream;
    const seen = isManaged(account) ? await accounts.find(account.username) : null;
    if (erasure.onlyIfUnused && seen && (!isUnused(account, seen) || isAdministrator({ ...account, seen }))) {
      await this.store.write((tx) => tx.erasures.remove(erasure.id));
      return false;
    }
    if (!seen || seen.fromDirectory) return true;
    if (isAdministrator({ ...account, seen })) throw new UpstreamError('refused', NOW_ADMINISTRATOR);
    if (account.origin === 'created') await accounts.delete(account.username);
    else if (seen.enabled) await accounts.setEnabled(account.username, false);
    return true;
  }
}

const lockOf = (id: string) => `erasure:${id}`;

const STILL_HELD = {
  en: 'This organisation still has them in the register, as an owner or in a contact. Settle its problems and held changes, or take them out in OpenRegister.',
  nl: DUTCH_BY_CODE.ERASURE_WAITS,
};

function waitingFor({ id, progress }: OrganisationRecord): Problem[] {
  const own = progress.problems.map((one) => ({ ...one, subject: one.subject ?? id }));
  return progress.dueAt === null ? [problem('ERASURE_WAITS', STILL_HELD, id), ...own] : own;
}

async function isCalledOff(tx: LedgerTransaction, erasure: Erasure, records: OrganisationRecord[]): Promise<boolean> {
  const stored = await tx.erasures.find('id', erasure.id);
  if (!stored?.onlyIfUnused || !records.some((record) => hasUseFor(record, erasure))) return !stored;
  await tx.erasures.remove(erasure.id);
  return true;
}

/** A sync that was under way may have made them an account after all. */
async function takeInNewAccounts(tx: LedgerTransaction, erasure: Erasure): Promise<void> {
  const added = (await tx.accountsOf([erasure.address]))
    .map(({ username }) => username)
    .filter((username) => !erasure.ownAccounts.includes(username));
  if (added.length === 0) return;
  erasure.ownAccounts.push(...added);
  erasure.identifiers = unique([...erasure.identifiers, ...added]);
  await tx.erasures.put(erasure);
}

async function forget(tx: LedgerTransaction, erasure: Erasure, accounts: AccountRecord[]): Promise<Problem[] | null> {
  const { id, actor, address, identifiers } = erasure;
  const [terms, pseudonym] = [termsOf(erasure), pseudonymOf(erasure)];
  const replace = replacerOf(terms, pseudonym);
  const records = await tx.organisationsMentioning([...terms, ...[address, ...identifiers].map(withdrawalKey)]);
  if (await isCalledOff(tx, erasure, records)) return null;
  if (records.some((record) => record.adopted && (hasUseFor(record, erasure) || stillHolds(record, erasure))))
    return [];

  for (const record of records) {
    // Their objects there were strays.
    if (!record.adopted) record.contacts = record.contacts.filter((contact) => !isContactOf(erasure, contact));
    forgetPerson(record, erasure, replace);
  }
  await tx.traces.dropMail([address]);
  await tx.traces.forget(identifiers, terms, replace, pseudonym);
  await tx.erasures.remove(id);
  const event = { actor, organisationId: null };
  for (const { origin } of accounts)
    if (origin === 'created') tx.audit({ ...event, action: 'account.deleted', subject: pseudonym });
  tx.audit({ ...event, action: 'erasure.finished', details: { pseudonym } });
  return null;
}
