import { GOOD_PASSWORD } from '../support/upstream/upstream.js';
import type { Play } from './stage.js';

export const CONTACT_PLAYS: Play[] = [
  {
    mutation: 'addContactpersoon',
    does: 'adds one whose role has no group yet',
    async arrange({ admin, given, person, state }) {
      const { id } = await given([]);
      state.users.removeGroup('vng-raadpleger');
      const input = { ...person('anna'), roles: ['VNG_RAADPLEGER' as const] };
      return () => admin.addContactpersoon({ organisationId: id, input });
    },
  },
  {
    mutation: 'updateContactpersoon',
    does: 'changes name and roles',
    async arrange({ admin, given }) {
      const { contactIds } = await given(['anna']);
      const input = { voornaam: 'Anna', roles: ['ORGANISATIE_BEHEERDER' as const, 'GEBRUIK_RAADPLEGER' as const] };
      return () => admin.updateContactpersoon({ id: contactIds[0]!, input });
    },
  },
  {
    mutation: 'updateContactpersoon',
    does: 'gives an unused account up for a new address',
    async arrange({ admin, given, address }) {
      const { contactIds } = await given(['anna']);
      return () => admin.updateContactpersoon({ id: contactIds[0]!, input: { email: address('elders') } });
    },
  },
  {
    mutation: 'removeContactpersoon',
    does: 'removes the owner',
    async arrange({ admin, given }) {
      const { contactIds } = await given(['anna']);
      return () => admin.removeContactpersoon({ id: contactIds[0]! });
    },
  },
  {
    mutation: 'resendInvitation',
    does: 'mails a new link',
    async arrange({ admin, given }) {
      const { contactIds } = await given(['anna']);
      return () => admin.resendInvitation({ contactpersoonId: contactIds[0]! });
    },
  },
  {
    mutation: 'acceptInvitation',
    does: 'sets password and address',
    async arrange({ anonymous, given, address, harness }) {
      await given(['anna']);
      const token = await harness.tokenFor(address('anna'));
      return () => anonymous.acceptInvitation({ token, password: GOOD_PASSWORD });
    },
  },
];
