import { expect } from '@jest/globals';
import { addContract } from '../support/model/contracts.js';
import { allDone, approvedMerge, joinTokenFor } from '../support/model/life.js';
import type { Play, Stage } from './stage.js';

/** From now on each must be enabled, keep their groups, and be in the entity of one of these organisations. */
function watchAccess({ state, address, watches }: Stage, people: string[], ids: string[]): void {
  for (const { id: username, groups } of people.map((name) => state.users.get(address(name))!)) {
    watches.push(() => {
      const now = state.users.get(username);
      const isMember = state.entities
        .all()
        .some(({ uuid, active, users }) => ids.includes(uuid) && active && users.includes(username));
      return [
        ...(now?.enabled ? [] : [`${username} is disabled`]),
        ...groups.filter((group) => !now?.groups.includes(group)).map((group) => `${username} is out of ${group}`),
        ...(isMember ? [] : [`${username} is in no active entity`]),
      ];
    });
  }
}

export const MERGE_PLAYS: Play[] = [
  {
    mutation: 'mergeOrganisations',
    does: 'moves a contact, a person in both, a joint body and a contract',
    hasManyPasses: true,
    async arrange(stage) {
      const { admin, given, harness, state, address, run } = stage;
      const target = await given(['bram'], {}, 'Dalen');
      const source = await given(['anna', 'bram']);
      const body = await given([], { type: 'SAMENWERKING' }, 'Regio');
      await harness.admin.addDeelnemer({ id: body.id, deelnemerId: source.id });
      const naam = `Contract-${run}`;
      const contract = { naam, leverancier: source.id, afnemers: [source.id, body.id, target.id] };
      const contractId = addContract(state, contract, source.id);
      await allDone(harness);
      const merge = await approvedMerge(harness.admin, [source.id], target.id);

      watchAccess(stage, ['anna', 'bram'], [source.id, target.id]);
      stage.endChecks.push(() => {
        expect(state.objects.withId(contractId)).toMatchObject([
          { organisation: target.id, data: { naam, leverancier: target.id, afnemers: [target.id, body.id] } },
        ]);
        expect(state.contacts.get(source.contactIds[0]!)).toMatchObject({
          organisation: target.id,
          data: { organisatie: target.id, username: address('anna') },
        });
        expect(state.contacts.get(source.contactIds[1]!)).toBeUndefined();
        expect(state.organisations.get(target.id)?.data.deelnames).toEqual([body.id]);
        expect(state.organisations.get(source.id)?.data.status).toBe('Deactief');
        expect(state.entities.get(source.id)?.users).toEqual(['admin']);
        const referring = state.objects.all().filter(({ data }) => JSON.stringify(data).includes(source.id));
        expect(referring).toEqual([]);
      });
      return () => admin.mergeOrganisations(merge);
    },
  },
  {
    mutation: 'mergeOrganisations',
    does: 'lets nobody in from a source that was never approved',
    hasManyPasses: true,
    async arrange({ admin, given, harness, state, address, watches, endChecks }) {
      const target = await given([], {}, 'Dalen');
      const source = await given(['anna'], { status: 'CONCEPT' });
      const merge = await approvedMerge(harness.admin, [source.id], target.id);

      const anna = address('anna');
      watches.push(() => [
        ...(state.users.get(anna)?.enabled ? ['anna is enabled'] : []),
        ...(state.entities.get(target.id)?.users.includes(anna) ? ['anna is in the target'] : []),
      ]);
      endChecks.push(async () => {
        await joinTokenFor(harness, anna);
        expect(state.organisations.get(source.id)?.data.status).toBe('Deactief');
      });
      return () => admin.mergeOrganisations(merge);
    },
  },
];
