/** Who counts as the person themself. What the answer holds is in the scenarios of erasure. */
import { expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';
import { cheapestDatabase } from '../support/resilience.js';

const h = useHarness({ database: cheapestDatabase });

async function signedIn() {
  const { email } = h.person();
  await h.register({ contactpersonen: [h.person('chef'), { achternaam: 'Wit', email }] });
  const as = await h.firstSignIn(email);
  return { email, username: as.user, client: h.client({ as }) };
}

test('an address that somebody only set in Nextcloud gives them nothing', async () => {
  const [victim, contact] = [await signedIn(), await signedIn()];
  const stranger = await h.upstream.createUser({ id: 'vreemde', email: victim.email });
  await h.upstream.editUser(contact.username, 'email', victim.email);
  expect(await contact.client.personalData(victim.email)).toBeNull();
  await h.admin.sweep();
  for (const client of [h.client({ as: stranger }), contact.client])
    expect(await client.personalData(victim.email)).toBeNull();

  const own = await victim.client.personalData(victim.email.toUpperCase());
  expect(own).toMatchObject({ address: victim.email, contacts: [{ achternaam: 'Wit' }] });
  expect(JSON.stringify(own)).not.toMatch(new RegExp(`vreemde|${contact.username}`));
});

test('a foreign account has the address once it has followed a link to it, and not by being named for it', async () => {
  const { id, contacts } = await h.register();
  const manager = h.client({ as: await h.firstSignIn(contacts[0].email!) });
  const [invited, named] = [h.person('genodigd'), h.person('genoemd', { username: 'genoemd' })];
  const clientFor = async (name: string, email: string) =>
    h.client({ as: await h.upstream.createUser({ id: name, email }) });
  const [first, second] = [await clientFor('genodigd', invited.email), await clientFor('genoemd', named.email)];
  await manager.addContactpersoon({ organisationId: id, input: invited });
  await h.admin.addContactpersoon({ organisationId: id, input: named });
  expect([await first.personalData(invited.email), await second.personalData(named.email)]).toEqual([null, null]);

  await first.acceptInvitation({ token: await h.tokenFor(invited.email) });
  expect(await first.personalData(invited.email)).toMatchObject({ contacts: [{ organisationId: id }] });
});

test("a manager who puts somebody's address on their own contact gets nothing by it", async () => {
  const [victim, { contacts }] = [await signedIn(), await h.register()];
  const manager = h.client({ as: await h.firstSignIn(contacts[0].email!) });
  await manager.updateContactpersoon({ id: contacts[0].id, input: { email: victim.email } });
  expect(await manager.personalData(victim.email)).toBeNull();
});

test('a person reads theirs ten times an hour, and an administrator more often', async () => {
  const { email, client } = await signedIn();
  const outcomes = [];
  for (let i = 0; i < 11; i += 1) outcomes.push(await outcomeOf(client.personalData(email)));
  expect(outcomes).toEqual([...Array(10).fill('ok'), 'RATE_LIMITED']);
  expect(await h.admin.personalData(email)).toMatchObject({ address: email });
  expect(await outcomeOf(h.admin.personalData('geen adres'))).toBe('BAD_USER_INPUT');
});
