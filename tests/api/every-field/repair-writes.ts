/** The ways into the repairs. Each has something to mend, so that one that slips through shows. */
import { randomUUID } from 'node:crypto';
import type { Upstream } from '../../support/upstream/upstream.js';
import type { World } from './world.js';
import { newContact, type Write } from './write.js';

/** One for the administrator, and one for their session. */
const notAdopted = [randomUUID(), randomUUID()];

/** To be there before the gateway's first start. */
export async function addOldOrganisations(upstream: Upstream): Promise<void> {
  for (const id of notAdopted)
    await upstream.createObject('organisation', {
      id,
      naam: upstream.unique('Oud'),
      type: 'Gemeente',
      status: 'Actief',
    });
}

const loseGroup = ({ upstream, self }: World) => upstream.removeFromGroup(self.user!.username, 'gebruik-beheerder');

function failCalls({ upstream }: World, failing: string, id: string, status: number): void {
  upstream.sandbox!.intercept(({ method, path }) =>
    method === failing && path.includes(id) ? { when: 'before', status, body: '{}' } : undefined,
  );
}

const stopFailing = ({ upstream }: World) => Promise.resolve(upstream.sandbox!.intercept(null));

export const REPAIR_WRITES: Write[] = [
  { field: 'syncOrganisation', prepare: (world) => loseGroup(world).then(() => ({ id: world.ours.id })) },
  { field: 'syncOrganisation', about: 'with a mistake', isMistaken: true, prepare: () => ({ id: 'unknown' }) },
  { field: 'adoptOrganisation', place: 'everywhere', prepare: () => ({ id: notAdopted.pop() }) },
  {
    field: 'sweep',
    async prepare(world) {
      await loseGroup(world);
      // A new organisation that cannot be read gives the sweep a problem of its own.
      const { id } = await world.upstream.createObject('organisation', { naam: 'Onleesbaar', type: 'Gemeente' });
      failCalls(world, 'GET', id, 500);
      return {};
    },
    undo: stopFailing,
  },
  {
    field: 'decideHeldChanges',
    async prepare(world) {
      const { admin, upstream, ours, graphql } = world;
      const { id } = await newContact(world);
      await upstream.patchObject('contact', id, { rollen: ['Gebruik-beheerder', 'Gebruik-raadpleger'] });
      await admin.syncOrganisation({ id: ours.id });
      const query = `{ organisation(id: "${ours.id}") { heldChanges { id contactpersoon { id } } } }`;
      const held: { id: string; contactpersoon: { id: string } }[] = (await graphql(query, {}, { as: upstream })).data
        .organisation.heldChanges;
      return { id: ours.id, approve: held.filter((one) => one.contactpersoon.id === id).map((one) => one.id) };
    },
  },
  {
    field: 'restoreOrganisation',
    place: 'everywhere',
    async prepare({ admin, register }) {
      const { id } = await register();
      await admin.deleteOrganisation({ id });
      return { id };
    },
  },
  {
    field: 'discardPendingChanges',
    async prepare(world) {
      const { id } = world.ours;
      failCalls(world, 'PATCH', id, 400);
      await world.admin.updateOrganisation({ id, input: { plaats: 'Geweigerd' } });
      return { id };
    },
    undo: stopFailing,
  },
];
