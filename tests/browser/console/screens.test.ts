/** Every screen and dialog, on the examples that `npm start` brings. With SCREENSHOTS, each is saved at two widths. */
import { afterAll, beforeAll, describe, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { OrgsyncClient } from '../../../src/client/index.js';
import { spawnCli, type RunningCli } from '../../support/cli.js';
import { signInAtNextcloud } from '../graphiql-page.js';
import { usePages } from '../watched-page.js';
import { DESKTOP, loaded } from './console-page.js';
import { inspect, inspectWithDialogs } from './inspection.js';

const WITHIN_MS = 400_000;

const open = usePages({ strict: true });
let serve: RunningCli;
let url: string;
const ids = new Map<string, string>();

const idOf = (name: string) => [...ids].find(([known]) => known.startsWith(name))![1];
const at = (name: string, part = '') => `/organisations/${idOf(name)}${part}`;

beforeAll(async () => {
  serve = spawnCli(['serve'], { PORT: '0', WEBHOOK_ALLOW_PRIVATE: 'true' });
  [, url] = await serve.waitFor(/Console +(\S+)\/console\//);
  const admin = new OrgsyncClient({ url: `${url}/graphql`, credentials: { username: 'admin', password: 'admin' } });
  for await (const { id, naam } of admin.organisations()) ids.set(naam, id);
  for await (const { id, displayName } of admin.contactpersonen()) ids.set(displayName, id);
  await admin.createApiKey({
    input: { name: 'Intranet', access: 'WRITE', organisationId: idOf('Gemeente Zandvliet') },
  });
  await admin.createWebhook({ input: { url: `${url}/never-called`, actions: ['backup.restored', 'erasure.started'] } });
});
afterAll(() => serve.stop());

type Screen = [name: string, path: string, bringAbout?: (page: Page) => Promise<unknown>];

const send = async (page: Page, awaited: string) => {
  await page.locator('main form:not([role=search]) [type=submit]').click();
  await page.locator(awaited).first().waitFor();
};
const sendWith =
  (values: Record<string, string>, awaited = '.mistakes') =>
  async (page: Page) => {
    for (const [name, value] of Object.entries(values)) await page.locator(`[name="${name}"]`).fill(value);
    await send(page, awaited);
  };
const checkFile = (content: string, awaited: string) => async (page: Page) => {
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'lijst.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });
  await page.getByText('lijst.csv').waitFor();
  await send(page, awaited);
  await unfold(page);
};
const unfold = (page: Page) =>
  page.locator('details').evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
const search = (text: string) => async (page: Page) => {
  await page.locator('[name=picker]').first().fill(text);
  await page.locator('[name=picker]').first().locator('xpath=../..').locator('.rows button').first().waitFor();
};

const LIST = `Naam;Soort;Status;Plaats;Contactpersoon;E-mail contactpersoon;Opmerking
Nieuwe Oogst BV;Leverancier;Actief;Ede;Sam de Boer;sam@oogst.example;bellen
Gemeente Zandvliet;Gemeente;;Zandvliet aan Zee;;;
Zonder Soort BV;;;Epe;;;`;

const SCREENS: Record<string, () => Screen[]> = {
  stranger: () => [
    ['welcome', '/'],
    ['directory', '/organisations'],
    ['directory-empty', '/organisations?search=zzzz'],
    ['directory-failed', '/organisations?after=damaged'],
    ['organisation', at('ICT-samenwerking')],
    ['members', at('ICT-samenwerking', '/members')],
    ['long-name', at('Gemeenschappelijke Regeling voor')],
    ['join', at('Gemeente Zandvliet', '/join')],
    ['join-mistakes', at('Gemeente Zandvliet', '/join'), sendWith({ achternaam: 'Wit', email: 'geen adres' })],
    ['register', '/register'],
    [
      'register-mistakes',
      '/register',
      async (page) => {
        await sendWith({ naam: 'Zandvliet', kvkNummer: '12' })(page);
        await page.locator('.utrecht-alert--warning').waitFor();
      },
    ],
    ['registered', '/register/done'],
    ['help', '/help'],
    ['signed-out', '/signed-out'],
    ['sign-in-first', at('Samenwerking Rivierland')],
    ['not-found', '/nowhere'],
  ],
  contact: () => [
    ['home-empty', '/'],
    ['me', '/me'],
    ['people', at('Gemeente Zandvliet', '/people')],
    ['refused', '/review'],
  ],
  manager: () => [
    ['home', '/'],
    ['organisation', at('Gemeente Zandvliet')],
    ['edit-mistakes', at('Gemeente Zandvliet', '/edit'), sendWith({ kvkNummer: '12', postcode: 'x' })],
    ['people', at('Gemeente Zandvliet', '/people')],
    ['people-empty', at('Gemeente Zandvliet', '/people?search=zzzz')],
    ['person', at('Gemeente Zandvliet', `/people/${idOf('Joris van Dijk')}`)],
    ['invite-mistakes', at('Gemeente Zandvliet', '/invite'), sendWith({})],
    ['keys', at('Gemeente Zandvliet', '/keys')],
    ['history', at('Gemeente Zandvliet', '/history')],
    ['history-empty', at('Gemeente Zandvliet', '/history?by=nobody')],
  ],
  reviewer: () => [
    ['home', '/'],
    ['queue', '/review', (page) => page.locator('.selection input').check()],
    ['queue-empty', '/review?search=zzzz'],
    ['registration', at('Kievitsbloem Zaaksystemen B.V.')],
    ['rejected', at('Gouden Kliks')],
    ['figures', '/figures'],
    ['figures-tables', '/figures', unfold],
  ],
  admin: () => [
    ['home', '/'],
    ['directory', '/organisations?order=NEWEST_FIRST'],
    ['attention', '/admin'],
    ['organisation', at('Gemeenschappelijke Regeling voor')],
    ['members', at('ICT-samenwerking', '/members'), search('bv')],
    ['person', at('Gemeente Zandvliet', `/people/${idOf('Femke Bakker')}`)],
    ['merge-search', '/admin/merge', search('kievit')],
    ['merge', `/admin/merge?source=${idOf('ICT-samenwerking')}&target=${idOf('Gemeenschappelijke Regeling voor')}`],
    ['merge-refused', `/admin/merge?source=${idOf('Burenhulp')}&target=${idOf('Gemeente Zandvliet')}`],
    ['import', '/admin/import'],
    ['import-unreadable', '/admin/import', checkFile('Wat;Waar\nIets;Ergens', '.mistakes')],
    ['import-preview', '/admin/import', checkFile(LIST, '.counts')],
    ['export', '/admin/export'],
    ['deleted', '/admin/deleted'],
    ['deleted-empty', '/admin/deleted?search=zzzz'],
    ['erase', '/admin/erase'],
    ['erase-preview', `/admin/erase?person=${idOf('Joris van Dijk')}`, eraseKnown],
    ['erase-unknown', '/admin/erase', sendWith({ email: 'niemand@nergens.example' }, '.task')],
    ['keys', '/admin/keys'],
    ['webhooks', '/admin/webhooks'],
    ['audit', '/admin/audit?topic=all'],
  ],
};

async function eraseKnown(page: Page) {
  await page.locator('[name=email][value*="@"]').waitFor();
  await send(page, '.task');
}

describe.each(['nl', 'en'])('in %s', (language) => {
  test.each(Object.keys(SCREENS))(
    'the screens of a %s are accessible, fit 320 px and speak plainly',
    async (user) => {
      const page = await open(`${url}/console/?lang=${language}`, { viewport: DESKTOP });
      await loaded(page);
      if (user !== 'stranger') {
        await page.goto(`${url}/auth/sign-in`);
        await signInAtNextcloud(page, user, user);
        await page.waitForURL(/\/console\//);
      }
      for (const [name, path, bringAbout] of SCREENS[user]()) {
        await page.goto(`${url}/console${path}`);
        await loaded(page);
        await bringAbout?.(page);
        await inspectWithDialogs(page, `${user}-${name}`);
      }
    },
    WITHIN_MS,
  );

  test('the pages without scripts are too', async () => {
    const page = await open(`${url}/mail`, { viewport: DESKTOP, locale: language });
    await page.locator('a[href^="invitation/"]').first().click();
    await page.waitForURL(/invitation/);
    await inspect(page, 'invitation');
  });
});
