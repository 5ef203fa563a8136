import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import type { Play, Stage } from './stage.js';

/** Gives the variables that name both sides. `takesPart` is how it must end. */
async function jointBody({ given, harness, endChecks }: Stage, takesPart: boolean) {
  const { id } = await given([], { type: 'SAMENWERKING' }, 'Regio');
  const { id: deelnemerId } = await given([]);
  endChecks.push(async () => {
    const [body, member] = await Promise.all(
      [id, deelnemerId].map((one) => harness.upstream.getObject('organisation', one)),
    );
    expect(member!.deelnames ?? []).toEqual(takesPart ? [id] : []);
    expect(body!.deelnemers ?? []).toEqual(takesPart ? [deelnemerId] : []);
    expect((await harness.admin.organisation(id))?.sync).toMatchObject({ state: 'IN_SYNC', problems: [] });
  });
  return { id, deelnemerId };
}

export const ORGANISATION_PLAYS: Play[] = [
  {
    mutation: 'registerOrganisation',
    does: 'takes an anonymous registration',
    arrange({ anonymous, organisation }) {
      return () => anonymous.registerOrganisation({ input: organisation('Bergen', 'anna') });
    },
  },
  {
    mutation: 'registerOrganisation',
    does: 'makes an active one under a given id',
    arrange({ admin, organisation }) {
      const input = { ...organisation('Bergen', 'anna'), id: randomUUID(), status: 'ACTIEF' as const };
      return () => admin.registerOrganisation({ input });
    },
  },
  {
    mutation: 'updateOrganisation',
    does: 'renames one',
    async arrange({ admin, given, organisation }) {
      const { id } = await given([]);
      return () => admin.updateOrganisation({ id, input: { naam: organisation('Dalen').naam, plaats: 'Dalen' } });
    },
  },
  {
    mutation: 'setOrganisationStatus',
    does: 'activates one',
    async arrange({ admin, given }) {
      const { id } = await given(['anna'], { status: 'CONCEPT' });
      return () => admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    },
  },
  {
    mutation: 'setOrganisationsStatus',
    does: 'deactivates one',
    async arrange({ admin, given }) {
      const { id } = await given(['anna']);
      return () => admin.setOrganisationsStatus({ ids: [id], status: 'INACTIEF' });
    },
  },
  {
    mutation: 'transferOwnership',
    does: 'names another owner',
    async arrange({ admin, given }) {
      const { id, contactIds } = await given(['anna', 'bram']);
      return () => admin.transferOwnership({ id, contactpersoonId: contactIds[1]! });
    },
  },
  {
    mutation: 'deleteOrganisation',
    does: 'deletes one',
    async arrange({ admin, given }) {
      const { id } = await given(['anna']);
      return () => admin.deleteOrganisation({ id });
    },
  },
  {
    mutation: 'rejectRegistration',
    does: 'rejects one, and mails the reason',
    async arrange({ admin, given, harness, endChecks }) {
      const { id } = await given(['anna'], { status: 'CONCEPT' });
      endChecks.push(async () => expect((await harness.admin.review(id))?.review?.state).toBe('REJECTED'));
      return () => admin.rejectRegistration({ id, reason: 'Staat er al in.' });
    },
  },
  {
    mutation: 'addDeelnemer',
    does: 'writes both sides',
    async arrange(stage) {
      const sides = await jointBody(stage, true);
      return () => stage.admin.addDeelnemer(sides);
    },
  },
  {
    mutation: 'removeDeelnemer',
    does: 'clears both sides',
    async arrange(stage) {
      const sides = await jointBody(stage, false);
      await stage.harness.admin.addDeelnemer(sides);
      return () => stage.admin.removeDeelnemer(sides);
    },
  },
];
