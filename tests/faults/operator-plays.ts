import { GatewayError } from '../../src/client/index.js';
import type { Play } from './stage.js';

export const OPERATOR_PLAYS: Play[] = [
  // First, since it reads all that earlier plays have left.
  {
    mutation: 'sweep',
    does: 'disables an account that was enabled by hand',
    async arrange({ admin, given, address, state, letSchemasAge }) {
      await given(['anna'], { status: 'INACTIEF' });
      state.users.update(address('anna'), { enabled: true });
      await letSchemasAge();
      return async () => {
        const [problem] = (await admin.sweep()).problems;
        if (problem) throw new GatewayError('UPSTREAM_UNAVAILABLE', problem.message);
      };
    },
  },
  {
    mutation: 'syncOrganisation',
    does: 'approves an activation that was made in the register',
    async arrange({ admin, given, harness }) {
      const { id } = await given(['anna'], { status: 'CONCEPT' });
      await harness.upstream.patchObject('organisation', id, { status: 'Actief' });
      const { fingerprint } = await harness.admin.syncOrganisation({ id, dryRun: true });
      return () => admin.syncOrganisation({ id, approve: fingerprint });
    },
  },
  {
    mutation: 'adoptOrganisation',
    does: 'takes over an inactive one whose account is enabled',
    async arrange({ admin, organisation, address, state }) {
      const email = address('anna');
      const data = { naam: organisation('Bergen').naam, type: 'Leverancier', status: 'Deactief' };
      const { id } = state.organisations.add({ data, created: '2020-01-01T00:00:00+00:00' });
      state.contacts.add({ data: { achternaam: 'anna', 'e-mailadres': email, organisatie: id, username: email } });
      state.users.add({ id: email, email });
      return () => admin.adoptOrganisation({ id });
    },
  },
  {
    mutation: 'importOrganisations',
    does: 'makes one with a person who has an account',
    async arrange({ admin, given, organisation, letSchemasAge }) {
      await given(['anna'], { status: 'INACTIEF' });
      await letSchemasAge();
      return () =>
        admin.importOrganisations({ organisations: [{ ...organisation('Dalen', 'anna'), status: 'ACTIEF' }] });
    },
  },
];
