/** The ways into the mutations of a contact. */
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { PERSONAL } from './world.js';
import { newContact, type Write } from './write.js';

export const CONTACT_WRITES: Write[] = [
  {
    field: 'addContactpersoon',
    prepare: ({ ours, person }) => ({ organisationId: ours.id, input: person('nieuw', PERSONAL) }),
  },
  {
    field: 'addContactpersoon',
    about: 'a manager',
    needs: 'entrust',
    prepare: ({ ours, person }) => ({
      organisationId: ours.id,
      input: person('chef', { roles: ['ORGANISATIE_BEHEERDER'] }),
    }),
    // Otherwise our manager would no longer be the last.
    async undo({ admin, ours }) {
      const { contactpersonen } = (await admin.organisation(ours.id))!;
      await admin.removeContactpersoon({ id: contactpersonen!.find(({ voornaam }) => voornaam === 'chef')!.id });
    },
  },
  {
    field: 'addContactpersoon',
    about: 'with a catalogue-wide role',
    needs: 'vouch',
    prepare: ({ ours, person }) => ({ organisationId: ours.id, input: person('nieuw', { roles: ['VNG_RAADPLEGER'] }) }),
  },
  {
    field: 'addContactpersoon',
    about: 'with a mistake',
    isMistaken: true,
    prepare: ({ ours }) => ({ organisationId: ours.id, input: { achternaam: 'Fout', email: 'no address' } }),
  },
  {
    field: 'updateContactpersoon',
    about: 'a job title',
    needs: 'manage',
    ownedBy: 'person themself',
    namesContact: true,
    prepare: ({ self, upstream }) => ({ id: self.id, input: { functie: upstream.unique('Architect') } }),
  },
  {
    field: 'updateContactpersoon',
    about: 'an ordinary role',
    needs: 'manage',
    namesContact: true,
    prepare: ({ self }) => ({ id: self.id, input: { roles: [...self.roles, 'GEBRUIK_RAADPLEGER'] } }),
    undo: ({ admin, self }) => admin.updateContactpersoon({ id: self.id, input: { roles: self.roles } }),
  },
  {
    field: 'updateContactpersoon',
    about: 'an address',
    needs: 'entrust',
    namesContact: true,
    prepare: async (world) => ({ id: (await newContact(world)).id, input: { email: world.person().email } }),
  },
  {
    field: 'updateContactpersoon',
    about: "the manager's role",
    needs: 'entrust',
    namesContact: true,
    prepare: ({ self }) => ({ id: self.id, input: { roles: [...self.roles, 'ORGANISATIE_BEHEERDER'] } }),
    undo: ({ admin, self }) => admin.updateContactpersoon({ id: self.id, input: { roles: self.roles } }),
  },
  {
    field: 'updateContactpersoon',
    about: 'demoting the last manager',
    needs: 'removeLastManager',
    namesContact: true,
    prepare: ({ manager }) => ({ id: manager.id, input: { roles: ['GEBRUIK_BEHEERDER'] } }),
    undo: ({ admin, ours, manager }) => admin.transferOwnership({ id: ours.id, contactpersoonId: manager.id }),
  },
  {
    field: 'removeContactpersoon',
    namesContact: true,
    prepare: async (world) => ({ id: (await newContact(world)).id }),
  },
  {
    field: 'resendInvitation',
    namesContact: true,
    prepare: async (world) => ({ contactpersoonId: (await newContact(world)).id }),
  },
  {
    field: 'acceptInvitation',
    async prepare({ register, tokenFor }) {
      const { contacts } = await register();
      return { token: await tokenFor(contacts[0].email!), password: GOOD_PASSWORD };
    },
  },
  { field: 'acceptInvitation', about: 'with an unknown link', isMistaken: true, prepare: () => ({ token: 'unknown' }) },
];
