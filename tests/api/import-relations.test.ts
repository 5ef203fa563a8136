/** Rows that name the members of a joint body, or an organisation that was merged, rejected or has suspended people. */
import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import type { ImportOrganisationInput as Row } from '../../src/client/index.js';
import { eventually, useHarness } from '../support/harness.js';
import { catalogueOf, importRows, rowOf } from '../support/importing.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';

const h = useHarness({ database: cheapestDatabase });

const exported = async (id: string) => rowOf((await catalogueOf(h)).find((one) => one.id === id)!);
const membersOf = async (id: string) => (await h.admin.relations(id))!.deelnemers.map(({ naam }) => naam);
const addressesIn = async (id: string) => (await h.settled(id)).contactpersonen!.map(({ email }) => email);
const empty = (input: Parameters<typeof h.register>[0] = {}) => h.register({ contactpersonen: [], ...input });
const errorsIn = ({ userErrors }: { userErrors: { code: string; field: string[] | null }[] }) =>
  userErrors.map(({ code, field }) => `${code} ${field?.join('.')}`);

/** Imports the rows, and holds that to what their dry run said. */
async function foretold(rows: Row[], how: { force?: boolean } = {}) {
  const before = await catalogueOf(h);
  const forecast = await importRows(h, rows, { ...how, dryRun: true });
  expect((await catalogueOf(h)).map(rowOf)).toEqual(before.map(rowOf));
  const results = await importRows(h, rows, how);
  const gist = (all: typeof results) => all.map((one) => [one.outcome, one.changes, one.mergedFromId, errorsIn(one)]);
  expect(gist(forecast)).toEqual(gist(results));
  await atRest(h);
  return results;
}

async function merge(sourceId: string, targetId: string) {
  const parties = { sourceIds: [sourceId], targetId };
  const { fingerprint } = await h.admin.mergeOrganisations({ ...parties, dryRun: true });
  await eventually(async () =>
    expect((await h.admin.mergeOrganisations({ ...parties, approve: fingerprint })).sync?.state).toBe('IN_SYNC'),
  );
}

async function deleteInRegister(id: string) {
  await h.upstream.deleteObject('organisation', id);
  await h.admin.sweep();
  expect(await h.admin.organisation(id)).toBeNull();
}

describe('the members of a joint body', () => {
  test('are named by id, code or name, are written to both sides, and are only ever added', async () => {
    const members = [
      await h.register({ naam: 'Lid A' }),
      await empty({ naam: 'Lid B', type: 'GEMEENTE', cbsCode: '0358' }),
      await empty({ naam: 'Lid C', kvkNummer: '01234567' }),
      await empty({ naam: 'Lid D, B.V.' }),
    ];
    await atRest(h);
    const mails = await h.mails();
    const body: Row = { naam: 'Regio', type: 'SAMENWERKING', status: 'ACTIEF' };
    const deelnemers = [members[0].id.toUpperCase(), 'GM0358', ' ', '1234567', 'lid d bv', 'Lid B'];
    const [{ organisationId, changes }] = await foretold([{ ...body, deelnemers }]);

    expect(changes.filter(({ field }) => field[0] === 'deelnemers')).toEqual(
      [0, 1, 3, 4].map((place, i) => ({
        field: ['deelnemers', `${place}`],
        from: null,
        to: members[i].naam,
        widensAccess: false,
      })),
    );
    const { deelnemers: listed } = (await h.upstream.getObject('organisation', organisationId!))!;
    expect((listed as string[]).toSorted()).toEqual(members.map(({ id }) => id).sort());
    for (const { id } of members)
      expect(await h.upstream.getObject('organisation', id)).toMatchObject({ deelnames: [organisationId] });
    expect(await h.mails()).toEqual(mails);

    expect(await foretold([{ ...body, deelnemers: ['Lid A'] }])).toMatchObject([{ outcome: 'UNCHANGED' }]);
    expect(await membersOf(organisationId!)).toHaveLength(4);
  });

  test('may stand in later rows, also for a body within a body', async () => {
    const results = await foretold([
      { naam: 'Buiten', type: 'COMMUNITY', deelnemers: ['Midden', 'Dorp'] },
      { naam: 'Midden', type: 'SAMENWERKING', deelnemers: ['Binnen'] },
      { naam: 'Binnen', type: 'SAMENWERKING', deelnemers: ['0901'] },
      { naam: 'Dorp', type: 'GEMEENTE', cbsCode: '0901' },
    ]);
    expect(results.map(({ naam, outcome }) => `${naam} ${outcome}`)).toEqual(
      ['Buiten', 'Midden', 'Binnen', 'Dorp'].map((naam) => `${naam} CREATED`),
    );
    const members = await Promise.all(results.map(({ organisationId }) => membersOf(organisationId!)));
    expect(members).toEqual([['Dorp', 'Midden'], ['Binnen'], ['Dorp'], []]);
  });

  test('a row gets all its mistakes at once, and writes nothing', async () => {
    const [good, gone] = [await empty(), await empty()];
    await h.admin.deleteOrganisation({ id: gone.id });
    const id = randomUUID();
    const results = await foretold([
      { naam: 'Bergen', type: 'GEMEENTE', cbsCode: '0373' },
      { id, naam: 'Fout', type: 'COMMUNITY', deelnemers: [good.id, 'Bergen', 'Nergens\0', gone.id, id] },
      { naam: 'Bergen', type: 'GEMEENTE', cbsCode: '0893' },
      { naam: 'Fout 2', type: 'COMMUNITY', email: 'geen', deelnemers: ['Nergens'] },
      { naam: 'Fout 3', type: 'LEVERANCIER', deelnemers: [good.id] },
      { naam: 'Fout 4', type: 'COMMUNITY', deelnemers: Array.from({ length: 501 }, () => good.id) },
    ]);
    expect(results.map(errorsIn)).toEqual([
      [],
      ['CONFLICT deelnemers.1', 'NOT_FOUND deelnemers.2', 'NOT_FOUND deelnemers.3', 'INVALID deelnemers.4'],
      [],
      ['INVALID email', 'NOT_FOUND deelnemers.0'],
      ['CONFLICT deelnemers'],
      ['LIMIT_EXCEEDED deelnemers'],
    ]);
    expect((await catalogueOf(h)).filter(({ naam }) => naam.startsWith('Fout'))).toEqual([]);
    expect((await h.admin.relations(good.id))!.deelnames).toEqual([]);
  });

  test('a rejected row leaves nothing behind for the later rows of a dry run', async () => {
    const { id } = await empty({ naam: 'Oude naam', type: 'COMMUNITY' });
    const results = await foretold([
      { naam: 'Koepel', type: 'COMMUNITY', deelnemers: [id] },
      { id, naam: 'Nieuwe naam', deelnemers: ['Nergens'] },
      { naam: 'Koepel 2', type: 'COMMUNITY', deelnemers: ['Oude naam'] },
    ]);
    expect(results.map(({ outcome }) => outcome)).toEqual(['CREATED', 'REJECTED', 'CREATED']);
  });

  test('an old export does not bring back one that left', async () => {
    const [body, member] = [await empty({ type: 'SAMENWERKING' }), await empty()];
    await foretold([{ id: body.id, deelnemers: [member.id] }]);
    const row = await exported(body.id);
    expect(await foretold([row])).toMatchObject([{ outcome: 'UNCHANGED' }]);
    await h.admin.removeDeelnemer({ id: body.id, deelnemerId: member.id });
    await atRest(h);

    const [{ userErrors }] = await foretold([row]);
    expect(userErrors).toEqual([
      { code: 'CONFLICT', field: ['deelnemers', '0'], message: expect.stringContaining('--force') },
    ]);
    expect(await membersOf(body.id)).toEqual([]);
    const edited = { ...(await exported(body.id)), deelnemers: [member.id] };
    expect(await importRows(h, [edited], { dryRun: true })).toMatchObject([{ outcome: 'UPDATED' }]);
    await foretold([row], { force: true });
    expect(await membersOf(body.id)).toEqual([member.naam]);
  });
});

describe('a row that names a merged organisation', () => {
  test('by id, code or name, only adds the contacts that its target lacks, beside the row of that target', async () => {
    const [moved, added, other] = [h.person('moved'), h.person('added'), h.person('other')];
    const source = await h.register({ naam: 'Aalburg', type: 'GEMEENTE', cbsCode: '0738', contactpersonen: [moved] });
    const target = await h.register({ naam: 'Altena', type: 'GEMEENTE', cbsCode: '1959', plaats: 'Almkerk' });
    const old = await exported(source.id);
    await merge(source.id, target.id);
    const led = { organisationId: target.id, mergedFromId: source.id };
    expect(await foretold([old, await exported(source.id)])).toMatchObject([
      { ...led, outcome: 'UNCHANGED' },
      { ...led, outcome: 'UNCHANGED' },
    ]);

    const results = await foretold([
      { cbsCode: 'GM0738', naam: 'Anders', status: 'INACTIEF', contactpersonen: [{ ...moved, functie: 'CIO' }, added] },
      { cbsCode: '1959', plaats: 'Werkendam' },
      { naam: 'Aalburg', plaats: 'Wijk', contactpersonen: [added, other] },
      { naam: 'Altena' },
      { naam: 'Brabant', type: 'SAMENWERKING', deelnemers: ['0738', source.id] },
    ]);
    expect(results).toMatchObject([
      { ...led, outcome: 'UPDATED', contactsLetIn: 1 },
      { organisationId: target.id, mergedFromId: null, changes: [{ field: ['plaats'] }] },
      { ...led, outcome: 'UPDATED', contactsLetIn: 1 },
      { userErrors: [{ code: 'DUPLICATE' }] },
      { outcome: 'CREATED' },
    ]);
    expect(results[0].changes).toContainEqual(expect.objectContaining({ field: ['contactpersonen', '1', 'email'] }));
    expect(await h.settled(target.id)).toMatchObject({
      ...{ naam: 'Altena', status: 'ACTIEF', cbsCode: '1959', plaats: 'Werkendam' },
      contactpersonen: [{}, { email: moved.email, functie: null }, { email: added.email }, { email: other.email }],
    });
    expect(await membersOf(results[4].organisationId!)).toEqual(['Altena']);

    await deleteInRegister(source.id);
    expect(await foretold([{ id: source.id }, { cbsCode: '0738', naam: 'Aalburg', type: 'GEMEENTE' }])).toMatchObject([
      led,
      led,
    ]);
    await h.admin.deleteOrganisation({ id: target.id });
    expect((await foretold([{ id: source.id }])).map(errorsIn)).toEqual([['CONFLICT id']]);
  });

  test('does not bring back, from an old export, whom either side let go', async () => {
    const [before, after] = [h.person('before'), h.person('after')];
    const [source, target] = [await h.register({ contactpersonen: [h.person(), before, after] }), await h.register()];
    const old = await exported(source.id);
    await h.admin.removeContactpersoon({ id: source.contacts[1].id });
    await merge(source.id, target.id);
    await h.admin.removeContactpersoon({ id: source.contacts[2].id });
    await atRest(h);

    const retyped = { ...old, contactpersonen: old.contactpersonen.map((one) => ({ ...one, version: null })) };
    const refusal = ['CONFLICT contactpersonen.1.email', 'CONFLICT contactpersonen.2.email'];
    expect((await foretold([old, retyped])).map(errorsIn)).toEqual([refusal, refusal]);
    expect(await foretold([old], { force: true })).toMatchObject([{ contactsLetIn: 2 }]);
  });

  test("lets nobody of a source that was never approved in, and is the target's where both have its code", async () => {
    const source = await h.register({ status: 'CONCEPT', kvkNummer: '87654321' });
    const target = await h.register({ kvkNummer: '87654321' });
    const old = await exported(source.id);
    await merge(source.id, target.id);

    const rows = [
      { ...old, status: 'ACTIEF' as const },
      await exported(source.id),
      { kvkNummer: '87654321', plaats: 'Epe' },
    ];
    expect(await foretold(rows, { force: true })).toMatchObject([
      { outcome: 'UNCHANGED', mergedFromId: source.id },
      { outcome: 'UNCHANGED', mergedFromId: source.id },
      { outcome: 'UPDATED', mergedFromId: null, organisationId: target.id },
    ]);
    await deleteInRegister(source.id);
    await atRest(h);
    expect(await foretold([old])).toMatchObject([{ contactsLetIn: 0 }]);
    expect(await addressesIn(target.id)).toEqual([target.contacts[0].email]);
  });
});

test('a list does not activate a rejected registration that has strangers in it', async () => {
  const input = { naam: 'Nepdam', type: 'GEMEENTE' as const, cbsCode: '0777' };
  const { organisationId } = await h
    .client()
    .registerOrganisation({ input: { ...input, contactpersonen: [h.person()] } });
  const { id } = await h.settled(organisationId!);
  const old = await exported(id);
  await h.admin.rejectRegistration({ id, reason: 'Niet echt' });
  await atRest(h);

  const results = await foretold([{ ...input, status: 'ACTIEF' }, { ...old, status: 'ACTIEF' }, old]);
  expect(results.map(errorsIn)).toEqual([['CONFLICT status'], ['CONFLICT status'], ['CONFLICT status']]);
  expect(await foretold([await exported(id)])).toMatchObject([{ outcome: 'UNCHANGED' }]);
  expect(await h.admin.review(id)).toMatchObject({ review: { state: 'REJECTED' } });
});

test('no export lifts a suspension, not when it is forced, and not through a merge', async () => {
  const bram = h.person('bram');
  const [source, target] = [await h.register({ contactpersonen: [h.person(), bram] }), await h.register()];
  const old = await exported(source.id);
  await h.admin.setContactpersoonSuspended({ id: source.contacts[1].id, suspended: true });
  await atRest(h);
  const later = await exported(source.id);
  for (const row of [old, later])
    expect(await foretold([row], { force: true })).toMatchObject([{ outcome: 'UNCHANGED' }]);
  await merge(source.id, target.id);
  expect(await foretold([old, later], { force: true })).toMatchObject([
    { outcome: 'UNCHANGED' },
    { outcome: 'UNCHANGED' },
  ]);
  expect(await h.upstream.getUser(bram.email)).toMatchObject({ enabled: false });
});
