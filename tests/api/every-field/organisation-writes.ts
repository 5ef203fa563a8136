/** The ways into the mutations of an organisation. */
import { dataUrl, svg } from '../../support/images.js';
import { DETAILS, PERSONAL, type World } from './world.js';
import { newContact, type Write } from './write.js';

const registration = ({ upstream, person }: World, more = {}) => ({
  naam: upstream.unique('Nieuw'),
  type: 'LEVERANCIER',
  ...DETAILS,
  website: `https://${upstream.unique('nieuw')}.example`,
  email: person('info').email,
  contactpersonen: [person('nieuw', PERSONAL)],
  ...more,
});

const activate = ({ admin, ours }: World) => admin.setOrganisationStatus({ id: ours.id, status: 'ACTIEF' });

export const ORGANISATION_WRITES: Write[] = [
  { field: 'registerOrganisation', prepare: (world) => ({ input: registration(world) }) },
  {
    field: 'registerOrganisation',
    about: 'as active',
    needs: 'vouch',
    prepare: (world) => ({ input: registration(world, { status: 'ACTIEF' }) }),
  },
  {
    field: 'registerOrganisation',
    about: 'with 21 contacts',
    needs: 'exceedLimits',
    refusedAs: 'LIMIT_EXCEEDED',
    prepare: (world) => ({
      input: registration(world, { contactpersonen: Array.from({ length: 21 }, () => world.person()) }),
    }),
  },
  {
    field: 'updateOrganisation',
    prepare: ({ ours, upstream }) => ({ id: ours.id, input: { plaats: upstream.unique('Ede') } }),
  },
  {
    field: 'updateOrganisation',
    about: 'its logo',
    prepare: ({ ours }) => ({ id: ours.id, input: { logo: dataUrl('image/svg+xml', svg()) } }),
    undo: ({ admin, ours }) => admin.updateOrganisation({ id: ours.id, input: { extra: DETAILS.extra } }),
  },
  {
    field: 'updateOrganisation',
    about: 'with a mistake',
    isMistaken: true,
    prepare: ({ ours }) => ({ id: ours.id, input: { email: 'no address' } }),
  },
  {
    field: 'transferOwnership',
    prepare: async (world) => ({ id: world.ours.id, contactpersoonId: (await newContact(world)).id }),
    undo: ({ admin, ours, manager }) => admin.transferOwnership({ id: ours.id, contactpersoonId: manager.id }),
  },
  { field: 'setOrganisationStatus', prepare: ({ ours }) => ({ id: ours.id, status: 'INACTIEF' }), undo: activate },
  {
    field: 'setOrganisationsStatus',
    depth: 3,
    prepare: ({ ours }) => ({ ids: [ours.id], status: 'INACTIEF' }),
    undo: activate,
  },
  {
    field: 'setOrganisationsStatus',
    depth: 3,
    about: 'with too many ids',
    isMistaken: true,
    prepare: ({ ours }) => ({ ids: Array(201).fill(ours.id), status: 'INACTIEF' }),
  },
  {
    field: 'deleteOrganisation',
    prepare: ({ ours }) => ({ id: ours.id }),
    undo: (world) => world.admin.restoreOrganisation({ id: world.ours.id }).then(() => activate(world)),
  },
  {
    field: 'importOrganisations',
    prepare: ({ ours, mergedId, upstream }) => ({
      organisations: [{ id: ours.id, plaats: upstream.unique('Epe') }, { plaats: 'Naamloos' }, { id: mergedId }],
    }),
  },
  {
    field: 'importOrganisations',
    about: 'that lets somebody in',
    prepare: (world) => ({ organisations: [registration(world, { status: 'ACTIEF' })] }),
  },
  {
    field: 'importOrganisations',
    about: 'that shuts people out',
    prepare: ({ ours }) => ({ organisations: [{ id: ours.id, status: 'INACTIEF' }] }),
    undo: activate,
  },
  {
    field: 'importOrganisations',
    about: 'with too many rows',
    isMistaken: true,
    prepare: () => ({ organisations: Array(201).fill({}) }),
  },
];
