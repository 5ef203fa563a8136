/** Has the released gateway leave something of every kind that it stores. */
import { randomBytes, randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import { eventually } from '../support/eventually.js';
import { collect } from '../support/outcomes.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';
import type { Installation } from './installation.js';

const PEOPLE = [
  'anna',
  'bas',
  'moved',
  'gone',
  'linked',
  'directory',
  'invited',
  'held',
  'applicant',
  'sleeper',
  'queued',
] as const;

const NEW_NAME = 'Hernoemd';

const logoOf = (bytes: number) => `data:image/png;base64,${randomBytes(bytes).toString('base64')}`;

export type ReleasedState = Awaited<ReturnType<typeof leaveReleasedState>>;
type Cursors = Partial<Record<'organisations' | 'contactpersonen' | 'auditEvents', string>>;

/** The next two of each list. */
export async function pagesAfter(admin: OrgsyncClient, cursors: Cursors) {
  const lists = ['organisations', 'contactpersonen', 'auditEvents'] as const;
  const fields = lists.map(
    (list) =>
      `${list}(first: 2, after: ${JSON.stringify(cursors[list] ?? null)}) { edges { node { id } } pageInfo { endCursor } }`,
  );
  const pages = await admin.request<Record<keyof Cursors, { edges: object[]; pageInfo: { endCursor: string } }>>(
    `{ ${fields.join(' ')} }`,
  );
  return {
    rows: lists.map((list) => pages[list].edges),
    cursors: Object.fromEntries(lists.map((list) => [list, pages[list].pageInfo.endCursor])) as Cursors,
  };
}

export async function leaveReleasedState(site: Installation) {
  const { upstream } = site;
  const addresses = Object.fromEntries(PEOPLE.map((name) => [name, upstream.unique(`${name}@voorbeeld.example`)]));
  const person = (name: (typeof PEOPLE)[number]) => ({ achternaam: 'Jansen', email: addresses[name] });
  const operator = await upstream.createUser({ id: 'Olga.Operator', groups: ['admin'] });
  const outsider = await upstream.createUser({ id: 'Lars van Buiten' });
  // Nextcloud names an account from LDAP by a UUID.
  const fromDirectory = await upstream.createUser({ id: randomUUID() });
  await site.start('released');
  const admin = site.client(operator);
  const register = async (
    naam: string,
    status: 'ACTIEF' | 'CONCEPT',
    ...contactpersonen: ReturnType<typeof person>[]
  ) =>
    (await admin.registerOrganisation({ input: { naam, type: 'LEVERANCIER', status, contactpersonen } })).organisation!;

  // A history with people in every place that an audit event has for them.
  const { id, contactpersonen } = await register('Alfa', 'ACTIEF', person('anna'), person('bas'), person('gone'));
  const [anna, bas, gone] = contactpersonen!;
  await site.client().acceptInvitation({ token: await site.tokenFor(addresses.anna), password: GOOD_PASSWORD });
  const manager = { user: addresses.anna, password: GOOD_PASSWORD };
  await site.client(manager).updateContactpersoon({ id: bas.id, input: { email: addresses.moved } });
  await upstream.deleteUser(addresses.gone);
  await admin.syncOrganisation({ id });
  await admin.removeContactpersoon({ id: gone.id });
  upstream.sandbox!.intercept(({ method, path }) =>
    method !== 'GET' && /\/users\/|\/join$/.test(path) ? { when: 'before', status: 403, body: '{}' } : undefined,
  );
  await admin.addContactpersoon({ organisationId: id, input: { ...person('linked'), username: outsider.user } });
  await admin.updateContactpersoon({ id: anna.id, input: { achternaam: NEW_NAME } });
  upstream.sandbox!.intercept(null);
  await admin.syncOrganisation({ id });
  await admin.addContactpersoon({
    organisationId: id,
    input: { ...person('directory'), username: fromDirectory.user },
  });
  await admin.deleteOrganisation({ id: (await register('Bravo', 'CONCEPT', person('anna'))).id });

  const addition = { organisationId: id, input: person('invited'), idempotencyKey: 'addition' };
  const { contactpersoonId } = await site.client(manager).addContactpersoon(addition);
  const token = await site.tokenFor(addresses.invited);
  const input = { naam: 'Charlie', type: 'GEMEENTE' as const, contactpersonen: [person('applicant')] };
  const registration = { input, idempotencyKey: 'registration' };
  const receipt = await site.client().registerOrganisation(registration);
  const form = { naam: 'Delta', type: 'Leverancier', logo: logoOf(2 * 1024 * 1024) };
  const formReceipt = await sendForm(site, form);

  const held = await register('Echo', 'ACTIEF');
  await upstream.createObject('contact', { organisatie: held.id, achternaam: 'Vos', 'e-mailadres': addresses.held });
  await admin.syncOrganisation({ id: held.id });
  const { fingerprint } = await admin.syncOrganisation({ id: held.id, dryRun: true });

  const [edited, activated] = [
    await register('Foxtrot', 'ACTIEF'),
    await register('Golf', 'CONCEPT', person('sleeper')),
  ];
  await eventually(() => expect(site.mailsTo(addresses.applicant)).toHaveLength(1));
  await site.mailServer.close();
  const { contactpersoonId: queued } = await admin.addContactpersoon({ organisationId: id, input: person('queued') });
  upstream.sandbox!.intercept(({ method, path }) =>
    method === 'PATCH' && [edited, activated].some(({ id }) => path.includes(id)) ? { when: 'before' } : undefined,
  );
  const edit = { plaats: 'Bergen', extra: { logo: logoOf(200_000) } };
  const unfinished = [
    await admin.updateOrganisation({ id: edited.id, input: edit }),
    await admin.setOrganisationStatus({ id: activated.id, status: 'ACTIEF', reason: 'Checked by telephone' }),
  ];
  expect(unfinished.map(({ sync }) => sync?.state)).toEqual(['PENDING', 'PENDING']);

  const events = await eventually(async () => {
    const all = await collect(admin.auditEvents());
    expect(all).toContainEqual(expect.objectContaining({ action: 'mail.failed', subject: queued }));
    return all;
  });
  const { cursors } = await pagesAfter(admin, {});
  const nextPages = await pagesAfter(admin, cursors);
  await site.stop();

  return {
    operator,
    manager,
    addresses,
    names: [...Object.values(addresses), operator.user, outsider.user, fromDirectory.user, NEW_NAME],
    id,
    token,
    addition: { variables: addition, contactpersoonId },
    registration: { variables: registration, organisation: receipt.organisation! },
    form: { body: form, receipt: formReceipt },
    held: { id: held.id, fingerprint },
    edited: { id: edited.id, ...edit },
    activated: activated.id,
    events,
    cursors,
    nextPages,
  };
}

export async function sendForm(site: Installation, body: object): Promise<{ id: string }> {
  const response = await fetch(`${site.url()}/register`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': 'form' },
    body: JSON.stringify(body),
  });
  expect(response.status).toBe(201);
  return JSON.parse(await response.text());
}
