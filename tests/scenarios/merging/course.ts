import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { outcomeOf } from '../../support/outcomes.js';
import { soon, type Scene } from '../support/scene.js';
import { merges } from './merges.js';
import { addOtherSchemas, type OtherSchemas } from './other-schemas.js';

export function courseOfAMerge(s: Scene): void {
  const { merge, dryRun, through, takePart } = merges(s);
  const empty = (more = {}) => s.register({ contactpersonen: [], ...more });
  let schemas: OtherSchemas;
  beforeAll(async () => void (schemas = await addOtherSchemas(s.upstream)));

  test('is refused with all reasons at once, and nothing is written', async () => {
    const [target, held, fine] = [await empty({ status: 'CONCEPT' }), await empty(), await empty()];
    await s.writeContact(held.id, s.person().email);
    await s.sync(held.id);
    const sourceIds = [target.id, held.id, randomUUID(), fine.id, fine.id.toUpperCase()];

    const writes = await s.proxy.writesDuring(async () => {
      expect(await outcomeOf(s.admin.mergeOrganisations({ sourceIds, targetId: target.id }))).toBe(
        'INVALID approve, CONFLICT targetId, INVALID sourceIds.0, CONFLICT sourceIds.1, NOT_FOUND sourceIds.2, DUPLICATE sourceIds.4',
      );
      expect(await outcomeOf(dryRun([], fine.id))).toBe('INVALID sourceIds');
    });
    expect(writes).toEqual([]);
  });

  test('a fingerprint outlives an edit of details, but not a new person, role or reference', async () => {
    const [source, target] = [await s.register(), await s.register()];
    const outcomeAfter = async (change: () => Promise<unknown>) => {
      const { fingerprint: approve } = await dryRun([source.id], target.id);
      await change();
      return outcomeOf(s.admin.mergeOrganisations({ sourceIds: [source.id], targetId: target.id, approve }));
    };
    const contactId = source.contacts[0].id;

    expect(await outcomeAfter(() => s.addContact(source.id, s.person()))).toBe('CONFLICT approve');
    expect(await outcomeAfter(() => s.updateContact(source.id, contactId, { roles: ['FUNCTIONEEL_BEHEERDER'] }))).toBe(
      'CONFLICT approve',
    );
    expect(await outcomeAfter(() => schemas.modules.create({ aanbieder: source.id }))).toBe('CONFLICT approve');
    let unseen = '';
    expect(await outcomeAfter(async () => (unseen = (await s.writeContact(source.id, s.person().email)).id))).toBe(
      'CONFLICT sourceIds.0',
    );
    await s.upstream.deleteObject('contact', unseen);
    expect(await outcomeAfter(() => s.updateContact(source.id, contactId, { functie: 'Inkoper' }))).toBe('ok');
    await s.settled(target.id);
  });

  test('the source takes no more changes, also from the register, and leads to the last target', async () => {
    const [first, second, last] = [await s.register(), await empty(), await empty()];
    await merge([first.id], second.id);
    await merge([second.id], last.id);
    const { id } = first;

    expect(await s.client().successor(id)).toMatchObject({ id: last.id });
    expect(await s.client().successor(last.id)).toMatchObject({ id: last.id });
    expect(await s.client().organisation(id)).toBeNull();
    expect((await s.admin.relations(id))?.mergedInto?.id).toBe(last.id);
    const attempts = [
      s.admin.setOrganisationStatus({ id, status: 'ACTIEF' }),
      s.admin.updateOrganisation({ id, input: { plaats: 'Bergen' } }),
      s.admin.deleteOrganisation({ id }),
      s.admin.addContactpersoon({ organisationId: id, input: s.person() }),
      dryRun([last.id], id),
    ];
    expect(await Promise.all(attempts.map(outcomeOf))).toEqual([
      'CONFLICT id',
      'CONFLICT id',
      'CONFLICT id',
      'CONFLICT organisationId',
      'CONFLICT targetId',
    ]);

    await s.writeStatus(id, 'Actief');
    await s.sync(id);
    expect([await s.storedStatus(id), await s.problems(id)]).toEqual([s.inactive, []]);
  });

  test('a joint body hands its members on, and cannot end in an organisation that has none', async () => {
    const [source, target] = [await empty({ type: 'SAMENWERKING' }), await empty({ type: 'COMMUNITY' })];
    const [member, inBoth] = [await empty(), await empty()];
    for (const [body, { id }] of [
      [source, member],
      [source, inBoth],
      [target, inBoth],
      [source, target],
    ])
      await takePart(body.id, id);
    expect(await outcomeOf(dryRun([source.id], member.id))).toBe('CONFLICT sourceIds.0');

    await merge([source.id], target.id);

    const stored = async ({ id }: { id: string }, name: string) => {
      await s.settled(id);
      const object = await s.upstream.getObject('organisation', id);
      return [object?.[name] ?? []].flat().sort();
    };
    const list = s.is2026 ? 'participants' : 'deelnemers';
    expect([await stored(source, list), await stored(target, list)]).toEqual([[], [member.id, inBoth.id].sort()]);
    expect([
      await stored(member, 'deelnames'),
      await stored(inBoth, 'deelnames'),
      await stored(target, 'deelnames'),
    ]).toEqual([[target.id], [target.id], []]);
  });

  test('what refers to somebody who is in both refers to the contact that stays, before the other is deleted', async () => {
    const anna = s.person('anna');
    const [source, target] = [
      await s.register({ contactpersonen: [anna, s.person()] }),
      await s.register({ contactpersonen: [anna] }),
    ];
    const [goes, moves, stays] = [...source.contacts, ...target.contacts].map(({ id }) => id);
    const module = await schemas.modules.create({ contactpersoon: goes });
    const contract = await schemas.contracts.create({ ondertekenaars: [goes, moves, stays] });
    const from = s.proxy.calls.length;

    const { steps } = await merge([source.id], target.id);

    expect(steps.filter(({ kind }) => kind === 'MOVE_OBJECT')).toMatchObject([
      { subject: module.id },
      { subject: contract.id },
    ]);
    expect((await schemas.modules.get(module.id)).contactpersoon).toBe(stays);
    expect((await schemas.contracts.get(contract.id)).ondertekenaars).toEqual([stays, moves]);
    const methods = s.proxy
      .writes(from)
      .filter((call) => [goes, module.id, contract.id].some((id) => call.endsWith(id)))
      .map((call) => call.split(' ')[0]);
    expect(methods).toEqual(['PATCH', 'PATCH', 'DELETE']);
  });

  test('what a source that was never approved made itself stays its own', async () => {
    const [source, target] = [await empty({ status: 'CONCEPT' }), await empty()];
    const approved = await empty();
    const own = await schemas.contracts.create({
      partijen: [source.id, approved.id],
      '@self': { organisation: source.id },
    });
    const others = await schemas.contracts.create({ partijen: [source.id] });

    await merge([source.id, approved.id], target.id);

    const isInItsEntity = own['@self'].organisation === source.id;
    expect((await schemas.contracts.get(own.id)).partijen).toEqual(
      isInItsEntity ? [source.id, target.id] : [target.id],
    );
    expect((await schemas.contracts.get(others.id)).partijen).toEqual([target.id]);
  });

  test('an object that cannot be written keeps the source open, until it is moved or given up', async () => {
    const anna = s.person('anna');
    const [source, target] = [await s.register({ contactpersonen: [anna] }), await empty()];
    const stuck = await schemas.modules.create({ aanbieder: source.id });
    const mend = s.failWritesTo(stuck.id);
    const { fingerprint: approve } = await dryRun([source.id], target.id);

    const { sync } = await s.admin.mergeOrganisations({ sourceIds: [source.id], targetId: target.id, approve });
    await soon(async () => expect(await s.problems(target.id)).toMatchObject([{ subject: stuck.id }]));
    expect(sync?.state).toBe('PENDING');
    expect([await s.storedStatus(source.id), await s.members(source.id)]).toEqual(['actief', [anna.email]]);
    expect(await outcomeOf(s.admin.deleteOrganisation({ id: target.id }))).toBe('CONFLICT id');

    const late = await schemas.contracts.create({ afnemer: source.id });
    await s.admin.discardPendingChanges({ id: target.id });
    expect(await through([source.id], target.id, approve)).toMatchObject({ state: 'IN_SYNC' });
    mend();
    expect([(await schemas.modules.get(stuck.id)).aanbieder, (await schemas.contracts.get(late.id)).afnemer]).toEqual([
      source.id,
      target.id,
    ]);
    expect(await s.events(target.id, 'change.discarded')).toMatchObject([{ details: { objects: [stuck.id] } }]);
    expect([await s.storedStatus(source.id), await s.members(source.id)]).toEqual([s.inactive, []]);
  });
}
