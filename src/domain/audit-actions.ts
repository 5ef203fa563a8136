/** Every action of the audit trail, by what its subject is. A test keeps this in step with the code that writes them. */
const BY_SUBJECT = {
  contactpersoonId: [
    ...['contact.added', 'contact.updated', 'contact.roles', 'contact.linked', 'contact.removed', 'contact.owner'],
    ...['owner.transferred', 'invitation.sent', 'invitation.accepted', 'change.conflict', 'change.discarded'],
    ...['mail.limited', 'mail.failed', 'contact.suspended', 'contact.resumed', 'contact.confirmed', 'contact.moved'],
  ],
  deelnemerId: ['deelnemer.added', 'deelnemer.removed'],
  joinRequestId: ['join.asked', 'join.confirmed', 'join.approved', 'join.declined'],
  sourceId: ['merge.started'],
  targetId: ['organisation.merged'],
  objectId: ['object.moved'],
  apiKeyId: ['key.created', 'key.revoked'],
  webhookId: ['webhook.created', 'webhook.resumed', 'webhook.rotated', 'webhook.disabled', 'webhook.deleted'],
};

/** These have no subject, or one that may be a username. A username from LDAP looks like an id. */
const WITHOUT_ID = [
  ...['organisation.registered', 'organisation.updated', 'organisation.status', 'organisation.deleted'],
  ...['organisation.restored', 'organisation.adopted', 'organisation.rejected', 'owner.changed'],
  ...['erasure.started', 'erasure.finished', 'account.deleted', 'account.manager'],
  ...['account.created', 'account.adopted', 'account.enabled', 'account.disabled', 'account.renamed'],
  ...['account.address', 'group.added', 'group.removed', 'member.added', 'member.removed'],
  ...['entity.created', 'entity.renamed', 'entity.switched', 'entity.overruled'],
  ...['change.approved', 'change.rejected', 'backup.restored', 'sync.failed', 'sync.problem'],
];

export const AUDIT_ACTIONS: readonly string[] = [...Object.values(BY_SUBJECT).flat(), ...WITHOUT_ID].sort();

/** What kind of id the subject of this action is, if it is one. */
export const subjectIdName = (action: string): string | undefined =>
  Object.entries(BY_SUBJECT).find(([, actions]) => actions.includes(action))?.[0];
