/** Random changes that the gateway must accept. Each is sent, and once acknowledged is made in the model too. */
import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { InputError, type OrgsyncClient } from '../../../src/client/index.js';
import type { Dice } from '../seeded.js';
import {
  keepOwner,
  MANAGER,
  ORDINARY_ROLES,
  takesChanges,
  type Model,
  type ModelContact,
  type ModelOrganisation,
  type OrdinaryRole,
} from './model.js';

export interface ModelChange {
  /** The audit event that it leaves, exactly once. */
  action: string;
  anonymous?: boolean;
  /** Safe to repeat after a failure. Gives the organisation that it changed. */
  send(client: OrgsyncClient, isRepeat: boolean): Promise<ModelOrganisation>;
}

/** Few, so that organisations share accounts. */
export const SHARED_PEOPLE = ['anna', 'bram', 'cato', 'daan', 'evi', 'fenna'].map((name) => `${name}@gedeeld.example`);

/** One author's changes come one after another, to organisations of their own, so their order is known. */
export class Author {
  readonly organisations: ModelOrganisation[] = [];
  private words = 0;

  constructor(
    private readonly name: string,
    private readonly model: Model,
    private readonly dice: Dice,
  ) {}

  /** `keep` are not deleted. */
  next(keep: ModelOrganisation[] = []): ModelChange {
    const living = this.organisations.filter(takesChanges);
    if (living.length < 2 || this.dice.oneIn(10)) return this.register({ anonymous: this.dice.oneIn(2) });
    const organisation = this.dice.pick(living);
    if (!keep.includes(organisation) && this.dice.oneIn(20)) return this.delete(organisation);
    if (this.dice.oneIn(4)) return this.switchOver(organisation);
    return this.withinOrganisation(organisation, SHARED_PEOPLE);
  }

  /** What its manager may do too. `people` are addresses that may have an account already. */
  withinOrganisation(organisation: ModelOrganisation, people: string[] = []): ModelChange {
    const { dice } = this;
    const { contacts, owner } = organisation;
    const others = contacts.slice(1);
    const removable = others.filter((contact) => contact !== owner);
    const heirs = contacts.filter((contact) => contact !== owner && !contact.suspended);
    const absent = people.filter((email) => !contacts.some((contact) => contact.email === email));
    const add = () => this.add(organisation, absent.length > 0 && !dice.oneIn(3) ? dice.pick(absent) : this.address());
    return dice.pick([
      add,
      add,
      () => this.rename(organisation),
      () => (contacts.length > 0 ? this.giveJobTitle(organisation, dice.pick(contacts)) : add()),
      () => (others.length > 0 ? this.giveRoles(organisation, dice.pick(others)) : add()),
      () => (removable.length > 0 ? this.remove(organisation, dice.pick(removable)) : add()),
      () => (heirs.length > 0 ? this.transfer(organisation, dice.pick(heirs)) : add()),
    ])();
  }

  /** `known` is an address that has an account. An anonymous registration can only invite it. */
  register({
    anonymous,
    isJointBody = false,
    known,
  }: {
    anonymous: boolean;
    isJointBody?: boolean;
    known?: string;
  }): ModelChange {
    const [naam, email, idempotencyKey] = [this.word(), known ?? this.address(), randomUUID()];
    const status = anonymous ? ('CONCEPT' as const) : ('ACTIEF' as const);
    const type = isJointBody ? ('SAMENWERKING' as const) : ('GEMEENTE' as const);
    const input = { naam, status, type, contactpersonen: [{ achternaam: 'Jansen', email }] };
    const send = async (client: OrgsyncClient) => {
      const { id, contactpersonen } = (await client.registerOrganisation({ input, idempotencyKey })).organisation!;
      const organisation: ModelOrganisation = {
        ...{ id, naam, isJointBody, active: !anonymous, deleted: false, contacts: [], deelnames: [], requests: [] },
        review: anonymous ? 'WAITING' : 'APPROVED',
      };
      const invited = anonymous && known !== undefined;
      this.model.addContact(organisation, {
        id: contactpersonen![0]!.id,
        email,
        roles: ['GEBRUIK_BEHEERDER'],
        invited,
      });
      this.organisations.push(organisation);
      this.model.organisations.push(organisation);
      return organisation;
    };
    return { action: 'organisation.registered', anonymous, send };
  }

  add(organisation: ModelOrganisation, email: string, { invited = false } = {}): ModelChange {
    const roles = [this.dice.pick(ORDINARY_ROLES)];
    const input = { achternaam: 'de Vries', email, roles };
    const variables = { organisationId: organisation.id, input, idempotencyKey: randomUUID() };
    return change('contact.added', organisation, async (client) => {
      const { contactpersoonId } = await client.addContactpersoon(variables);
      this.model.addContact(organisation, { id: contactpersoonId!, email, roles, invited });
    });
  }

  private switchOver(organisation: ModelOrganisation): ModelChange {
    return change('organisation.status', organisation, async (client) => {
      await client.setOrganisationStatus({ id: organisation.id, status: organisation.active ? 'INACTIEF' : 'ACTIEF' });
      Object.assign(organisation, { active: !organisation.active, review: 'APPROVED' });
    });
  }

  private delete(organisation: ModelOrganisation): ModelChange {
    return change('organisation.deleted', organisation, async (client, isRepeat) => {
      await untilAllIsMade(client, organisation.id);
      await client.deleteOrganisation({ id: organisation.id }).catch(unlessGone(isRepeat));
      Object.assign(organisation, { deleted: true, active: false });
    });
  }

  private rename(organisation: ModelOrganisation): ModelChange {
    const naam = this.word();
    return change('organisation.updated', organisation, async (client) => {
      await client.updateOrganisation({ id: organisation.id, input: { naam } });
      organisation.naam = naam;
    });
  }

  private giveJobTitle(organisation: ModelOrganisation, contact: ModelContact): ModelChange {
    const functie = this.word();
    return change('contact.updated', organisation, async (client) => {
      await client.updateContactpersoon({ id: contact.id, input: { functie } });
      contact.functie = functie;
    });
  }

  private giveRoles(organisation: ModelOrganisation, contact: ModelContact): ModelChange {
    const lacking = ORDINARY_ROLES.filter((role) => !contact.roles.includes(role));
    if (lacking.length === 0) return this.giveJobTitle(organisation, contact);
    const added = this.dice.pick(lacking);
    const roles: OrdinaryRole[] = this.dice.oneIn(2) ? [added] : [added, this.dice.pick(contact.roles)];
    return change('contact.roles', organisation, async (client) => {
      await client.updateContactpersoon({ id: contact.id, input: { roles } });
      contact.roles = roles;
      keepOwner(organisation);
    });
  }

  private remove(organisation: ModelOrganisation, contact: ModelContact): ModelChange {
    return change('contact.removed', organisation, async (client, isRepeat) => {
      await client.removeContactpersoon({ id: contact.id }).catch(unlessGone(isRepeat));
      organisation.contacts = organisation.contacts.filter((other) => other !== contact);
      organisation.requests = organisation.requests.filter(({ email }) => email !== contact.email);
    });
  }

  private transfer(organisation: ModelOrganisation, contact: ModelContact): ModelChange {
    return change('owner.transferred', organisation, async (client) => {
      await client.transferOwnership({ id: organisation.id, contactpersoonId: contact.id });
      organisation.owner = contact;
      if (!contact.roles.includes(MANAGER)) contact.roles = [...contact.roles, MANAGER];
    });
  }

  word(): string {
    return `${this.name}-${++this.words}`;
  }

  address(): string {
    return `${this.word()}@voorbeeld.example`;
  }
}

const change = (
  action: string,
  organisation: ModelOrganisation,
  send: (client: OrgsyncClient, isRepeat: boolean) => Promise<void>,
): ModelChange => ({ action, send: (client, isRepeat) => send(client, isRepeat).then(() => organisation) });

/** Nothing more is made for a deleted organisation, and the model cannot know how far a sync had come. */
async function untilAllIsMade(client: OrgsyncClient, id: string): Promise<void> {
  while ((await client.organisation(id))?.sync?.state === 'PENDING') await setTimeout(100);
}

/** The try whose answer was lost may have deleted it. */
const unlessGone = (isRepeat: boolean) => (error: unknown) => {
  if (!(isRepeat && error instanceof InputError && error.userErrors[0]?.code === 'NOT_FOUND')) throw error;
};
