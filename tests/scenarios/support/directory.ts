import type { Sandbox } from '../../../src/sandbox/index.js';
import { succeeded } from '../../support/upstream/http.js';
import { GOOD_PASSWORD, type Upstream } from '../../support/upstream/upstream.js';
import { occ, untilInEffect } from './server-settings.js';
import { AGENT, BASE, openSlapd, type DirectoryPerson } from './slapd.js';

/** LDAP behind Nextcloud, with one configuration for each unit. Each starts with user_ldap's defaults. */
export interface Directory {
  /** The ids of the configurations, by unit. */
  ids: Record<string, string>;
  /** As `occ ldap:set-config`. */
  set(id: string, key: string, value: string): Promise<void>;
  setRunning(running: boolean): Promise<void>;
  close(): Promise<void>;
}

const unitsOf = (people: DirectoryPerson[]) => [...new Set(people.map(({ unit }) => unit))];

export const openDirectory = async (upstream: Upstream, people: DirectoryPerson[]): Promise<Directory> =>
  upstream.sandbox ? imitated(upstream.sandbox, people) : real(upstream, people);

const STORED_AS: Record<string, string> = {
  ldapEmailAttribute: 'ldap_email_attr',
  ldapAttributesForUserSearch: 'ldap_attributes_for_user_search',
  ldapConfigurationActive: 'ldap_configuration_active',
};

function imitated({ behaviour, state }: Sandbox, people: DirectoryPerson[]): Directory {
  const ids = Object.fromEntries(unitsOf(people).map((unit, index) => [unit, `s0${index + 1}`]));
  const settings: Record<string, string> = (behaviour.appValues.user_ldap = { enabled: 'yes' });
  for (const id of Object.values(ids))
    Object.assign(settings, { [`${id}ldap_host`]: 'ldap.example', [`${id}ldap_configuration_active`]: '1' });
  for (const { uuid, uid, mail, unit } of people) {
    const entry = { directory: ids[unit], uid, mail };
    state.users.add({ id: uuid, displayName: 'Collega', email: mail[0], password: GOOD_PASSWORD, entry });
  }
  const refusing = new Set<string>();
  let isRunning = true;
  const update = async () => {
    for (const id of Object.values(ids))
      behaviour.brokenDirectories[id] = isRunning ? (refusing.has(id) ? 'refusing' : undefined) : 'down';
  };
  return {
    ids,
    set(id, key, value) {
      if (key !== 'ldapAgentPassword') settings[id + STORED_AS[key]] = value.replaceAll(';', '\n');
      else refusing[value === AGENT.password ? 'delete' : 'add'](id);
      return update();
    },
    setRunning(running) {
      isRunning = running;
      return update();
    },
    close: async () => undefined,
  };
}

async function real({ request }: Upstream, people: DirectoryPerson[]): Promise<Directory> {
  const slapd = await openSlapd(people);
  const ids: Directory['ids'] = {};
  const wasEnabled = (await occ('config:app:get', 'user_ldap', 'enabled').catch(() => 'no')) === 'yes';
  async function close(): Promise<void> {
    try {
      await slapd.start();
      // Nextcloud deletes an account only once the directory no longer has it.
      for (const id of Object.values(ids)) {
        await occ('ldap:set-config', id, 'ldapUserFilter', '(uid=nobody)');
        await occ('ldap:set-config', id, 'ldapConfigurationActive', '1');
      }
      // It fails for those whom Nextcloud never met.
      for (const { uuid } of people) await occ('user:delete', uuid).catch(() => undefined);
    } finally {
      for (const id of Object.values(ids)) await occ('ldap:delete-config', id);
      if (!wasEnabled) await occ('app:disable', 'user_ldap');
      await untilInEffect();
      await slapd.remove();
    }
  }

  try {
    await slapd.start();
    await occ('app:enable', 'user_ldap');
    for (const unit of unitsOf(people)) ids[unit] = await occ('ldap:create-empty-config', '--only-print-prefix');
    await untilInEffect();
    for (const [unit, id] of Object.entries(ids)) {
      const configData = {
        ldapHost: '127.0.0.1',
        ldapPort: String(slapd.port),
        ldapBase: `ou=${unit},${BASE}`,
        ldapAgentName: AGENT.name,
        ldapAgentPassword: AGENT.password,
        ldapUserFilter: '(objectClass=inetOrgPerson)',
        ldapLoginFilter: '(uid=%uid)',
        ldapConfigurationActive: '1',
      };
      await succeeded(request('PUT', `/ocs/v2.php/apps/user_ldap/api/v1/config/${id}`, { body: { configData } }));
    }
  } catch (error) {
    await close();
    throw error;
  }
  return {
    ids,
    set: (id, key, value) => occ('ldap:set-config', id, key, value).then(untilInEffect),
    setRunning: (running) => (running ? slapd.start() : slapd.stop()),
    close,
  };
}
