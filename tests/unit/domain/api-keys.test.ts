import { describe, expect, test } from '@jest/globals';
import { actorOf, entrusts, keepsKeys, keyEvent, keyNameIn } from '../../../src/domain/api-keys.js';
import { addContact, removeContact } from '../../../src/domain/contact-edits.js';
import { keyOf } from '../../support/situations/callers.js';
import {
  accountNamed,
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  emptySituation,
  MANAGER,
  READER,
  settled,
  SUPPLIER,
} from '../../support/situations/examples.js';

test('the audit trail names a key by its name and its id', () => {
  expect(actorOf(keyOf())).toBe('key:Koppeling (k1)');
  expect(keyEvent(keyOf(), 'key.created', ANNA)).toEqual({
    actor: ANNA,
    action: 'key.created',
    organisationId: 'bergen',
    subject: 'k1',
    details: { name: 'Koppeling', access: 'READ' },
  });
});

describe('who keeps their keys', () => {
  const accounts = {
    manager: accountNamed(ANNA),
    contact: accountNamed(BO),
    administrator: accountNamed('root', { groups: ['admin'] }),
    'disabled manager': accountNamed(ANNA, { enabled: false }),
    'disabled administrator': accountNamed('root', { groups: ['admin'], enabled: false }),
    deleted: null,
  };

  test.each([
    ['ACTIEF', ['manager', 'administrator']],
    ['INACTIEF', []],
    [null, ['administrator']],
  ] as const)('for an organisation that is %s', (status, expected) => {
    const { situation, organisation } = settled(status ?? 'ACTIEF');
    colleague(situation, BO);
    const keeping = Object.entries(accounts).filter(([, account]) => keepsKeys(account, status && organisation));
    expect(keeping.map(([name]) => name)).toEqual(expected);
  });
});

describe('what would outlast a key', () => {
  function bergen() {
    const { situation, organisation, contact: anna } = settled();
    const [bo, cas] = [colleague(situation, BO).contact, colleague(situation, CAS, [MANAGER]).contact];
    return { organisation, anna, bo, cas };
  }
  const add = (organisation, roles) => addContact(organisation, { email: 'x@x.example', roles }, { vouched: false });

  test.each<[string, boolean, (world: ReturnType<typeof bergen>) => unknown]>([
    ['a new name', false, ({ organisation, anna }) => editByManager(organisation, anna, { voornaam: 'An' })],
    ['an ordinary role', false, ({ organisation, bo }) => editByManager(organisation, bo, { roles: [SUPPLIER] })],
    ['an ordinary contact', false, ({ organisation }) => add(organisation, [READER])],
    ['removing a manager who is not the owner', false, ({ organisation, cas }) => removeContact(organisation, cas)],
    ['a new manager', true, ({ organisation }) => add(organisation, [MANAGER])],
    ['a promotion', true, ({ organisation, bo }) => editByManager(organisation, bo, { roles: [MANAGER] })],
    ['another address', true, ({ organisation, bo }) => editByManager(organisation, bo, { email: 'x@x.example' })],
    ['removing the owner', true, ({ organisation, anna }) => removeContact(organisation, anna)],
    ['demoting the owner', true, ({ organisation, anna }) => editByManager(organisation, anna, { roles: [READER] })],
  ])('%s: %s', (_what, expected, change) => {
    const world = bergen();
    const before = structuredClone(world.organisation);
    change(world);
    expect(entrusts(before, world.organisation)).toBe(expected);
  });

  test('a first contact, who becomes the manager unasked', () => {
    const { organisation } = emptySituation('ACTIEF');
    const before = structuredClone(organisation);
    add(organisation, [READER]);
    expect(entrusts(before, organisation)).toBe(true);
  });
});

test("a key's name is read back from its actor, and a username has none", () => {
  const names = ['Koppeling', 'Koppeling (test)', 'key:a (b) c'];
  expect(names.map((name) => keyNameIn(actorOf({ id: 'key-1', name })))).toEqual(names);
  expect(['anna', 'monkey:a (b)', 'key:a (b) c'].map(keyNameIn)).toEqual([null, null, null]);
});
