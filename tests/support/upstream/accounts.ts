import { found, OCS, succeeded, type Ocs, type RawRequest } from './http.js';

export interface UpstreamUser {
  id: string;
  enabled: boolean;
  email: string | null;
  displayname: string;
  groups: string[];
  lastLogin: number;
}

export interface NewUser {
  id: string;
  password?: string;
  email?: string;
  displayName?: string;
  groups?: string[];
}

export const GOOD_PASSWORD = 'Zeven-kleine-Vuurtorens-41';

export const userPath = (id: string): string => `${OCS}/users/${encodeURIComponent(id)}`;

/** Reads and writes Nextcloud's accounts without any of the gateway's code. */
export function accountHelpers(request: RawRequest) {
  async function ensureGroup(groupid: string): Promise<void> {
    const reply = request<Ocs>('POST', `${OCS}/groups`, { body: { groupid } });
    if ((await reply).body?.ocs.meta.statuscode !== 102) await succeeded(reply);
  }

  return {
    ensureGroup,

    async getUser(id: string): Promise<UpstreamUser | null> {
      return (await found(request<Ocs<UpstreamUser>>('GET', userPath(id))))?.ocs.data ?? null;
    },

    /** The ids of the accounts whose id, name or address contains the text. */
    async findUsers(search: string): Promise<string[]> {
      const path = `${OCS}/users?search=${encodeURIComponent(search)}`;
      return (await succeeded(request<Ocs<{ users: string[] }>>('GET', path))).ocs.data.users;
    },

    /** Makes missing groups too. Returns credentials that `request` takes. */
    async createUser({ id, password = GOOD_PASSWORD, ...rest }: NewUser): Promise<{ user: string; password: string }> {
      for (const group of rest.groups ?? []) await ensureGroup(group);
      await succeeded(request('POST', `${OCS}/users`, { body: { userid: id, password, ...rest } }));
      return { user: id, password };
    },

    async deleteUser(id: string): Promise<void> {
      await succeeded(request('DELETE', userPath(id)));
    },

    /** Costs one of the 50 edits in 10 minutes. */
    async editUser(id: string, key: 'displayname' | 'email' | 'password', value: string): Promise<void> {
      await succeeded(request('PUT', userPath(id), { body: { key, value } }));
    },

    async setEnabled(id: string, enabled: boolean): Promise<void> {
      await succeeded(request('PUT', `${userPath(id)}/${enabled ? 'enable' : 'disable'}`));
    },

    async addToGroup(id: string, groupid: string): Promise<void> {
      await ensureGroup(groupid);
      await succeeded(request('POST', `${userPath(id)}/groups`, { body: { groupid } }));
    },

    async removeFromGroup(id: string, groupid: string): Promise<void> {
      await succeeded(request('DELETE', `${userPath(id)}/groups`, { body: { groupid } }));
    },

    /** A success counts as the account's use: it sets `lastLogin`. */
    async canSignIn(user: string, password: string): Promise<boolean> {
      return (await found(request('GET', `${OCS}/user`, { as: { user, password } }), 401)) !== null;
    },

    async createAppPassword(user: string, password: string): Promise<string> {
      const path = '/ocs/v2.php/core/getapppassword';
      const reply = request<Ocs<{ apppassword: string }>>('GET', path, { as: { user, password } });
      return (await succeeded(reply)).ocs.data.apppassword;
    },
  };
}
