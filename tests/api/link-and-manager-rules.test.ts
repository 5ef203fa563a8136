import { expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';

const harness = useHarness();

/** An active organisation, and a client for its manager. */
async function managed() {
  const { id, contacts } = await harness.register();
  const signIn = await harness.firstSignIn(contacts[0].email!);
  return { id, contact: contacts[0], signIn, manager: harness.client({ as: signIn }) };
}

test('a link to an address that the account has left needs a sign-in', async () => {
  const [anna, other] = [await managed(), await managed()];
  const old = anna.contact.email!;
  await other.manager.addContactpersoon({ organisationId: other.id, input: { achternaam: 'Jansen', email: old } });
  const token = await harness.tokenFor(old, 2);
  const { email } = harness.person('nieuw');
  await harness.admin.updateContactpersoon({ id: anna.contact.id, input: { email } });
  await anna.manager.acceptInvitation({ token: await harness.tokenFor(email) });

  // Whoever has the old mailbox now.
  expect(await outcomeOf(harness.client().acceptInvitation({ token }))).toBe('UNAUTHENTICATED');
  expect((await harness.upstream.getEntity(other.id))?.users).not.toContain(anna.signIn.user);
  await anna.manager.acceptInvitation({ token });
  expect((await harness.upstream.getEntity(other.id))?.users).toContain(anna.signIn.user);
});

test("a manager resends a contact's invitation ten times an hour, and an administrator more often", async () => {
  const { id, manager } = await managed();
  const add = async (name: string) =>
    (await manager.addContactpersoon({ organisationId: id, input: harness.person(name) })).contactpersoonId!;
  const [bas, cas] = [{ contactpersoonId: await add('bas') }, { contactpersoonId: await add('cas') }];
  for (let i = 0; i < 10; i++) await manager.resendInvitation(bas);

  expect(await outcomeOf(manager.resendInvitation(bas))).toBe('LIMIT_EXCEEDED contactpersoonId');
  expect(await outcomeOf(manager.resendInvitation(cas))).toBe('ok');
  expect(await outcomeOf(harness.admin.resendInvitation(bas))).toBe('ok');
});

test('a manager can step down only once the other manager has joined', async () => {
  const [{ id, contact, manager }, other] = [await managed(), await managed()];
  const email = other.contact.email!;
  await manager.addContactpersoon({
    organisationId: id,
    input: { achternaam: 'Jansen', email, roles: ['ORGANISATIE_BEHEERDER'] },
  });
  const stepDown = () => manager.updateContactpersoon({ id: contact.id, input: { roles: ['GEBRUIK_RAADPLEGER'] } });

  expect(await outcomeOf(stepDown())).toBe('FORBIDDEN');
  expect(await outcomeOf(manager.removeContactpersoon({ id: contact.id }))).toBe('FORBIDDEN');
  await other.manager.acceptInvitation({ token: await harness.tokenFor(email, 2) });
  expect(await outcomeOf(stepDown())).toBe('ok');
});

test('a manager cannot edit, and so approve, a contact that was written into the register', async () => {
  const { id, manager } = await managed();
  const { email } = harness.person('vreemde');
  const written = { organisatie: id, achternaam: 'Vos', 'e-mailadres': email, rollen: ['Organisatie-beheerder'] };
  const held = await harness.upstream.createObject('contact', written);
  await harness.admin.syncOrganisation({ id });

  const edit = manager.updateContactpersoon({ id: held.id, input: { functie: 'Inkoper' } });
  expect(await outcomeOf(edit)).toBe('CONFLICT id');
  expect((await harness.settled(id)).sync?.problems).toMatchObject([{ code: 'UNAPPROVED_CHANGE' }]);
  expect(await harness.upstream.getUser(email)).toBeNull();
});
