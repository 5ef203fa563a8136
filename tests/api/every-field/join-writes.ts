/** The ways into asking to join, and deciding on that. */
import type { World } from './world.js';
import type { Write } from './write.js';

const requester = ({ person }: World) => ({ ...person('vrager'), functie: 'Adviseur', message: 'Ik werk hier' });

const requestToUs = async (world: World) => ({ id: await world.provenRequest(world.ours.id, requester(world)) });

/** Its manager has yet to choose a password. */
const requestToUnmanaged = async (world: World) => ({
  id: await world.provenRequest((await world.register()).id, requester(world)),
});

export const JOIN_WRITES: Write[] = [
  { field: 'requestToJoin', prepare: (world) => ({ organisationId: world.ours.id, input: requester(world) }) },
  {
    field: 'confirmJoinRequest',
    prepare: async (world) => ({ token: await world.askToJoin(world.theirs.id, requester(world)) }),
  },
  {
    field: 'confirmJoinRequest',
    about: 'with an unknown link',
    isMistaken: true,
    prepare: () => ({ token: 'unknown' }),
  },
  ...['approveJoinRequest', 'declineJoinRequest'].flatMap((field): Write[] => [
    { field, needs: 'decideJoinRequests', namesRequest: true, prepare: requestToUs },
    {
      field,
      about: 'where no manager can sign in',
      place: 'everywhere',
      namesRequest: true,
      prepare: requestToUnmanaged,
    },
  ]),
  {
    field: 'approveJoinRequest',
    about: 'with a catalogue-wide role',
    needs: 'vouch',
    prepare: async (world) => ({ ...(await requestToUs(world)), roles: ['VNG_RAADPLEGER'] }),
  },
];
