/** Builds situations the way they arise: by the domain's own edits, changes made by hand, and steps already taken. */
import { absorbAccounts } from '../../../src/domain/absorb/accounts.js';
import { addressesWithoutAccount, assignAccounts } from '../../../src/domain/absorb/assignment.js';
import type { Account, ContactFields, Role, Status } from '../../../src/domain/catalogue.js';
import { addContact } from '../../../src/domain/contact-edits.js';
import { foreignAccount, newOrganisation } from '../../../src/domain/new-records.js';
import { usernameFor } from '../../../src/domain/person.js';
import { simulate } from '../../../src/domain/plan/effects.js';
import type { AccountRecord } from '../../../src/domain/records.js';
import { DEFAULT_ROLE_GROUPS } from '../../../src/domain/roles.js';
import type { Situation } from '../../../src/domain/situation.js';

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

export const emptySituation = (status: Status): Situation => ({
  organisation: newOrganisation('bergen', NOW, { naam: 'Bergen', type: 'GEMEENTE', status }),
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

/** An organisation in sync, whose one contact is Anna. */
export function settled(status: Status, roles: Role[] = []) {
  const situation = emptySituation(status);
  const contact = join(situation, { voornaam: 'Anna', email: ANNA, roles });
  simulate(situation, NOW);
  const account = situation.accounts.get(ANNA) as AccountRecord & { seen: Account };
  return { situation, organisation: situation.organisation, contact, account };
}
