import { once } from 'node:events';
import { connect } from 'node:net';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { databaseKinds } from '../support/database/database.js';
import type { SignIn } from '../support/gateway-users.js';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { dataUrl, logoUrlOf, png, svg, withLogo } from '../support/images.js';

const SVG = 'image/svg+xml';
const signedIn = ({ user, password }: SignIn) => ({ authorization: basicAuthorization(user, password) });
const largeValuesOf = ({ gateway }: Harness) => gateway.inProcess!.components.store.largeValues;

async function get(url: string, headers: Record<string, string> = {}) {
  const response = await fetch(url, { headers });
  const body = Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: Object.fromEntries(response.headers), body };
}

async function update(harness: Harness, id: string, input: object, as: SignIn | null = harness.upstream) {
  const { data, errors } = await harness.graphql(
    `
      mutation ($id: ID!, $input: UpdateOrganisationInput!) {
        updateOrganisation(id: $id, input: $input) {
          organisation { logoUrl extra plaats }
          userErrors { code field message dutch: message(language: NL) }
        }
      }
    `,
    { id, input },
    { as: as ?? undefined },
  );
  return { ...data?.updateOrganisation, refusal: errors?.[0].extensions.code };
}

afterEach(() => void jest.restoreAllMocks());

describe.each(databaseKinds())('a stored logo, on the %s database', (database) => {
  const harness = useHarness({ database });
  const [small, large] = [png(), png(300)];
  const lines = svg(`<text>"é" \\</text>\n`.repeat(3_000));

  test.each([
    ['a small PNG', dataUrl('image/png', small), 'image/png', small],
    ['a large PNG that is declared HTML', dataUrl('text/html', large), 'image/png', large],
    ['an SVG that is declared a PNG', dataUrl('image/png', svg()), SVG, Buffer.from(svg())],
    ['a large SVG as plain text', `data:${SVG},${lines}`, SVG, Buffer.from(lines)],
  ])('%s is served to anyone, with the type of its bytes', async (_title, logo, type, bytes) => {
    const { id } = await withLogo(harness, logo);
    const { data } = await harness.graphql(`{ organisation(id: "${id}") { logoUrl extra } }`);
    expect(data.organisation.extra).toBeNull();
    const { status, headers, body } = await get(data.organisation.logoUrl);
    expect([status, body.equals(bytes)]).toEqual([200, true]);
    expect(headers).toMatchObject({
      'content-type': type,
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/^default-src 'none';.* sandbox$/),
      'cross-origin-resource-policy': 'cross-origin',
      'cache-control': 'public, max-age=300, must-revalidate',
    });
  });

  test.each([
    ['a web address', 'https://voorbeeld.example/logo.png'],
    ['a small page', dataUrl('image/png', '<html></html>')],
    ['a large page', dataUrl('image/png', '<html></html>'.repeat(1_000))],
  ])('%s has no URL, and stays in extra', async (_title, logo) => {
    const { id, url } = await withLogo(harness, logo);
    expect([url, (await harness.admin.organisation(id))?.extra?.logo === logo]).toEqual([null, true]);
  });

  test("a reference that is written into the register shows no other organisation's logo", async () => {
    const hidden = await withLogo(harness, dataUrl('image/png', png(100)), 'CONCEPT');
    const { id } = await harness.register({ contactpersonen: [] });
    await harness.upstream.patchObject('organisation', id, { logo: `\0large:${hidden.url.split('/').at(-1)}:1` });
    await harness.admin.syncOrganisation({ id });
    expect([await logoUrlOf(harness, id), (await get(hidden.url.replace(hidden.id, id))).status]).toEqual([null, 404]);
  });

  test('a list reads only the beginnings of its logos, in one query, and once', async () => {
    const logo = () => ({ extra: { logo: dataUrl('image/png', png(200)) } });
    const organisations = [1, 2, 3].map((i) => ({ naam: `Lijst ${i}`, type: 'COMMUNITY' as const, ...logo() }));
    const { results } = await harness.admin.importOrganisations({ organisations });
    for (const { organisationId } of results) await harness.settled(organisationId!);
    // The client has asked for these logos already.
    await harness.gateway.restart();
    const whole = jest.spyOn(largeValuesOf(harness), 'fill');
    const beginnings = jest.spyOn(largeValuesOf(harness), 'beginnings');
    for (const first of [3, 4]) {
      const query = `{ organisations(first: ${first}, filter: { search: "lijst" }) { nodes { logoUrl } } }`;
      const { data } = await harness.graphql(query, {}, { as: harness.upstream });
      expect(data.organisations.nodes).toEqual(Array(3).fill({ logoUrl: expect.stringContaining('/logos/') }));
    }
    expect([whole.mock.calls.length, beginnings.mock.calls.map(([wanted]) => wanted.length)]).toEqual([0, [3]]);
  });
});

describe('the route', () => {
  const harness = useHarness({ settings: { REVIEWER_GROUP: 'beoordelaars' } });

  test('answers 304 without loading the image, and loads it once for many readers', async () => {
    const { url } = await withLogo(harness, dataUrl('image/png', png(400)));
    const loads = jest.spyOn(largeValuesOf(harness), 'fill');
    const { status, headers, body } = await get(url, { 'if-none-match': '*' });
    expect([status, body.length, loads.mock.calls.length]).toEqual([304, 0, 0]);
    expect((await get(url, { 'if-none-match': `"other", W/${headers.etag}` })).status).toBe(304);
    const answers = await Promise.all(Array.from({ length: 40 }, () => get(url, { 'if-none-match': '"other"' })));
    expect(new Set(answers.map((each) => `${each.status} ${each.headers.etag}`))).toEqual(
      new Set([`200 ${headers.etag}`]),
    );
    expect(loads).toHaveBeenCalledTimes(1);
  });

  test('a failure to load is not cacheable, and is not remembered', async () => {
    const { id } = await harness.register({ extra: { logo: dataUrl('image/png', png(400)) }, contactpersonen: [] });
    await harness.gateway.restart();
    jest.spyOn(largeValuesOf(harness), 'beginnings').mockRejectedValueOnce(new Error('gone') as never);
    expect(await logoUrlOf(harness, id)).toBeNull();
    const url = (await logoUrlOf(harness, id))!;
    jest.spyOn(largeValuesOf(harness), 'fill').mockRejectedValueOnce(new Error('gone') as never);
    const { status, headers } = await get(url);
    expect([status, headers['cache-control'], headers.etag]).toEqual([500, 'no-store', undefined]);
    expect((await get(url)).status).toBe(200);
  });

  test("the form's largest logo is served, and readers who take nothing hold only their turns", async () => {
    const image = png(1_440);
    const form = { naam: 'Formulier', type: 'Leverancier', logo: dataUrl('image/png', image) };
    const sent = await fetch(`${harness.gateway.url}/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(form),
    });
    const { id } = (await sent.json()) as { id: string };
    await harness.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    const url = new URL((await logoUrlOf(harness, id))!);
    const small = await withLogo(harness, dataUrl('image/png', png()));

    const { logos } = harness.gateway.inProcess!.components.services;
    const [found, taken] = [jest.spyOn(logos, 'find'), jest.spyOn(logos, 'imageOf')];
    const idle = connect(Number(url.port), url.hostname).pause();
    await once(idle, 'connect');
    idle.write(`GET ${url.pathname} HTTP/1.1\r\nhost: gateway\r\n\r\n`.repeat(100));
    await eventually(() => expect([found.mock.calls.length, taken.mock.calls.length >= 32]).toEqual([100, true]));
    expect((await get(small.url)).status).toBe(200);
    // The system's buffers take a few whole.
    expect(taken.mock.calls.length).toBeLessThan(50);

    idle.destroy();
    const response = await fetch(url, { signal: AbortSignal.timeout(30_000) });
    expect(Buffer.from(await response.arrayBuffer()).equals(image)).toBe(true);
  });

  test('the URL changes with the image, also in the register, and the former one is gone', async () => {
    const { id, url } = await withLogo(harness, dataUrl('image/png', png()));
    await harness.admin.updateOrganisation({ id, input: { plaats: 'Ede' } });
    expect(await logoUrlOf(harness, id)).toBe(url);
    const image = png();
    await harness.upstream.patchObject('organisation', id, { logo: dataUrl('image/png', image) });
    await harness.admin.sweep();
    expect((await get((await logoUrlOf(harness, id))!)).body).toEqual(image);
    expect((await get(url)).status).toBe(404);
  });

  test('a cache keeps an SVG that is opened as a page apart from the image', async () => {
    const { url } = await withLogo(harness, dataUrl(SVG, svg()));
    const image = await get(url, { accept: 'image/*' });
    const page = await get(url, { accept: 'text/html', 'if-none-match': image.headers.etag });
    expect([page.status, page.headers.vary]).toEqual([200, 'Accept, Origin, Sec-Fetch-Dest']);
    expect(String(page.body)).toContain(`href="${dataUrl(SVG, svg())}"`);
  });

  test('while an organisation is not public, only reviewers and administrators get its logo, and no cache', async () => {
    const { admin, upstream } = harness;
    const person = harness.person();
    const { id } = await harness.register({ extra: { logo: dataUrl('image/png', png()) }, contactpersonen: [person] });
    const url = (await logoUrlOf(harness, id))!;
    const { etag } = (await get(url)).headers;
    const reviewer = await upstream.createUser({ id: 'beoordelaar', groups: ['beoordelaars'] });
    const outsider = await upstream.createUser({ id: 'buitenstaander' });
    const callers = [{}, signedIn(outsider), signedIn(reviewer), signedIn(upstream)];
    const answers = () =>
      Promise.all(
        callers.map(async (credentials) => {
          const { status, headers } = await get(url, { ...credentials, 'if-none-match': etag });
          return `${status} ${headers['cache-control']}`;
        }),
      );

    expect(await answers()).toEqual(Array(4).fill('304 public, max-age=300, must-revalidate'));
    await admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await answers()).toEqual(['404 no-store', '404 no-store', '200 no-store', '200 no-store']);
    expect((await get(url)).body).toEqual((await get(url.replace(id, 'nothing'))).body);
    expect((await get(url, signedIn({ user: reviewer.user, password: 'wrong' }))).status).toBe(401);
    await admin.deleteOrganisation({ id });
    expect(await answers()).toEqual(Array(4).fill('404 no-store'));
  });

  test("a registrant's receipt has no URL, since it would not answer them", async () => {
    const input = { naam: 'Nieuw', type: 'COMMUNITY', extra: { logo: dataUrl('image/png', png()) } };
    const { data } = await harness.graphql(
      'mutation ($input: RegisterOrganisationInput!) { registerOrganisation(input: $input) { organisation { id logoUrl } } }',
      { input },
    );
    const { id, logoUrl } = data.registerOrganisation.organisation;
    expect([logoUrl, (await get((await logoUrlOf(harness, id))!)).status]).toEqual([null, 404]);
  });

  test.each(['%00/x', `${'x'.repeat(500)}/x`, '%E0/x', 'x', 'x/y/z'])('/logos/%.20s is no failure', async (path) => {
    expect([400, 404, 414]).toContain((await get(`${harness.gateway.url}/logos/${path}`)).status);
  });
});

describe('updateOrganisation', () => {
  const harness = useHarness();
  const inRegister = async (id: string) => (await harness.upstream.getObject('organisation', id))?.logo ?? null;

  test('a manager sets the logo, which is stored with its true type, and removes it; others cannot', async () => {
    const { id, contacts } = await harness.register();
    const manager = await harness.firstSignIn(contacts[0].email!);
    const outsider = await harness.upstream.createUser({ id: 'buitenstaander' });
    const image = png(100);
    const { organisation } = await update(harness, id, { logo: dataUrl('image/jpeg', image) }, manager);
    expect((await get(organisation.logoUrl)).body).toEqual(image);

    expect((await update(harness, id, { logo: null }, null)).refusal).toBe('UNAUTHENTICATED');
    expect((await update(harness, id, { logo: null }, outsider)).refusal).toBe('FORBIDDEN');
    expect(await inRegister(id)).toBe(dataUrl('image/png', image));

    expect((await update(harness, id, { logo: null }, manager)).organisation.logoUrl).toBeNull();
    expect([await inRegister(id), (await get(organisation.logoUrl)).status]).toEqual([null, 404]);
  });

  test('the rest of extra changes or is cleared beside it', async () => {
    const { id } = await harness.register({ contactpersonen: [] });
    const logo = dataUrl('image/png', png());
    const extraAfter = async (extra: object | null) => (await update(harness, id, { logo, extra })).organisation.extra;
    expect(await extraAfter({ beschrijvingLang: 'Lang' })).toEqual({ logo, beschrijvingLang: 'Lang' });
    expect(await extraAfter(null)).toEqual({ logo });
  });

  test.each([
    ['an empty text', { logo: '' }, /must be a PNG/, /moet een PNG/],
    ['a web address', { logo: 'https://voorbeeld.example/logo.png' }, /must be a PNG/, /moet een PNG/],
    ['a page', { logo: dataUrl('image/png', '<html></html>') }, /must be a PNG/, /moet een PNG/],
    ['damaged data', { logo: `${dataUrl('image/png', png())}…` }, /damaged/, /beschadigd/],
    ['two logos', { logo: null, extra: { logo: 'x' } }, /not both/, /niet allebei/],
  ])('%s is refused in both languages, and nothing changes', async (_title, input, english, dutch) => {
    const { id, url } = await withLogo(harness, dataUrl('image/png', png()));
    expect((await update(harness, id, { ...input, plaats: 'Ede' })).userErrors).toEqual([
      {
        code: 'INVALID',
        field: ['logo'],
        message: expect.stringMatching(english),
        dutch: expect.stringMatching(dutch),
      },
    ]);
    expect([await logoUrlOf(harness, id), (await harness.admin.organisation(id))?.plaats]).toEqual([url, null]);
  });
});

describe('a register without a property for it', () => {
  const harness = useHarness({ profile: '2.0', register: '2026' });

  test('says so at the field that was sent', async () => {
    const { id } = await harness.register({ contactpersonen: [] });
    const { userErrors } = await update(harness, id, { logo: dataUrl('image/png', png()) });
    expect(userErrors).toMatchObject([{ code: 'NOT_SUPPORTED', field: ['logo'] }]);
    expect(await update(harness, id, { logo: null })).toMatchObject({ organisation: { logoUrl: null } });
  });
});
