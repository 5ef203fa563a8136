import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse, validate } from 'graphql';
import { assetPath } from '../../src/datasources/assets.js';
import { schema } from '../../src/resolvers/schema.js';
import { newClientAddress } from '../support/gateway-users.js';
import { eventually, useHarness } from '../support/harness.js';
import { visitInvitation } from '../support/invitation-page.js';
import { signInWithForm, signOut } from '../support/session.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const harness = useHarness({ settings: { LOG_LEVEL: 'trace' } });
const get = (path: string, headers = {}) => fetch(harness.gateway.url + path, { headers, redirect: 'manual' });

describe('the console', () => {
  const behindPrefix = (link: string, path: string) => new URL(link, `https://proxy.example/prefix${path}`);

  test.each(['/', '/console'])('is where %s leads, with its language and behind a prefix', async (path) => {
    const location = (await get(`${path}?lang=en`)).headers.get('location')!;
    expect(behindPrefix(location, path).href).toBe('https://proxy.example/prefix/console/?lang=en');
  });

  test.each(['/console/', '/console/review?after=a/b', '/console/organisations/a%2Fb/people/'])(
    '%s finds its files, which a browser may keep',
    async (path) => {
      const html = await (await get(path)).text();
      const links = [...html.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, link]) =>
        link.replaceAll('&#x2F;', '/'),
      );
      expect(links).toHaveLength(2);
      for (const link of links) {
        const { status, headers } = await get(behindPrefix(link, path).pathname.replace(/^\/prefix(?=\/)/, ''));
        expect([status, headers.get('cache-control')]).toEqual([200, expect.stringContaining('immutable')]);
      }
    },
  );

  test('its page is the same for everybody, and runs only its own scripts', async () => {
    const response = await get('/console/admin', await signInWithForm(harness.gateway, harness.upstream));
    expect(await response.text()).toBe(await (await get('/console/none')).text());
    const policy = response.headers.get('content-security-policy');
    expect(policy).toMatch(/default-src 'none'.*frame-ancestors 'none'.*script-src 'self';.*connect-src 'self';/);
    expect(policy).not.toMatch(/unsafe|\*|http/);
  });

  test.each(['none.js', '..%2Fmanifest.json', '..%2F..%2Fcli%2Fmain.js'])('has no file %s', async (name) => {
    expect((await get(`/console/assets/${name}`)).status).toBe(404);
  });
});

describe('GraphiQL', () => {
  test('is where /graphiql/ leads, also behind a prefix', async () => {
    const path = '/graphiql/';
    const location = (await get(path)).headers.get('location')!;
    expect(new URL(location, `https://proxy.example/prefix${path}`).pathname).toBe('/prefix/graphiql');
  });

  test('serves every file that its page names, and lets a browser keep them', async () => {
    const html = await (await get('/graphiql')).text();
    const paths = [...html.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => `/${path}`);
    expect(paths).toContain('/graphiql/graphiql.js');
    for (const path of paths) {
      const response = await get(path);
      expect([path, response.status, (await response.text()).length > 0]).toEqual([path, 200, true]);
      expect((await get(path, { 'if-none-match': response.headers.get('etag') })).status).toBe(304);
    }
  });

  test("tells nothing of a sandbox, and shows no mail, on somebody's own Nextcloud", async () => {
    expect(await (await get('/graphiql')).text()).not.toContain('<code>admin');
    expect((await get('/mail')).status).toBe(404);
  });

  const folder = assetPath('graphiql/examples');
  const names = readdirSync(folder).filter((name) => name.endsWith('.graphql'));
  const example = (word: string) => readFileSync(`${folder}/${names.find((name) => name.includes(word))}`, 'utf8');

  test.each(names)('has a valid example in %s', (name) => {
    expect(validate(schema, parse(example(name)))).toEqual([]);
  });

  test('has examples that walk the lifecycle', async () => {
    const address = 'anna@voorbeeld.example';
    const { registerOrganisation } = await harness
      .client()
      .request<Record<string, Record<string, string>>>(example('register'));
    const id = registerOrganisation.organisationId;
    const asAdmin = (word: string) => harness.admin.request(example(word), { id });
    expect(await asAdmin('list')).toMatchObject({ organisations: { nodes: [{ id, status: 'CONCEPT' }] } });
    expect(await asAdmin('approve')).toMatchObject({ setOrganisationStatus: { sync: { state: 'IN_SYNC' } } });
    const anna = harness.client({ as: await harness.firstSignIn(address) });
    expect(await anna.request(example('viewer'))).toMatchObject({
      viewer: { organisations: [{ owner: { username: address } }] },
    });
    expect(JSON.stringify(await anna.request(example('audit'), { id }))).toContain('invitation.accepted');
    await asAdmin('deactivate');
    expect(await harness.upstream.getUser(address)).toMatchObject({ enabled: false });
  });
});

describe('the invitation page', () => {
  const twice = (password: string) => ({ password, repeat: password });

  async function invite(email = harness.person().email, naam = 'Voorbeeld') {
    // Anonymously, so that an account that exists is invited and not added.
    const { organisationId } = await harness.client().registerOrganisation({
      input: { naam, type: 'LEVERANCIER', contactpersonen: [{ achternaam: 'Wit', email }] },
    });
    await harness.admin.setOrganisationStatus({ id: organisationId!, status: 'ACTIEF' });
    return { id: organisationId!, email, token: await harness.tokenFor(email) };
  }

  async function inviteHolder() {
    const { email } = harness.person();
    await harness.upstream.createUser({ id: email });
    return invite(email);
  }

  const visit = (token: string, form?: Record<string, string>, options?: Parameters<typeof visitInvitation>[3]) =>
    visitInvitation(harness.gateway, token, form, options);

  test('sets the password once, whatever was opened or mistyped before', async () => {
    const { token, email } = await invite(undefined, '<b>Vet</b> & "Co"');
    const { outcome, html, headers } = await visit(token);
    expect(outcome).toBe('200 Choose your password');
    expect(html).toContain('&lt;b&gt;Vet');
    expect(html).not.toMatch(/<b>|<script/);
    expect(Object.fromEntries(headers)).toMatchObject({
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
    });
    expect((await visit(token, {})).outcome).toBe('400 Error: Enter a password');
    expect((await visit(token, { password: GOOD_PASSWORD, repeat: 'x' })).outcome).toMatch(/^400 .*differ/);
    expect((await visit(token, twice('kort'))).html).toContain('at least 10 characters');

    const done = await visit(token, twice(GOOD_PASSWORD));
    expect(done.outcome).toBe('200 Your account is ready');
    expect(done.html).toContain(email);
    expect(done.html.replaceAll('&#x2F;', '/')).toContain(`href="${harness.upstream.url}"`);
    expect((await visit(token, twice('another long password'))).outcome).toBe('404 This link no longer works');
    expect(await harness.upstream.canSignIn(email, GOOD_PASSWORD)).toBe(true);
  });

  test.each([
    ['', 'fr', 'nl'],
    ['', 'de, en-GB;q=0.8, nl;q=0.5', 'en'],
    ['', 'en;q=0.2, NL-be', 'nl'],
    ['', 'en;q=0', 'nl'],
    ['?lang=en', 'nl', 'en'],
    ['?lang=xx', 'en', 'en'],
    ['?lang=constructor', '__proto__', 'nl'],
  ])('answers "%s" with Accept-Language "%s" in %s', async (query, accepted, language) => {
    const response = await get(`/invitation/unknown${query}`, { 'accept-language': accepted });
    expect(await response.text()).toContain(`<html lang="${language}">`);
  });

  test('adds an existing account only with its own password, and limits guesses', async () => {
    const { token, email, id } = await inviteHolder();
    const from = newClientAddress();
    const guess = async (lang: string) =>
      (await visit(token, { current: `wrong ${Math.random()}` }, { lang, from })).outcome;
    expect((await visit(token)).outcome).toBe('200 Accept the invitation');
    expect(await guess('nl')).toBe('403 Fout: Inloggen is niet gelukt');
    for (let i = 0; i < 7; i++) expect(await guess('en')).toBe('403 Error: Signing in failed');
    expect(await guess('en')).toBe('429 Error: Too many failed sign-ins');
    expect((await harness.upstream.getEntity(id))?.users).not.toContain(email);

    expect((await visit(token, { current: GOOD_PASSWORD })).outcome).toBe('200 You have accepted the invitation');
    expect((await harness.upstream.getEntity(id))?.users).toContain(email);
  });

  test("adds an existing account by its session, but not by another's, an ended one, or from another origin", async () => {
    const { token, email, id } = await inviteHolder();
    const signIn = () => signInWithForm(harness.gateway, { user: email, password: GOOD_PASSWORD });
    const [session, ended, other] = [
      await signIn(),
      await signIn(),
      await signInWithForm(harness.gateway, harness.upstream),
    ];
    await signOut(harness.gateway, ended);
    const shown = (headers: object) => visit(token, undefined, { headers });
    const accept = async (headers: object) => (await visit(token, { session: 'yes' }, { headers })).outcome;

    const fromMail = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
    const page = await shown({ cookie: session.cookie, ...fromMail });
    expect(page.html).toContain(`You are signed in as <strong>${email}`);
    expect(page.html).not.toContain('type="password"');
    expect(page.headers.get('referrer-policy')).toBe('strict-origin');
    expect((await shown({ cookie: other.cookie, ...fromMail })).html).toMatch(/another account.*<strong>admin/);
    for (const loaded of [{ 'sec-fetch-dest': 'image' }, { origin: 'http://127.0.0.1:1' }])
      expect((await shown({ cookie: session.cookie, ...loaded })).html).toBe((await shown({})).html);

    expect(await accept(other)).toBe('403 Error: This is another account');
    for (const headers of [ended, { ...session, origin: 'http://127.0.0.1:1' }, { cookie: session.cookie }, {}])
      expect(await accept(headers)).toBe('403 Error: You are no longer signed in');
    expect((await harness.upstream.getEntity(id))?.users).not.toContain(email);
    expect(await accept(session)).toBe('200 You have accepted the invitation');
    expect((await harness.upstream.getEntity(id))?.users).toContain(email);
  });

  test('adds an account that needs no sign-in only when the box is ticked', async () => {
    const { email } = (await harness.register()).contacts[0];
    await harness.firstSignIn(email!);
    const { id } = await invite(email!);
    const token = await harness.tokenFor(email!, 2);

    const untouched = { username: email! };
    expect((await visit(token, untouched)).outcome).toBe('400 Error: Tick the box to accept');
    expect((await visit(token, { ...untouched, consent: '' }, { lang: 'nl' })).outcome).toMatch(/^400 Fout: Vink/);
    expect((await fetch(`${harness.gateway.url}/invitation/${token}?consent=yes`, { method: 'POST' })).status).toBe(
      400,
    );
    expect((await harness.upstream.getEntity(id))?.users).not.toContain(email);

    expect((await visit(token, { consent: 'yes' })).outcome).toBe('200 You have accepted the invitation');
    expect((await harness.upstream.getEntity(id))?.users).toContain(email);
  });

  test('has no box to tick where it asks for a password', async () => {
    for (const { token } of [await invite(), await inviteHolder()]) {
      expect((await visit(token)).html).not.toContain('name="consent"');
    }
  });

  test('shows a new address, and changes it when the holder confirms', async () => {
    const [contact] = (await harness.register()).contacts;
    const { user, password } = await harness.firstSignIn(contact.email!);
    const { email } = harness.person('nieuw');
    await harness.admin.updateContactpersoon({ id: contact.id, input: { email } });
    const token = await harness.tokenFor(email);
    expect((await visit(token)).html).toContain(`<mark>${email}</mark>`);
    expect((await visit(token, { current: password })).outcome).toBe('200 Your new address is confirmed');
    expect(await harness.upstream.getUser(user)).toMatchObject({ email });
  });

  test('says so when the tries are used up, and when the organisation is not active', async () => {
    const { token, id } = await invite();
    for (let i = 0; i < 10; i++) await visit(token, twice('kort'));
    expect((await visit(token, twice(GOOD_PASSWORD))).outcome).toBe('429 Error: Too many tries');
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect((await visit(token)).outcome).toBe('409 The organisation is not active');
  });

  test('keeps the token out of the log, however the request is mangled', async () => {
    const { token } = await invite();
    for (const mangled of [`${token}%zz`, token.repeat(20), `${token}/more`, `${token}%00`]) {
      expect((await visit(mangled)).outcome).toBe('404 This link no longer works');
    }
    expect((await visit(token, twice('x'.repeat(20_000)))).outcome).toBe('400 The form could not be read');
    expect((await get(`/invitation/${token.repeat(500)}`)).status).toBe(431);
    expect((await get(`/other/${token}%zz`)).status).toBe(400);
    expect((await fetch(`${harness.gateway.url}/invitation/${token}`, { method: 'PUT' })).status).toBe(404);
    expect(harness.gateway.log).toContain('"route":"/invitation/*"');
    expect(harness.gateway.log).not.toContain(token);
  });

  test('keeps the link good through the edit limit and an outage', async () => {
    const sandbox = harness.upstream.sandbox!;
    const { token } = await invite();
    const submit = async (lang = 'en') => (await visit(token, twice(GOOD_PASSWORD), { lang })).outcome;
    sandbox.setMaintenance(true);
    expect(await submit('nl')).toBe('503 Fout: De dienst is nu niet beschikbaar');
    sandbox.setMaintenance(false);
    sandbox.exhaustEditLimit();
    await eventually(async () => expect(await submit()).toBe('429 Error: Nextcloud is busy'));
    sandbox.resetLimits();
    expect(await submit()).toBe('200 Your account is ready');
  });
});
