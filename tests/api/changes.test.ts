import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import type { RegisterOrganisationInput } from '../../src/client/index.js';
import { eventually, useHarness } from '../support/harness.js';
import { collect, outcomeOf } from '../support/outcomes.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const harness = useHarness({ settings: { REVIEW_EMAIL: 'review@catalogus.example' } });
const registration = (more: Partial<RegisterOrganisationInput> = {}): RegisterOrganisationInput => ({
  naam: harness.upstream.unique('Voorbeeld'),
  type: 'LEVERANCIER',
  ...more,
});
const named = (naam: string) => collect(harness.admin.organisations({ filter: { search: naam } }));

describe('input', () => {
  test('is stored as people mean it', async () => {
    const { id } = await harness.register({
      naam: '  Su\u0301dwest-Fryslân\u200b ',
      website: 'www.voorbeeld.example:8443/over',
      postcode: '1234ab',
      kvkNummer: '0123 4567',
      cbsCode: '34',
      plaats: '',
      telefoon: '(0515) 48 90 00',
      extra: { beschrijvingLang: ' Lang ' },
    });
    expect(await harness.upstream.getObject('organisation', id)).toMatchObject({
      naam: 'Súdwest-Fryslân',
      website: 'https://www.voorbeeld.example:8443/over',
      postcode: '1234 AB',
      kvkNummer: '01234567',
      cbsCode: '0034',
      beschrijvingLang: 'Lang',
    });
    expect(await harness.admin.organisation(id.toUpperCase())).toMatchObject({ id, plaats: null });
  });

  test('gets all its mistakes at once, each with its path, before anything is written', async () => {
    await harness.register({ cbsCode: '0901', contactpersonen: [] });
    const { calls } = harness.upstream.sandbox!;
    const before = calls.length;
    const input = registration({
      naam: 'x'.repeat(256),
      website: 'javascript:alert(1)',
      kvkNummer: '123',
      cbsCode: '901',
      plaats: 'Ede\u0000',
      extra: { '@self': { owner: 'x' }, status: 'Actief', beoordeling: 'Actief', contactpersonen: [], unknown: 1 },
      contactpersonen: [
        { achternaam: 'A', email: 'a@voorbeeld.example', extra: { username: 'admin' } },
        { achternaam: ' ', email: 'no address' },
        { achternaam: 'C\nBcc: x', email: 'A@Voorbeeld.example', telefoon: 'call me' },
      ],
    });
    const outcome = await outcomeOf(harness.client().registerOrganisation({ input }));
    expect(outcome.split(', ').sort()).toEqual(
      [
        'LIMIT_EXCEEDED naam',
        ...['website', 'kvkNummer', 'plaats'].map((field) => `INVALID ${field}`),
        ...['@self', 'status', 'beoordeling', 'contactpersonen'].map((name) => `INVALID extra.${name}`),
        'NOT_SUPPORTED extra.unknown',
        'DUPLICATE cbsCode',
        ...['0.extra.username', '1.achternaam', '1.email', '2.achternaam', '2.telefoon'].map(
          (path) => `INVALID contactpersonen.${path}`,
        ),
        'DUPLICATE contactpersonen.2.email',
      ].sort(),
    );
    expect(calls.slice(before).filter(({ method }) => method !== 'GET')).toEqual([]);
  });

  test('in an update, a field left out stays, null clears it, and a name cannot be cleared', async () => {
    const { id } = await harness.register({
      plaats: 'Ede',
      adres: 'Markt 1',
      extra: { logo: 'https://x.example/l.png' },
    });
    await harness.admin.updateOrganisation({ id, input: { adres: null, extra: null } });
    expect(await harness.admin.organisation(id)).toMatchObject({
      plaats: 'Ede',
      adres: null,
      sync: { state: 'IN_SYNC' },
    });
    const object = await harness.upstream.getObject('organisation', id);
    expect([object?.plaats, object?.adres ?? null, object?.logo ?? null]).toEqual(['Ede', null, null]);
    expect(await outcomeOf(harness.admin.updateOrganisation({ id, input: { naam: null } }))).toBe('INVALID naam');
  });

  test('a code is a duplicate only among active organisations, also at approval and in an update', async () => {
    const { admin, register } = harness;
    const concepts = [1, 2].map(() => register({ kvkNummer: '55500001', status: 'CONCEPT', contactpersonen: [] }));
    const [first, second] = await Promise.all(concepts);
    const approvals = [first, second].map(({ id }) => outcomeOf(admin.setOrganisationStatus({ id, status: 'ACTIEF' })));
    expect((await Promise.all(approvals)).sort()).toEqual(['DUPLICATE kvkNummer', 'ok']);
    const { id } = await register({ contactpersonen: [] });
    expect(await outcomeOf(admin.updateOrganisation({ id, input: { kvkNummer: '55500001' } }))).toBe(
      'DUPLICATE kvkNummer',
    );
  });

  test('a given id must be a UUID that nothing has', async () => {
    const { id, contacts } = await harness.register();
    await harness.admin.deleteOrganisation({ id });
    const withId = (id: string) => outcomeOf(harness.admin.registerOrganisation({ input: registration({ id }) }));
    expect(await Promise.all([id, contacts[0].id, '../1'].map(withId))).toEqual([
      'DUPLICATE id',
      'DUPLICATE id',
      'INVALID id',
    ]);
  });
});

describe('an idempotency key', () => {
  test('gives the same result for the same input, also at the same moment, and mails once', async () => {
    const client = harness.client();
    const input = registration({ contactpersonen: [harness.person()] });
    const call = () => client.registerOrganisation({ input, idempotencyKey: 'key' });
    const results = [...(await Promise.all([call(), call(), call()])), await call()];
    expect(results).toEqual(results.map(() => results[0]));
    expect(await named(input.naam)).toHaveLength(1);
    const about = async () =>
      (await harness.mails()).filter(({ text }) => text.includes(input.naam)).map(({ to }) => to);
    const once = [input.contactpersonen![0].email, 'review@catalogus.example'];
    await eventually(async () => expect((await about()).sort()).toEqual(once));
  });

  test("is a conflict with other input, and is each caller's own", async () => {
    const call = (client = harness.admin) =>
      client.registerOrganisation({ input: registration(), idempotencyKey: 'own' });
    await call();
    expect(await outcomeOf(call())).toBe('CONFLICT idempotencyKey');
    expect(await outcomeOf(call(harness.client()))).toBe('ok');
  });

  test('adds a contact once, and is not used up by a call that was turned down', async () => {
    const { id: organisationId } = await harness.register({ contactpersonen: [] });
    const add = (input = harness.person()) =>
      harness.admin.addContactpersoon({ organisationId, input, idempotencyKey: 'add' });
    expect(await outcomeOf(add({ achternaam: 'X', email: 'x' }))).toBe('INVALID email');
    const input = harness.person();
    const [first, second] = await Promise.all([add(input), add(input)]);
    expect(second.contactpersoonId).toBe(first.contactpersoonId);
    expect(await harness.upstream.listObjects('contact', { organisatie: organisationId })).toHaveLength(1);
  });
});

test('a bulk status change has a result for each id, and a bad one stops no other', async () => {
  const [a, b] = await Promise.all([harness.register(), harness.register()]);
  const ids = [a.id, randomUUID(), b.id];
  const { results } = await harness.admin.setOrganisationsStatus({ ids, status: 'INACTIEF', reason: 'Fusie' });
  expect(results).toMatchObject([
    { organisation: { id: a.id, status: 'INACTIEF' }, sync: { state: 'IN_SYNC' } },
    { organisation: null, userErrors: [{ code: 'NOT_FOUND', field: ['ids', '1'] }] },
    { organisation: { id: b.id, status: 'INACTIEF' } },
  ]);
  expect(await harness.upstream.getUser(b.contacts[0].email!)).toMatchObject({ enabled: false });
  expect((await collect(harness.admin.auditEvents({ organisationId: b.id }))).slice(-3)).toMatchObject([
    { actor: 'admin', action: 'organisation.status', details: { from: 'ACTIEF', to: 'INACTIEF', reason: 'Fusie' } },
    { actor: 'admin', action: 'account.disabled', subject: b.contacts[0].email },
    { actor: 'admin', action: 'entity.switched' },
  ]);
});

describe('a link', () => {
  const accept = (token: string, password?: string, as?: { user: string; password: string }) =>
    outcomeOf(harness.client({ as }).acceptInvitation({ token, password }));
  async function invited() {
    const { id, contacts } = await harness.register();
    const email = contacts[0].email!;
    return { id, contactId: contacts[0].id, email, token: await harness.tokenFor(email) };
  }

  test('stays good after a weak password and at the edit limit, works once, and is never logged', async () => {
    const { contactId, email, token } = await invited();
    expect(await accept(token)).toBe('INVALID password');
    expect(await accept(token, 'short')).toBe('INVALID password');
    harness.upstream.sandbox!.exhaustEditLimit();
    expect(await accept(token, GOOD_PASSWORD)).toBe('LIMIT_EXCEEDED');
    harness.upstream.sandbox!.resetLimits();

    const twice = await Promise.all([accept(token, GOOD_PASSWORD), accept(token, GOOD_PASSWORD)]);
    expect(twice.sort()).toEqual(['NOT_FOUND token', 'ok']);
    expect(await harness.upstream.canSignIn(email, GOOD_PASSWORD)).toBe(true);
    expect((await harness.admin.contactpersoon(contactId))?.invitation).toBe('ACCEPTED');
    expect(await outcomeOf(harness.admin.resendInvitation({ contactpersoonId: contactId }))).toBe(
      'CONFLICT contactpersoonId',
    );
    for (const secret of [token, GOOD_PASSWORD, email, harness.upstream.password]) {
      expect(harness.gateway.log).not.toContain(secret);
    }
  });

  test('allows ten tries', async () => {
    const { token } = await invited();
    for (let tries = 0; tries < 10; tries += 1) expect(await accept(token, 'short')).toBe('INVALID password');
    expect(await accept(token, GOOD_PASSWORD)).toBe('LIMIT_EXCEEDED token');
  });

  test('is void after a resend, and after seven days', async () => {
    const { id, contactId, email, token } = await invited();
    await harness.admin.resendInvitation({ contactpersoonId: contactId });
    expect(await accept(token, GOOD_PASSWORD)).toBe('NOT_FOUND token');

    const second = await harness.tokenFor(email, 2);
    await harness.gateway.inProcess!.components.store.write(async (tx) => {
      const invitation = (await tx.organisation(id))!.contacts[0].invitation!;
      invitation.expiresAt = new Date(Date.parse(invitation.expiresAt) - 7 * 86_400_000).toISOString();
    });
    expect(await accept(second, GOOD_PASSWORD)).toBe('NOT_FOUND token');
    expect((await harness.admin.contactpersoon(contactId))?.invitation).toBe('EXPIRED');
  });

  test('waits while the organisation is not active', async () => {
    const { id, token } = await invited();
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await accept(token, GOOD_PASSWORD)).toBe('CONFLICT token');
    await harness.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    expect(await accept(token, GOOD_PASSWORD)).toBe('ok');
  });

  test('sets no password on an account that has become an administrator', async () => {
    const { email, token } = await invited();
    await harness.upstream.addToGroup(email, 'admin');
    expect(await accept(token, GOOD_PASSWORD)).toBe('UNAUTHENTICATED');
    expect(await harness.upstream.canSignIn(email, GOOD_PASSWORD)).toBe(false);
    await harness.upstream.removeFromGroup(email, 'admin');
  });

  test('dies with the address of an unused account, which is let go', async () => {
    const { contactId, email, token } = await invited();
    const next = harness.upstream.unique('next@voorbeeld.example');
    const { contactpersoon } = await harness.admin.updateContactpersoon({ id: contactId, input: { email: next } });
    expect(contactpersoon?.user?.username).toBe(next);
    expect(await accept(token, GOOD_PASSWORD)).toBe('NOT_FOUND token');
    expect(await harness.upstream.getUser(email)).toMatchObject({ enabled: false });
  });

  test("changes a used account's address only for its holder, signed in, and never its password", async () => {
    const { contactId, email } = await invited();
    const holder = await harness.firstSignIn(email);
    const next = harness.upstream.unique('next@voorbeeld.example');
    await harness.admin.updateContactpersoon({ id: contactId, input: { email: next } });
    const token = await harness.tokenFor(next);

    expect(await accept(token, 'Een-ander-Wachtwoord-77')).toBe('UNAUTHENTICATED');
    expect(await accept(token, undefined, harness.upstream)).toBe('FORBIDDEN');
    expect(await accept(token, 'Een-ander-Wachtwoord-77', holder)).toBe('INVALID password');
    expect(await harness.upstream.getUser(email)).toMatchObject({ email });
    expect(await accept(token, undefined, holder)).toBe('ok');
    expect(await harness.upstream.getUser(email)).toMatchObject({ email: next });
  });

  test('brings an existing account into a second organisation, and a foreign one only signed in', async () => {
    const { email } = await invited();
    await harness.firstSignIn(email);
    const foreign = await harness.upstream.createUser({ id: 'vreemd', email: 'vreemd@voorbeeld.example' });
    const contactpersonen = [email, 'vreemd@voorbeeld.example'].map((address) =>
      harness.person('x', { email: address }),
    );
    const id = (await harness.client().registerOrganisation({ input: registration({ contactpersonen }) }))
      .organisationId!;
    await harness.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    expect((await harness.upstream.getEntity(id))?.users).toEqual(['admin']);

    const [own, theirs] = await Promise.all([harness.tokenFor(email, 2), harness.tokenFor('vreemd@voorbeeld.example')]);
    expect(await accept(own, 'Een-ander-Wachtwoord-77')).toBe('INVALID password');
    expect(await accept(theirs)).toBe('UNAUTHENTICATED');
    expect([await accept(own), await accept(theirs, undefined, foreign)]).toEqual(['ok', 'ok']);
    expect((await harness.upstream.getEntity(id))?.users.sort()).toEqual(['admin', email, 'vreemd'].sort());
  });
});
