/** What the catalogue should hold after a series of changes, worked out without any of the gateway's code. */
import { isDeepStrictEqual } from 'node:util';
import type { Profile, SandboxState } from '../../../src/sandbox/index.js';
import { DEFAULT_ENTITY } from '../../../src/sandbox/state/entities.js';
import { contractsIn, type Contract } from './contracts.js';

export const ORDINARY_ROLES = [
  'ORGANISATIE_BEHEERDER',
  'AANBOD_BEHEERDER',
  'GEBRUIK_BEHEERDER',
  'GEBRUIK_RAADPLEGER',
] as const;
export type OrdinaryRole = (typeof ORDINARY_ROLES)[number];

export interface ModelContact {
  id: string;
  email: string;
  roles: OrdinaryRole[];
  functie?: string;
  /** Has an account elsewhere, and has not accepted. */
  invited?: boolean;
  suspended?: boolean;
  accessConfirmed?: boolean;
}

export interface ModelRequest {
  email: string;
  /** Of its mailed link. */
  token: string;
  /** Known once the address is proven. */
  id?: string;
}

export interface ModelOrganisation {
  id: string;
  naam: string;
  isJointBody: boolean;
  active: boolean;
  deleted: boolean;
  review: 'WAITING' | 'APPROVED' | 'REJECTED';
  mergedInto?: ModelOrganisation;
  /** Longest-serving first. `Author` never removes the first one, or gives them other roles. */
  contacts: ModelContact[];
  owner?: ModelContact;
  deelnames: ModelOrganisation[];
  requests: ModelRequest[];
}

export interface ModelContract extends Contract {
  id: string;
  entity?: string;
}

export const MANAGER = 'ORGANISATIE_BEHEERDER';

export const contactAt = ({ contacts }: ModelOrganisation, email: string) =>
  contacts.find((contact) => contact.email === email);

export const takesChanges = ({ deleted, mergedInto }: ModelOrganisation) => !deleted && !mergedInto;

/** An owner is always a manager. Otherwise the longest-serving one takes over; one with an account goes first. */
export function keepOwner(organisation: ModelOrganisation): void {
  const managers = organisation.contacts.filter(({ roles, suspended }) => roles.includes(MANAGER) && !suspended);
  if (managers.some((manager) => manager === organisation.owner)) return;
  organisation.owner = managers.find(({ invited }) => !invited) ?? managers[0];
}

const ADMINISTRATOR = 'admin';
const groupOf = (role: string) => role.toLowerCase().replace('_', '-');
const sorted = (words: Iterable<string>) => [...new Set(words)].sort();
const usernameOf = ({ email, invited }: ModelContact) => (invited ? null : email);

export class Model {
  readonly organisations: ModelOrganisation[] = [];
  /** Whoever was a contact once. One who was removed before their account was made may have none. */
  readonly people = new Set<string>();
  readonly contracts: ModelContract[] = [];

  /** OpenRegister 1.0.1 cannot switch an entity off, and 0.2 works a body's list out from its members. */
  private readonly entitiesSwitchOff: boolean;
  private readonly storesDeelnemers: boolean;

  constructor(profile: Profile = '0.2') {
    this.entitiesSwitchOff = profile === '0.2';
    this.storesDeelnemers = profile !== '0.2';
  }

  /** An organisation's first contact is a manager. */
  addContact(organisation: ModelOrganisation, contact: ModelContact): void {
    if (organisation.contacts.length === 0) contact.roles = [...new Set([MANAGER, ...contact.roles] as const)];
    organisation.contacts.push(contact);
    this.people.add(contact.email);
    keepOwner(organisation);
  }

  deelnemersOf(body: ModelOrganisation): ModelOrganisation[] {
    return this.organisations.filter(({ deelnames }) => deelnames.includes(body));
  }

  isEnabled(email: string, through: (contactId: string) => boolean = () => true): boolean {
    return this.membershipsOf(email).some(({ id, active }) => active && through(id));
  }

  /** One line for each thing that is missing, wrong, or there without a reason. */
  differencesFrom(state: SandboxState): string[] {
    const deleted = this.organisations.flatMap(({ id, deleted }) => (deleted ? id : []));
    return differences(this.expected(state), whatIsIn(state, deleted, this.storesDeelnemers));
  }

  private membershipsOf(email: string) {
    return this.organisations.flatMap(({ active, contacts }) =>
      contacts.flatMap((one) => (usernameOf(one) === email && !one.suspended ? { ...one, active } : [])),
    );
  }

  private expected(state: SandboxState): Map<string, object> {
    const things = new Map<string, object>();
    const idsOf = (all: ModelOrganisation[]) => sorted(all.flatMap(({ id, deleted }) => (deleted ? [] : id)));
    for (const organisation of this.organisations) {
      const { id, naam, active, deleted, contacts } = organisation;
      const inside = organisation.mergedInto ? [] : contacts.filter(({ suspended }) => !suspended);
      const members = sorted([ADMINISTRATOR, ...inside.flatMap((contact) => usernameOf(contact) ?? [])]);
      things.set(`entity ${id}`, { name: naam, active: active || !this.entitiesSwitchOff, members });
      const owner = (organisation.owner && usernameOf(organisation.owner)) ?? ADMINISTRATOR;
      const [deelnames, deelnemers] = [organisation.deelnames, this.deelnemersOf(organisation)].map(idsOf);
      if (!deleted) things.set(`organisation ${id}`, { naam, active, owner, deelnames });
      if (!deleted && this.storesDeelnemers) things.set(`members of ${id}`, deelnemers!);
      for (const contact of contacts) {
        const { email, functie = null, roles } = contact;
        const username = usernameOf(contact);
        // An owner can edit their object, and a suspension takes that away too.
        const owner = (!contact.suspended && username) || ADMINISTRATOR;
        const rest = { roles: sorted(roles.map(groupOf)), owner, entity: id };
        things.set(`contact ${contact.id}`, { email, functie, username, ...rest, organisatie: id });
      }
    }
    for (const email of this.people) {
      const hasAccount = this.organisations.some(({ contacts }) => contacts.some((one) => usernameOf(one) === email));
      if (!hasAccount && !state.users.get(email)) continue;
      const enabled = this.isEnabled(email);
      const roles = this.membershipsOf(email).flatMap(({ active, roles }) => (active || !enabled ? roles : []));
      things.set(`account ${email}`, { enabled, groups: sorted(roles.map(groupOf)) });
    }
    things.set(`account ${ADMINISTRATOR}`, { enabled: true, groups: ['admin'] });
    for (const { id, entity = DEFAULT_ENTITY, ...data } of this.contracts)
      things.set(`contract ${id}`, { ...data, entity });
    return things;
  }
}

export const differences = (expected: Map<string, unknown>, found: Map<string, unknown>): string[] =>
  sorted([...expected.keys(), ...found.keys()])
    .filter((key) => !isDeepStrictEqual(expected.get(key), found.get(key)))
    .map((key) => `${key}: expected ${JSON.stringify(expected.get(key))}, found ${JSON.stringify(found.get(key))}`);

/** No rule says whether a joint body and its members go on naming one of them that was `deleted`. */
function whatIsIn(state: SandboxState, deleted: string[], storesDeelnemers: boolean): Map<string, object> {
  const { entities, organisations, contacts, users } = state;
  const things = new Map<string, object>();
  const living = (ids: unknown) => ((ids ?? []) as string[]).filter((id) => !deleted.includes(id)).sort();
  for (const { uuid, name, active, users: members } of entities.all()) {
    if (uuid !== DEFAULT_ENTITY) things.set(`entity ${uuid}`, { name, active, members: members.toSorted() });
  }
  for (const { id, data, owner } of organisations.all()) {
    const deelnames = living(data.deelnames);
    things.set(`organisation ${id}`, { naam: data.naam, active: data.status === 'Actief', owner, deelnames });
    if (storesDeelnemers) things.set(`members of ${id}`, living(data.deelnemers));
  }
  for (const { id, data, owner, organisation: entity } of contacts.all()) {
    const texts = { email: data['e-mailadres'], functie: data.functie || null, username: data.username || null };
    const roles = sorted((data.rollen as string[]).map(groupOf));
    things.set(`contact ${id}`, { ...texts, roles, owner, entity, organisatie: data.organisatie });
  }
  for (const { id, enabled, groups } of users.all()) things.set(`account ${id}`, { enabled, groups: sorted(groups) });
  for (const { id, data, organisation: entity } of contractsIn(state))
    things.set(`contract ${id}`, { ...data, entity });
  return things;
}
