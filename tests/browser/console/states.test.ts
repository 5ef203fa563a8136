/** What the console does while the world changes around it. */
import { afterEach, expect, test } from '@jest/globals';
import { eventually, useHarness } from '../../support/harness.js';
import { shows } from '../watched-page.js';
import {
  button,
  confirm,
  dialogOf,
  endSession,
  FAILED_REQUEST,
  fill,
  isAt,
  link,
  loaded,
  says,
  signIn,
  useConsole,
} from './console-page.js';
import { inBothLanguages } from './inspection.js';

const h = useHarness({ settings: { POLL_SECONDS: '1' } });
const visit = useConsole(h);
afterEach(() => h.upstream.sandbox!.setMaintenance(false));

async function managed() {
  const femke = h.person('Femke');
  const { id } = await h.register({ contactpersonen: [femke] });
  return { id, as: await h.firstSignIn(femke.email) };
}

test('filters and page are in the URL, so that Back and reload keep them', async () => {
  const organisations = Array.from(
    { length: 30 },
    (_, index) => ({ naam: `R&D 100% nr ${index + 10}`, type: 'COMMUNITY', status: 'ACTIEF' }) as const,
  );
  await h.admin.importOrganisations({ organisations });
  await h.register({ naam: 'R&D 100% leverancier' });
  const page = await visit('/organisations');
  await page.getByLabel('Zoek').pressSequentially('r&d 100%');
  await shows(page, '.list-summary', '31 organisaties');
  await page.getByLabel('Soort').selectOption('Community');
  await shows(page, '.list-summary', '30 organisaties');
  await link(page, 'Volgende').click();
  await link(page, 'R&D 100% nr 39').click();
  await shows(page, 'h1:focus', 'nr 39');
  expect(await page.title()).toBe('R&D 100% nr 39 · Softwarecatalogus');

  await page.goBack();
  await page.reload();
  await loaded(page);
  expect([await page.getByLabel('Zoek').inputValue(), await page.locator('.tiles > li').count()]).toEqual([
    'r&d 100%',
    6,
  ]);
  await link(page, 'Vorige').click();
  await link(page, 'R&D 100% nr 10').waitFor();
});

test('Dutch comes first, and English is remembered, also in what the gateway says', async () => {
  const page = await visit('/register', { locale: 'en-GB' });
  await fill(page, {
    'Naam van de organisatie': 'Taal BV',
    'KvK-nummer': '12',
    Achternaam: 'Wit',
    'E-mailadres': 'wit@taal.example',
  });
  await link(page, 'English').click();
  await isAt(page, 'Register an organisation');
  await page.goto(`${h.gateway.url}/console/register`);
  await page.getByLabel('Supplier').check();
  await button(page, 'Send registration').click();
  await shows(page, '.utrecht-form-field-error-message', /^KvK number must have 8 digits\.$/);
});

test('what was typed in a form outlives the session', async () => {
  const { id, as } = await managed();
  const page = await visit(`/organisations/${id}/invite`, { as });
  await fill(page, { Achternaam: 'Geduld', 'E-mailadres': 'geduld@voorbeeld.example' });
  await endSession(page);
  await isAt(page, 'Log eerst in');
  await link(page, 'Log opnieuw in.').click();
  await signIn(page, as);
  await button(page, 'Uitnodigen').click();
  await says(page, 'Geduld is uitgenodigd');
  expect(await h.upstream.getUser('geduld@voorbeeld.example')).toMatchObject({ enabled: true });
});

test('so does what was typed in a dialog, but not for the next person who signs in', async () => {
  const joris = h.person('Joris');
  const { contacts } = await h.register({ contactpersonen: [h.person(), joris] });
  const as = await h.firstSignIn(joris.email);
  const page = await visit('/me', { as });
  async function typeAndLoseSession(functie: string) {
    await button(page, 'Gegevens wijzigen').click();
    await fill(dialogOf(page), { Functie: functie });
    await endSession(page);
    await confirm(page);
    await link(page, 'Log opnieuw in.').last().click();
  }

  await typeAndLoseSession('Inkoper');
  await signIn(page, as);
  await confirm(page);
  await says(page, 'opgeslagen');
  expect(await h.upstream.getObject('contact', contacts[1].id)).toMatchObject({ functie: 'Inkoper' });

  await typeAndLoseSession('Geheim');
  await signIn(page, h.upstream);
  await isAt(page, 'Mijn gegevens');
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('Geheim');
});

test('offline it says so, keeps what it has, and recovers by itself', async () => {
  const { id, naam } = await h.register();
  const page = await visit(`/organisations/${id}`, { mayLog: FAILED_REQUEST });
  await page.context().setOffline(true);
  await shows(page, '[role=status]', /verouderd.*geen verbinding/);
  await isAt(page, naam);
  await link(page, 'Organisaties').click();
  await shows(page, '[role=alert]', 'Het laden is niet gelukt');
  await page.context().setOffline(false);
  await page.locator('.tiles').waitFor();
  await page.getByText('verouderd').waitFor({ state: 'detached' });
});

test('a registration whose answer is lost is not made twice', async () => {
  const page = await visit('/register', { mayLog: FAILED_REQUEST });
  await page.getByLabel('Leverancier').check();
  await fill(page, { 'Naam van de organisatie': 'Eén Keer BV', Achternaam: 'Wit', 'E-mailadres': 'wit@keer.example' });
  await page.route('**/graphql', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Aanmelding versturen').click();
  await shows(page, '.mistakes', 'geen verbinding');
  await page.unrouteAll({ behavior: 'wait' });
  await button(page, 'Aanmelding versturen').click();
  await isAt(page, 'is ontvangen');
  expect(await h.upstream.listObjects('organisation', { naam: 'Eén Keer BV' })).toHaveLength(1);
});

test('a change that Nextcloud cannot take yet shows as being processed, until it is through', async () => {
  const { id, as } = await managed();
  const page = await visit(`/organisations/${id}/edit`, { as });
  h.upstream.sandbox!.intercept(({ method }) => (method === 'GET' ? undefined : { when: 'before', status: 503 }));
  await fill(page, { Plaats: 'Urk' });
  await button(page, 'Opslaan').click();
  await says(page, 'Dit wordt nog verwerkt');
  await shows(page, '.lead', 'Wordt verwerkt');
  await inBothLanguages(page, 'pending');
  h.upstream.sandbox!.intercept(null);
  await page.getByText('Wordt verwerkt', { exact: true }).waitFor({ state: 'detached', timeout: 90_000 });
  expect(await h.upstream.getObject('organisation', id)).toMatchObject({ plaats: 'Urk' });
}, 240_000);

test('while Nextcloud is away, the directory says that it may be out of date', async () => {
  await h.register();
  h.upstream.sandbox!.setMaintenance(true);
  await eventually(async () =>
    expect((await h.graphql('{ viewer { id } }')).extensions).toMatchObject({ stale: true }),
  );
  const page = await visit('/organisations');
  await shows(page, '[role=status]', /verouderd.*Nextcloud is nu niet bereikbaar/);
  await inBothLanguages(page, 'stale');
});

test('a list is read anew while somebody uses the page, and an unused page lets its session lapse', async () => {
  const page = await visit('/');
  await page.clock.install();
  await page.goto(`${h.gateway.url}/console/organisations?search=nakomer`);
  await shows(page, '.empty', 'Niets gevonden');
  await h.register({ naam: 'Nakomer BV' });
  await page.clock.fastForward('00:21');
  await link(page, 'Nakomer BV').waitFor();

  await page.clock.fastForward('10:00');
  let requests = 0;
  page.on('request', () => (requests += 1));
  await page.clock.runFor('05:00');
  expect(requests).toBe(0);
  await page.keyboard.press('Shift');
  await eventually(() => expect(requests).toBeGreaterThan(0));
});
