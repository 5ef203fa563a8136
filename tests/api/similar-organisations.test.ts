/** The warning in a registration form. */
import { beforeAll, expect, test } from '@jest/globals';
import type { RegisterOrganisationInput } from '../../src/client/index.js';
import type { PublicTraits } from '../../src/domain/duplicate-hints.js';
import type { SignIn } from '../support/gateway-users.js';
import { useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';

const SIMILAR = `query ($naam: String, $kvkNummer: String, $cbsCode: String, $website: String) {
  similarOrganisations(naam: $naam, kvkNummer: $kvkNummer, cbsCode: $cbsCode, website: $website) {
    organisation { id } reasons
  }
}`;

const h = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { REVIEWER_GROUP: 'reviewers' } });
let reviewer: SignIn, duin: string;

const listed = async (input: Partial<RegisterOrganisationInput>) =>
  (await h.register({ contactpersonen: [], ...input })).id;

async function similar(typed: PublicTraits, as?: SignIn) {
  const { data, errors } = await h.graphql(SIMILAR, typed, { as });
  expect(errors).toBeUndefined();
  return data.similarOrganisations.map(({ organisation, reasons }) => [organisation.id, ...reasons]);
}

beforeAll(async () => {
  reviewer = await h.upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
  duin = await listed({
    naam: 'Duin & Dal B.V.',
    kvkNummer: '00001234',
    cbsCode: '0036',
    website: 'https://www.duin.example/over',
    contactpersonen: [h.person('anna', { email: 'anna@geheim.example' })],
  });
});

test.each<[PublicTraits, string[]]>([
  [{ naam: ' DUIN & dal ' }, ['naam']],
  [{ kvkNummer: 'KvK 0000 1234' }, ['kvkNummer']],
  [{ cbsCode: 'gm0036' }, ['cbsCode']],
  [{ website: 'Duin.example' }, ['website']],
  [{ naam: 'Duin & Dal', kvkNummer: '00001234', website: 'duin.example' }, ['kvkNummer', 'naam', 'website']],
])('a stranger who types %j is warned', async (typed, reasons) => {
  expect(await similar(typed)).toEqual([[duin, ...reasons]]);
});

test.each<[string, PublicTraits]>([
  ['nothing', {}],
  ['blanks', { naam: ' ', kvkNummer: '', cbsCode: null }],
  ['half a name', { naam: 'Duin' }],
  ['half a KvK number', { kvkNummer: '1234' }],
  ['half a CBS code', { cbsCode: '036' }],
  ['half a website', { website: 'https://duin.' }],
  ['what no database holds', { naam: 'Duin & Dal\0', kvkNummer: '\ud800', cbsCode: '%0036', website: 'http://[' }],
  ['too much', { naam: `Duin & Dal${' '.repeat(500_000)}` }],
  ["the domain of a contact's address", { naam: 'geheim.example', website: 'geheim.example' }],
])('%s matches nothing', async (_, typed) => {
  expect(await similar(typed)).toEqual([]);
});

test('another code tells a namesake apart, but half a code does not', async () => {
  expect(await similar({ naam: 'Duin & Dal', kvkNummer: '87654321' })).toEqual([]);
  expect(await similar({ naam: 'Duin & Dal', kvkNummer: '8765', cbsCode: '08' })).toEqual([[duin, 'naam']]);
});

test('only a reviewer hears of one that is not active, and nobody of a deleted one', async () => {
  const typed = { naam: 'Wachtend' };
  const id = await listed({ ...typed, status: 'CONCEPT' });
  const both = async () => [await similar(typed), await similar(typed, reviewer)];
  expect(await both()).toEqual([[], [[id, 'naam']]]);
  await h.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
  expect(await both()).toEqual([[[id, 'naam']], [[id, 'naam']]]);
  await h.admin.deleteOrganisation({ id });
  expect(await both()).toEqual([[], []]);
});

test("hidden organisations do not make a host a provider's for a stranger, which would tell of them", async () => {
  const typed = { website: 'gedeeld.example' };
  const id = await listed(typed);
  for (let i = 0; i < 10; i += 1) await listed({ ...typed, status: 'CONCEPT' });
  expect([await similar(typed), await similar(typed, reviewer)]).toEqual([[[id, 'website']], []]);
});
