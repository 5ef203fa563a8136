/** What anyone can do, and what a contact can. */
import { expect, test } from '@jest/globals';
import { useHarness } from '../../support/harness.js';
import { shows } from '../watched-page.js';
import {
  button,
  confirm,
  dialogOf,
  downloaded,
  fill,
  isAt,
  link,
  PHONE,
  says,
  signIn,
  useConsole,
} from './console-page.js';
import { inBothLanguages } from './inspection.js';

const h = useHarness();
const visit = useConsole(h);

test('a stranger on a 320 px screen searches, is warned of a duplicate, and asks to join instead', async () => {
  const { id } = await h.register({ naam: 'Helmgras Software BV', plaats: 'Ede' });
  await h.register({ naam: 'Helmgras Geheim', status: 'CONCEPT' });
  const email = 'noor@helmgras.example';
  const page = await visit('/', { viewport: PHONE, hasTouch: true, isMobile: true, locale: 'nl-NL' });
  const fits = async () => expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);

  await fill(page, { Zoek: 'helmgras' });
  await button(page, 'Zoeken').tap();
  await shows(page, '.list-summary', /^1 organisatie$/);
  await fits();
  await link(page, 'Helmgras Software BV').tap();
  await shows(page, '.facts', 'Ede');
  expect(await page.getByRole('main').innerText()).not.toMatch(/Jansen|Personen/);

  await link(page, 'Organisatie aanmelden').tap();
  await fill(page, { 'Naam van de organisatie': 'helmgras software' });
  await shows(page, '[role=status]', 'Helmgras Software BV heeft dezelfde naam');
  await fits();
  await link(page, 'Vraag toegang').tap();
  await isAt(page, 'Toegang vragen');
  await fill(page, { Achternaam: 'Bakker', 'E-mailadres': email, Toelichting: 'Nieuwe collega' });
  await button(page, 'Verzoek versturen').tap();
  await says(page, email);
  await fits();

  await page.goto(`${h.gateway.url}/join/${await h.tokenFor(email, 1, 'join')}`);
  await inBothLanguages(page, 'join-link');
  await page.setViewportSize(PHONE);
  await page.getByRole('checkbox').tap();
  await page.getByRole('button').tap();
  await page.locator('.done').waitFor();
  expect(await h.admin.joinRequests(id)).toMatchObject([{ email, message: 'Nieuwe collega' }]);
  expect(await h.upstream.getUser(email)).toBeNull();
});

test('a registration shows each mistake at its field and in a summary, keeps what was typed, and is then stored', async () => {
  const page = await visit('/register');
  await page.getByLabel('Gemeente').check();
  await fill(page, {
    'Naam van de organisatie': 'Gemeente Duinzicht',
    'CBS-code': 'Ede',
    Achternaam: 'Wit',
    'E-mailadres': 'wit',
  });
  await button(page, 'Aanmelding versturen').click();

  const summary = page.locator('.mistakes:focus');
  await summary.waitFor();
  expect(await summary.getByRole('link').allInnerTexts()).toEqual([
    'CBS-code: Vul een geldige CBS-code in, zoals 0363 of GR0316.',
    'E-mailadres: Vul een geldig e-mailadres in, zoals naam@voorbeeld.nl.',
  ]);
  await summary.getByRole('link').last().click();
  expect(await page.locator('[aria-invalid=true]:focus').inputValue()).toBe('wit');

  await page.reload();
  await fill(page, { 'CBS-code': '9911', 'E-mailadres': 'wit@duinzicht.example' });
  await button(page, 'Aanmelding versturen').click();
  await isAt(page, 'de aanmelding is ontvangen');
  expect(await h.upstream.listObjects('organisation', { naam: 'Gemeente Duinzicht' })).toMatchObject([
    { cbsCode: '9911' },
  ]);
  await page.goBack();
  expect(await page.getByLabel('Naam van de organisatie').inputValue()).toBe('');
});

test("the way to Nextcloud's password reset is on the home page", async () => {
  const page = await visit('/');
  await link(page, 'Wachtwoord vergeten?').click();
  expect(await link(page, 'Naar Nextcloud').getAttribute('href')).toBe(`${h.upstream.url}/index.php/login?direct=1`);
});

test('a contact sees their colleagues, changes their own details, downloads their data and signs out', async () => {
  const joris = h.person('Joris');
  const { id, naam, contacts } = await h.register({ contactpersonen: [h.person('Femke'), joris] });
  const account = await h.firstSignIn(joris.email);
  const page = await visit('/');
  await link(page.getByRole('banner'), 'Inloggen').click();
  await signIn(page, account);

  await shows(page, '.tiles', naam);
  await link(page, "Bekijk uw collega's").click();
  await link(page, 'Femke Jansen').click();
  await isAt(page, 'Femke Jansen');
  expect(await page.getByRole('main').getByRole('button').count()).toBe(0);

  await link(page, 'Mijn gegevens').click();
  await button(page, 'Gegevens wijzigen').click();
  await fill(dialogOf(page), { Achternaam: 'Dijk', Functie: 'Inkoper' });
  await confirm(page);
  await says(page, 'opgeslagen');
  await h.settled(id);
  expect(await h.upstream.getObject('contact', contacts[1].id)).toMatchObject({
    achternaam: 'Dijk',
    functie: 'Inkoper',
  });
  expect(await h.upstream.getUser(account.user)).toMatchObject({ displayname: 'Joris Dijk' });

  const { bytes } = await downloaded(page, () => button(page, 'Mijn gegevens downloaden').click());
  expect(bytes.toString()).toContain('Inkoper');
  expect(bytes.toString()).not.toContain('Femke');

  for (const path of [
    '/review',
    '/figures',
    '/admin/import',
    `/organisations/${id}/edit`,
    `/organisations/${id}/keys`,
  ]) {
    await page.goto(`${h.gateway.url}/console${path}`);
    await isAt(page, 'U hebt geen toegang');
  }
  await button(page, 'Uitloggen').click();
  await isAt(page, 'U bent uitgelogd');
  await page.goto(`${h.gateway.url}/console/organisations/${id}/people`);
  await isAt(page, 'Log eerst in');
});

test("users' text stays text, and only a web address is a link", async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const { id } = await h.register({ naam: `${markup} BV`, beschrijving: '<script>alert(1)</script>' });
  await h.upstream.patchObject('organisation', id, { website: 'javascript:alert(1)' });
  await h.admin.syncOrganisation({ id });
  const page = await visit(`/organisations/${id}`);
  await isAt(page, markup);
  await shows(page, '.facts', 'javascript:alert(1)');
  expect(await page.locator('main :is(img, script, a[href^=javascript])').count()).toBe(0);
});
