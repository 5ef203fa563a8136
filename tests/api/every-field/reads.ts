/** The ways into each query. */
import type { Visit } from './expected.js';
import type { Arguments } from './schema-walk.js';
import { SURNAME, type World } from './world.js';

export interface Read extends Visit {
  /** What it asks about: an id, a name or a username. */
  target: (world: World) => string;
  args: (target: string) => Arguments;
}

const byId = (id: string) => ({ id });
const byUsername = (username: string) => ({ username });
const organisations = (filter: object) => (search: string) => ({ first: 2, filter: { search, ...filter } });

export const READS: Read[] = [
  { field: 'organisation', target: ({ ours }) => ours.id, args: byId },
  {
    field: 'organisation',
    about: 'an inactive one',
    place: 'everywhere',
    needs: 'seeInactive',
    target: ({ inactive }) => inactive.id,
    args: byId,
  },
  { field: 'organisations', target: ({ ours }) => ours.naam, args: organisations({}) },
  {
    field: 'organisations',
    about: 'by sync state',
    needs: 'seeInside',
    target: ({ ours }) => ours.naam,
    args: organisations({ syncState: ['DEGRADED'] }),
  },
  {
    field: 'organisations',
    about: 'inactive ones',
    place: 'everywhere',
    needs: 'seeInactive',
    target: ({ inactive }) => inactive.naam,
    args: organisations({}),
  },
  {
    field: 'organisations',
    about: 'deleted ones',
    place: 'everywhere',
    needs: 'seeDeleted',
    target: ({ deleted }) => deleted.naam,
    args: organisations({ deleted: true }),
  },
  { field: 'contactpersoon', target: ({ self }) => self.id, args: byId },
  {
    field: 'contactpersoon',
    about: 'of an inactive organisation',
    place: 'everywhere',
    target: ({ inactive }) => inactive.contacts[0].id,
    args: byId,
  },
  {
    field: 'contactpersonen',
    about: 'by organisation',
    target: ({ ours }) => ours.id,
    args: (organisationId) => ({ first: 2, filter: { organisationId } }),
  },
  {
    field: 'contactpersonen',
    about: 'by name',
    target: () => SURNAME,
    args: (search) => ({ first: 2, filter: { search } }),
  },
  { field: 'user', target: ({ self }) => self.user!.username, args: byUsername },
  {
    field: 'user',
    about: 'one that is no contact',
    needs: 'seeKnownAccounts',
    target: ({ removed }) => removed,
    args: byUsername,
  },
  {
    field: 'user',
    about: 'an administrator',
    needs: 'seeAllAccounts',
    target: ({ upstream }) => upstream.user,
    args: byUsername,
  },
  { field: 'auditEvents', target: ({ ours }) => ours.id, args: (organisationId) => ({ first: 100, organisationId }) },
];
