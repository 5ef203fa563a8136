import { randomUUID } from 'node:crypto';
import type { Play } from './stage.js';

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
];
