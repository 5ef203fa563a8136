/** How long an API key stands, and what it must leave alone. */
import { ADMINISTRATORS_GROUP, type Account } from './catalogue.js';
import { approvedContacts, hasManagerRole, isActive, isManager, usernameOf } from './record-state.js';
import type { AuditEntry, OrganisationRecord } from './records.js';

export type ApiKeyAccess = 'READ' | 'WRITE';

export interface ApiKey {
  id: string;
  name: string;
  access: ApiKeyAccess;
  /** Null for the whole catalogue. */
  organisationId: string | null;
  /** The username of whoever made it. */
  maker: string;
  /** Tells the maker from a later account of the same name. Null where Nextcloud does not say. */
  firstLogin: number | null;
  createdAt: Date;
  expiresAt: Date;
  lastUsedAt: Date | null;
}

export const API_KEY_PREFIX = 'osk_';

/** No username has a colon. */
export const actorOf = ({ id, name }: Pick<ApiKey, 'id' | 'name'>) => `key:${name} (${id})`;

/** Null for an actor that is no key. */
export const keyNameIn = (actor: string) => /^key:(.*) \([^()]*\)$/s.exec(actor)?.[1] ?? null;

export const keyEvent = (
  { id, name, access, organisationId }: ApiKey,
  action: 'key.created' | 'key.revoked',
  actor: string,
): AuditEntry => ({ actor, action, organisationId, subject: id, details: { name, access } });

/** Of an active organisation. */
export const managerUsernames = (record: OrganisationRecord) =>
  isActive(record) ? approvedContacts(record).flatMap((one) => (isManager(one) && usernameOf(one)) || []) : [];

/** Whether this account could still make a key. `record` is the key's organisation, and null for the whole catalogue. */
export function keepsKeys(account: Account | null, record: OrganisationRecord | null): boolean {
  if (!account?.enabled || (record && !isActive(record))) return false;
  if (account.groups.includes(ADMINISTRATORS_GROUP)) return true;
  return record !== null && managerUsernames(record).includes(account.username);
}

/** Whether a change gives somebody a hold on the organisation that would outlast the key that made it. */
export function entrusts(before: OrganisationRecord, after: OrganisationRecord): boolean {
  const known = new Map(approvedContacts(before).map((contact) => [contact.id, contact]));
  return (
    after.ownerContactId !== before.ownerContactId ||
    approvedContacts(after).some((contact) => {
      const earlier = known.get(contact.id);
      if (!earlier) return hasManagerRole(contact);
      return (
        (hasManagerRole(contact) && !hasManagerRole(earlier)) || contact.approved?.address !== earlier.approved?.address
      );
    })
  );
}
