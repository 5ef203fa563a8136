/** Builds situations the way they arise: by the domain's own edits, changes made by hand, and steps already taken. */
import { absorbAccounts } from '../../../src/domain/absorb/accounts.js';
import { addressesWithoutAccount, assignAccounts } from '../../../src/domain/absorb/assignment.js';
import type { Account, ContactFields, Referrer, Role, Status } from '../../../src/domain/catalogue.js';
import { addContact, editContact, linkAccount } from '../../../src/domain/contact-edits.js';
import { foreignAccount, newOrganisation } from '../../../src/domain/new-records.js';
import { usernameFor } from '../../../src/domain/person.js';
import { simulate } from '../../../src/domain/plan/effects.js';
import type {
  AccountRecord,
  ContactRecord,
  JoinRequest,
  Membership,
  OrganisationRecord,
} from '../../../src/domain/records.js';
import { DEFAULT_ROLE_GROUPS } from '../../../src/domain/roles.js';
import type { Situation } from '../../../src/domain/situation.js';
import type { Step } from '../../../src/domain/steps.js';

export const NOW = new Date('2026-03-01T12:00:00Z');
export const SERVICE_ACCOUNT = 'orgsync';

export const accountNamed = (username: string, rest: Partial<Account> = {}): Account => ({
  username,
  displayName: username,
  email: null,
  enabled: true,
  groups: [],
  lastLogin: null,
  ...rest,
});

export const emptySituation = (status: Status, id = 'bergen'): Situation => ({
  organisation: newOrganisation(id, NOW, { naam: 'Bergen', type: 'GEMEENTE', status }),
  accounts: new Map([[SERVICE_ACCOUNT, foreignAccount(SERVICE_ACCOUNT, accountNamed(SERVICE_ACCOUNT))]]),
  elsewhere: new Map(),
  unread: new Set(),
  administrators: [SERVICE_ACCOUNT],
  serviceAccount: SERVICE_ACCOUNT,
  roleGroups: DEFAULT_ROLE_GROUPS,
});

/** What a pass does before it plans: it reads the accounts, and finds one for each contact that has none. */
export function prepare(situation: Situation): void {
  const { organisation, accounts } = situation;
  absorbAccounts(situation, new Map([...accounts].map(([username, { seen }]) => [username, seen])));
  const findings = addressesWithoutAccount(organisation).map((address) => {
    const username = usernameFor(address);
    return { address, username, existing: accounts.get(username)?.seen ?? null, deleted: null };
  });
  assignAccounts(situation, findings);
}

export function join(situation: Situation, fields: Partial<ContactFields>, vouched = false) {
  const contact = addContact(situation.organisation, fields, { vouched });
  prepare(situation);
  return contact;
}

export const ANNA = 'anna@bergen.example';
export const BO = 'bo@bergen.example';
export const CAS = 'cas@bergen.example';

export const MANAGER = 'ORGANISATIE_BEHEERDER';
export const READER = 'GEBRUIK_RAADPLEGER';
export const SUPPLIER = 'AANBOD_BEHEERDER';
export const CATALOGUE_WIDE = 'VNG_RAADPLEGER';

export const later = (seconds: number) => new Date(NOW.getTime() + seconds * 1000);

export const kinds = (items: { kind: string }[]) => items.map(({ kind }) => kind);

/** A whole pass in which every call succeeds. It leaves nothing to revoke. */
export function runSync(situation: Situation): Step[] {
  prepare(situation);
  const steps = simulate(situation, NOW);
  situation.organisation.progress.revoking = false;
  return steps;
}

type ReadAccount = AccountRecord & { seen: Account };

/** Adds a contact, and syncs. */
export function colleague(situation: Situation, email: string, roles: Role[] = [READER], voornaam?: string) {
  const contact = join(situation, { email, roles, ...(voornaam && { voornaam }) });
  runSync(situation);
  return { contact, account: situation.accounts.get(email) as ReadAccount };
}

/** An organisation in sync, whose one contact is Anna. As the first, she also manages it. */
export function settled(status: Status = 'ACTIEF', roles: Role[] = [READER]) {
  const situation = emptySituation(status);
  return { situation, organisation: situation.organisation, ...colleague(situation, ANNA, roles, 'Anna') };
}

/** An account that was there before, and is in use. */
export function outsider(situation: Situation, username: string, rest: Partial<Account> = {}) {
  const seen = accountNamed(username, { email: username, lastLogin: NOW.toISOString(), ...rest });
  const account = foreignAccount(username, seen);
  situation.accounts.set(username, account);
  return account as ReadAccount;
}

/** An account that the gateway made for a contact of Ede. */
export const madeForEde = (situation: Situation, username: string, rest: Partial<Account> = {}) =>
  Object.assign(outsider(situation, username, rest), {
    origin: 'created',
    address: username,
    madeFor: { organisationId: 'ede', contactId: 'in-ede' },
    givenName: username,
  } satisfies Partial<AccountRecord>) as ReadAccount;

/** A contact whose own account an administrator has named. */
export function foreignColleague(situation: Situation, email: string, rest: Partial<Account> = {}) {
  const account = outsider(situation, email, rest);
  const contact = join(situation, { email, roles: [READER] });
  linkAccount(situation.organisation, contact, email);
  runSync(situation);
  return { contact, account };
}

/** Its holder has followed the link, and signed in. */
export function signIn(account: ReadAccount): void {
  account.mayReceivePassword = false;
  Object.assign(account.seen, { email: account.address, lastLogin: NOW.toISOString() });
}

export const inEde = (rest: Partial<Membership> = {}): Membership => ({
  organisationId: 'ede',
  contactId: 'in-ede',
  active: true,
  proven: true,
  roles: [SUPPLIER],
  namingRight: 2,
  ...rest,
});

export const editByManager = (record: OrganisationRecord, contact: ContactRecord, patch: Partial<ContactFields>) =>
  editContact(record, contact, patch, { vouched: false });

/** A contract that still refers to Ede. */
export const aReferrer = (rest: Partial<Referrer> = {}): Referrer => ({
  objectId: 'contract-1',
  schemaId: 7,
  schema: 'contract',
  sourceIds: ['ede'],
  properties: ['afnemer'],
  inEntity: false,
  ...rest,
});

/** Its id is the address, unless another is given. */
export const aJoinRequest = (address: string, rest: Partial<JoinRequest> = {}): JoinRequest => ({
  id: address,
  address,
  fields: {},
  message: null,
  createdAt: NOW.toISOString(),
  proven: true,
  ...rest,
});
