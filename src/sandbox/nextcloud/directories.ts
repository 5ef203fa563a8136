/** user_ldap: its configurations are app settings, and its people are the accounts that have an entry. */
import type { User } from '../state/users.js';
import { text } from '../values.js';
import { OcsError, page, type OcsCall } from './ocs-call.js';

const ACTIVE = 'ldap_configuration_active';

const settingsOf = ({ installation }: OcsCall) => installation.behaviour.appValues.user_ldap ?? {};

function activeDirectories(call: OcsCall): string[] {
  const settings = settingsOf(call);
  if (settings.enabled !== 'yes') return [];
  const switchedOn = Object.keys(settings).filter((key) => key.endsWith(ACTIVE) && settings[key] === '1');
  return switchedOn.map((key) => key.slice(0, -ACTIVE.length));
}

/** False if the directory refuses Nextcloud's own sign-in. */
export function connects({ installation }: OcsCall, directory: string): boolean {
  const fault = installation.behaviour.brokenDirectories[directory];
  if (fault === 'down') throw new OcsError(500, 'Internal Server Error');
  return !fault;
}

export function isKnown(call: OcsCall, { entry }: User): boolean {
  if (!entry) return true;
  if (!activeDirectories(call).includes(entry.directory)) return false;
  connects(call, entry.directory);
  return true;
}

/** Matches the start of the display name, or of the attributes that are set to be searched. */
export function searchDirectories(call: OcsCall): User[] {
  const search = text(call.parameters.search).toLowerCase();
  return activeDirectories(call).flatMap((directory) => {
    if (!connects(call, directory)) return [];
    const searched = settingsOf(call)[`${directory}ldap_attributes_for_user_search`] || 'displayName';
    const found = call.users.inDirectory(directory).filter(({ displayName, entry }) => {
      const attributes = { displayname: [displayName], uid: [entry?.uid ?? ''], mail: entry?.mail ?? [] };
      return Object.entries(attributes)
        .flatMap(([name, values]) => (searched.toLowerCase().split('\n').includes(name) ? values : []))
        .some((value) => value.toLowerCase().startsWith(search));
    });
    return page(found, call.parameters);
  });
}
