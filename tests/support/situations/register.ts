/** What other people do in the register, and what the gateway then reads there. */
import type { RegisterObservation } from '../../../src/domain/absorb/observation.js';
import { absorbNewcomer, absorbRegister } from '../../../src/domain/absorb/register.js';
import {
  blankContact,
  blankOrganisation,
  type ContactObject,
  type Entity,
  type OrganisationFields,
  type OrganisationObject,
  type Role,
  type Status,
} from '../../../src/domain/catalogue.js';
import { newOrganisation } from '../../../src/domain/new-records.js';
import type { AuditEntry, ContactRecord, OrganisationRecord } from '../../../src/domain/records.js';
import { DEFAULT_ROLE_GROUPS } from '../../../src/domain/roles.js';
import type { SyncRules } from '../../../src/domain/situation.js';
import { ANNA, emptySituation, MANAGER, NOW, READER, SERVICE_ACCOUNT } from './examples.js';

export const RULES: SyncRules = {
  roleGroups: DEFAULT_ROLE_GROUPS,
  trustRegister: false,
  autoApprove: false,
  reviewEmail: null,
};

const stored = { owner: SERVICE_ACCOUNT, entityId: 'bergen', createdAt: null, updatedAt: null };

export const organisationObject = (
  fields: Partial<OrganisationFields>,
  rest: Partial<OrganisationObject> = {},
): OrganisationObject => ({
  id: 'bergen',
  ...stored,
  fields: { ...blankOrganisation(), naam: 'Bergen', type: 'GEMEENTE', ...fields },
  contactIds: null,
  ...rest,
});

/** Its id is the address, unless another is given. */
export const contactObject = (
  email: string,
  roles: Role[] = [READER],
  rest: Partial<ContactObject> = {},
): ContactObject => ({
  id: email,
  ...stored,
  fields: { ...blankContact(), email, roles },
  organisationId: 'bergen',
  username: null,
  otherRoles: [],
  ...rest,
});

export interface Register {
  object: OrganisationObject;
  contacts: ContactObject[];
  entity: Entity;
}
export type RegisterEdit = (register: Register) => unknown;

/** The register as it was last seen, after this edit. A contact that the edit takes out is deleted. */
export function readingAfter(record: OrganisationRecord, edit: RegisterEdit = () => {}): RegisterObservation {
  const before = record.contacts.flatMap(({ seen }) => seen ?? []);
  const register = structuredClone({ object: record.seen, contacts: before, entity: record.entity }) as Register;
  edit(register);
  const { object, contacts: found, entity } = register;
  const goneIds = before.map(({ id }) => id).filter((id) => !found.some((contact) => contact.id === id));
  return { object, contacts: { found, goneIds }, entity };
}

/** Gives the audit events. */
export const editInRegister = (record: OrganisationRecord, edit?: RegisterEdit, rules: Partial<SyncRules> = {}) =>
  absorbRegister(record, readingAfter(record, edit), { ...RULES, ...rules });

/** Somebody is written into the register, and held. */
export function heldContact(record: OrganisationRecord, ...contact: Parameters<typeof contactObject>): ContactRecord {
  editInRegister(record, ({ contacts }) => contacts.push(contactObject(...contact)));
  return record.contacts[record.contacts.length - 1];
}

interface Discovery {
  status?: Status;
  object?: Partial<OrganisationObject>;
  entity?: Entity | null;
  rules?: Partial<SyncRules>;
  adopted?: boolean;
}

/** An organisation that the gateway did not make, at its first reading. */
export function discovered(found: ContactObject[], given: Discovery = {}) {
  const { status = 'ACTIEF', object, entity = null, rules, adopted = true } = given;
  const organisation = { ...newOrganisation('bergen', NOW), adopted };
  const seen = { object: organisationObject({ status }, object), contacts: { found, goneIds: [] }, entity };
  absorbNewcomer(organisation, seen, { ...RULES, ...rules });
  return { situation: { ...emptySituation(status), organisation }, organisation, contact: organisation.contacts[0] };
}

/** One that was there before the gateway, whose one contact Anna names this account. */
export const unadopted = (username: string | null = ANNA, given: Discovery = {}) =>
  discovered([contactObject(ANNA, [MANAGER], { username })], { adopted: false, ...given });

export const actions = (events: AuditEntry[]) => events.map(({ action }) => action);
