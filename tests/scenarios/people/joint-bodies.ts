import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { outcomeOf } from '../../support/outcomes.js';
import { atRest } from '../../support/resilience.js';
import { runSetup } from '../../support/upstream/datasources.js';
import { PATIENCE_MS, soon, type Scene } from '../support/scene.js';
import { expectNothingToMend, mailAbout, managed, subjectsTo } from './cast.js';

const BODY = { type: 'SAMENWERKING' } as const;

const bare = async (s: Scene, input = {}) => (await s.register({ contactpersonen: [], ...input })).id;

/** A server gives a relation as an id, or as the object. */
const idsIn = (list: unknown) =>
  ((list ?? []) as (string | { id: string })[]).map((one) => (typeof one === 'string' ? one : one.id)).sort();

export function jointBodyRules(s: Scene): void {
  const listName = () => (s.is2026 ? 'participants' : 'deelnemers');
  const stored = async (id: string, name: string) => idsIn((await s.upstream.getObject('organisation', id))![name]);
  const add = (id: string, deelnemerId: string) => s.admin.addDeelnemer({ id, deelnemerId });

  /** Both sides, in the register and in the API. */
  async function expectMembers(body: string, members: string[], others: string[] = []) {
    await atRest(s, PATIENCE_MS);
    expect(await stored(body, listName())).toEqual(members.toSorted());
    expect(idsIn((await s.admin.relations(body))!.deelnemers)).toEqual(members.toSorted());
    for (const id of [...members, ...others]) {
      const sides = [await stored(id, 'deelnames'), idsIn((await s.admin.relations(id))!.deelnames)];
      expect(sides.map((side) => side.includes(body))).toEqual(Array(2).fill(members.includes(id)));
    }
  }

  test('gets members from its manager, on both sides, and that gives nobody rights or the entity a parent', async () => {
    const [body, member, second] = [await managed(s, BODY), await managed(s), await bare(s)];
    const entities = () => Promise.all([body, member].map(({ id }) => s.upstream.getEntity(id)));
    const before = await entities();
    const asked = { id: body.id, deelnemerId: member.id };
    expect(await outcomeOf(member.manager.client.addDeelnemer(asked))).toBe('FORBIDDEN');
    for (const deelnemerId of [member.id, second, member.id])
      await body.manager.client.addDeelnemer({ id: body.id, deelnemerId });
    await expectMembers(body.id, [member.id, second]);
    expect(idsIn((await s.client().relations(body.id))!.deelnemers)).toEqual([member.id, second].sort());
    expect(await s.events(body.id, 'deelnemer.added')).toMatchObject([{ subject: member.id }, { subject: second }]);

    const subject = `${member.naam} neemt deel aan ${body.naam}`;
    expect(await mailAbout(s, member.manager.email, subject)).toContain(`/console/organisations/${member.id}`);
    expect((await subjectsTo(s, member.manager.email)).filter((one) => one === subject)).toHaveLength(1);

    expect(await entities()).toEqual(before);
    for (const [{ manager }, { id }] of [
      [body, member],
      [member, body],
    ]) {
      expect(await manager.client.organisation(id)).toMatchObject({ contactpersonen: null, sync: null });
      expect(await outcomeOf(manager.client.updateOrganisation({ id, input: { plaats: 'Ede' } }))).toBe('FORBIDDEN');
    }
    await expectNothingToMend(s, body.id, member.id, second);
  });

  test('loses a member by the manager of either side, and of no third', async () => {
    const [body, first, second] = [await managed(s, BODY), await managed(s), await managed(s)];
    const other = await bare(s, { type: 'COMMUNITY' });
    for (const { id } of [first, second]) await add(body.id, id);
    await add(other, first.id);
    const remove = (by: typeof body, { id }: typeof body) =>
      outcomeOf(by.manager.client.removeDeelnemer({ id: body.id, deelnemerId: id }));

    expect([await remove(second, first), await remove(first, first)]).toEqual(['FORBIDDEN', 'ok']);
    await expectMembers(body.id, [second.id], [first.id]);
    await expectMembers(other, [first.id]);
    expect([await remove(body, second), await remove(body, second)]).toEqual(['ok', 'ok']);
    await expectMembers(body.id, [], [first.id, second.id]);
    expect(await s.events(body.id, 'deelnemer.removed')).toHaveLength(2);
    await expectNothingToMend(s, body.id, first.id, second.id, other);
  });

  test('keeps its members through other changes of either side, and shows inactive ones to few', async () => {
    const [body, member] = [await managed(s, BODY), await bare(s)];
    await add(body.id, member);
    for (const id of [body.id, member]) {
      await s.done(id, s.admin.updateOrganisation({ id, input: { beschrijving: 'Anders' } }));
      await s.addContact(id, s.person());
    }
    await s.setStatus(member, 'INACTIEF');
    await expectMembers(body.id, [member]);
    expect((await body.manager.client.relations(body.id))!.deelnemers).toEqual([]);
    await body.manager.client.removeDeelnemer({ id: body.id, deelnemerId: member });
    await expectMembers(body.id, [], [member]);
  });

  test("follows an edit of a member's side in the register", async () => {
    const [body, member] = [await bare(s, BODY), await bare(s)];
    await s.upstream.patchObject('organisation', member, { deelnames: [body] });
    await s.admin.sweep();
    await expectMembers(body, [member]);
    await s.upstream.patchObject('organisation', member, { deelnames: [] });
    await s.admin.sweep();
    await expectMembers(body, [], [member]);
    await expectNothingToMend(s, body, member);
  });

  test("takes in one who is added to the body's list in the register, and keeps one who is only left out there", async () => {
    const [body, old, added] = [await bare(s, BODY), await bare(s), await bare(s)];
    await add(body, old);
    await atRest(s, PATIENCE_MS);
    await s.upstream.patchObject('organisation', body, { [listName()]: [added] });
    await s.admin.sweep();
    // 0.2 works the list out, and so never shows what was written.
    await expectMembers(body, s.upstream.version === '0.2' ? [old] : [old, added]);
    await expectNothingToMend(s, body, old, added);
  });

  test('no longer lists a member that is deleted', async () => {
    const [body, member, staying] = [await bare(s, BODY), await bare(s), await bare(s)];
    for (const id of [member, staying]) await add(body, id);
    await s.admin.deleteOrganisation({ id: member });
    await expectMembers(body, [staying]);
    await expectNothingToMend(s, body, staying);
  });

  test('must be one, and have another organisation as its member', async () => {
    const [supplier, body] = [await bare(s), await bare(s, BODY)];
    const writes = await s.proxy.writesDuring(async () => {
      expect(await outcomeOf(add(supplier, randomUUID()))).toBe('CONFLICT id, NOT_FOUND deelnemerId');
      expect(await outcomeOf(add(body, body.toUpperCase()))).toBe('INVALID deelnemerId');
    });
    expect(writes).toEqual([]);
  });

  test('gets no members through `extra` or the registration form', async () => {
    const [body, member] = [await bare(s, BODY), await bare(s)];
    const update = (id: string, extra: Record<string, unknown>) =>
      outcomeOf(s.admin.updateOrganisation({ id, input: { extra } }));
    expect(await update(member, { deelnames: [body] })).toBe('INVALID extra.deelnames');
    expect(await update(body, { [listName()]: [member] })).toBe(`INVALID extra.${listName()}`);

    const form = { naam: s.upstream.unique('Formulier'), type: 'Samenwerking', contactpersonen: [s.person()] };
    const response = await fetch(`${s.gateway.url}/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...form, deelnames: [body], [listName()]: [member] }),
    });
    const { id, notStored } = (await response.json()) as { id: string; notStored: string[] };
    expect(notStored).toEqual(['deelnames', listName()]);
    await expectMembers(body, [], [member, id]);
    await expectMembers(id, [], [member]);
  });
}

/** These change the sandbox's schema, so they come last. */
export function schemaWithoutListsRules(s: Scene): void {
  async function dropProperty(name: string) {
    const { schemas } = s.upstream.sandbox!.state;
    const kept = Object.entries(schemas.get('organisatie')!.properties).filter(([key]) => key !== name);
    schemas.update('organisatie', { properties: Object.fromEntries(kept) });
    await s.gateway.restart();
  }

  test("does with the member's side where the schema has no other", async () => {
    await dropProperty('deelnemers');
    const [id, deelnemerId] = [await bare(s, BODY), await bare(s)];
    expect((await s.admin.addDeelnemer({ id, deelnemerId })).sync).toMatchObject({ state: 'IN_SYNC' });
    expect(await s.upstream.getObject('organisation', deelnemerId)).toMatchObject({ deelnames: [id] });
    expect(idsIn((await s.admin.relations(id))!.deelnemers)).toEqual([deelnemerId]);
    await expectNothingToMend(s, id, deelnemerId);
  });

  test('takes no members where the schema has neither, until `setup` has added them', async () => {
    await dropProperty('deelnames');
    const [id, deelnemerId] = [await bare(s, BODY), await bare(s)];
    await expect(s.admin.addDeelnemer({ id, deelnemerId })).rejects.toMatchObject({
      userErrors: [{ code: 'NOT_SUPPORTED', message: expect.stringContaining('orgsync setup') }],
    });
    await runSetup(s.upstream);
    await soon(() => s.admin.addDeelnemer({ id, deelnemerId }));
    expect(await s.upstream.getObject('organisation', deelnemerId)).toMatchObject({ deelnames: [id] });
  });
}
