import { expect, test } from '@jest/globals';
import type { AccountsApi } from '../../../src/datasources/nextcloud/accounts.api.js';
import { removeContact } from '../../../src/domain/contact-edits.js';
import type { ContactRecord } from '../../../src/domain/records.js';
import type { Change } from '../../../src/services/changes/change.js';
import { readOtherManagers, requireAnotherManager } from '../../../src/services/people/last-manager.js';
import { ledgerOf, rightsOf, withCallers } from '../../support/situations/callers.js';
import { ANNA, CAS, colleague, editByManager, MANAGER, READER, signIn } from '../../support/situations/examples.js';

/** Anna manages, Bo reads, and Cas is a second manager who can sign in. */
function withTwoManagers() {
  const built = withCallers();
  const { situation, organisation, callers } = built;
  const cas = colleague(situation, CAS, [MANAGER]);
  for (const { account } of [built, built.bo, cas]) signIn(account);

  const nextcloud = new Map([...situation.accounts].map(([username, { seen }]) => [username, structuredClone(seen)]));
  const asked: string[] = [];
  const accounts = { find: async (username: string) => (asked.push(username), nextcloud.get(username) ?? null) };
  async function remove(contact: ContactRecord, rights = callers.manager) {
    const tx = ledgerOf(situation);
    const fresh = await readOtherManagers(tx, accounts as AccountsApi, rights, contact.id);
    await requireAnotherManager({ tx, rights } as Change, organisation, contact, fresh);
  }
  return { ...built, cas, nextcloud, asked, remove };
}

test('a manager can step down while another can sign in, and no more accounts are read than that takes', async () => {
  const { situation, contact, asked, remove } = withTwoManagers();
  colleague(situation, 'dirk@bergen.example', [MANAGER]);
  await remove(contact);
  expect(asked).toEqual([CAS]);
});

test('a manager who cannot sign in does not hide a later one who can', async () => {
  const { situation, contact, nextcloud, remove } = withTwoManagers();
  const { account } = colleague(situation, 'dirk@bergen.example', [MANAGER]);
  signIn(account);
  nextcloud.set(account.username, account.seen).delete(CAS);
  await expect(remove(contact)).resolves.toBeUndefined();
});

test.each<[string, (built: ReturnType<typeof withTwoManagers>) => unknown]>([
  ['was disabled since the last sweep', ({ nextcloud }) => (nextcloud.get(CAS)!.enabled = false)],
  ['was deleted since the last sweep', ({ nextcloud }) => nextcloud.delete(CAS)],
  ['has not joined', ({ cas }) => (cas.contact.link!.standing = 'invited')],
  [
    'waits for a first password',
    ({ cas, nextcloud }) => [(cas.account.mayReceivePassword = true), (nextcloud.get(CAS)!.lastLogin = null)],
  ],
  ['is being removed', ({ organisation, cas }) => removeContact(organisation, cas.contact)],
  ['was demoted', ({ organisation, cas }) => editByManager(organisation, cas.contact, { roles: [READER] })],
])('a manager cannot step down when the only other one %s', async (_why, arrange) => {
  const built = withTwoManagers();
  arrange(built);
  await expect(built.remove(built.contact)).rejects.toMatchObject({
    code: 'FORBIDDEN',
    message: expect.stringContaining('the last'),
  });
});

test('a manager who removes another is the one who stays, so nothing is read', async () => {
  const { cas, asked, remove } = withTwoManagers();
  await remove(cas.contact);
  expect(asked).toEqual([]);
});

test('a contact who does not manage can always go', async () => {
  const { bo, callers, asked, remove } = withTwoManagers();
  await remove(bo.contact, callers.contact);
  expect(asked).toEqual([]);
});

test('an administrator can remove the last manager, also themself', async () => {
  const { organisation, contact, nextcloud, asked, remove } = withTwoManagers();
  nextcloud.delete(CAS);
  await remove(contact, rightsOf(ANNA, ['admin'], organisation));
  expect(asked).toEqual([]);
});
