import { describe, expect, test } from '@jest/globals';
import { loseAccount, removeContact } from '../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../src/domain/edits.js';
import { canonical } from '../../../src/domain/json.js';
import { unique } from '../../../src/domain/lists.js';
import type { ContactRecord, Membership, OrganisationRecord } from '../../../src/domain/records.js';
import type { Permission } from '../../../src/services/access/permissions.js';
import { refusalOf, Rights } from '../../../src/services/access/rights.js';
import { callersWho, outcomesFor, rightsOf, withCallers } from '../../support/situations/callers.js';
import {
  accountNamed,
  ANNA,
  BO,
  editByManager,
  inEde,
  MANAGER,
  READER,
  settled,
} from '../../support/situations/examples.js';
import { editInRegister } from '../../support/situations/register.js';

test('a permission reaches all organisations, those of the caller, or none', () => {
  const memberships = [
    inEde(),
    inEde({ organisationId: 'epe', roles: [MANAGER] }),
    inEde({ organisationId: 'urk', roles: [MANAGER], active: false }),
  ];
  const rights = new Rights(accountNamed(ANNA), memberships, null);
  const permissions = ['public', 'seeInside', 'manage', 'delete'] as const;
  expect(permissions.map((permission) => rights.reach(permission))).toEqual([null, ['ede', 'epe'], ['epe'], []]);
});

test('an anonymous caller is a contact of nothing', () => expect(Rights.ANONYMOUS.reach('seeInside')).toEqual([]));

test('without an organisation, a permission must hold in all of them', () => {
  expect(callersWho(withCallers().callers, (rights) => rights.may('manage'))).toEqual(['administrator']);
});

test('without a group for reviewers, nobody is one', () => {
  expect(new Rights(accountNamed(ANNA, { groups: ['reviewers'] }), [], null).may('setStatus')).toBe(false);
});

test('the audit trail has a caller by username, or as anonymous', () => {
  expect([rightsOf(ANNA, []).actor, Rights.ANONYMOUS.actor]).toEqual([ANNA, 'anonymous']);
});

test('two callers share answers only with the same account and the same rights', () => {
  const identity = (username: string, groups: string[], ...memberships: Membership[]) =>
    canonical(new Rights(accountNamed(username, { groups }), memberships, null).identity);
  const different = [
    canonical(Rights.ANONYMOUS.identity),
    identity(ANNA, []),
    identity(BO, []),
    identity(ANNA, ['admin']),
    identity(ANNA, [], inEde()),
    identity(ANNA, [], inEde({ roles: [MANAGER] })),
  ];
  expect(unique(different)).toEqual(different);
  expect(identity(ANNA, ['staff'])).toBe(identity(ANNA, []));
});

describe('a write is judged on the record of that moment', () => {
  test.each<[string, (record: OrganisationRecord, contact: ContactRecord) => unknown]>([
    ['was demoted', (record, contact) => editByManager(record, contact, { roles: [READER] })],
    ['was removed', removeContact],
    ['lost their account', (record) => loseAccount(record, ANNA)],
    ['had their organisation deactivated', (record) => editOrganisation(record, { status: 'INACTIEF' })],
  ])('a manager who just %s is refused', (_what, change) => {
    const { callers, organisation, contact } = withCallers();
    callers.manager.requireIn('manage', organisation);
    change(organisation, contact);
    expect(() => callers.manager.requireIn('manage', organisation)).toThrow('Only');
  });

  test('a role that is only held gives nothing', () => {
    const { callers, organisation } = withCallers();
    editInRegister(organisation, ({ contacts: [, bo] }) => bo.fields.roles.push(MANAGER));
    expect(callers.contact.mayIn('manage', organisation)).toBe(false);
  });

  test('but a contact in it gives nothing to a caller who came without that membership', () => {
    expect(rightsOf(ANNA, []).contactIn(settled().organisation)).toBeUndefined();
  });
});

test.each<[Permission, string, string]>([
  ['public', 'allowed', 'allowed'],
  ['editOwnContact', 'UNAUTHENTICATED', 'allowed'],
  ['manage', 'UNAUTHENTICATED', 'allowed'],
  ['setStatus', 'UNAUTHENTICATED', 'FORBIDDEN'],
  ['delete', 'UNAUTHENTICATED', 'FORBIDDEN'],
])(
  'before the organisation is known, %s is %s without an account, and %s with one',
  async (permission, anonymous, manager) => {
    const outcomes = await outcomesFor(withCallers().callers, (rights) => rights.requireUpFront(permission));
    expect(outcomes).toMatchObject({ anonymous, manager, administrator: 'allowed' });
  },
);

test('a refusal says who can', () => {
  expect(refusalOf('seeInside').message).toContain("the organisation's contacts, reviewers and administrators can");
  expect(refusalOf('manage').message).toContain('ORGANISATIE_BEHEERDER and administrators can');
  expect(() => Rights.ANONYMOUS.requireUpFront('manage')).toThrow('Sign in');
});
