import { beforeAll, describe, expect, test } from '@jest/globals';
import type { Kind, PropertyDefinition } from '../../src/sandbox/index.js';
import { newClientAddress } from '../support/gateway-users.js';
import { eventually, useHarness } from '../support/harness.js';
import { importReport } from '../support/import-report.js';
import { collect, outcomeOf } from '../support/outcomes.js';
import { scratchFiles } from '../support/scratch-files.js';

const harness = useHarness({ profile: '1.0' });
const file = scratchFiles();
const website = 'https://voorbeeld.example';
const ROLES = { type: 'array', items: { type: 'string', enum: ['Organisatie-beheerder', 'Aanbod-beheerder'] } };

function changeSchema(
  kind: Kind,
  hardValidation: boolean,
  required: string[],
  added: Record<string, PropertyDefinition>,
) {
  const { schemas } = harness.upstream.sandbox!.state;
  const slug = kind === 'organisation' ? 'organisatie' : 'contactpersoon';
  schemas.update(slug, { hardValidation, required, properties: { ...schemas.get(slug)!.properties, ...added } });
}

async function setValidation(on: boolean) {
  const sector = { type: 'string', enum: ['zorg', 'ict'] };
  changeSchema('organisation', on, ['naam', 'type', 'status', 'website', 'sector'], { sector });
  changeSchema('contact', on, ['organisatie', 'e-mailadres', 'rollen', 'functie'], { rollen: ROLES });
  await harness.gateway.restart();
}

const complete = () =>
  harness.register({
    website,
    extra: { sector: 'ict' },
    contactpersonen: [harness.person('anna', { functie: 'Directeur' })],
  });
const events = () => collect(harness.admin.auditEvents());

async function importRows(...organisations: object[]) {
  const { results } = await harness.admin.importOrganisations({ organisations });
  return results.map(({ outcome, userErrors }) =>
    [outcome, ...userErrors.map(({ field }) => field?.join('.'))].join(' '),
  );
}

describe('with hardValidation on', () => {
  type Registered = Awaited<ReturnType<typeof harness.register>>;
  const incomplete: Registered[] = [];

  beforeAll(async () => {
    await setValidation(false);
    for (const status of ['ACTIEF', 'ACTIEF', 'ACTIEF', 'CONCEPT'] as const) {
      const roles = ['AANBOD_BEHEERDER', 'GEBRUIK_BEHEERDER', 'GEBRUIK_RAADPLEGER'] as const;
      const contactpersonen = [harness.person(), harness.person('bas', { roles: [...roles] })];
      incomplete.push(await harness.register({ status, contactpersonen }));
    }
    await setValidation(true);
  });

  test('a registration is told all its mistakes at once, and nothing is recorded', async () => {
    const before = await events();
    const contactpersonen = [
      harness.person('anna', { functie: 'CIO' }),
      harness.person('bas', { roles: ['GEBRUIK_BEHEERDER'] }),
    ];
    const input = {
      naam: 'Zonder',
      type: 'LEVERANCIER' as const,
      postcode: '?',
      extra: { sector: 'bouw' },
      contactpersonen,
    };
    expect((await outcomeOf(harness.client().registerOrganisation({ input }))).split(', ')).toEqual([
      'INVALID postcode',
      'INVALID website',
      'INVALID extra.sector',
      'INVALID contactpersonen.1.functie',
      'INVALID contactpersonen.1.roles',
    ]);
    expect(await events()).toEqual(before);
  });

  test('a complete registration is stored', async () => {
    const { id, sync } = await complete();
    expect(sync?.problems.filter(({ code }) => code !== 'ENTITY_FLAG_REFUSED')).toEqual([]);
    expect(await harness.upstream.getObject('organisation', id)).toMatchObject({ website, sector: 'ict' });
  });

  test('what is required cannot be cleared, nor left out of a new contact', async () => {
    const { id, contacts } = await complete();
    const { admin, person } = harness;
    const update = (input: object) => outcomeOf(admin.updateOrganisation({ id, input }));
    expect(await update({ website: null, extra: { sector: ' ' } })).toBe('INVALID extra.sector, INVALID website');
    expect(await update({ extra: null })).toBe('INVALID extra.sector');
    expect(await update({ plaats: null, naam: 'Anders' })).toBe('ok');
    const edit = (input: object) => outcomeOf(admin.updateContactpersoon({ id: contacts[0].id, input }));
    expect(await edit({ functie: '' })).toBe('INVALID functie');
    expect(await edit({ roles: ['ORGANISATIE_BEHEERDER', 'VNG_RAADPLEGER'] })).toBe('INVALID roles');
    expect(await outcomeOf(admin.addContactpersoon({ organisationId: id, input: person() }))).toBe('INVALID functie');
  });

  test("the form's route names what is lacking in the form's own words", async () => {
    const response = await fetch(`${harness.gateway.url}/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-forwarded-for': newClientAddress() },
      body: JSON.stringify({ naam: 'Zonder', type: 'Leverancier', website: '', contactpersonen: [harness.person()] }),
    });
    expect(response.status).toBe(400);
    expect(await response.json()).toMatchObject({
      errors: ['website', 'sector', 'contactpersonen.0.functie'].map((field) => ({
        code: 'INVALID',
        field,
        message: `${field} cannot be empty in this register.`,
      })),
    });
  });

  test('an imported file has the row rejected, at its column', async () => {
    const rows = ['naam;type;website;extra.sector', 'Een;Leverancier;;ict', `Twee;Leverancier;${website};ict`];
    expect((await importReport(harness, file(rows.join('\n')))).rows).toMatchObject([
      { outcome: 'REJECTED', errors: [{ row: 2, column: 'website' }] },
      { outcome: 'CREATED' },
    ]);
  });

  test('what was stored incomplete is changed or activated only once it is completed', async () => {
    const { id, contacts } = incomplete[3];
    const { admin } = harness;
    const lacking = 'INVALID website, INVALID extra.sector';
    expect(await outcomeOf(admin.updateOrganisation({ id, input: { plaats: 'Bergen' } }))).toBe(lacking);
    expect(await outcomeOf(admin.setOrganisationStatus({ id, status: 'ACTIEF' }))).toBe(lacking);
    const rename = admin.updateContactpersoon({ id: contacts[0].id, input: { voornaam: 'An' } });
    expect(await outcomeOf(rename)).toBe('INVALID functie');
    const contactpersonen = [{ email: contacts[0].email, voornaam: 'An' }];
    expect(await importRows({ id, plaats: 'Bergen', contactpersonen })).toEqual([
      'REJECTED website extra.sector contactpersonen.0.functie',
    ]);

    await admin.updateOrganisation({ id, input: { website, extra: { sector: 'zorg' } } });
    await admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    expect(await harness.upstream.getObject('organisation', id)).toMatchObject({ status: 'Actief' });
  });

  test('a deactivation and the removal of a role are taken, however incomplete the object is', async () => {
    const { id, contacts } = incomplete[0];
    const bas = contacts[1];
    await harness.admin.updateContactpersoon({ id: bas.id, input: { roles: ['GEBRUIK_RAADPLEGER'], voornaam: 'B' } });
    expect((await harness.upstream.getUser(bas.email!))?.groups).toEqual(['gebruik-raadpleger']);
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await harness.upstream.getUser(bas.email!)).toMatchObject({ enabled: false });
  });

  test('so are imported rows that do either, whatever else they change', async () => {
    const [, first, second] = incomplete;
    const rows = [
      { id: first.id, status: 'INACTIEF', contactpersonen: [{ email: first.contacts[0].email, voornaam: 'An' }] },
      {
        id: second.id,
        plaats: 'Bergen',
        contactpersonen: [{ email: second.contacts[1].email, roles: ['GEBRUIK_RAADPLEGER'] }],
      },
    ];
    expect(await importRows(...rows)).toEqual(['UPDATED', 'UPDATED']);
  });

  test('a registration is taken again soon after it is switched off', async () => {
    changeSchema('organisation', false, ['website'], {});
    const input = { naam: 'Weer zonder', type: 'LEVERANCIER' as const };
    await eventually(
      async () => expect(await outcomeOf(harness.admin.registerOrganisation({ input }))).toBe('ok'),
      10_000,
    );
  });
});
