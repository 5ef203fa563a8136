import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { buildSchema, isObjectType } from 'graphql';
import { PERMISSIONS, ruleOf, type Permission } from '../../../src/services/access/permissions.js';
import { refusalOf, Rights } from '../../../src/services/access/rights.js';
import { callersWho, keyOf, withCallers, type Caller } from '../../support/situations/callers.js';

const EVERYBODY: Caller[] = ['anonymous', 'outsider', 'contact', 'manager', 'reviewer', 'administrator'];
const INSIDERS: Caller[] = ['contact', 'manager', 'reviewer', 'administrator'];
const STAFF: Caller[] = ['reviewer', 'administrator'];

/** Who may do what in an active organisation. Written from the rules, apart from the table that it checks. */
const WHO_MAY: Record<Permission, Caller[]> = {
  public: EVERYBODY,
  enrol: EVERYBODY,
  seeInside: INSIDERS,
  seeEvents: ['manager', ...STAFF],
  seeInactive: STAFF,
  seeKnownAccounts: STAFF,
  seeHeldChanges: STAFF,
  seeReviews: STAFF,
  seeOwnData: EVERYBODY,
  seePersonalData: ['administrator'],
  setStatus: STAFF,
  editOwnContact: ['contact', 'manager', 'administrator'],
  manage: ['manager', 'administrator'],
  entrust: ['manager', 'administrator'],
  overseePeople: ['manager', 'administrator'],
  manageDeelnemers: ['manager', 'administrator'],
  decideJoinRequests: ['manager', 'administrator'],
  takeJoinRequests: ['manager', ...STAFF],
  manageKeys: ['manager', 'administrator'],
  manageCatalogueKeys: ['administrator'],
  manageWebhooks: ['administrator'],
  seeAllAccounts: ['administrator'],
  seeDeleted: ['administrator'],
  seeEntity: ['administrator'],
  seeDuplicates: ['administrator'],
  vouch: ['administrator'],
  exceedLimits: ['administrator'],
  removeLastManager: ['administrator'],
  delete: ['administrator'],
  merge: ['administrator'],
  erase: ['administrator'],
  import: ['administrator'],
  repair: ['administrator'],
};

/** The fields that need more than the object that they belong to. */
const GUARDED: Record<string, Record<string, Permission>> = {
  Query: {
    ...{ organisation: 'public', organisations: 'public', viewer: 'public', auditEvents: 'seeEvents' },
    ...{ duplicates: 'seeDuplicates', node: 'public', apiKeys: 'manageKeys', webhooks: 'manageWebhooks' },
    ...{ contactpersoon: 'seeInside', contactpersonen: 'seeInside', user: 'seeInside' },
    ...{ successor: 'public', statistics: 'public', personalData: 'seeOwnData' },
    ...{ similarOrganisations: 'public', site: 'public' },
  },
  Subscription: { organisationEvents: 'seeEvents' },
  Mutation: {
    ...{ registerOrganisation: 'enrol', acceptInvitation: 'enrol', updateContactpersoon: 'editOwnContact' },
    ...{ updateOrganisation: 'manage', transferOwnership: 'entrust', resendInvitation: 'manage' },
    ...{ addContactpersoon: 'manage', removeContactpersoon: 'manage' },
    ...{ setOrganisationStatus: 'setStatus', setOrganisationsStatus: 'setStatus' },
    ...{ createApiKey: 'manageKeys', revokeApiKey: 'manageKeys' },
    ...{ createWebhook: 'manageWebhooks', resumeWebhook: 'manageWebhooks' },
    ...{ rotateWebhookSecret: 'manageWebhooks', deleteWebhook: 'manageWebhooks' },
    ...{ deleteOrganisation: 'delete', importOrganisations: 'import' },
    ...{ syncOrganisation: 'repair', adoptOrganisation: 'repair', sweep: 'repair' },
    ...{ decideHeldChanges: 'repair', restoreOrganisation: 'repair', discardPendingChanges: 'repair' },
    ...{ rejectRegistration: 'setStatus', mergeOrganisations: 'merge', erasePerson: 'erase' },
    ...{ addDeelnemer: 'manageDeelnemers', removeDeelnemer: 'manageDeelnemers' },
    ...{ requestToJoin: 'enrol', confirmJoinRequest: 'enrol' },
    ...{ approveJoinRequest: 'takeJoinRequests', declineJoinRequest: 'takeJoinRequests' },
    ...{ setContactpersoonSuspended: 'overseePeople', confirmAccess: 'overseePeople' },
  },
  Organisation: {
    ...{ extra: 'seeInside', owner: 'seeInside', contactpersonen: 'seeInside', users: 'seeInside', sync: 'seeInside' },
    ...{ version: 'seeEvents', heldChanges: 'seeHeldChanges', entity: 'seeEntity' },
    ...{ review: 'seeReviews', possibleDuplicates: 'seeReviews', registeredBy: 'seeReviews' },
    joinRequests: 'takeJoinRequests',
  },
};

describe.each(Object.keys(PERMISSIONS) as Permission[])('%s', (permission) => {
  test('is held by exactly the callers that the rules name, for reads and for writes', () => {
    const { callers, organisation } = withCallers('ACTIEF');
    expect(callersWho(callers, (rights) => rights.may(permission, 'bergen'))).toEqual(WHO_MAY[permission]);
    expect(callersWho(callers, (rights) => rights.mayIn(permission, organisation))).toEqual(WHO_MAY[permission]);
  });

  test('is not held through an organisation that is not active', () => {
    const { callers, organisation } = withCallers('INACTIEF');
    const holders = WHO_MAY[permission];
    const expected = holders === EVERYBODY ? EVERYBODY : holders.filter((caller) => STAFF.includes(caller));
    expect(callersWho(callers, (rights) => rights.may(permission, 'bergen'))).toEqual(expected);
    expect(callersWho(callers, (rights) => rights.mayIn(permission, organisation))).toEqual(expected);
  });

  test('is refused in a whole sentence', () => {
    expect(refusalOf(permission).message).toMatch(/^Only \w.* can \w.*\.$/);
  });
});

const SEES = ['public', 'seeInside', 'seeEvents'];

describe.each([
  ['READ', 'bergen', SEES, ['public']],
  ['WRITE', 'bergen', [...SEES, 'editOwnContact', 'manage'], ['public']],
  ['READ', null, [...SEES, 'seeInactive', 'seeKnownAccounts', 'seeHeldChanges', 'seeReviews'], null],
] as const)('a %s key for %s', (access, organisationId, inBergen, elsewhere) => {
  const rights = Rights.ofKey(keyOf({ access, organisationId }));
  const held = (holds: (permission: Permission) => boolean) => (Object.keys(PERMISSIONS) as Permission[]).filter(holds);

  test('holds exactly what the rules name', () => {
    const { organisation } = withCallers('ACTIEF');
    expect(held((permission) => rights.may(permission, 'bergen'))).toEqual(inBergen);
    expect(held((permission) => rights.mayIn(permission, organisation))).toEqual(inBergen);
    expect(held((permission) => rights.may(permission, 'ede'))).toEqual(elsewhere ?? inBergen);
  });

  test('holds nothing through an organisation that is not active', () => {
    const { organisation } = withCallers('INACTIEF');
    expect(held((permission) => rights.mayIn(permission, organisation))).toEqual(elsewhere ?? inBergen);
  });

  test('is refused the rest before any organisation is read, as a key and not as a stranger', () => {
    const refusalFor = (permission: Permission) => {
      try {
        return rights.requireUpFront(permission);
      } catch (error) {
        return (error as Error).message;
      }
    };
    expect(held((permission) => refusalFor(permission) === undefined)).toEqual(inBergen);
    expect([refusalFor('setStatus'), rights.actor]).toEqual([
      'This API key cannot set a status.',
      'key:Koppeling (k1)',
    ]);
  });

  test('shares no kept answer with another key', () => {
    expect(Rights.ofKey(keyOf({ access, organisationId, id: 'other' })).identity).not.toEqual(rights.identity);
  });
});

const publishedTypes = Object.values(buildSchema(readFileSync('schema.graphql', 'utf8')).getTypeMap())
  .filter(isObjectType)
  .filter(({ name }) => !name.startsWith('__'));

test.each(publishedTypes.map((type) => [type.name, Object.keys(type.getFields())] as const))(
  'each field of %s has its rule',
  (type, fields) => {
    const rules = (ruleFor: (field: string) => unknown) =>
      Object.fromEntries(fields.map((field) => [field, ruleFor(field)]));
    expect(rules((field) => ruleOf(type, field))).toEqual(rules((field) => GUARDED[type]?.[field] ?? 'withParent'));
  },
);

test('a field or a type that nobody has thought of has no rule', () => {
  expect([ruleOf('Organisation', 'secret'), ruleOf('Secret', 'id')]).toEqual([undefined, undefined]);
});
