/** The ways into each query. */
import { idOfUser } from '../../../src/domain/nodes.js';
import { ruleOf, type Permission } from '../../../src/services/access/permissions.js';
import { titleOf, type Visit } from './expected.js';
import type { Arguments } from './schema-walk.js';
import { SURNAME, type World } from './world.js';

export interface Read extends Visit {
  /** What it asks about: an id, a name or a username. */
  target: (world: World) => string;
  args: (target: string) => Arguments;
  /** What the field's interface stands for here. */
  type?: string;
  /** Where asking for everything below it would cost too much. */
  depth?: number;
}

const LONG_AGO = '2020-01-01T00:00:00Z';

const byId = (id: string) => ({ id });
const byName = (naam: string) => ({ naam });
const byUsername = (username: string) => ({ username });
const organisations = (filter: object) => (search: string) => ({ first: 2, filter: { search, ...filter } });

const WAYS_IN: Read[] = [
  { field: 'organisation', target: ({ ours }) => ours.id, args: byId },
  {
    field: 'organisation',
    about: 'an inactive one',
    place: 'everywhere',
    needs: 'seeInactive',
    target: ({ inactive }) => inactive.id,
    args: byId,
  },
  {
    field: 'organisation',
    about: 'one that somebody registered',
    place: 'everywhere',
    target: ({ communityId }) => communityId,
    args: byId,
  },
  {
    field: 'organisation',
    about: 'a merged one',
    place: 'everywhere',
    needs: 'seeInactive',
    target: ({ mergedId }) => mergedId,
    args: byId,
  },
  { field: 'successor', target: ({ mergedId }) => mergedId, args: byId },
  {
    field: 'organisations',
    about: 'by review',
    place: 'everywhere',
    needs: 'seeReviews',
    target: ({ inactive }) => inactive.naam,
    args: organisations({ review: ['WAITING'] }),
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
    about: 'by problem',
    needs: 'seeInside',
    target: ({ ours }) => ours.naam,
    args: organisations({ problem: ['UNAPPROVED_CHANGE'] }),
  },
  {
    field: 'organisations',
    about: 'by contact',
    needs: 'seeInside',
    target: () => SURNAME,
    args: (contact) => ({ first: 2, filter: { contact } }),
  },
  {
    field: 'organisations',
    about: 'by code and date, backwards',
    target: ({ ours }) => ours.kvkNummer!,
    args: (kvkNummer) => ({
      last: 2,
      orderBy: 'RECENTLY_UPDATED',
      filter: { kvkNummer, cbsCode: 'GR9902', createdAfter: LONG_AGO },
    }),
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
  {
    field: 'organisations',
    about: 'by request to join',
    // Its manager can sign in, so a reviewer may not read the request.
    needs: 'decideJoinRequests',
    target: ({ ours }) => ours.naam,
    args: organisations({ hasJoinRequests: true }),
  },
  { field: 'similarOrganisations', target: ({ ours }) => ours.naam, args: byName },
  {
    field: 'similarOrganisations',
    about: 'inactive ones',
    place: 'everywhere',
    needs: 'seeInactive',
    target: ({ inactive }) => inactive.naam,
    args: byName,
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
  {
    field: 'contactpersonen',
    about: 'by role and invitation, backwards',
    target: () => SURNAME,
    args: (search) => ({ last: 2, filter: { search, roles: ['GEBRUIK_BEHEERDER'], invitation: ['ACCEPTED', 'SENT'] } }),
  },
  {
    field: 'contactpersonen',
    about: 'by access review',
    target: () => SURNAME,
    args: (search) => ({ first: 2, filter: { search, accessReviewDue: false } }),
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
  {
    field: 'user',
    about: 'a reviewer',
    needs: 'seeAllAccounts',
    ownedBy: 'reviewer',
    target: ({ signIns }) => signIns.reviewer!.user,
    args: byUsername,
  },
  {
    field: 'auditEvents',
    depth: 3,
    target: ({ ours }) => ours.id,
    args: (organisationId) => ({ first: 100, organisationId }),
  },
  {
    field: 'auditEvents',
    about: 'filtered, backwards',
    target: ({ ours }) => ours.id,
    args: (organisationId) => ({ last: 2, organisationId, filter: { actions: ['key.created'], since: LONG_AGO } }),
  },
  { field: 'apiKeys', depth: 3, target: ({ ours }) => ours.id, args: (organisationId) => ({ organisationId }) },
];

export const PERSONAL_DATA: Visit = { field: 'personalData', needs: 'seePersonalData', ownedBy: 'person themself' };

const NODE_TYPES: Record<string, string> = {
  organisation: 'Organisation',
  contactpersoon: 'Contactpersoon',
  user: 'User',
};

/** `node` is public, and gives each object only to those whom its own query would give it. */
const asNode = (read: Read): Read => ({
  ...read,
  field: 'node',
  about: titleOf(read),
  needs: read.needs ?? (ruleOf('Query', read.field) as Permission),
  type: NODE_TYPES[read.field],
  args: (target) => ({ id: read.field === 'user' ? idOfUser(target) : target }),
});

export const READS = [...WAYS_IN, ...WAYS_IN.filter(({ field }) => field in NODE_TYPES).map(asNode)];
