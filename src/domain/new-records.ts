import type { Account, OrganisationFields } from './catalogue.js';
import { SYSTEM, type AccountRecord, type ContactRecord, type OrganisationRecord } from './records.js';

export function newOrganisation(id: string, now: Date, fields: Partial<OrganisationFields> = {}): OrganisationRecord {
  return {
    id,
    adopted: true,
    life: 'creating',
    seen: null,
    pending: fields,
    sent: {},
    approvedStatus: fields.status ?? 'CONCEPT',
    wasActive: fields.status === 'ACTIEF',
    activationAnnounced: false,
    firstKnownAt: now.toISOString(),
    ownerContactId: null,
    contacts: [],
    formerAccounts: [],
    entity: null,
    agreed: {},
    ownMembers: [],
    progress: {
      version: 0,
      actor: SYSTEM,
      cause: 'manager',
      revoking: false,
      recheck: null,
      dueAt: null,
      attempts: 0,
      stuck: false,
      untouched: false,
      unconfirmed: [],
      refusals: [],
      problems: [],
      checkedAt: null,
    },
  };
}

export const newContact = (id: string): ContactRecord => ({
  id,
  life: 'creating',
  seen: null,
  pending: {},
  sent: {},
  returning: null,
  approved: null,
  vouched: false,
  link: null,
  invitation: null,
});

export const foreignAccount = (username: string, seen: Account | null): AccountRecord => ({
  username,
  origin: 'foreign',
  address: null,
  madeFor: null,
  givenName: null,
  mayReceivePassword: false,
  pendingEmail: null,
  disabledByGateway: false,
  grantedGroups: [],
  seen,
});
