/** What the catalogue should hold after a series of changes, worked out without any of the gateway's code. */
import { isDeepStrictEqual } from 'node:util';
import type { SandboxState } from '../../../src/sandbox/index.js';
import { DEFAULT_ENTITY } from '../../../src/sandbox/state/entities.js';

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
}

export interface ModelOrganisation {
  id: string;
  naam: string;
  active: boolean;
  deleted: boolean;
  /** The first one is never removed or given other roles. */
  contacts: ModelContact[];
  owner: ModelContact;
}

const ADMINISTRATOR = 'admin';
const groupOf = (role: string) => role.toLowerCase().replace('_', '-');
const sorted = (words: Iterable<string>) => [...new Set(words)].sort();
const usernameOf = ({ email, invited }: ModelContact) => (invited ? null : email);

export class Model {
  readonly organisations: ModelOrganisation[] = [];
  /** Whoever was a contact once. One who was removed before their account was made may have none. */
  readonly people = new Set<string>();

  /** OpenRegister 1.0.1 cannot switch an entity off. */
  constructor(private readonly entitiesSwitchOff = true) {}

  /** One line for each thing that is missing, wrong, or there without a reason. */
  differencesFrom(state: SandboxState): string[] {
    const [expected, found] = [this.expected(state), whatIsIn(state)];
    return sorted([...expected.keys(), ...found.keys()])
      .filter((key) => !isDeepStrictEqual(expected.get(key), found.get(key)))
      .map((key) => `${key}: expected ${JSON.stringify(expected.get(key))}, found ${JSON.stringify(found.get(key))}`);
  }

  private expected(state: SandboxState): Map<string, object> {
    const things = new Map<string, object>();
    for (const { id, naam, active, deleted, contacts, owner } of this.organisations) {
      const members = sorted([ADMINISTRATOR, ...contacts.flatMap((contact) => usernameOf(contact) ?? [])]);
      things.set(`entity ${id}`, { name: naam, active: active || !this.entitiesSwitchOff, members });
      if (!deleted) things.set(`organisation ${id}`, { naam, active, owner: usernameOf(owner) ?? ADMINISTRATOR });
      for (const contact of contacts) {
        const { email, functie = null, roles } = contact;
        const username = usernameOf(contact);
        const rest = { roles: sorted(roles.map(groupOf)), owner: username ?? ADMINISTRATOR, entity: id };
        things.set(`contact ${contact.id}`, { email, functie, username, ...rest });
      }
    }
    for (const email of this.people) {
      const all = this.organisations.flatMap(({ active, contacts }) =>
        contacts.filter((contact) => usernameOf(contact) === email).map(({ roles }) => ({ active, roles })),
      );
      if (all.length === 0 && !state.users.get(email)) continue;
      const enabled = all.some(({ active }) => active);
      const roles = all.filter(({ active }) => active || !enabled).flatMap((membership) => membership.roles);
      things.set(`account ${email}`, { enabled, groups: sorted(roles.map(groupOf)) });
    }
    things.set(`account ${ADMINISTRATOR}`, { enabled: true, groups: ['admin'] });
    return things;
  }
}

function whatIsIn({ entities, organisations, contacts, users }: SandboxState): Map<string, object> {
  const things = new Map<string, object>();
  for (const { uuid, name, active, users: members } of entities.all()) {
    if (uuid !== DEFAULT_ENTITY) things.set(`entity ${uuid}`, { name, active, members: members.toSorted() });
  }
  for (const { id, data, owner } of organisations.all()) {
    things.set(`organisation ${id}`, { naam: data.naam, active: data.status === 'Actief', owner });
  }
  for (const { id, data, owner, organisation: entity } of contacts.all()) {
    const texts = { email: data['e-mailadres'], functie: data.functie || null, username: data.username || null };
    things.set(`contact ${id}`, { ...texts, roles: sorted((data.rollen as string[]).map(groupOf)), owner, entity });
  }
  for (const { id, enabled, groups } of users.all()) things.set(`account ${id}`, { enabled, groups: sorted(groups) });
  return things;
}
