/** The page behind the link that proves the address of a request to join. */
import { beforeAll, expect, test } from '@jest/globals';
import { MAX_PROVEN_REQUESTS } from '../../src/domain/join-requests.js';
import { query } from '../support/database/inspect.js';
import { useHarness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';
import { atRest, cheapestDatabase, firstSweep } from '../support/resilience.js';

const h = useHarness({ profile: '1.0', database: cheapestDatabase });
beforeAll(() => firstSweep(h.gateway));

const YES = 'consent=yes';
const DEAD = '404 This link no longer works';

async function visit(
  token: string,
  { form, search = '?lang=en', ...init }: RequestInit & { form?: string; search?: string } = {},
) {
  const response = await fetch(`${h.gateway.url}/join/${token}${search}`, {
    ...(form !== undefined && { method: 'POST', body: new URLSearchParams(form) }),
    ...init,
  });
  const html = await response.text();
  return { outcome: `${response.status} ${/<title>(.*) · /.exec(html)?.[1]}`, html, headers: response.headers };
}

async function asked(input = {}, organisation = {}) {
  const { id } = await h.register({ contactpersonen: [], ...organisation });
  const person = { ...h.person('vera'), ...input };
  return { id, email: person.email, token: await h.askToJoin(id, person) };
}

test('changes nothing until the box is ticked, and then works once', async () => {
  const { id, email, token } = await asked();
  const state = () =>
    atRest(h).then(() => query(h, 'select revision, (select count(*) from invitation_token) from clock'));
  const before = await state();
  const { outcome, html, headers } = await visit(token, { search: `?lang=en&${YES}` });
  expect(outcome).toBe('200 Confirm your request');
  expect(html).toContain(email);
  expect(html).not.toMatch(/\schecked\b/);
  expect([headers.get('cache-control'), headers.get('referrer-policy')]).toEqual([
    'no-store',
    expect.stringMatching(/no-referrer|same-origin/),
  ]);
  await visit(token, { method: 'HEAD' });
  for (const form of ['', 'consent=', 'consent=no'])
    expect((await visit(token, { form })).outcome).toBe('400 Error: Tick the box to confirm');
  expect((await visit(token, { method: 'POST' })).outcome).toBe('400 Error: Tick the box to confirm');
  expect([await state(), await h.admin.joinRequests(id)]).toEqual([before, []]);

  expect((await visit(token, { form: YES })).outcome).toBe('200 Your request is passed on');
  expect(await h.admin.joinRequests(id)).toMatchObject([{ email }]);
  expect([(await visit(token)).outcome, (await visit(token, { form: YES })).outcome]).toEqual([DEAD, DEAD]);
  expect(h.gateway.log).not.toContain(token);
});

test('speaks the language of the link, else of the browser, else of the mail', async () => {
  const { token } = await asked();
  const english = { 'accept-language': 'en-GB,en' };
  expect((await visit(token, { search: '', headers: english })).outcome).toBe('200 Confirm your request');
  expect((await visit(token, { search: '', headers: { 'accept-language': 'fr' } })).outcome).toBe(
    '200 Bevestig uw verzoek',
  );
  const dutch = (form?: string) => visit(token, { search: '?lang=nl', headers: english, form });
  expect((await dutch()).html).toMatch(/<html lang="nl".*action="\?lang=nl"/s);
  expect((await dutch('')).outcome).toBe('400 Fout: Vink het vakje aan om te bevestigen');
  expect((await dutch(YES)).outcome).toBe('200 Uw verzoek is doorgegeven');
  expect((await dutch()).outcome).toBe('404 Deze link werkt niet meer');
});

test("shows a stranger's text as text, on the page and in the mail", async () => {
  const hostile = '<img src=x>"{{link}} https://kwaad.example';
  const { id, email, token } = await asked(
    { achternaam: hostile, functie: hostile, message: hostile },
    { naam: hostile },
  );
  const { contactpersoon } = await h.admin.addContactpersoon({ organisationId: id, input: h.person('chef') });
  await h.firstSignIn(contactpersoon!.email!);
  const [form, done] = [await visit(token), await visit(token, { form: YES })];
  expect([form, done].map(({ html }) => html.match(/&lt;img src/g)?.length)).toEqual([4, 1]);
  await h.admin.declineJoinRequest({ id: (await h.admin.joinRequests(id))![0].id, reason: hostile });
  await atRest(h);

  const mails = [...(await h.mails(email)), ...(await h.mails(contactpersoon!.email!))];
  expect((await h.mails(email)).map(({ subject }) => subject.split(' ')[0])).toEqual(['Bevestig', 'Uw']);
  for (const { html } of [form, done, ...mails]) expect(html).not.toContain('<img src');
  for (const { subject, text } of mails) expect(subject + text).not.toContain('kwaad.example');
});

test('takes no other link, and its own opens no invitation', async () => {
  const { token } = await asked();
  const invitation = await h.tokenFor((await h.register()).contacts[0].email!);
  for (const other of [
    '',
    'onbekend',
    token.slice(0, -1),
    `${token}/meer`,
    '%00',
    '%E0%A4%A',
    'x'.repeat(2_000),
    invitation,
  ]) {
    expect([other, (await visit(other)).outcome, (await visit(other, { form: YES })).outcome]).toEqual([
      other,
      DEAD,
      DEAD,
    ]);
  }
  expect(await outcomeOf(h.client().acceptInvitation({ token, password: 'Zeven-kleine-Torens-41' }))).toBe(
    'NOT_FOUND token',
  );
  expect((await visit(token)).outcome).toBe('200 Confirm your request');
});

test('answers a form that it cannot read with a page', async () => {
  const { id, token } = await asked();
  const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"consent":"yes"}' };
  for (const init of [json, { form: `${YES}&more=${'x'.repeat(2_000)}` }])
    expect((await visit(token, init)).outcome).toMatch(/^400 (?!undefined)/);
  expect(await h.admin.joinRequests(id)).toEqual([]);
});

test('stays good while its organisation is not active, and ends with it', async () => {
  const { id, token } = await asked();
  await h.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
  expect((await visit(token, { form: YES })).outcome).toMatch(/^409 .*not active/);
  await h.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
  expect((await visit(token)).outcome).toBe('200 Confirm your request');
  await h.admin.deleteOrganisation({ id });
  expect((await visit(token)).outcome).toBe(DEAD);
});

test('stays good while too many requests await a decision', async () => {
  const { id, token } = await asked();
  await h.gateway.inProcess!.components.store.write(async (tx) => {
    const { joinRequests } = (await tx.organisation(id))!;
    for (let i = 0; i < MAX_PROVEN_REQUESTS; i += 1)
      joinRequests!.push({ ...joinRequests![0], id: crypto.randomUUID(), address: `${i}@vol.example`, proven: true });
  });
  expect((await visit(token, { form: YES })).outcome).toBe('429 Too many requests await this organisation');
  await h.admin.declineJoinRequest({ id: (await h.admin.joinRequests(id))![0].id });
  expect((await visit(token, { form: YES })).outcome).toBe('200 Your request is passed on');
});
