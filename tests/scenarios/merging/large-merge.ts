import { expect, test } from '@jest/globals';
import { isLive, type UpstreamObject } from '../../support/upstream/upstream.js';
import { PATIENCE_MS, soon, type Scene } from '../support/scene.js';
import { merges } from './merges.js';
import { addOtherSchemas } from './other-schemas.js';

const CONTACTS = 40;
const OF_EACH_SCHEMA = 100;

const times = (length: number) => Array.from({ length }, (_, i) => i);
const valuesOf = ({ '@self': { owner, created }, ...values }: UpstreamObject) => ({ ...values, owner, created });

export function largeMerge(s: Scene): void {
  const { dryRun, through, takePart } = merges(s);

  test(
    '40 contacts and 200 objects move, and nobody is disabled, although the gateway is killed halfway',
    async () => {
      const people = times(CONTACTS).map((i) => s.person(`lid${i}`, i === 1 ? { roles: ['GEBRUIK_RAADPLEGER'] } : {}));
      const [owner, inBoth] = [s.person('eigenaar'), people[1]];
      const source = await s.register({ type: 'GEMEENTE', contactpersonen: people });
      const target = await s.register({
        type: 'GEMEENTE',
        contactpersonen: [owner, { ...inBoth, roles: ['AANBOD_BEHEERDER'] }],
      });
      const third = await s.register({ contactpersonen: [] });
      const body = await s.register({ type: 'SAMENWERKING', contactpersonen: [] });
      for (const { id } of [source, third]) await takePart(body.id, id);

      const { modules, contracts } = await addOtherSchemas(s.upstream);
      for (const i of times(OF_EACH_SCHEMA)) {
        const plain = {
          naam: `Nummer ${i}`,
          toelichting: `"Één" \\ regel\nen nog een`,
          aantal: i,
          actueel: i % 2 === 0,
          trefwoorden: ['a', `b${i}`],
        };
        const entity = { '@self': { organisation: i % 2 === 0 ? source.id : third.id } };
        const partijen = [[source.id], [third.id, source.id], [source.id, third.id, target.id]][i % 3];
        await Promise.all([
          modules.create({ ...plain, ...entity, aanbieder: source.id }),
          contracts.create({ ...plain, ...entity, partijen, afnemer: i % 4 === 0 ? source.id : third.id }),
        ]);
      }
      const objects = async () => [...(await modules.list()), ...(await contracts.list())];
      const before = await objects();
      expect(before.filter((object) => JSON.stringify(valuesOf(object)).includes(source.id))).toHaveLength(
        2 * OF_EACH_SCHEMA,
      );

      const from = s.proxy.calls.length;
      const { fingerprint: approve, steps, gainAccess } = await dryRun([source.id], target.id);
      expect(s.proxy.writes(from)).toEqual([]);
      expect(steps.filter(({ kind }) => kind === 'MOVE_OBJECT')).toHaveLength(2 * OF_EACH_SCHEMA);
      expect(gainAccess).toEqual(people.filter((one) => one !== inBoth).map(({ email }) => email));

      let written = 0;
      s.proxy.beforeAnswer = async (call) => {
        const isMove = call.startsWith('PATCH') && before.some(({ id }) => call.endsWith(id));
        if (isMove && ++written === OF_EACH_SCHEMA) await s.gateway.stop('SIGKILL');
      };
      await s.admin.mergeOrganisations({ sourceIds: [source.id], targetId: target.id, approve }).catch(() => undefined);
      await s.gateway.process?.exited;
      s.proxy.beforeAnswer = null;
      const left = (await objects()).filter((object) => JSON.stringify(valuesOf(object)).includes(source.id));
      expect(left.length).toBeGreaterThan(OF_EACH_SCHEMA / 2);
      expect(left.length).toBeLessThanOrEqual(OF_EACH_SCHEMA);
      expect(await s.storedStatus(source.id)).toBe('actief');

      await s.gateway.start();
      await soon(async () => expect(await s.storedStatus(source.id)).toEqual(s.inactive));
      expect(await through([source.id], target.id, approve)).toMatchObject({ state: 'IN_SYNC' });

      const moved = (value: unknown): unknown =>
        Array.isArray(value) ? [...new Set(value.map(moved))] : value === source.id ? target.id : value;
      const after = await objects();
      expect(after.map(valuesOf)).toEqual(
        before.map((object) =>
          Object.fromEntries(Object.entries(valuesOf(object)).map(([name, value]) => [name, moved(value)])),
        ),
      );
      expect(after.map((object) => object['@self'].organisation)).toEqual(
        before.map((object) => moved(object['@self'].organisation)),
      );
      const others = [...(await s.upstream.listObjects('organisation')), ...(await s.upstream.listObjects('contact'))];
      expect(
        others.filter(
          (object) =>
            object.id !== source.id &&
            JSON.stringify([valuesOf(object), object['@self'].organisation]).includes(source.id),
        ),
      ).toEqual([]);

      const everybody = [owner, ...people].map(({ email }) => email).sort();
      expect(s.proxy.writes(from).filter((call) => /\/disable$|^DELETE .*\/groups/.test(call))).toEqual([]);
      expect(await s.enabled(...everybody)).toEqual(everybody.map(() => true));
      expect([await s.members(target.id), await s.members(source.id)]).toEqual([everybody, []]);
      expect(await s.contactObjects(target.id)).toHaveLength(CONTACTS + 1);
      expect((await s.account(inBoth.email))?.groups).toEqual(['aanbod-beheerder', 'gebruik-raadpleger']);
      expect(await s.ownerOf(target.id)).toBe(owner.email);
      expect(await s.upstream.getObject('organisation', target.id)).toMatchObject({ deelnames: [body.id] });
      expect((await s.admin.relations(body.id))?.deelnemers.map(({ id }) => id).sort()).toEqual(
        [target.id, third.id].sort(),
      );
      expect(await s.events(target.id, 'object.moved')).toHaveLength(2 * OF_EACH_SCHEMA);
      // A real server gives the objects that are referred to a new time, which one sweep takes in.
      expect((await s.admin.sweep()).results.flatMap((result) => result.steps)).toEqual([]);
      expect((await s.admin.sweep({ dryRun: true })).results).toEqual([]);
    },
    PATIENCE_MS * (isLive ? 6 : 3),
  );
}
