import { expect, test } from '@jest/globals';
import { removeContact } from '../../../src/domain/contact-edits.js';
import { approveStatus } from '../../../src/domain/edits.js';
import { isShutOut, mayEndKeys } from '../../../src/domain/lost-access.js';
import { foreignAccount } from '../../../src/domain/new-records.js';
import {
  accountNamed,
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  MANAGER,
  READER,
  settled,
} from '../../support/situations/examples.js';

const account = (enabled: boolean | null, disabledByGateway = false) => ({
  ...foreignAccount(ANNA, enabled === null ? null : accountNamed(ANNA, { enabled })),
  disabledByGateway,
});

test.each([
  ['the gateway is about to disable it', account(true), account(true, true), true],
  ['the gateway has disabled it', account(true, true), account(false, true), true],
  ['it is seen disabled', account(true), account(false), true],
  ['it is gone', account(true), account(null), true],
  ['it is disabled when it is first seen', undefined, account(false), true],
  ['it is being disabled when it is first seen', undefined, account(true, true), true],
  ['it is enabled when it is first seen', undefined, account(true), false],
  ['its name is only reserved', undefined, account(null), false],
  ['it stays enabled', account(true), account(true), false],
  ['it stays disabled', account(false, true), account(false, true), false],
  ['it is enabled again', account(false, true), account(true), false],
  ['it is enabled by hand', account(false, true), account(true, true), false],
  ['it is made', account(null), account(true), false],
])('an account is shut out or not when %s', (_when, before, after, expected) => {
  expect(isShutOut(after, before)).toBe(expected);
});

test.each([
  ['ACTIEF', 'it is switched off', true, ({ organisation }) => approveStatus(organisation, 'INACTIEF')],
  ['ACTIEF', 'a manager is removed', true, ({ organisation, cas }) => removeContact(organisation, cas)],
  ['ACTIEF', 'one is demoted', true, ({ organisation, cas }) => editByManager(organisation, cas, { roles: [READER] })],
  ['ACTIEF', 'a contact is removed', false, ({ organisation, bo }) => removeContact(organisation, bo)],
  ['ACTIEF', 'one is promoted', false, ({ organisation, bo }) => editByManager(organisation, bo, { roles: [MANAGER] })],
  ['INACTIEF', 'a manager is removed', false, ({ organisation, cas }) => removeContact(organisation, cas)],
  ['INACTIEF', 'it is activated', false, ({ organisation }) => approveStatus(organisation, 'ACTIEF')],
] as const)('keys of an organisation that is %s may end when %s: %s', (status, _when, expected, change) => {
  const { situation, organisation } = settled(status);
  const [bo, cas] = [colleague(situation, BO).contact, colleague(situation, CAS, [MANAGER]).contact];
  const before = structuredClone(organisation);
  change({ organisation, bo, cas });
  expect(mayEndKeys(organisation, before)).toBe(expected);
});

test('switching off an organisation without managers ends the keys that administrators made for it', () => {
  const { organisation, contact } = settled();
  removeContact(organisation, contact);
  const before = structuredClone(organisation);
  approveStatus(organisation, 'INACTIEF');
  expect(mayEndKeys(organisation, before)).toBe(true);
});
