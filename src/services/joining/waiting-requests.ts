import { all } from '../../datasources/cache/loaders.js';
import { lapsesAt } from '../../domain/join-requests.js';
import type { JoinRequest } from '../../domain/records.js';
import type { OrganisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';

/** The requests that await a decision. Null where the caller may not read them, as a reviewer where a manager can decide. */
export async function waitingRequests(caller: Caller, organisation: OrganisationView): Promise<JoinRequest[] | null> {
  const { id, joinRequests } = organisation;
  if (!caller.rights.may('takeJoinRequests', id)) return null;
  if (!caller.rights.may('decideJoinRequests', id) && (await hasManagerWhoCanSignIn(caller, organisation))) return null;
  return joinRequests.filter((request) => lapsesAt(request) > Date.now());
}

/** Those of these organisations in which the caller can read one. */
export async function withWaitingRequests(caller: Caller, ids: string[]): Promise<string[]> {
  const views = await all(ids.map((id) => caller.loaders.organisation(id)));
  const waiting = await Promise.all(views.map(async (view) => view && waitingRequests(caller, view)));
  return ids.filter((_, index) => waiting[index]?.length);
}

async function hasManagerWhoCanSignIn({ loaders }: Caller, { contacts }: OrganisationView): Promise<boolean> {
  const managers = contacts.filter(({ roles, suspended }) => !suspended && roles.includes('ORGANISATIE_BEHEERDER'));
  const users = await all(managers.flatMap(({ username }) => username ?? []).map((username) => loaders.user(username)));
  return users.some(({ view, awaitsPassword }) => view?.enabled && !(awaitsPassword && view.lastLogin === null));
}
