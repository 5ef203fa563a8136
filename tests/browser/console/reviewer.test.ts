import { beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { SignIn } from '../../support/gateway-users.js';
import { useHarness } from '../../support/harness.js';
import { shows } from '../watched-page.js';
import { act, button, confirm, dialogOf, fill, isAt, link, loaded, says, useConsole } from './console-page.js';
import { inBothLanguages } from './inspection.js';

const h = useHarness({ settings: { REVIEWER_GROUP: 'beoordelaars' } });
const visit = useConsole(h);
let as: SignIn;
beforeAll(async () => void (as = await h.upstream.createUser({ id: 'renske', groups: ['beoordelaars'] })));

async function waiting(naam: string, more = {}) {
  const { id, contacts } = await h.register({ naam, status: 'CONCEPT', ...more });
  const address = contacts[0].email!;
  return { id, address, isLetIn: async () => (await h.upstream.getUser(address))!.enabled };
}

const focused = (page: Page) =>
  page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent!);

/** Presses Tab until the focus is there, and fails where a stop on the way does not show that it has the focus. */
async function tabTo(page: Page, name: RegExp): Promise<void> {
  for (let presses = 0; presses < 60; presses += 1) {
    await page.keyboard.press('Tab');
    const isShown = await page.evaluate(() => {
      const element = document.activeElement!;
      return element === document.body || getComputedStyle(element).outlineStyle !== 'none';
    });
    expect([await focused(page), isShown]).toEqual([expect.anything(), true]);
    if (name.test(await focused(page))) return;
  }
  throw new Error(`Tab does not reach ${name}`);
}

test('an empty catalogue has an empty queue and figures of nothing', async () => {
  const page = await visit('/review', { as });
  await shows(page, '.empty', 'Alles is beoordeeld');
  await inBothLanguages(page, 'queue-done');
  await link(page, 'Cijfers').click();
  await isAt(page, 'Cijfers');
  await inBothLanguages(page, 'figures-empty');
});

test('by keyboard alone: rejects one with a reason, and approves another', async () => {
  const [spam, real] = [await waiting('Gouden Kliks'), await waiting('Helmgras')];
  const page = await visit('/', { as });
  const { keyboard } = page;
  await tabTo(page, /^Naar de inhoud/);
  await keyboard.press('Enter');
  await tabTo(page, /^2 aanmeldingen te beoordelen/);
  await keyboard.press('Enter');
  await shows(page, 'h1:focus', 'Aanmeldingen beoordelen');
  await loaded(page);

  await tabTo(page, /^Afwijzen: Gouden Kliks/);
  await keyboard.press('Enter');
  await shows(page, 'h2:focus', 'Gouden Kliks afwijzen?');
  await keyboard.press('Escape');
  await shows(page, 'button:focus', 'Afwijzen: Gouden Kliks');
  await dialogOf(page).waitFor({ state: 'detached' });
  await keyboard.press('Space');
  await shows(page, 'h2:focus', 'Gouden Kliks afwijzen?');
  await tabTo(page, /^Afwijzen$/);
  await keyboard.press('Enter');
  await page.locator('.mistakes:focus').waitFor();
  await tabTo(page, /^Reden: Vul dit in/);
  await keyboard.press('Enter');
  await keyboard.type('Geen leverancier van software');
  await tabTo(page, /^Afwijzen$/);
  await keyboard.press('Enter');
  await shows(page, '.notice:focus', 'Gouden Kliks is afgewezen');
  await h.mailWith(spam.address, 'Geen leverancier van software');

  await tabTo(page, /^Kies Helmgras/);
  await tabTo(page, /^Goedkeuren: Helmgras/);
  await keyboard.press('Enter');
  await shows(page, 'dialog', real.address);
  await tabTo(page, /^Goedkeuren$/);
  await keyboard.press('Enter');
  await shows(page, '.notice:focus', 'Helmgras is goedgekeurd');
  expect([await spam.isLetIn(), await real.isLetIn()]).toEqual([false, true]);
});

test('decides on several at once, hears which one failed, and leaves out one that arrives meanwhile', async () => {
  const good = [await waiting('Eerste'), await waiting('Tweede')];
  const double = await waiting('Dubbel', { kvkNummer: '99000001' });
  await h.register({ naam: 'Origineel', kvkNummer: '99000001' });
  const page = await visit('/review', { as });
  await shows(page, '.registration', /Dubbel.*Origineel\s+heeft hetzelfde KvK-nummer/);

  await page.getByLabel('Kies alle').check();
  const late = await waiting('Laatkomer');
  await shows(page, '.list-summary', '4 aanmeldingen');
  await act(page, '3 goedkeuren', /2 aanmeldingen goedgekeurd.*Dubbel: .*KvK/s);
  expect(await Promise.all([...good, double, late].map(({ isLetIn }) => isLetIn()))).toEqual([
    true,
    true,
    false,
    false,
  ]);

  await page.getByLabel('Kies alle').check();
  await button(page, '2 afwijzen').click();
  await fill(dialogOf(page), { Reden: 'Staat er al in' });
  await confirm(page);
  await says(page, '2 aanmeldingen afgewezen');
  for (const { id, address } of [double, late]) {
    expect(await h.upstream.getObject('organisation', id)).toMatchObject({ status: 'Deactief' });
    await h.mailWith(address, 'Staat er al in');
  }
});

test('deactivates an organisation, having read whom that shuts out', async () => {
  const { id, contacts } = await h.register();
  const page = await visit(`/organisations/${id}`, { as });
  await button(page, 'Deactiveren').click();
  await shows(page, 'dialog', contacts[0].email!);
  await confirm(page);
  await says(page, 'is niet meer actief');
  expect(await h.upstream.getUser(contacts[0].email!)).toMatchObject({ enabled: false });
});

test("the charts' tables hold what the register holds", async () => {
  await h.register({ type: 'COMMUNITY', contactpersonen: [] });
  const stored = await h.upstream.listObjects('organisation');
  const page = await visit('/figures', { as });
  for (const summary of await page.getByText('Toon als tabel').all()) await summary.click();
  const numbersIn = async (name: string) =>
    (await page.getByRole('table', { name }).getByRole('cell').allInnerTexts()).map(Number);
  for (const table of ['Aanmeldingen per maand', 'Organisaties per soort']) {
    expect((await numbersIn(table)).reduce((sum, count) => sum + count)).toBe(stored.length);
  }
  expect((await numbersIn('Organisaties per soort')).slice(-3)).toEqual([1, 0, 0]);
});
