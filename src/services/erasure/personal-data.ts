import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { Extra } from '../../domain/catalogue.js';
import { isContactOf, type Person } from '../../domain/erasure/person.js';
import { RequestError } from '../../domain/errors.js';
import { contactFields, organisationFields, usernameOf } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { addressOf } from '../../domain/sameness.js';
import { invitationSentAt, invitationState } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { findPerson } from './find-person.js';

/** Each reads every contact in the register. */
const READS_AN_HOUR = 10;

/** All that the gateway and the register hold about one address. */
export class PersonalDataReader {
  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
  ) {}

  /** Null if the caller may not see it. */
  async read(caller: Caller, email: string): Promise<Extra | null> {
    const { rights } = caller;
    const { ledger, traces, apiKeys } = this.store;
    if (!rights.account || !rights.may('seeOwnData')) return null;
    const address = addressOf(email);
    if (address === null) throw new RequestError('BAD_USER_INPUT', '`email` is not an e-mail address.');
    const seesAll = rights.may('seePersonalData');
    if (!seesAll && !(await this.mayReadOwn(rights.account.username, address))) return null;

    const claimants = seesAll ? (await ledger.accountsShowing(address)).map(({ username }) => username) : [];
    const { person, accounts, records } = await findPerson(ledger, traces, address, claimants);
    const contacts = await this.contactsIn(records, person);
    const joinRequests = records.flatMap((record) =>
      (record.joinRequests ?? [])
        .filter((request) => request.address === address)
        .map((request) => ({ ...request, ...about(record) })),
    );
    const { register } = await this.upstream.connected();
    const data = {
      address,
      identifiers: person.identifiers,
      accounts: accounts.flatMap(({ origin, seen }) => (seen ? { ...seen, managerDigest: undefined, origin } : [])),
      contacts,
      contactsInRegister: await register.contactsAt(address),
      joinRequests,
      organisationsWithThisAddress: records
        .filter((record) => addressOf(organisationFields(record).email) === address)
        .map(about),
      organisationsRegistered: records
        .filter(({ registeredBy }) => person.identifiers.includes(registeredBy ?? ''))
        .map(about),
      apiKeys: (await apiKeys.madeBy(person.identifiers)).map(({ name, organisationId, createdAt, lastUsedAt }) => ({
        name,
        organisationId,
        createdAt,
        lastUsedAt,
      })),
      sessions: await traces.sessions(person.identifiers),
      events: await traces.events(
        person.identifiers,
        [...contacts, ...joinRequests].map(({ id }) => id),
      ),
    };
    const json = JSON.stringify(data);
    return caller.reserveBytes(Buffer.byteLength(json)) ? (JSON.parse(json) as Extra) : null;
  }

  /** The address in Nextcloud proves nothing: people set that themselves. */
  private async mayReadOwn(username: string, address: string): Promise<boolean> {
    const { ledger, rates } = this.store;
    const account = await ledger.account(username);
    const records = await ledger.organisations((await ledger.memberships([username])).map((one) => one.organisationId));
    const followedLink = (contact: ContactRecord) =>
      usernameOf(contact) === username && contact.invitation?.accepted && contact.invitation.address === address;
    const gotPasswordThere =
      account?.origin === 'created' && account.address === address && !account.mayReceivePassword;
    if (!gotPasswordThere && !records.some(({ contacts }) => contacts.some(followedLink))) return false;
    if ((await rates.add(`personal data:${username}`, 3_600)) <= READS_AN_HOUR) return true;
    throw new RequestError(
      'RATE_LIMITED',
      `Personal data can be read ${READS_AN_HOUR} times an hour. Try again later.`,
    );
  }

  private contactsIn(records: OrganisationRecord[], person: Person) {
    const theirs = records.flatMap((record) =>
      record.contacts.filter((contact) => isContactOf(person, contact)).map((contact) => ({ record, contact })),
    );
    return Promise.all(
      theirs.map(async ({ record, contact }) => ({
        id: contact.id,
        ...about(record),
        ...(await this.store.largeValues.fill(record.id, contactFields(contact))),
        owner: record.ownerContactId === contact.id,
        suspended: contact.suspended ?? false,
        accessReviewedAt: contact.accessReviewedAt ?? null,
        invitation: invitationState(contact.invitation, new Date()),
        invitationSentAt: invitationSentAt(contact.invitation),
      })),
    );
  }
}

const about = (record: OrganisationRecord) => ({
  organisationId: record.id,
  organisation: organisationFields(record).naam,
});
