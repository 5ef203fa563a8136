import { expect, test } from '@jest/globals';
import { OrgsyncClient, type RegisterOrganisationInput } from '../../../src/client/index.js';
import { readImport } from '../../../src/transfer/index.js';
import { useHarness } from '../../support/harness.js';
import { png } from '../../support/images.js';
import { shows } from '../watched-page.js';
import { act, button, confirm, dialogOf, downloaded, fill, isAt, link, says, useConsole } from './console-page.js';
import { inBothLanguages } from './inspection.js';

const h = useHarness({ settings: { ACCESS_REVIEW_DAYS: '0' } });
const visit = useConsole(h);

/** Femke manages an organisation in which Joris is invited, and opens this part of it. */
async function asManager(part = '', input: Partial<RegisterOrganisationInput> = {}) {
  const [femke, joris] = [h.person('Femke'), h.person('joris', { voornaam: 'Joris' })];
  const organisation = await h.register({ contactpersonen: [femke, joris], ...input });
  const as = await h.firstSignIn(femke.email);
  const page = await visit(`/organisations/${organisation.id}${part}`, { as });
  return { ...organisation, page, femke: as.user, joris: joris.email };
}

test('changes details and logo, and leaves alone what somebody else changed meanwhile', async () => {
  const { id, page } = await asManager('', { plaats: 'Ede', telefoon: '020 123 4567' });
  await link(page, 'Gegevens wijzigen').click();
  await fill(page, { Website: 'www.helmgras.example', 'Algemeen telefoonnummer': '' });
  await h.admin.updateOrganisation({ id, input: { plaats: 'Epe' } });
  const choose = (buffer: Buffer) =>
    page.getByLabel('Nieuw logo').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await choose(png(900));
  await button(page, 'Opslaan').click();
  await shows(page, '.mistakes', 'groter dan 700 kB');
  await choose(png(800));
  await page.getByAltText('Het nieuwe logo').waitFor();
  await button(page, 'Opslaan').click();
  await says(page, 'opgeslagen');

  await page.waitForFunction(() => document.querySelector<HTMLImageElement>('img.logo')?.naturalWidth === 800);
  const stored = await h.upstream.getObject('organisation', id);
  expect(stored).toMatchObject({
    website: 'https://www.helmgras.example',
    plaats: 'Epe',
    logo: expect.stringMatching(/^data:image\/png/),
  });
  expect(stored!.telefoon).toBeFalsy();

  await link(page, 'Gegevens wijzigen').click();
  await page.getByLabel('Dit logo verwijderen').check();
  await button(page, 'Opslaan').click();
  await says(page, 'opgeslagen');
  expect((await h.upstream.getObject('organisation', id))!.logo).toBeFalsy();
});

test('resends, changes roles, confirms access, suspends, hands over and removes, and reads it all in the history', async () => {
  const { id, page, joris, femke } = await asManager('/people');
  const account = () => h.upstream.getUser(joris);
  await button(page, 'Opnieuw uitnodigen').click();
  await says(page, 'Joris Jansen krijgt een nieuwe uitnodiging');
  await h.tokenFor(joris, 2);

  await link(page, 'Joris Jansen').click();
  await button(page, 'Rollen wijzigen').click();
  expect(await dialogOf(page).getByLabel('Functioneel beheerder').count()).toBe(0);
  await dialogOf(page).getByLabel('Beheerder aanbod').uncheck();
  await dialogOf(page).getByLabel('Beheerder gebruik').check();
  await confirm(page);
  await says(page, 'De rollen zijn opgeslagen');
  expect(await account()).toMatchObject({ groups: ['gebruik-beheerder'] });

  await act(page, 'Toegang bevestigen', 'is bevestigd');
  await shows(page, '.facts', 'Toegang bevestigd op');
  await act(page, 'Schorsen', 'is geschorst');
  expect(await account()).toMatchObject({ enabled: false });
  await act(page, 'Schorsing opheffen', 'is opgeheven');
  expect(await account()).toMatchObject({ enabled: true });
  await act(page, 'Eigenaar maken', 'is nu eigenaar');
  expect(await h.upstream.getObject('organisation', id)).toMatchObject({ '@self': { owner: joris } });

  await button(page, 'Verwijderen').click();
  await shows(page, 'dialog', 'Joris Jansen verliest de toegang');
  await button(dialogOf(page), 'Annuleren').click();
  expect(await account()).toMatchObject({ enabled: true });
  await act(page, 'Verwijderen', 'Joris Jansen is verwijderd');
  expect(await account()).toMatchObject({ enabled: false });
  expect(await h.upstream.getObject('organisation', id)).toMatchObject({ '@self': { owner: femke } });

  await link(page, 'Geschiedenis').click();
  await shows(
    page,
    '.timeline',
    /Femke Jansen verwijderde.*eigenaar.*hief de schorsing.*schorste.*bevestigde.*in: Beheerder gebruik/s,
  );
});

test('the last manager is told how to leave', async () => {
  const { page, femke } = await asManager('/people');
  await link(page, 'Femke Jansen').click();
  await button(page, 'Verwijderen').click();
  await confirm(page);
  await shows(page, 'dialog .mistakes', 'Geef die rol dan eerst aan een collega');
  expect(await h.upstream.getUser(femke)).toMatchObject({ enabled: true });
});

test('lands on the requests to join as they come in, and admits one and declines another', async () => {
  const { id, page } = await asManager();
  const [noor, bas] = ['noor@elders.example', 'bas@elders.example'];
  await link(page, 'Start').click();
  await shows(page, '.figure', '1 collega van wie u de toegang moet bevestigen');
  await h.provenRequest(id, { achternaam: 'Noor', email: noor });
  await h.provenRequest(id, { achternaam: 'Bas', email: bas });
  await page.getByRole('link', { name: '2 verzoeken om toegang' }).click();

  await act(page, 'Toelaten : Noor', 'Noor is toegelaten');
  expect(await h.upstream.getUser(noor)).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
  await button(page, 'Weigeren').click();
  await fill(dialogOf(page), { Reden: 'Werkt hier niet' });
  await confirm(page);
  await says(page, 'is geweigerd');
  await h.mailWith(bas, 'Werkt hier niet');
  expect(await h.upstream.getUser(bas)).toBeNull();
});

test("adds and removes a joint body's member", async () => {
  const member = await h.register({ naam: 'Gemeente Veendam-Oost', type: 'GEMEENTE' });
  const { id, page } = await asManager('/members', { type: 'SAMENWERKING' });
  const participations = async () => (await h.upstream.getObject('organisation', member.id))!.deelnames ?? [];
  await inBothLanguages(page, 'members-empty');
  await page.getByRole('searchbox').fill('veendam');
  await act(page, 'Toevoegen', 'neemt nu deel');
  expect(await participations()).toEqual([id]);
  await act(page, 'Deelname beëindigen', 'neemt niet meer deel');
  expect(await participations()).toEqual([]);
});

test('makes a key, sees its secret once, and revokes it', async () => {
  const { id, page } = await asManager('/keys');
  await inBothLanguages(page, 'keys-empty');
  await button(page, 'Sleutel maken').click();
  await fill(dialogOf(page), { Naam: 'Intranet', 'Vervalt op': '2099-01-31' });
  await dialogOf(page).getByLabel('Lezen en wijzigen').check();
  await confirm(page);
  const apiKey = await page.locator('.notice:focus .secret').innerText();
  await shows(page, 'tr', '31 januari 2099');

  const partner = new OrgsyncClient({ url: `${h.gateway.url}/graphql`, apiKey });
  await partner.updateOrganisation({ id, input: { plaats: 'Urk' } });
  expect(await h.upstream.getObject('organisation', id)).toMatchObject({ plaats: 'Urk' });
  await button(page, 'Ik heb het bewaard').click();
  expect(
    await page.evaluate(() => JSON.stringify([sessionStorage, localStorage, document.body.innerText])),
  ).not.toContain(apiKey);
  await act(page, 'Intrekken', 'is ingetrokken');
  await expect(partner.organisation(id)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('exports their organisation, and no other', async () => {
  await h.register();
  const { page, naam, joris } = await asManager();
  await button(page, 'Exporteren').click();
  const { name, bytes } = await downloaded(page, () => confirm(page));
  const { entries } = await readImport(bytes, name);
  expect(name).toMatch(/\.xlsx$/);
  expect(entries).toMatchObject([{ input: { naam, contactpersonen: [{ voornaam: 'Femke' }, { email: joris }] } }]);
  await isAt(page, naam);
});
