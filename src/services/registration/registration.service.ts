import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import {
  MAX_ANONYMOUS_CONTACTS,
  MAX_CONTACTS,
  type ContactFields,
  type OrganisationFields,
} from '../../domain/catalogue.js';
import { addContact } from '../../domain/contact-edits.js';
import { forbidden, rejectIfAny, Rejection, rejection, type UserError } from '../../domain/errors.js';
import { foreignAccount, newOrganisation } from '../../domain/new-records.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isUuid } from '../../domain/text.js';
import { organisationView, type OrganisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { clientKey } from '../access/client-key.js';
import { requireMayGrant } from '../access/guards.js';
import type { Rights } from '../access/rights.js';
import {
  NO_ORGANISATION,
  organisationResult,
  type ChangeRunner,
  type OrganisationResult,
} from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { onlyOnce } from '../changes/idempotency.js';
import { orUserErrors } from '../changes/user-errors.js';
import { repeatedAddresses, under, type InputChecker } from '../input/input-checker.js';
import { cleanText, contactPatch, organisationPatch } from '../input/normalise.js';
import type { RawOrganisation } from '../input/raw-input.js';
import { createOrganisation, duplicateCodes, idInUse, notAUuid } from '../organisations/organisation-edits.js';
import {
  createContact,
  linkNamedAccount,
  namedAccount,
  noSuchAccount,
  tooManyContacts,
} from '../people/contact-edits.js';
import { announceRegistration } from '../sync/registration-mail.js';

export interface RegistrationRules {
  autoApprove: boolean;
  reviewEmail: string | null;
  registrationsPerHour: number;
}

interface Registration {
  id: string | null;
  fields: Partial<OrganisationFields>;
  contacts: Partial<ContactFields>[];
}

export class RegistrationService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly rules: RegistrationRules,
  ) {}

  register(caller: Caller, input: RawOrganisation, key?: string | null): Promise<OrganisationResult> {
    const { rights } = caller;
    const people = input.contactpersonen ?? [];
    const registration: Registration = {
      id: cleanText(input.id)?.toLowerCase() ?? null,
      fields: organisationPatch(input),
      contacts: people.map(contactPatch),
    };
    const { id, fields, contacts } = registration;
    if (!rights.may('vouch') && id !== null) throw forbidden('Only administrators can give an id.');
    if (!rights.may('vouch') && (fields.status ?? 'CONCEPT') !== 'CONCEPT') {
      throw forbidden('Only administrators can register with another status than CONCEPT.');
    }
    for (const person of people) requireMayGrant(rights, person);

    return orUserErrors(async () => {
      const limit = rights.may('exceedLimits') ? MAX_CONTACTS : MAX_ANONYMOUS_CONTACTS;
      if (contacts.length > limit) throw new Rejection([tooManyContacts(['contactpersonen'], limit)]);
      const errors = await this.checker.withCurrentSchemas(() => this.mistakesIn(registration));
      if (id !== null && isUuid(id) && (await (await this.upstream.connected()).register.isIdTaken(id))) {
        errors.push(idInUse());
      }
      const accounts = await Promise.all(people.map(({ username }) => namedAccount(this.upstream.accounts, username)));
      errors.push(
        ...accounts.flatMap((found, i) => (found === null ? under(['contactpersonen', i], [noSuchAccount()]) : [])),
      );

      const usernames = accounts.map((account) => account?.username);
      const repeatable = { key, request: ['register', registration, usernames] };
      const ids = await this.changes.carryOut(caller, (change) =>
        onlyOnce(caller, change, repeatable, async () => {
          const record = await this.accept(caller, change, registration, errors);
          for (const [i, contact] of record.contacts.entries()) {
            const field = ['contactpersonen', String(i), 'username'];
            if (accounts[i]) await linkNamedAccount(change, record, contact, accounts[i], field);
          }
          return [record.id, ...record.contacts.map((contact) => contact.id)];
        }),
      );
      return rights.may('vouch') ? organisationResult(caller, ids[0] ?? '') : this.receipt(registration, ids);
    }, NO_ORGANISATION);
  }

  private mistakesIn({ id, fields, contacts }: Registration): UserError[] {
    return [
      ...(id === null || isUuid(id) ? [] : [notAUuid()]),
      ...this.checker.organisation(fields, { isNew: true }),
      ...contacts.flatMap((contact, i) =>
        under(['contactpersonen', i], this.checker.contact(contact, { isNew: true })),
      ),
      ...under(['contactpersonen'], repeatedAddresses(contacts)),
    ];
  }

  private async accept(caller: Caller, change: Change, registration: Registration, known: UserError[]) {
    const { id, fields, contacts } = registration;
    const { tx, rights } = change;
    const errors = [...known, ...(await duplicateCodes(tx, id, fields))];
    const idIsJudged = errors.some(({ field }) => field?.[0] === 'id');
    if (id !== null && !idIsJudged && (await tx.organisation(id))) errors.push(idInUse());
    rejectIfAny(errors);
    if (!rights.may('exceedLimits')) await this.countRegistration(caller, change);

    const record = createOrganisation(change, id ?? randomUUID(), {
      ...fields,
      status: this.statusFor(rights, fields),
    });
    // An entity with a given UUID may exist already.
    record.progress.untouched = id === null;
    for (const contact of contacts) createContact(change, record, contact);
    if (rights.account) await noteRegistrant(change, record, rights.account);
    if (!rights.may('vouch')) announceRegistration(tx, record, this.rules.reviewEmail);
    return record;
  }

  private statusFor(rights: Rights, { status }: Partial<OrganisationFields>) {
    return (rights.may('vouch') && status) || (this.rules.autoApprove ? 'ACTIEF' : 'CONCEPT');
  }

  private async countRegistration({ client }: Caller, { tx }: Change): Promise<void> {
    const limit = this.rules.registrationsPerHour;
    if ((await tx.rates.add(`registrations:${clientKey(client.address)}`, 3_600)) <= limit) return;
    throw rejection('LIMIT_EXCEEDED', null, {
      en: `The limit is ${limit} registrations an hour. Try again later.`,
      nl: `U kunt maximaal ${limit} keer per uur een organisatie aanmelden. Probeer het later opnieuw.`,
    });
  }

  /** Made from the registrant's own input, so that it cannot tell whether an address has an account. */
  private async receipt({ fields, contacts }: Registration, [organisationId = '', ...contactIds]: string[]) {
    const stored = await this.store.ledger.organisation(organisationId);
    if (!stored) throw new Error('A record is never deleted');
    await this.evenOutTime(stored);
    const { status, active, review, createdAt, updatedAt, sync: real } = organisationView(stored);
    const problems = real.problems.filter(({ subject }) => subject === null);
    const hasFailed = problems.some(({ code }) => code !== 'ENTITY_FLAG_REFUSED');
    const sync = { ...real, problems, state: real.state === 'DEGRADED' && !hasFailed ? 'IN_SYNC' : real.state };

    const sent = newOrganisation(organisationId, new Date(), fields);
    contacts.forEach((contact, i) => addContact(sent, contact, { id: contactIds[i], vouched: false }));
    const organisation: OrganisationView = organisationView(sent);
    Object.assign(organisation, { status, active, review, createdAt, updatedAt, sync, receipt: true });
    return { organisationId, organisation, sync };
  }

  /** Making an account takes about a second. An answer that comes sooner would tell that there was one. */
  private async evenOutTime({ contacts }: OrganisationRecord): Promise<void> {
    const noneMade = contacts.length > 0 && contacts.every(({ link }) => link?.standing === 'invited');
    if (noneMade) await setTimeout(Math.min(this.upstream.accounts.creationMs, 3_000));
  }
}

/** Reviewers see only the accounts that the ledger knows. */
async function noteRegistrant(
  { tx }: Change,
  record: OrganisationRecord,
  { outsideAdminRanges, ...account }: SignedIn,
) {
  const { username } = account;
  record.registeredBy = username;
  // Outside those ranges an administrator is shown without that group.
  if (!outsideAdminRanges && !(await tx.account(username))) tx.putAccount(foreignAccount(username, account));
}
