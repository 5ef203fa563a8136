import type { LedgerReader } from '../../../src/datasources/store/ledger-reader.js';
import type { ApiKey } from '../../../src/domain/api-keys.js';
import { ROLES, type Status } from '../../../src/domain/catalogue.js';
import { Rejection, RequestError } from '../../../src/domain/errors.js';
import { membershipOf, usernameOf } from '../../../src/domain/record-state.js';
import type { OrganisationRecord } from '../../../src/domain/records.js';
import { DEFAULT_ROLE_GROUPS } from '../../../src/domain/roles.js';
import type { Situation } from '../../../src/domain/situation.js';
import { Rights } from '../../../src/services/access/rights.js';
import { accountNamed, ANNA, BO, CAS, colleague, inEde, later, NOW, settled } from './examples.js';

const REVIEWERS = 'reviewers';

/** With the memberships that these records give the account. */
export function rightsOf(username: string, groups: string[], ...records: OrganisationRecord[]): Rights {
  const memberships = records.flatMap((record) =>
    record.contacts.flatMap((contact) => (usernameOf(contact) === username && membershipOf(record, contact)) || []),
  );
  return new Rights(accountNamed(username, { groups }), memberships, REVIEWERS);
}

export const keyOf = (rest: Partial<ApiKey> = {}): ApiKey => ({
  id: 'k1',
  name: 'Koppeling',
  access: 'READ',
  organisationId: 'bergen',
  maker: ANNA,
  firstLogin: null,
  createdAt: NOW,
  expiresAt: later(60),
  lastUsedAt: null,
  ...rest,
});

/** Bergen, where Anna manages and Bo reads, and one caller of each kind. */
export function withCallers(status: Status = 'ACTIEF') {
  const built = settled(status);
  const bo = colleague(built.situation, BO);
  const callers = {
    anonymous: Rights.ANONYMOUS,
    /** Manages another organisation, and is in every role's group. */
    outsider: new Rights(
      accountNamed(CAS, { groups: Object.values(DEFAULT_ROLE_GROUPS) }),
      [inEde({ roles: [...ROLES] })],
      REVIEWERS,
    ),
    contact: rightsOf(BO, [], built.organisation),
    manager: rightsOf(ANNA, [], built.organisation),
    reviewer: rightsOf('rita', ['staff', REVIEWERS]),
    administrator: rightsOf('root', ['staff', 'admin']),
  };
  return { ...built, bo, callers };
}

export type Callers = ReturnType<typeof withCallers>['callers'];
export type Caller = keyof Callers;

export const callersWho = (callers: Callers, holds: (rights: Rights) => unknown) =>
  (Object.keys(callers) as Caller[]).filter((caller) => holds(callers[caller]));

/** The reads of the ledger that the access rules make, answered from one situation. */
export function ledgerOf({ organisation, accounts }: Situation): LedgerReader {
  const ledger: Pick<LedgerReader, 'organisation' | 'organisations' | 'holdersOf' | 'accounts'> = {
    organisation: async (id) => (id === organisation.id ? organisation : undefined),
    organisations: async (ids) => (ids.includes(organisation.id) ? [organisation] : []),
    holdersOf: async (ids) =>
      organisation.contacts
        .filter(({ id }) => ids.includes(id))
        .map(({ id, approved }) => ({ organisationId: organisation.id, contactId: id, approved: approved !== null })),
    accounts: async (usernames) => usernames.flatMap((username) => accounts.get(username) ?? []),
  };
  return ledger as LedgerReader;
}

function outcomeOf(error: unknown): string {
  if (error instanceof Rejection) return error.userErrors[0].code;
  if (error instanceof RequestError) return error.code;
  throw error;
}

/** For each caller: `allowed`, or the code that they get. */
export async function outcomesFor(callers: Callers, attempt: (rights: Rights) => unknown) {
  const outcomes = Object.entries(callers).map(async ([caller, rights]) => {
    const tried = (async () => attempt(rights))();
    return [caller, await tried.then(() => 'allowed', outcomeOf)];
  });
  return Object.fromEntries(await Promise.all(outcomes)) as Record<Caller, string>;
}
