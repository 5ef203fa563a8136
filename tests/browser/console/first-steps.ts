/** The steps of the README's story, for wherever the console is served. */
import type { Page } from 'playwright-core';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { button, fill, isAt, link, says } from './console-page.js';

/** From the home page. */
export async function registerSupplier(page: Page, naam: string, email: string): Promise<void> {
  await link(page.getByRole('main'), 'Organisatie aanmelden').click();
  await page.getByLabel('Leverancier').check();
  await fill(page, { 'Naam van de organisatie': naam, Voornaam: 'Anna', Achternaam: 'Wit', 'E-mailadres': email });
  await button(page, 'Aanmelding versturen').click();
  await isAt(page, 'de aanmelding is ontvangen');
}

/** On the page behind the mailed link. Ends at the page for signing in. */
export async function choosePassword(page: Page): Promise<void> {
  await fill(page, { 'Nieuw wachtwoord': GOOD_PASSWORD, Herhaal: GOOD_PASSWORD });
  await button(page, 'Wachtwoord opslaan').click();
  await link(page, 'Inloggen in de catalogus').click();
}

/** From a manager's home page. */
export async function inviteColleague(page: Page, email: string): Promise<void> {
  await link(page, "Bekijk uw collega's").click();
  await link(page, 'Collega uitnodigen').click();
  await fill(page, { Voornaam: 'Emre', Achternaam: 'Öztürk', 'E-mailadres': email });
  await page.getByLabel('Raadpleger gebruik').check();
  await button(page, 'Uitnodigen').click();
  await says(page, 'Emre Öztürk is uitgenodigd');
}
