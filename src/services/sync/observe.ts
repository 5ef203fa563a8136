import type { DirectorySurvey } from '../../datasources/nextcloud/directories.api.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { UpstreamApis } from '../../datasources/upstream/upstream.js';
import { accountFor, isNameFree, type Finding } from '../../domain/absorb/assignment.js';
import type { RegisterObservation } from '../../domain/absorb/observation.js';
import type { Account, Referrer } from '../../domain/catalogue.js';
import { UpstreamError } from '../../domain/errors.js';
import { hasAddress, usernameFor } from '../../domain/person.js';
import type { AccountRecord, OrganisationRecord, Takeover } from '../../domain/records.js';
import { unlessDirectoryIsOff } from '../access/directory-accounts.js';
import type { Attempts } from './attempts.js';
import { withoutOwnParticipations } from './takeovers.js';

/** Reads both systems. A read that fails is noted, and leaves its part out. */
export class Observer {
  constructor(
    private readonly upstream: UpstreamApis,
    private readonly ledger: LedgerReader,
    private readonly attempts: Attempts,
  ) {}

  async register(id: string, record: OrganisationRecord | undefined): Promise<RegisterObservation> {
    const { register } = await this.upstream.connected();
    const [object, contacts, entity] = await Promise.all([
      this.attempts.read(() => register.organisations.find(id)),
      this.attempts.read(() => this.contacts(id, record)),
      this.attempts.read(() => this.upstream.entities.find(id)),
    ]);
    return { object, contacts, entity };
  }

  administrators(): Promise<string[] | undefined> {
    return this.attempts.read(() => this.upstream.accounts.administrators());
  }

  async referrers(takeovers: Takeover[]): Promise<Referrer[] | undefined> {
    const { register } = await this.upstream.connected();
    const found = await this.attempts.read(() => register.referrers.of(takeovers));
    return found && withoutOwnParticipations(this.ledger, found);
  }

  async accounts(usernames: string[]): Promise<Map<string, Account | null>> {
    const colleagues = (await this.asShortCut(() => this.upstream.accounts.findColleagues(usernames))) ?? [];
    const readings = new Map<string, Account | null>(colleagues.map((account) => [account.username, account]));
    await this.attempts.inParallel(
      usernames.filter((username) => !readings.has(username)),
      async (username) => {
        const account = await this.attempts.read(() => this.account(username), username);
        if (account !== undefined) readings.set(username, account);
      },
    );
    return readings;
  }

  accountOrNothing(username: string): Promise<Account | null> {
    return this.asShortCut(() => this.upstream.accounts.find(username));
  }

  async findings(addresses: string[]): Promise<Finding[]> {
    const known = await this.ledger.accountsOf(addresses);
    let survey: Promise<DirectorySurvey> | undefined;
    const surveyOnce = () => (survey ??= this.upstream.accounts.directories.survey());
    const findings = await this.attempts.inParallel(addresses, (address) =>
      this.attempts.read(() => this.find(address, accountFor(address, known), surveyOnce)),
    );
    return findings.flatMap((finding) => finding ?? []);
  }

  /** Its failure is not noted, since whoever it does not bring is read again, singly. */
  private asShortCut<Value>(read: () => Promise<Value>): Promise<Value | null> {
    return this.attempts.inTurn(read).catch((error: unknown) => {
      if (error instanceof UpstreamError) return null;
      throw error;
    });
  }

  private account(username: string): Promise<Account | null> {
    const { accounts } = this.upstream;
    return unlessDirectoryIsOff({ accounts, ledger: this.ledger }, username, () => accounts.find(username));
  }

  private async contacts(id: string, record: OrganisationRecord | undefined): Promise<RegisterObservation['contacts']> {
    const { register } = await this.upstream.connected();
    const found = await register.contactsOf(id);
    const listed = new Set(found.map((contact) => contact.id));
    const unlisted = record?.contacts.filter((contact) => contact.life !== 'creating' && !listed.has(contact.id)) ?? [];

    // A list that lacks a contact proves nothing; only its own 404 does.
    const goneIds: string[] = [];
    await this.attempts.inParallel(unlisted, async ({ id: contactId }) => {
      const contact = await register.contacts.find(contactId);
      if (contact) found.push(contact);
      else goneIds.push(contactId);
    });
    const holders = await this.ledger.holdersOf(unlisted.map((contact) => contact.id));
    const approvedElsewhere = holders.filter(({ organisationId, approved }) => approved && organisationId !== id);
    return { found, goneIds: [...goneIds, ...approvedElsewhere.map(({ contactId }) => contactId)] };
  }

  private async find(
    address: string,
    managed: AccountRecord | undefined,
    survey: () => Promise<DirectorySurvey>,
  ): Promise<Finding | null> {
    const { accounts } = this.upstream;
    // Another organisation is making this person's account right now.
    if (managed?.origin === 'claimed') return null;
    const own = managed && (await accounts.find(managed.username));
    if (own) return { address, username: own.username, existing: own, deleted: null };
    const deleted = managed?.username ?? null;

    // Before the search, so that a setting that is mended in between does not vouch for it.
    const { inUse, obstacles } = await survey();
    if (obstacles.length > 0) {
      throw new UpstreamError('fault', {
        en: `No account is made, since its person may be in LDAP. ${obstacles.join(' ')}`,
        nl:
          'Er is nog geen account aangemaakt, omdat niet te zien is of deze persoon al in LDAP staat. Een ' +
          'beheerder van de catalogus ziet met "orgsync doctor" wat er moet gebeuren.',
      });
    }
    const answering = await accounts.findByAddress(address, { inDirectories: inUse.length > 0 });
    const records = await this.ledger.accounts(answering.map(({ username }) => username));
    // A managed account belongs to its person, also when its id happens to be somebody else's address.
    const isOtherPerson = (account: Account) =>
      !hasAddress(account, address) &&
      records.some((record) => record.username === account.username && record.origin !== 'foreign');
    const candidates = answering.filter((account) => !isOtherPerson(account));
    const existing = candidates.find(({ username }) => username.toLowerCase() === address) ?? candidates[0];
    if (existing) return { address, username: existing.username, existing, deleted };

    for (let attempt = 1; ; attempt += 1) {
      const username = usernameFor(address, attempt);
      const record = await this.ledger.account(username);
      const known = record && (username === deleted ? { ...record, seen: null } : record);
      if (!isNameFree(known, await this.ledger.memberships([username]))) continue;
      // The search has answered for the address itself, unless an earlier creation showed it wrong.
      const searched = username === address && answering.length === 0 && !record;
      if (searched || !(await accounts.isNameTaken(username))) return { address, username, existing: null, deleted };
    }
  }
}
