import { expect } from '@jest/globals';
import type { Play, Stage } from './stage.js';

/** An organisation that was activated in the register, where its contact also got a role and a colleague. */
async function withHeldChanges({ given, address, harness: { admin, upstream } }: Stage) {
  const { id, contactIds } = await given(['anna'], { status: 'CONCEPT' });
  const { email, roles, organisation } = upstream.properties;
  await upstream.patchObject('organisation', id, { status: 'Actief' });
  await upstream.patchObject('contact', contactIds[0]!, {
    [roles]: ['Organisatie-beheerder', 'Aanbod-beheerder', 'VNG-raadpleger'],
  });
  await upstream.createObject('contact', { achternaam: 'bram', [email]: address('bram'), [organisation]: id });
  await admin.syncOrganisation({ id });
  const held = (await admin.heldChanges(id))!;
  expect(held.map(({ kind }) => kind)).toEqual(['ACTIVATION', 'ROLES_ADDED', 'CONTACT_ADDED']);
  return { id, heldIds: held.map((change) => change.id) };
}

export const REPAIR_PLAYS: Play[] = [
  {
    mutation: 'decideHeldChanges',
    does: 'approves an activation, a role and a contact',
    async arrange(stage) {
      const { id, heldIds } = await withHeldChanges(stage);
      return () => stage.admin.decideHeldChanges({ id, approve: heldIds });
    },
  },
  {
    mutation: 'decideHeldChanges',
    does: 'rejects an activation, a role and a contact',
    async arrange(stage) {
      const { id, heldIds } = await withHeldChanges(stage);
      return () => stage.admin.decideHeldChanges({ id, reject: heldIds });
    },
  },
  {
    mutation: 'restoreOrganisation',
    does: 'brings a deleted one back',
    async arrange({ admin, given, harness }) {
      const { id } = await given(['anna']);
      await harness.admin.deleteOrganisation({ id });
      return () => admin.restoreOrganisation({ id });
    },
  },
  {
    mutation: 'discardPendingChanges',
    does: 'gives up a role that the register refuses',
    async arrange({ admin, given, frozen, harness }) {
      const { id, contactIds } = await given(['anna']);
      frozen.add(contactIds[0]!);
      const input = {
        roles: ['ORGANISATIE_BEHEERDER' as const, 'AANBOD_BEHEERDER' as const, 'VNG_RAADPLEGER' as const],
      };
      const { sync } = await harness.admin.updateContactpersoon({ id: contactIds[0]!, input });
      expect(sync?.problems).toMatchObject([{ code: 'UPSTREAM_REFUSED' }]);
      return () => admin.discardPendingChanges({ id });
    },
  },
];
