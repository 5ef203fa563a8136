/** Who may do what. Every check of a caller's rights names a row of this table. */

/**
 * `contact` and `manager` hold within one active organisation; a manager is a contact too, and every person is `anyone`.
 * They rest on the ledger's approved contacts, never on a role's group.
 */
export type PersonStanding = 'anyone' | 'contact' | 'manager' | 'reviewer' | 'administrator';

/** An API key has one of these and nothing else, so it may do only what names it. The first two hold within its organisation. */
export const KEYS = ['readKey', 'writeKey', 'catalogueKey'] as const;
export type KeyStanding = (typeof KEYS)[number];

export type Standing = PersonStanding | KeyStanding;

interface Rule {
  who: Standing[];
  /** Completes "Only administrators can …". */
  toDo: string;
}

export const PERMISSIONS = {
  public: { who: ['anyone', ...KEYS], toDo: 'do this' },
  enrol: { who: ['anyone'], toDo: 'register an organisation, ask to join one or accept an invitation' },

  seeInside: { who: ['contact', 'reviewer', 'administrator', ...KEYS], toDo: "see an organisation's people and sync" },
  seeEvents: { who: ['manager', 'reviewer', 'administrator', ...KEYS], toDo: 'follow events' },
  seeInactive: { who: ['reviewer', 'administrator', 'catalogueKey'], toDo: 'see organisations that are not active' },
  seeKnownAccounts: { who: ['reviewer', 'administrator', 'catalogueKey'], toDo: 'see accounts that are no contact' },
  seeAllAccounts: { who: ['administrator'], toDo: 'see administrators, and all groups of any account' },
  seeHeldChanges: { who: ['reviewer', 'administrator', 'catalogueKey'], toDo: 'see held changes' },
  seeDeleted: { who: ['administrator'], toDo: 'list deleted organisations' },
  seeDuplicates: { who: ['administrator'], toDo: 'see what is listed twice' },
  seeEntity: { who: ['administrator'], toDo: 'see an entity' },
  seeReviews: { who: ['reviewer', 'administrator', 'catalogueKey'], toDo: 'see reviews, and all statistics' },
  /** Of an address that a link has proven for their account. */
  seeOwnData: { who: ['anyone'], toDo: 'see personal data' },
  seePersonalData: { who: ['administrator'], toDo: "see anybody's personal data" },

  editOwnContact: { who: ['contact', 'administrator', 'writeKey'], toDo: 'change a contact' },
  manage: { who: ['manager', 'administrator', 'writeKey'], toDo: 'do this' },
  /** What would outlast a leaked key. */
  entrust: { who: ['manager', 'administrator'], toDo: "make a manager, or change the owner or a contact's address" },
  overseePeople: { who: ['manager', 'administrator'], toDo: 'suspend a contact or confirm their access' },
  manageDeelnemers: { who: ['manager', 'administrator'], toDo: "change a joint body's members" },
  decideJoinRequests: { who: ['manager', 'administrator'], toDo: 'decide on a request to join' },
  /** A reviewer only where no manager can sign in. */
  takeJoinRequests: { who: ['manager', 'reviewer', 'administrator'], toDo: 'see or decide on requests to join' },
  setStatus: { who: ['reviewer', 'administrator'], toDo: 'set a status' },
  /** Their word needs no review or consent: an id, a status, a username, a catalogue-wide role, a held contact. */
  vouch: { who: ['administrator'], toDo: 'do this' },
  exceedLimits: { who: ['administrator'], toDo: 'exceed this limit' },
  removeLastManager: { who: ['administrator'], toDo: 'remove or demote the last ORGANISATIE_BEHEERDER' },
  manageKeys: { who: ['manager', 'administrator'], toDo: 'make or revoke an API key' },
  manageCatalogueKeys: { who: ['administrator'], toDo: 'make a key for the whole catalogue' },
  manageWebhooks: { who: ['administrator'], toDo: 'see or change webhooks' },
  delete: { who: ['administrator'], toDo: 'delete an organisation' },
  merge: { who: ['administrator'], toDo: 'merge organisations' },
  erase: { who: ['administrator'], toDo: 'erase a person' },
  import: { who: ['administrator'], toDo: 'import organisations' },
  repair: { who: ['administrator'], toDo: 'sync, adopt or repair organisations' },
} as const satisfies Record<string, Rule>;

export type Permission = keyof typeof PERMISSIONS;

/** `withParent`: whoever was given the object may read the field, so the rule is that of the field that led to it. */
export type FieldRule = Permission | 'withParent';

const edge = { withParent: ['cursor', 'node'] };
const countedPage = { withParent: ['edges', 'nodes', 'pageInfo', 'totalCount'] };

/** The rule of each field of the schema. The gateway does not start with a field that has none. */
export const FIELD_RULES: Record<string, Partial<Record<FieldRule, string[]>>> = {
  Query: {
    public: [
      ...['organisation', 'organisations', 'similarOrganisations', 'successor', 'statistics'],
      ...['viewer', 'node', 'site'],
    ],
    seeOwnData: ['personalData'],
    manageKeys: ['apiKeys'],
    manageWebhooks: ['webhooks'],
    seeInside: ['contactpersoon', 'contactpersonen', 'user'],
    seeEvents: ['auditEvents'],
    seeDuplicates: ['duplicates'],
  },
  Subscription: { seeEvents: ['organisationEvents'] },
  Mutation: {
    enrol: ['registerOrganisation', 'acceptInvitation', 'requestToJoin', 'confirmJoinRequest'],
    editOwnContact: ['updateContactpersoon'],
    manage: ['updateOrganisation', 'addContactpersoon', 'removeContactpersoon', 'resendInvitation'],
    entrust: ['transferOwnership'],
    setStatus: ['setOrganisationStatus', 'setOrganisationsStatus', 'rejectRegistration'],
    overseePeople: ['setContactpersoonSuspended', 'confirmAccess'],
    manageDeelnemers: ['addDeelnemer', 'removeDeelnemer'],
    takeJoinRequests: ['approveJoinRequest', 'declineJoinRequest'],
    merge: ['mergeOrganisations'],
    erase: ['erasePerson'],
    manageKeys: ['createApiKey', 'revokeApiKey'],
    manageWebhooks: ['createWebhook', 'resumeWebhook', 'rotateWebhookSecret', 'deleteWebhook'],
    delete: ['deleteOrganisation'],
    import: ['importOrganisations'],
    repair: [
      'syncOrganisation',
      'adoptOrganisation',
      'sweep',
      'decideHeldChanges',
      'restoreOrganisation',
      'discardPendingChanges',
    ],
  },
  Organisation: {
    withParent: [
      ...['id', 'naam', 'type', 'status', 'active', 'deleted', 'createdAt', 'updatedAt', 'beschrijving'],
      ...['website', 'email', 'telefoon', 'adres', 'postcode', 'plaats', 'kvkNummer', 'cbsCode'],
      ...['logoUrl', 'viewerCanManage', 'viewerCanSetStatus', 'mergedInto', 'deelnemers', 'deelnames'],
    ],
    seeInside: ['extra', 'owner', 'contactpersonen', 'users', 'sync'],
    // It holds the time at which access was last taken away, which only the audit trail tells.
    seeEvents: ['version'],
    seeHeldChanges: ['heldChanges'],
    seeEntity: ['entity'],
    seeReviews: ['review', 'possibleDuplicates', 'registeredBy'],
    takeJoinRequests: ['joinRequests'],
  },
  Contactpersoon: {
    withParent: [
      ...['id', 'voornaam', 'tussenvoegsel', 'achternaam', 'displayName', 'email', 'telefoon', 'functie'],
      ...['roles', 'extra', 'invitation', 'organisation', 'user', 'version'],
      ...['invitationSentAt', 'invitationExpiresAt', 'suspended', 'manager', 'accessReviewedAt', 'accessReviewDue'],
    ],
  },
  User: {
    withParent: [
      ...['id', 'username', 'displayName', 'email', 'enabled', 'admin', 'reviewer', 'managed', 'lastLogin'],
      ...['groups', 'organisations', 'contactpersonen'],
    ],
  },
  Site: { withParent: ['nextcloudUrl', 'passwordResetUrl', 'sandbox'] },
  ApiKey: { withParent: ['id', 'name', 'access', 'organisation', 'createdAt', 'createdBy', 'expiresAt', 'lastUsedAt'] },
  Webhook: { withParent: ['id', 'url', 'actions', 'enabled', 'lastError', 'backlog'] },
  HeldChange: {
    withParent: ['id', 'kind', 'contactpersoon', 'from', 'to', 'roles', 'description', 'onReject', 'canReject'],
  },
  Duplicate: { withParent: ['field', 'key', 'organisations', 'users'] },
  Review: { withParent: ['state', 'reason', 'decidedAt'] },
  DuplicateHint: { withParent: ['organisation', 'reasons'] },
  JoinRequest: { withParent: ['id', 'displayName', 'email', 'functie', 'message', 'createdAt'] },
  Statistics: { withParent: ['organisations', 'registrationsByMonth', 'medianHoursToDecision', 'accounts'] },
  OrganisationCount: { withParent: ['type', 'status', 'count'] },
  MonthCount: { withParent: ['month', 'count'] },
  AccountCounts: { withParent: ['enabled', 'disabled', 'neverSignedIn'] },
  Entity: { withParent: ['name', 'active', 'members'] },
  Sync: { withParent: ['state', 'problems', 'checkedAt'] },
  SyncProblem: { withParent: ['code', 'message', 'subject'] },
  SyncStep: { withParent: ['kind', 'subject', 'description'] },
  AuditEvent: {
    withParent: [
      ...['id', 'at', 'actor', 'action', 'organisationId', 'subject', 'details'],
      // Each gives only what `organisation`, `user` or `contactpersoon` would.
      ...['organisation', 'actorName', 'subjectName'],
    ],
  },
  OrganisationEvent: { withParent: ['event', 'organisation'] },

  OrganisationConnection: countedPage,
  ContactpersoonConnection: countedPage,
  AuditEventConnection: { withParent: ['edges', 'nodes', 'pageInfo'] },
  OrganisationEdge: edge,
  ContactpersoonEdge: edge,
  AuditEventEdge: edge,
  PageInfo: { withParent: ['hasNextPage', 'hasPreviousPage', 'startCursor', 'endCursor'] },

  UserError: { withParent: ['code', 'field', 'message'] },
  OrganisationPayload: { withParent: ['organisationId', 'organisation', 'sync', 'userErrors'] },
  ContactpersoonPayload: { withParent: ['contactpersoonId', 'contactpersoon', 'sync', 'userErrors'] },
  InvitationPayload: { withParent: ['username', 'userErrors'] },
  JoinRequestPayload: { withParent: ['userErrors'] },
  MergePayload: { withParent: ['organisation', 'steps', 'gainAccess', 'fingerprint', 'sync', 'userErrors'] },
  ErasurePayload: { withParent: ['steps', 'remains', 'fingerprint', 'sync', 'userErrors'] },
  ApiKeyPayload: { withParent: ['apiKey', 'secret', 'userErrors'] },
  WebhookPayload: { withParent: ['webhook', 'secret', 'userErrors'] },
  BulkPayload: { withParent: ['results', 'userErrors'] },
  ImportPayload: { withParent: ['results', 'userErrors'] },
  ImportResult: {
    withParent: [
      ...['outcome', 'organisationId', 'mergedFromId', 'naam', 'sync', 'userErrors'],
      ...['changes', 'changesOmitted', 'contactsLetIn', 'contactsShutOut'],
    ],
  },
  FieldChange: { withParent: ['field', 'from', 'to', 'widensAccess'] },
  SyncPayload: { withParent: ['steps', 'fingerprint', 'sync', 'userErrors'] },
  SweepPayload: { withParent: ['checked', 'results', 'problems'] },
  SweepResult: { withParent: ['organisationId', 'steps', 'sync'] },
};

export const ruleOf = (type: string, field: string) =>
  Object.entries(FIELD_RULES[type] ?? {}).find(([, fields]) => fields.includes(field))?.[0] as FieldRule | undefined;
