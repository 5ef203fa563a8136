/** What a newcomer does after `npm start`. */
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { OrgsyncClient } from '../../src/client/index.js';
import { spawnCli, type RunningCli } from '../support/cli.js';
import { eventually } from '../support/eventually.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';
import { runExample, signIn, signInAtNextcloud } from './graphiql-page.js';
import { screenshot, shows, usePages } from './watched-page.js';

const open = usePages();
let serve: RunningCli;
let url: string;
let admin: OrgsyncClient;

beforeAll(async () => {
  serve = spawnCli(['serve'], { PORT: '0' });
  [, url] = await serve.waitFor(/GraphiQL +(\S+)\/graphiql/);
  admin = new OrgsyncClient({ url: `${url}/graphql`, credentials: { username: 'admin', password: 'admin' } });
});
afterAll(() => serve.stop());

async function followLinkTo(page: Page, address: string, nth = 1): Promise<void> {
  const link = page.locator('article', { has: page.getByText(address, { exact: true }) }).getByRole('link');
  await eventually(async () => {
    await page.goto(`${url}/mail`);
    expect(await link.count()).toBe(nth);
  });
  await link.first().click();
}

async function choosePassword(page: Page, password: string): Promise<void> {
  await page.getByLabel(/^(New password|Nieuw wachtwoord)/).fill(password);
  await page.getByLabel(/^(Repeat|Herhaal)/).fill(password);
  await page.getByRole('button').click();
}

async function signInThroughNextcloud(page: Page, username: string, password: string): Promise<void> {
  await page.getByRole('link', { name: 'Sign in with Nextcloud' }).click();
  await signInAtNextcloud(page, username, password);
}

test('registers, approves, follows the mail, and signs in as the owner', async () => {
  const address = 'anna@voorbeeld.example';
  const graphiql = await open(`${url}/graphiql`);
  await shows(graphiql, 'header', 'admin / admin');
  await runExample(graphiql, 'Register', 'CONCEPT');
  await screenshot(graphiql, 'graphiql-register');
  await signInThroughNextcloud(graphiql, 'admin', 'admin');
  await shows(graphiql, '#caller', 'Signed in');
  await runExample(graphiql, 'List', 'Voorbeeld Software BV');
  await runExample(graphiql, 'Approve', 'IN_SYNC');
  await screenshot(graphiql, 'graphiql-approve');

  const page = await open(url, { javaScriptEnabled: false, locale: 'nl-NL' });
  await followLinkTo(page, address);
  await shows(page, 'h1', 'Kies uw wachtwoord');
  await screenshot(page, 'invitation-nl');
  const link = page.url();
  await choosePassword(page, 'kort');
  await shows(page, '[role=alert]', /geweigerd.*at least 10 characters/s);
  await screenshot(page, 'invitation-weak-nl');
  await page.getByRole('link', { name: 'English' }).click();
  await choosePassword(page, GOOD_PASSWORD);
  await shows(page, 'main', new RegExp(`Your account is ready.*${address}`, 's'));
  await screenshot(page, 'invitation-done-en');
  await page.goto(link);
  await shows(page, 'h1', 'Deze link werkt niet meer');
  await screenshot(page, 'invitation-dead-nl');

  await graphiql.getByRole('button', { name: 'Sign out' }).click();
  await signInThroughNextcloud(graphiql, address, GOOD_PASSWORD);
  await shows(graphiql, '#caller', address);
  await runExample(graphiql, 'Viewer', /"owner": \{[^}]*anna@voorbeeld.example/);
  await runExample(graphiql, 'Audit', '"actor"');
});

test("confirms a new address on a phone, with users' text shown as text", async () => {
  const naam = '<img src=x> & Zonen';
  const [old, email] = ['bram@zonen.example', 'bram.de.groot@nieuw.example'];
  const { organisation } = await admin.registerOrganisation({
    input: { naam, type: 'LEVERANCIER', status: 'ACTIEF', contactpersonen: [{ achternaam: 'Groot', email: old }] },
  });
  const page = await open(`${url}/mail`, { viewport: { width: 320, height: 740 }, colorScheme: 'dark' });
  await followLinkTo(page, old);
  await choosePassword(page, GOOD_PASSWORD);
  await shows(page, 'h1', 'Your account is ready');
  await admin.updateContactpersoon({ id: organisation!.contactpersonen![0].id, input: { email } });

  await followLinkTo(page, email);
  await screenshot(page, 'invitation-sign-in-phone');
  await page.getByText('Use an app password instead').click();
  await page.getByLabel('Your Nextcloud password').fill('wrong');
  await page.getByRole('button').click();
  await shows(page, '[role=alert]', 'Signing in failed');
  expect(await page.locator('dd').allTextContents()).toEqual([naam, old, email]);
  await screenshot(page, 'invitation-address-phone');
  await signInThroughNextcloud(page, old, GOOD_PASSWORD);
  await shows(page, 'main', `You are signed in as ${old}`);
  await screenshot(page, 'invitation-signed-in-phone');
  await page.getByRole('button').click();
  await shows(page, 'h1', 'Your new address is confirmed');
  expect((await admin.user(old))?.email).toBe(email);

  const mail = await open(`${url}/mail`);
  expect(await mail.locator('h2').allTextContents()).toContain(`Uitnodiging voor ${naam}`);
  expect(await mail.locator('img').count()).toBe(0);
  await screenshot(mail, 'mail');
});

test('joins a second organisation by ticking the box, and not by submitting the form as it is', async () => {
  const email = 'carla@tweede.example';
  const input = { type: 'LEVERANCIER' as const, contactpersonen: [{ achternaam: 'Smit', email }] };
  await admin.registerOrganisation({ input: { ...input, naam: 'Eerste BV', status: 'ACTIEF' } });
  const page = await open(`${url}/mail`, { javaScriptEnabled: false, locale: 'nl-NL' });
  await followLinkTo(page, email);
  await choosePassword(page, GOOD_PASSWORD);
  await shows(page, 'h1', 'Uw account is klaar');
  const anyone = new OrgsyncClient({ url: `${url}/graphql` });
  const { organisationId } = await anyone.registerOrganisation({ input: { ...input, naam: 'Tweede BV' } });
  await admin.setOrganisationStatus({ id: organisationId!, status: 'ACTIEF' });

  await followLinkTo(page, email, 2);
  await page.getByRole('button').click();
  await shows(page, '[role=alert]', 'Vink het vakje aan');
  expect(await page.getByRole('checkbox', { name: /^Ja, voeg/ }).getAttribute('aria-describedby')).toBe('problem');
  await screenshot(page, 'invitation-join-nl');

  await page.getByRole('link', { name: 'English' }).click();
  await page.getByRole('checkbox', { name: 'Yes, add my account to this organisation' }).press('Space');
  await screenshot(page, 'invitation-join-en');
  await page.getByRole('button').click();
  await shows(page, 'h1', 'You have accepted the invitation');
  expect((await admin.user(email))?.organisations).toHaveLength(2);
});

test('confirms a request to join by ticking the box, on a phone and without scripts', async () => {
  const input = { voornaam: 'Dirk', achternaam: '<b>Bos</b>', email: 'dirk@derde.example', functie: 'Inkoper' };
  const message = `Ik ben nieuw bij inkoop, zie ${'intranet_'.repeat(8)}.`;
  const { organisationId } = await admin.registerOrganisation({
    input: { naam: 'Derde BV', type: 'LEVERANCIER', status: 'ACTIEF' },
  });
  await admin.requestToJoin({ organisationId: organisationId!, input: { ...input, message } });
  const viewport = { width: 320, height: 740 };
  const page = await open(`${url}/mail`, { javaScriptEnabled: false, locale: 'nl-NL', viewport });
  await followLinkTo(page, input.email);
  await screenshot(page, 'join-nl');
  await page.getByRole('button').click();
  await shows(page, '[role=alert]', 'Vink het vakje aan');
  expect(await page.locator('dd').allTextContents()).toEqual([
    'Derde BV',
    'Dirk <b>Bos</b>',
    input.email,
    'Inkoper',
    message,
  ]);
  const { x, width } = (await page.locator('dd').last().boundingBox())!;
  expect(x + width).toBeLessThan(viewport.width);
  expect(await admin.joinRequests(organisationId!)).toEqual([]);
  await screenshot(page, 'join-untouched-nl');

  await page.getByRole('link', { name: 'English' }).click();
  await page.getByRole('checkbox', { name: 'Yes, this is my request' }).press('Space');
  await page.getByRole('button').click();
  await shows(page, 'h1', 'Your request is passed on');
  await screenshot(page, 'join-done-en');
  expect(await admin.joinRequests(organisationId!)).toMatchObject([{ email: input.email }]);
});

test("GraphiQL takes a password too, for when Nextcloud is out of the browser's reach, and keeps it nowhere", async () => {
  const page = await open(`${url}/graphiql`, { viewport: { width: 320, height: 740 } });
  await page.getByText('Use an app password').click();
  await screenshot(page, 'graphiql-phone');
  await signIn(page, 'admin', 'admin');
  await shows(page, '#caller', 'Signed in as admin');
  expect(await page.context().cookies()).toEqual([]);
});
