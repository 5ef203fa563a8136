import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { RegisterObservation } from '../../domain/absorb/observation.js';
import type { ContactObject, Entity, OrganisationObject } from '../../domain/catalogue.js';
import { DEELNEMERS_NAMES } from '../../domain/joint-bodies.js';
import { patched } from '../../domain/patches.js';
import type { OrganisationRecord } from '../../domain/records.js';

/** The whole register, read in a few long lists. It tells where to look; a sync reads again before it acts. */
export class RegisterSnapshot {
  private readonly contactsByOrganisation = new Map<string | null, ContactObject[]>();

  private constructor(
    readonly organisations: Map<string, OrganisationObject>,
    readonly contacts: Map<string, ContactObject>,
    readonly entities: Map<string, Entity>,
    readonly administrators: string[],
  ) {
    for (const contact of contacts.values()) {
      const siblings = this.contactsByOrganisation.get(contact.organisationId);
      if (siblings) siblings.push(contact);
      else this.contactsByOrganisation.set(contact.organisationId, [contact]);
    }
  }

  static async take(upstream: Upstream): Promise<RegisterSnapshot> {
    const { register } = await upstream.connected(1_000);
    const byId = <Item extends { id: string }>(items: Item[]) => new Map(items.map((item) => [item.id, item]));
    // First, since it shows that the credential holds: without one, 1.0.1 answers with empty lists.
    const administrators = await upstream.accounts.administrators();
    const organisations = byId(await register.organisations.list());
    const contacts = byId(await register.contacts.list());
    return new RegisterSnapshot(organisations, contacts, await upstream.entities.all(), administrators);
  }

  /** As a sync would have read it, if whatever is not listed is gone. */
  observationOf(id: string, record?: OrganisationRecord): RegisterObservation {
    const found = new Set(this.contactsByOrganisation.get(id));
    const goneIds: string[] = [];
    for (const known of record?.contacts ?? []) {
      const contact = this.contacts.get(known.id);
      if (contact) found.add(contact);
      else goneIds.push(known.id);
    }
    const object = this.organisations.get(id);
    return {
      object: object ? asIfRead(object, record?.seen) : null,
      contacts: { found: [...found], goneIds },
      entity: this.entities.get(id) ?? null,
    };
  }

  /** The accounts that a caller may ask about. */
  usernames(): Set<string> {
    const named = [...this.contacts.values()].flatMap(({ username }) => username ?? []);
    return new Set([
      ...this.administrators,
      ...named,
      ...[...this.entities.values()].flatMap(({ members }) => members),
    ]);
  }

  newestChange(): number {
    const objects = [...this.organisations.values(), ...this.contacts.values()];
    return objects.reduce((newest, { updatedAt }) => Math.max(newest, Date.parse(updatedAt ?? '') || 0), 0);
  }
}

/** 0.2.11 works out an object's contacts and a body's members when it is read alone, but not in a list. */
export function asIfRead(listed: OrganisationObject, seen: OrganisationObject | null | undefined): OrganisationObject {
  if (seen?.updatedAt !== listed.updatedAt) return listed;
  const { contactIds, deelnemers, fields } = seen;
  if (listed.deelnemers || !deelnemers) return { ...listed, contactIds };
  const lists = Object.entries(fields.extra).filter(([name]) => DEELNEMERS_NAMES.includes(name));
  return { ...listed, contactIds, deelnemers, fields: patched(listed.fields, { extra: Object.fromEntries(lists) }) };
}
