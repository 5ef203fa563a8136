/** An administrator works through what needs attention. */
import { expect, test } from '@jest/globals';
import { eventually, useHarness } from '../../support/harness.js';
import { ALLOW_PRIVATE, useWebhooks } from '../../support/webhooks.js';
import { verifies } from '../../support/webhook-receiver.js';
import { shows } from '../watched-page.js';
import { act, button, confirm, dialogOf, fill, link, says, useConsole } from './console-page.js';
import { inBothLanguages } from './inspection.js';

const h = useHarness({
  settings: ALLOW_PRIVATE,
  async before(upstream) {
    const { id } = await upstream.createObject('organisation', {
      naam: 'Van Vroeger BV',
      type: 'Leverancier',
      status: 'Actief',
    });
    await upstream.createObject('contact', {
      achternaam: 'Oud',
      [upstream.properties.email]: 'oud@vroeger.example',
      organisatie: id,
    });
    const { user: username } = await upstream.createUser({ id: 'eigen-account' });
    await upstream.createObject('contact', {
      achternaam: 'Eigen',
      [upstream.properties.email]: 'eigen@vroeger.example',
      username,
      organisatie: id,
    });
  },
});
const visit = useConsole(h);
const webhooks = useWebhooks(h);
const attentionFor = (naam: string) => visit(`/admin?search=${encodeURIComponent(naam)}`, { as: h.upstream });

test('adopts an organisation that was there before, after reading what that does, and links an account that it names', async () => {
  const page = await visit('/', { as: h.upstream });
  await page.getByRole('link', { name: '1 organisatie vraagt aandacht' }).click();
  await shows(page, '.task', 'Nog niet overgenomen');
  await inBothLanguages(page, 'not-adopted');
  await button(page, 'Overnemen').click();
  await shows(page, 'dialog', 'Het account oud@vroeger.example aanmaken');
  expect(await h.upstream.getUser('oud@vroeger.example')).toBeNull();
  await confirm(page);
  await says(page, 'Van Vroeger BV is overgenomen');
  expect(await h.upstream.getUser('oud@vroeger.example')).toMatchObject({ enabled: true });

  await shows(page, 'h3', 'Onzeker van wie het account is: Eigen');
  await button(page, 'Account koppelen').click();
  await fill(dialogOf(page), { Gebruikersnaam: 'eigen-account' });
  await confirm(page);
  await says(page, 'Het account is gekoppeld');
  const [{ id }] = await h.upstream.listObjects('organisation');
  expect((await h.upstream.getEntity(id))!.users).toContain('eigen-account');
  await shows(page, '.empty', 'Geen organisatie heeft een melding');
  await inBothLanguages(page, 'attention-empty');
});

test('sees held changes as before and after, approves one and rejects the others', async () => {
  const { id, naam, contacts } = await h.register();
  const [{ id: contactId, email }] = contacts;
  const address = h.upstream.properties.email;
  const { rollen } = (await h.upstream.getObject('contact', contactId))!;
  await h.upstream.patchObject('contact', contactId, {
    [address]: 'ander@elders.example',
    rollen: [...(rollen as string[]), 'Gebruik-beheerder'],
  });
  const added = await h.upstream.createObject('contact', {
    achternaam: 'Indringer',
    [address]: 'in@elders.example',
    organisatie: id,
  });
  await h.admin.syncOrganisation({ id });

  const page = await attentionFor(naam);
  await shows(page, '.comparison', `Nu${email}Na goedkeuringander@elders.example`);
  await shows(page, '.comparison', /Geen contactpersoon.*in@elders.example\s+Beheerder aanbod/);
  await inBothLanguages(page, 'held-changes');

  await act(page, /goedkeuren : Meer rollen/, 'is goedgekeurd');
  expect((await h.upstream.getUser(email!))!.groups).toContain('gebruik-beheerder');
  await act(page, /afwijzen : Ander e-mailadres/, 'is afgewezen');
  expect(await h.upstream.getObject('contact', contactId)).toMatchObject({ [address]: email });
  await act(page, /afwijzen : Nieuwe contactpersoon/, /is afgewezen\.$/);
  expect(await h.upstream.getObject('contact', added.id)).toBeNull();
  expect(await h.upstream.getUser('in@elders.example')).toBeNull();
});

test('each problem has its remedy as a button', async () => {
  const { id, naam, contacts } = await h.register({ contactpersonen: [h.person(), h.person('Bas')] });
  const username = contacts[1].user!.username;
  await h.upstream.setEnabled(username, false);
  await h.upstream.createUser({ id: 'vreemde' });
  await h.upstream.join(id, 'vreemde');
  await h.admin.syncOrganisation({ id });

  const page = await attentionFor(naam);
  await shows(page, 'h3', 'Account uitgeschakeld in Nextcloud: Bas Jansen');
  await shows(page, 'h3', 'Lid dat geen contactpersoon is: vreemde');
  await inBothLanguages(page, 'problems');
  await h.upstream.setEnabled(username, true);
  await h.upstream.leave(id, 'vreemde');
  await button(page, 'Opnieuw controleren').first().click();
  await says(page, /opnieuw gecontroleerd\.$/);
  await shows(page, '.list-summary', '0 organisaties');
});

test('gives up a change that the register refuses', async () => {
  const { id, naam } = await h.register({ plaats: 'Ede' });
  h.upstream.sandbox!.intercept(({ body }) =>
    body.plaats === 'Epe' ? { when: 'before', status: 400, body: '{"error":"Refused"}' } : undefined,
  );
  await h.admin.updateOrganisation({ id, input: { plaats: 'Epe' } });
  const page = await attentionFor(naam);
  await inBothLanguages(page, 'refused-write');
  await act(page, 'Wijziging opgeven', /opgegeven\.$/);
  h.upstream.sandbox!.intercept(null);
  expect(await h.admin.organisation(id)).toMatchObject({ plaats: 'Ede', sync: { state: 'IN_SYNC' } });
});

test('confirms the deletion of one of many organisations that vanished at once', async () => {
  const vanished = await Promise.all(
    Array.from({ length: 14 }, (_, index) => h.register({ naam: `Weg ${index + 10}` })),
  );
  for (const { contacts } of vanished) await h.tokenFor(contacts[0].email!);
  for (const { id } of vanished) await h.upstream.deleteObject('organisation', id);
  expect((await h.admin.sweep()).problems).toMatchObject([{ code: 'SWEEP_STOPPED' }]);
  const page = await attentionFor('Weg 10');
  await inBothLanguages(page, 'vanished');
  await act(page, 'Verwijdering bevestigen', 'Weg 10');
  const accounts = await Promise.all(
    vanished.slice(0, 2).map(({ contacts }) => h.upstream.getUser(contacts[0].email!)),
  );
  expect(accounts).toMatchObject([{ enabled: false }, { enabled: true }]);
});

test('adds a webhook, resumes it when it is off, gives it a new secret and deletes it', async () => {
  const receiver = Object.assign(await webhooks.listen(), { answer: 410 });
  const page = await visit('/admin/webhooks', { as: h.upstream });
  await inBothLanguages(page, 'webhooks-empty');
  await button(page, 'Webhook toevoegen').click();
  await fill(dialogOf(page), { Webadres: receiver.url });
  await dialogOf(page).getByLabel('Organisaties').check();
  await confirm(page);
  const secret = await page.locator('.secret').innerText();

  await h.register({ contactpersonen: [] });
  await link(page, 'Vraagt aandacht').click();
  await shows(page, '.card', 'Staat uit');
  await inBothLanguages(page, 'webhook-off');
  receiver.answer = 204;
  await button(page, 'Hervatten').click();
  await eventually(() =>
    expect(receiver.received.map(({ type }) => type)).toEqual(Array(2).fill('organisation.registered')),
  );
  expect(verifies(secret, receiver.received[1])).toBe(true);

  await link(page, 'Webhooks').click();
  await act(page, 'Nieuw geheim maken', 'whsec_');
  expect(await page.locator('.secret').innerText()).not.toBe(secret);
  await act(page, 'Verwijderen', 'De webhook is verwijderd');
  expect(await webhooks.list()).toEqual([]);
});
