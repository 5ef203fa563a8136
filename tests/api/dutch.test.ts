/** `message(language:)` of user errors and sync problems, and the Dutch of a dry run. */
import { afterEach, describe, expect, test } from '@jest/globals';
import { isEnumType } from 'graphql';
import { schema } from '../../src/resolvers/schema.js';
import { query } from '../support/database/inspect.js';
import type { Caller } from '../support/gateway-users.js';
import { useHarness } from '../support/harness.js';
import { catalogueOf, rowOf } from '../support/importing.js';
import { collect } from '../support/outcomes.js';

const h = useHarness({ profile: '1.0' });
const sandbox = () => h.upstream.sandbox!;
afterEach(() => sandbox().intercept(null));

const MESSAGES = 'en: message nl: message(language: NL)';
const ERRORS = `userErrors { field ${MESSAGES} }`;
const REGISTER = `mutation ($input: RegisterOrganisationInput!) { it: registerOrganisation(input: $input) { ${ERRORS} } }`;

async function ask(operation: string, variables: object = {}, caller: Caller = { as: h.upstream }) {
  const { data, errors } = await h.graphql(operation, variables, caller);
  expect(errors).toBeUndefined();
  return data.it;
}

const mistakesIn = async (input: object) =>
  (await ask(REGISTER, { input: { naam: h.upstream.unique('Ede'), type: 'GEMEENTE', ...input } })).userErrors;

async function problemsOf(id: string, caller?: Caller) {
  const operation = `query ($id: ID!) { it: organisation(id: $id) { sync { problems { code subject ${MESSAGES} } } } }`;
  return (await ask(operation, { id }, caller)).sync.problems;
}

describe('a user error', () => {
  test('is English unless Dutch is asked for, whatever the browser prefers', async () => {
    const operation = `mutation ($none: Language, $dutch: Language = NL) {
      it: registerOrganisation(input: { naam: " ", type: GEMEENTE }) { userErrors {
        ${MESSAGES} asked: message(language: EN) none: message(language: $none) null: message(language: null)
        variable: message(language: $dutch) } } }`;
    const [en, nl] = ['naam cannot be empty.', 'Vul de naam in.'];
    // A query that is repeated gets compiled.
    for (let i = 0; i < 5; i += 1) {
      const response = await fetch(`${h.gateway.url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'accept-language': 'nl' },
        body: JSON.stringify({ query: operation }),
      });
      const userErrors = [{ en, nl, asked: en, none: en, null: en, variable: nl }];
      expect(await response.json()).toEqual({ data: { it: { userErrors } } });
    }
  });

  test('a query takes its language from a variable, also once it is compiled', async () => {
    const query =
      'query ($language: Language!) { organisations { nodes { sync { problems { message(language: $language) } } } } }';
    for (let run = 0; run < 5; run += 1) {
      expect(await h.graphql(query, { language: 'NL' })).toMatchObject({ status: 200, data: { organisations: {} } });
    }
    const values = Object.values(schema.getTypeMap()).flatMap((type) => (isEnumType(type) ? type.getValues() : []));
    expect(values.map(({ value }) => value)).toEqual(values.map(({ name }) => name));
  });

  test.each<[object, string, string]>([
    [{ naam: 'a'.repeat(256) }, 'naam can have at most 255 characters.', 'De naam mag maximaal 255 tekens hebben.'],
    [
      { website: 'geen adres' },
      'website is not a web address.',
      'Vul een geldig webadres in, zoals https://www.voorbeeld.nl.',
    ],
    [{ kvkNummer: '12' }, 'kvkNummer must have 8 digits.', 'Vul een KvK-nummer van 8 cijfers in.'],
    [
      { cbsCode: 'Ede' },
      'cbsCode must be a code such as 0363 or GR0316.',
      'Vul een geldige CBS-code in, zoals 0363 of GR0316.',
    ],
    [
      { adres: 'a\u0007b' },
      'adres cannot hold control characters.',
      'Het adres bevat onzichtbare tekens. Typ de tekst opnieuw.',
    ],
    [
      { contactpersonen: [{ achternaam: 'Wit', email: 'wit' }] },
      'email is not an e-mail address.',
      'Vul een geldig e-mailadres in, zoals naam@voorbeeld.nl.',
    ],
    [
      { extra: { uuid: 'x' } },
      'uuid cannot be set through extra.',
      'U kunt het veld "uuid" hier niet invullen. Laat het weg.',
    ],
  ])('of input %# has both languages', async (input, en, nl) => {
    expect(await mistakesIn(input)).toMatchObject([{ en, nl }]);
  });

  test('gives examples that are accepted', async () => {
    const fields = ['email', 'telefoon', 'postcode', 'website'];
    const mistakes = await mistakesIn(Object.fromEntries(fields.map((field) => [field, 'x'])));
    const examples = mistakes.map(({ field, nl }) => [field[0], /zoals (.*)\.$/.exec(nl)![1]]);
    expect(examples).toHaveLength(fields.length);
    expect(await mistakesIn(Object.fromEntries(examples))).toEqual([]);
  });

  test('that repeats long input is shortened in Dutch too', async () => {
    const [{ nl }] = await mistakesIn({ extra: { ['x'.repeat(5_000)]: 1 } });
    expect(nl).toMatch(/^Het register heeft geen veld "x+ … x+"\. Laat het weg/);
    expect(nl.length).toBeLessThanOrEqual(1_000);
  });

  test('names the organisation that has a code already', async () => {
    const { id } = await h.register({ kvkNummer: '12345678' });
    expect(await mistakesIn({ kvkNummer: '12345678' })).toMatchObject([
      { nl: `Het KvK-nummer hoort al bij een andere organisatie (${id}). Controleer wat u hebt ingevuld.` },
    ]);
  });

  test("quotes Nextcloud's reason for refusing a password", async () => {
    const token = await h.tokenFor((await h.register()).contacts[0].email!);
    const operation = `mutation ($token: String!) { it: acceptInvitation(token: $token, password: "kort") { ${ERRORS} } }`;
    const [{ en, nl }] = (await ask(operation, { token }, {})).userErrors;
    expect(en).toMatch(/Password/);
    expect(nl).toBe(`Dit wachtwoord is geweigerd. Kies een ander wachtwoord. Nextcloud meldt: "${en}"`);
  });

  test('of an imported row tells what has changed since the export', async () => {
    const { id } = await h.register({ contactpersonen: [h.person('anna', { functie: 'CIO' })] });
    const exported = (await catalogueOf(h)).find((one) => one.id === id)!;
    const [{ id: contactId, email }] = exported.contactpersonen!;
    await h.admin.updateContactpersoon({ id: contactId, input: { functie: null } });
    const operation = `mutation ($rows: [ImportOrganisationInput!]!) {
      it: importOrganisations(organisations: $rows) { results { ${ERRORS} } } }`;
    expect((await ask(operation, { rows: [rowOf(exported)] })).results[0].userErrors).toMatchObject([
      {
        en: expect.stringContaining(`The field functie of ${email} has changed since the export: it is now empty, and`),
        nl: expect.stringContaining(
          `De functie van ${email} is na de export gewijzigd. Nu: leeg. In deze rij: "CIO". Maak`,
        ),
      },
    ]);
  });

  test('of a repair has both languages', async () => {
    const { id } = await h.register();
    const operation = `mutation ($id: ID!) { it: restoreOrganisation(id: $id) { ${ERRORS} } }`;
    expect((await ask(operation, { id })).userErrors).toMatchObject([
      { en: 'This organisation is not deleted.', nl: expect.stringMatching(/^Deze organisatie is niet verwijderd/) },
    ]);
  });

  test("on the registration form's route has no Dutch", async () => {
    const response = await fetch(`${h.gateway.url}/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ naam: '', type: 'gemeente' }),
    });
    expect((await response.json()).errors).toEqual([
      { code: 'INVALID', field: 'naam', message: 'naam cannot be empty.' },
    ]);
  });
});

describe('a sync problem', () => {
  async function activatedInRegister() {
    const { id } = await h.register({ status: 'CONCEPT' });
    await h.upstream.patchObject('organisation', id, { status: 'Actief' });
    await h.admin.syncOrganisation({ id });
    return id;
  }
  const ACTIVATED = /^De organisatie is in het register geactiveerd\. Een beheerder/;
  const eventsOf = (organisationId: string) => collect(h.admin.auditEvents({ organisationId }));

  test('has both languages, and its audit event only English', async () => {
    const id = await activatedInRegister();
    const [{ code, en, nl }] = await problemsOf(id);
    expect(en).toMatch(/^The organisation was activated in the register\. Reject it/);
    expect(nl).toMatch(ACTIVATED);
    const events = (await eventsOf(id)).filter(({ action }) => action === 'sync.problem');
    expect(events.map(({ details }) => details)).toContainEqual({ code, message: en });
  });

  test('that was stored in English only reads by its code, and causes no sync, write or event', async () => {
    const id = await activatedInRegister();
    const [{ code, subject, en }] = await problemsOf(id);
    const { fingerprint } = await h.admin.syncOrganisation({ id, dryRun: true });
    const stored = () => query(h, `select revision, record::text from organisation where id = '${id}'`);
    const [{ record }] = (await stored()) as { record: string }[];
    const released = JSON.stringify(JSON.parse(record), (key, value) => (key === 'dutch' ? undefined : value));
    await query(h, `update organisation set record = $json$${released}$json$ where id = '${id}'`);
    await h.gateway.restart();
    const [row, events] = [await stored(), await eventsOf(id)];

    const { results } = await h.admin.sweep({});
    expect(results.map(({ organisationId }) => organisationId)).not.toContain(id);
    expect(await stored()).toEqual(row);
    expect(await problemsOf(id)).toEqual([
      { code, subject, en, nl: expect.stringMatching(/^Een wijziging in het register wacht op goedkeuring/) },
      expect.objectContaining({
        code: 'ENTITY_FLAG_REFUSED',
        nl: expect.stringMatching(/^Deze versie van OpenRegister/),
      }),
    ]);

    expect(await h.admin.syncOrganisation({ id, dryRun: true })).toMatchObject({ fingerprint });
    await h.admin.syncOrganisation({ id });
    expect((await problemsOf(id))[0]).toMatchObject({ en, nl: expect.stringMatching(ACTIVATED) });
    expect(await eventsOf(id)).toEqual(events);
  });

  test('that comes from a refused call names an administrator only to administrators', async () => {
    const { id, contacts } = await h.register();
    const manager = await h.firstSignIn(contacts[0].email!);
    await h.upstream.createUser({ id: 'chef', groups: ['admin'] });
    sandbox().intercept(({ path }) =>
      path.includes(`${id}/join`) ? { when: 'before', status: 422, body: '{"error":"No."}' } : undefined,
    );
    await h.admin.sweep({});
    await h.admin.syncOrganisation({ id });

    const about = (name: string) => ({
      code: 'UPSTREAM_REFUSED',
      subject: name,
      en: expect.stringMatching(`^Add ${name} to the entity: `),
      nl: expect.stringMatching(`^Het account ${name} aan de organisatie toevoegen is niet gelukt. .* geweigerd`),
    });
    expect(await problemsOf(id)).toEqual([about('chef')]);
    const seen = await problemsOf(id, { as: manager });
    expect(seen).toEqual([about('administrator')]);
    expect(JSON.stringify(seen)).not.toContain('chef');
  });
});

describe('a dry run', () => {
  const STEPS = 'steps { kind en: description nl: description(language: NL) }';

  test('of a merge names roles as a person would', async () => {
    const anna = h.person();
    const [source, target] = [await h.register({ contactpersonen: [anna] }), await h.register()];
    const operation = `mutation ($source: ID!, $target: ID!) {
      it: mergeOrganisations(sourceIds: [$source], targetId: $target, dryRun: true) { ${STEPS} } }`;
    const { steps } = await ask(operation, { source: source.id, target: target.id });
    expect(steps).toContainEqual({
      kind: 'GAIN_ROLE',
      en: `${target.naam}: ${anna.email} gains ORGANISATIE_BEHEERDER`,
      nl: `${target.naam}: ${anna.email} krijgt de rol Beheerder van de organisatie`,
    });
    expect(steps.filter(({ en, nl }) => en === nl || /[A-Z]_[A-Z]|INACTIEF|undefined/.test(nl))).toEqual([]);
  });

  test('of a sync does so for a held change', async () => {
    const { id, contacts } = await h.register();
    const rollen = ['Organisatie-beheerder', 'Aanbod-beheerder', 'VNG-raadpleger'];
    await h.upstream.patchObject('contact', contacts[0].id, { rollen });
    const operation = `mutation ($id: ID!) { it: syncOrganisation(id: $id, dryRun: true) { ${STEPS} } }`;
    expect((await ask(operation, { id })).steps).toEqual([
      {
        kind: 'HELD_ROLES_ADDED',
        en: 'The contact was given VNG_RAADPLEGER in the register.',
        nl: 'De contactpersoon heeft in het register extra rollen gekregen: Raadpleger hele catalogus.',
      },
    ]);
  });

  test('of an erasure tells what is done, and what remains', async () => {
    const { email } = h.person('eigen');
    await h.upstream.createUser({ id: 'eigen', email });
    await h.register({ contactpersonen: [h.person('eigen', { email, username: 'eigen' })] });
    const operation = `mutation ($email: String!) { it: erasePerson(email: $email, dryRun: true) {
      ${STEPS} en: remains none: remains(language: null) nl: remains(language: NL) } }`;
    const { steps, en, none, nl } = await ask(operation, { email });
    expect([en[0], nl[0]]).toEqual([
      "Account eigen is not the gateway's, so it is left. A Nextcloud administrator can delete it.",
      'Het account eigen wordt niet door de catalogus bijgehouden, en blijft daarom bestaan. Een beheerder van Nextcloud kan het verwijderen.',
    ]);
    expect([none, nl.length]).toEqual([en, en.length]);
    expect(steps.at(-1)).toMatchObject({ kind: 'FORGET_PERSON', nl: expect.stringContaining('schuilnaam') });
  });
});

test("the rules of the register's schema are told in Dutch", async () => {
  const { schemas } = sandbox().state;
  const properties = {
    ...schemas.get('organisatie')!.properties,
    sectoren: { type: 'array', items: { type: 'string', enum: ['zorg', 'ict'] } },
    omvang: { type: 'integer', minimum: 1 },
  };
  schemas.update('organisatie', { hardValidation: true, required: ['naam', 'plaats'], properties });
  await h.gateway.restart();
  const dutchFor = async (input: object) => (await mistakesIn(input)).map(({ nl }) => nl);

  expect(await dutchFor({ extra: { sectoren: ['bouw'], omvang: -1 } })).toEqual([
    'De plaats mag niet leeg zijn.',
    'Het veld "sectoren" heeft een waarde die niet klopt. Die moet een van deze waarden hebben: "zorg", "ict".',
    'Het veld "omvang" moet minimaal 1 zijn.',
  ]);
  expect(await dutchFor({ plaats: 'Ede', extra: { omvang: 'groot' } })).toEqual([
    'Het veld "omvang" moet een heel getal zijn.',
  ]);
});
