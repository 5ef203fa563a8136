/** Every object inherits `constructor`, `toString` and the like. As a name from outside, each is a name like any other. */
import { describe, expect, test } from '@jest/globals';
import { accountRows } from '../../src/datasources/nextcloud/ocs.js';
import { canonical } from '../../src/domain/json.js';
import { newClientAddress } from '../support/gateway-users.js';
import { describeGateway, useHarness, type Harness } from '../support/harness.js';
import { importReport } from '../support/import-report.js';
import { outcomeOf } from '../support/outcomes.js';
import { scratchFiles } from '../support/scratch-files.js';
import type { Upstream } from '../support/upstream/upstream.js';

const NAMES = ['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'toJSON', '__proto__'];
const file = scratchFiles();

async function problemsOf(harness: Harness, id: string) {
  const { sync } = await harness.settled(id);
  return sync?.problems.filter(({ code }) => code !== 'ENTITY_FLAG_REFUSED');
}

async function sendForm(harness: Harness, fields: object) {
  const response = await fetch(`${harness.gateway.url}/register`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-forwarded-for': newClientAddress() },
    body: JSON.stringify({ naam: harness.upstream.unique('Formulier'), type: 'Leverancier', ...fields }),
  });
  return JSON.parse(await response.text());
}

const importFile = (harness: Harness, rows: string[]) => importReport(harness, file(rows.join('\n')));

describe('where the register has no such property', () => {
  const harness = useHarness();

  test.each(NAMES)('extra.%s is refused by its path, or changes nothing when it is blank', async (name) => {
    const { id, contacts } = await harness.register();
    const { admin } = harness;
    const refusal = `${name === '__proto__' ? 'INVALID' : 'NOT_SUPPORTED'} extra.${name}`;
    for (const value of ['x', { prototype: 1 }, '']) {
      const input = { extra: { [name]: value } };
      const expected = value === '' && name !== '__proto__' ? 'ok' : refusal;
      expect(await outcomeOf(admin.updateOrganisation({ id, input }))).toBe(expected);
      expect(await outcomeOf(admin.updateContactpersoon({ id: contacts[0].id, input }))).toBe(expected);
    }
    expect(await problemsOf(harness, id)).toEqual([]);
  });

  test('a registration with a blank extra.constructor ends in sync', async () => {
    const extra = { constructor: '' };
    const { sync } = await harness.register({ extra, contactpersonen: [harness.person('anna', { extra })] });
    expect(sync).toMatchObject({ state: 'IN_SYNC' });
  });

  test('the form is told that they are not stored', async () => {
    const { id, notStored } = await sendForm(harness, Object.fromEntries(NAMES.map((name) => [name, 'x'])));
    expect(notStored).toEqual(NAMES);
    expect(await problemsOf(harness, id)).toEqual([]);
  });

  test('as headers and cells of a file, they cost no other row', async () => {
    const report = await importFile(harness, [
      'naam;type;status;extra.__proto__;constructor;__proto__',
      'Een;Leverancier;;x;;',
      'Twee;toString;constructor;;;',
      'constructor;Leverancier;;;x;x',
    ]);
    expect(report).toMatchObject({
      unusedColumns: ['constructor', '__proto__'],
      rows: [
        { outcome: 'REJECTED', errors: [{ column: 'extra.__proto__' }] },
        { outcome: 'REJECTED', errors: [{ column: 'type' }, { column: 'status' }] },
        { outcome: 'CREATED' },
      ],
    });
  });

  test.each(NAMES)('the account %s is given its roles, and is read from the list of accounts', async (username) => {
    const { upstream, admin } = harness;
    await upstream.createUser({ id: username });
    const { id } = await harness.register({ contactpersonen: [harness.person('anna', { username })] });
    expect((await admin.sweep()).problems).toEqual([]);
    expect(await problemsOf(harness, id)).toEqual([]);
    const listed = accountRows.parse({ users: { [username]: { id: username, groups: [] } } });
    expect(listed).toMatchObject([{ username }]);
    expect((await admin.user(username))?.groups).toContain('organisatie-beheerder');
  });

  test.each(NAMES)(
    '%s serves as an alias, a variable and a fragment, also once the query is compiled',
    async (name) => {
      const query = `query ${name}($${name}: Int!, $isPrototypeOf: String) {
        ${name}: organisations(first: $${name}, after: $isPrototypeOf) { ...${name} } }
      fragment ${name} on OrganisationConnection { ${name}: nodes { id } }`;
      for (let run = 0; run < 4; run++) {
        // A variable that differs keeps the answer from being remembered.
        const { data, errors } = await harness.graphql(query, { [name]: 0, run });
        expect(JSON.stringify({ data, errors })).toBe(`{"data":{"${name}":{"${name}":[]}}}`);
      }
    },
  );
});

function addProperties({ sandbox }: Upstream): Promise<void> {
  const { schemas } = sandbox!.state;
  const added = { constructor: { type: 'string' }, toString: { type: 'string' }, valueOf: { type: 'object' } };
  for (const slug of ['organisatie', 'contactpersoon']) {
    schemas.update(slug, { properties: { ...schemas.get(slug)!.properties, ...added } });
  }
  return Promise.resolve();
}

describeGateway('where the register has properties of such names', { before: addProperties }, (harness) => {
  test('they are stored, changed and cleared', async () => {
    const valueOf = { ['__proto__']: { a: 1 }, constructor: { prototype: 2 } };
    const extra = { constructor: 'Bouw BV', valueOf };
    const { id, contacts, ...registered } = await harness.register({
      extra,
      contactpersonen: [harness.person('anna', { extra })],
    });
    expect([canonical(registered.extra), canonical(contacts[0].extra)]).toEqual([canonical(extra), canonical(extra)]);

    const input = { extra: { constructor: '', valueOf: null, toString: 'x' } };
    await harness.admin.updateOrganisation({ id, input });
    await harness.admin.updateContactpersoon({ id: contacts[0].id, input });
    expect(await problemsOf(harness, id)).toEqual([]);
    const changed = await harness.settled(id);
    expect(canonical([changed.extra, changed.contactpersonen![0].extra])).toBe('[{"toString":"x"},{"toString":"x"}]');
  });

  test('the form and a file fill them, and the same file again changes nothing', async () => {
    const { id } = await sendForm(harness, { constructor: 'Bouw BV' });
    expect(canonical((await harness.settled(id)).extra)).toBe('{"constructor":"Bouw BV"}');

    const rows = ['id;extra.constructor;extra.toString', `${id};;x`];
    expect(await importFile(harness, rows)).toMatchObject({ updated: 1 });
    expect(await importFile(harness, rows)).toMatchObject({ unchanged: 1 });
    expect(canonical((await harness.settled(id)).extra)).toBe('{"constructor":"Bouw BV","toString":"x"}');
  });

  test('an object that lacks them has none, to a filter either', async () => {
    const { id } = await harness.register();
    const { data } = harness.upstream.sandbox!.state.organisations.get(id)!;
    expect(Object.keys(data).filter((name) => NAMES.includes(name))).toEqual([]);
    expect(await harness.upstream.listObjects('organisation', { 'naam[constructor]': 'x' })).toEqual([]);
  });
});
