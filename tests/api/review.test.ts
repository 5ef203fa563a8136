/** What a reviewer is told about a registration, and about the catalogue. */
import { beforeAll, describe, expect, test } from '@jest/globals';
import type { OrgsyncClient, RegisterOrganisationInput } from '../../src/client/index.js';
import { useHarness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';
import { cheapestDatabase, firstSweep } from '../support/resilience.js';

type Given = Partial<RegisterOrganisationInput>;

const h = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { REVIEWER_GROUP: 'reviewers' } });
let reviewer: OrgsyncClient;

beforeAll(async () => {
  await firstSweep(h.gateway);
  reviewer = h.client({ as: await h.upstream.createUser({ id: 'reviewer', groups: ['reviewers'] }) });
});

const listed = async (input: Given = {}) => (await h.register({ contactpersonen: [], ...input })).id;

// First, while the catalogue is empty.
describe('statistics', () => {
  const HOUR = 3_600_000;

  test('of an empty catalogue are empty', async () => {
    expect(await reviewer.statistics()).toEqual({
      organisations: [],
      registrationsByMonth: [],
      medianHoursToDecision: null,
      accounts: { enabled: 0, disabled: 0, neverSignedIn: 0 },
    });
  });

  test('count organisations, registrations, hours to a decision, and the accounts that the gateway manages', async () => {
    const { store } = h.gateway.inProcess!.components;
    async function waiting(hours: number, input: Given = {}) {
      const id = await listed({ status: 'CONCEPT', ...input });
      await store.write(async (tx) => {
        (await tx.organisation(id))!.firstKnownAt = new Date(Date.now() - hours * HOUR).toISOString();
      });
      return id;
    }
    const [anna, bo, cas] = ['anna', 'bo', 'cas'].map((name) => h.person(name));
    const foreign = h.person('dirk', { username: (await h.upstream.createUser({ id: 'dirk' })).user });
    await listed({ type: 'GEMEENTE', contactpersonen: [anna, bo, foreign] });
    await h.client({ as: await h.firstSignIn(anna.email) }).viewer();
    await waiting(1_000, { contactpersonen: [cas] });
    await reviewer.rejectRegistration({ id: await waiting(10), reason: 'Onbekend' });
    for (const hours of [2, 20, 100])
      await reviewer.setOrganisationStatus({ id: await waiting(hours), status: 'ACTIEF' });
    const deleted = await listed();
    await h.admin.deleteOrganisation({ id: deleted });
    await h.admin.sweep();
    await store.write(
      async (tx) => void ((await tx.organisation(deleted))!.seen!.createdAt = '2020-03-31T12:00:00.000Z'),
    );

    const active = [
      { type: 'GEMEENTE', status: 'ACTIEF', count: 1 },
      { type: 'LEVERANCIER', status: 'ACTIEF', count: 3 },
    ];
    const { registrationsByMonth, ...figures } = await reviewer.statistics();
    expect(figures).toEqual({
      organisations: [
        ...active,
        { type: 'LEVERANCIER', status: 'CONCEPT', count: 1 },
        { type: 'LEVERANCIER', status: 'INACTIEF', count: 1 },
      ],
      medianHoursToDecision: expect.closeTo(15, 0),
      accounts: { enabled: 2, disabled: 1, neverSignedIn: 2 },
    });
    const months = (await h.upstream.listObjects('organisation')).map((object) => object['@self'].created.slice(0, 7));
    expect(registrationsByMonth!.flatMap(({ month, count }) => Array(count).fill(month))).toEqual(
      ['2020-03', ...months].sort(),
    );
    expect(await h.client().statistics()).toEqual({
      organisations: active,
      registrationsByMonth: null,
      medianHoursToDecision: null,
      accounts: null,
    });
  });
});

describe('possibleDuplicates', () => {
  const hintsOf = async (id: string) =>
    (await reviewer.review(id))!.possibleDuplicates!.map(({ organisation, reasons }) => [organisation.id, ...reasons]);
  const withContact = (email: string) => ({ contactpersonen: [{ achternaam: 'Wit', email }] });

  /** Through the register, since the gateway itself refuses a code that is taken. */
  async function inRegister(values: object) {
    const { id } = await h.upstream.createObject('organisation', { type: 'Leverancier', status: 'Concept', ...values });
    await h.admin.syncOrganisation({ id });
    return id;
  }

  test.each<[string, Given, Given]>([
    ['naam', { naam: 'Duin & Dal B.V.' }, { naam: 'DUIN & DAL' }],
    ['naam', { naam: "Gemeente 's-Gravenzande" }, { naam: 's Gravenzande' }],
    ['website', { website: 'https://www.kust.example/over' }, { website: 'http://KUST.example' }],
    ['email', { email: 'info@polder.example' }, withContact('wit@Polder.example')],
  ])('sees the same %s in %j and %j, from both sides', async (reason, one, other) => {
    const [a, b] = [await listed(one), await listed({ ...other, status: 'CONCEPT' })];
    expect([await hintsOf(a), await hintsOf(b)]).toEqual([[[b, reason]], [[a, reason]]]);
  });

  test.each<[Given, Given]>([
    [{ email: 'een@gmail.com' }, { email: 'ander@gmail.com' }],
    [{ website: 'https://www.linkedin.com/company/een' }, { website: 'https://www.linkedin.com/company/ander' }],
    [
      { naam: 'Bergen', cbsCode: '0373' },
      { naam: 'Gemeente Bergen', cbsCode: '0893' },
    ],
    [{ naam: 'Zuidhorn' }, { naam: 'Zuidhorn Software' }],
  ])('sees nothing in %j and %j', async (one, other) => {
    await listed(one);
    expect(await hintsOf(await listed(other))).toEqual([]);
  });

  test('puts the likeliest first, with all of its reasons', async () => {
    const id = await listed({ naam: 'Wadden', kvkNummer: '11223344', cbsCode: '0060', website: 'wad.example' });
    const byHost = await listed({ website: 'wad.example' });
    const byCbs = await inRegister({ naam: 'Eiland', cbsCode: '0060' });
    const byKvk = await inRegister({ naam: 'Wadden NV', kvkNummer: '11223344' });
    expect(await hintsOf(id)).toEqual([
      [byKvk, 'kvkNummer', 'naam'],
      [byCbs, 'cbsCode'],
      [byHost, 'website'],
    ]);
  });

  test('follows a change or deletion of the other', async () => {
    const [id, other] = [await listed({ website: 'veen.example' }), await listed()];
    expect(await hintsOf(id)).toEqual([]);
    await h.admin.updateOrganisation({ id: other, input: { website: 'www.veen.example' } });
    expect(await hintsOf(id)).toEqual([[other, 'website']]);
    await h.admin.deleteOrganisation({ id: other });
    expect(await hintsOf(id)).toEqual([]);
  });
});

describe('registeredBy', () => {
  test('names whoever was signed in, who may leave out contacts and gets no rights by it', async () => {
    const input = { naam: 'Ontbrekende Leverancier', type: 'LEVERANCIER' as const };
    const clerk = h.client({ as: await h.upstream.createUser({ id: 'klerk', displayName: 'K. Lerk' }) });
    const id = (await clerk.registerOrganisation({ input })).organisationId!;
    expect((await reviewer.review(id))!.registeredBy).toEqual({ username: 'klerk', displayName: 'K. Lerk' });
    expect(await clerk.organisation(id)).toBeNull();

    await reviewer.setOrganisationStatus({ id, status: 'ACTIEF' });
    expect(await clerk.review(id)).toEqual({ review: null, registeredBy: null, possibleDuplicates: null });
    expect(await outcomeOf(clerk.updateOrganisation({ id, input: { plaats: 'Ede' } }))).toBe('FORBIDDEN');
    expect((await h.upstream.getEntity(id))!.users).not.toContain('klerk');
    expect((await h.upstream.getObject('organisation', id))!['@self'].owner).toBe(h.upstream.user);
    expect(await h.upstream.getUser('klerk')).toMatchObject({ enabled: true, groups: [] });
  });

  test('is null for a stranger', async () => {
    const input = { naam: 'Onbekend', type: 'LEVERANCIER' as const, contactpersonen: [h.person()] };
    const { organisationId } = await h.client().registerOrganisation({ input });
    expect(await reviewer.review(organisationId!)).toMatchObject({ registeredBy: null, review: { state: 'WAITING' } });
  });
});
