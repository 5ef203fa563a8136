/** The ways into rejecting, joint bodies, suspension, merging and erasure. */
import type { World } from './world.js';
import { newContact, type Write } from './write.js';

const newOrganisationId = async ({ register }: World) => (await register({ contactpersonen: [] })).id;

async function participation({ admin }: World, id: string, deelnemerId: string) {
  await admin.addDeelnemer({ id, deelnemerId });
  return { id, deelnemerId };
}

export const LIFE_WRITES: Write[] = [
  {
    field: 'rejectRegistration',
    place: 'everywhere',
    prepare: async ({ register }) => ({ id: (await register({ status: 'CONCEPT' })).id, reason: 'Onbekend' }),
  },
  {
    field: 'addDeelnemer',
    prepare: async (world) => ({ id: world.ours.id, deelnemerId: await newOrganisationId(world) }),
  },
  {
    field: 'removeDeelnemer',
    about: 'by the body',
    prepare: async (world) => participation(world, world.ours.id, await newOrganisationId(world)),
  },
  {
    field: 'removeDeelnemer',
    about: 'by the member',
    place: 'theirs',
    prepare: (world) => participation(world, world.communityId, world.theirs.id),
  },
  {
    field: 'setContactpersoonSuspended',
    namesContact: true,
    prepare: async (world) => ({ id: (await newContact(world)).id, suspended: true }),
  },
  {
    field: 'setContactpersoonSuspended',
    about: 'the last manager',
    needs: 'removeLastManager',
    namesContact: true,
    prepare: ({ manager }) => ({ id: manager.id, suspended: true }),
    async undo({ admin, ours, manager }) {
      await admin.setContactpersoonSuspended({ id: manager.id, suspended: false });
      await admin.transferOwnership({ id: ours.id, contactpersoonId: manager.id });
    },
  },
  {
    field: 'setContactpersoonSuspended',
    about: 'giving a catalogue-wide role back',
    needs: 'vouch',
    namesContact: true,
    async prepare({ admin, ours, person }) {
      const input = person('landelijk', { roles: ['VNG_RAADPLEGER'] });
      const id = (await admin.addContactpersoon({ organisationId: ours.id, input })).contactpersoonId!;
      await admin.setContactpersoonSuspended({ id, suspended: true });
      return { id, suspended: false };
    },
  },
  { field: 'confirmAccess', namesContact: true, prepare: ({ self }) => ({ contactpersoonId: self.id }) },
  {
    field: 'mergeOrganisations',
    place: 'theirs',
    async prepare({ admin, register, theirs }) {
      const merge = { sourceIds: [(await register()).id], targetId: theirs.id };
      return { ...merge, approve: (await admin.mergeOrganisations({ ...merge, dryRun: true })).fingerprint };
    },
  },
  {
    field: 'mergeOrganisations',
    about: 'without a dry run',
    isMistaken: true,
    prepare: async (world) => ({ sourceIds: [await newOrganisationId(world)], targetId: world.theirs.id }),
  },
  {
    field: 'erasePerson',
    async prepare(world) {
      const { email } = await newContact(world);
      return { email, approve: (await world.admin.erasePerson({ email, dryRun: true })).fingerprint };
    },
  },
  {
    field: 'erasePerson',
    about: 'without a dry run',
    isMistaken: true,
    prepare: ({ self }) => ({ email: self.email }),
  },
];
