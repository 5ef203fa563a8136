import { z } from 'zod';
import type { Call, UpstreamCaller } from '../upstream/upstream-client.js';
import { AppSettingsApi } from './app-settings.api.js';
import { dataOf } from './ocs.js';

const APP = 'user_ldap';
const HOST = 'ldap_host';

/** One of user_ldap's configurations. */
export interface Directory {
  /** Such as `s01`. The first one of an old installation has the empty id. */
  id: string;
  active: boolean;
}

export interface DirectorySurvey {
  inUse: Directory[];
  /** Why a search by address could miss somebody, each with its remedy. */
  obstacles: string[];
  /** Those of which Nextcloud cannot tell whether it can sign in there. */
  untested: Directory[];
}

const quoted = (text: string) => (/^\w+$/.test(text) ? text : `'${text.replaceAll("'", '')}'`);
const occ = (command: string, ...words: string[]) => `"occ ldap:${command} ${words.map(quoted).join(' ')}"`;

export const testCommand = ({ id }: Directory) => occ('test-config', id);

export const switchedOff = ({ id }: Directory) =>
  `LDAP configuration ${quoted(id)} is switched off. Run "occ app:enable ${APP}" and ` +
  `${occ('set-config', id, 'ldapConfigurationActive', '1')}, or, if it has gone for good, ${occ('delete-config', id)}.`;

/** The LDAP directories behind Nextcloud. Reads single settings, so the directory's password never comes here. */
export class DirectoriesApi {
  private readonly settings: AppSettingsApi;

  constructor(private readonly client: Pick<UpstreamCaller, 'call'>) {
    this.settings = new AppSettingsApi(client);
  }

  /** One call, if LDAP was never set up. */
  async list(): Promise<Directory[]> {
    const keys = await this.settings.keys(APP);
    const ids = keys.flatMap((key) => (key.endsWith(HOST) ? key.slice(0, -HOST.length) : []));
    if (ids.length === 0) return [];
    const appEnabled = (await this.settings.value(APP, 'enabled')) === 'yes';
    const directories = ids.map(async (id) => {
      const [host, active] = await this.values(id, HOST, 'ldap_configuration_active');
      return host || active === '1' ? { id, active: appEnabled && active === '1' } : [];
    });
    return (await Promise.all(directories)).flat();
  }

  async survey(): Promise<DirectorySurvey> {
    const inUse = (await this.list()).filter(({ active }) => active);
    const survey: DirectorySurvey = { inUse, obstacles: [], untested: [] };
    for (const directory of inUse) {
      const [remedies, connects] = await Promise.all([this.searchRemedies(directory), this.connects(directory)]);
      const name = `LDAP configuration ${quoted(directory.id)}`;
      if (remedies.length > 0) survey.obstacles.push(`${name} finds nobody by address. Run ${remedies.join(' and ')}.`);
      if (connects === null) survey.untested.push(directory);
      if (connects === false) {
        survey.obstacles.push(
          `${name} cannot reach its server, or cannot sign in there. Check ldapHost, ldapAgentName and ` +
            `ldapAgentPassword with ${testCommand(directory)}.`,
        );
      }
    }
    return survey;
  }

  private async searchRemedies({ id }: Directory): Promise<string[]> {
    const keys = ['ldap_email_attr', 'ldap_attributes_for_user_search', 'ldap_display_name'];
    const [email, listed = '', displayName] = await this.values(id, ...keys);
    const mail = email || 'mail';
    const named = listed.split(/\s+/).filter(Boolean);
    // Without a list it searches the display name, which the remedy must not take away.
    const searched = named.length > 0 ? named : [displayName || 'displayName'];
    const remedies = email ? [] : [occ('set-config', id, 'ldapEmailAttribute', mail)];
    if (searched.some((attribute) => attribute.toLowerCase() === mail.toLowerCase())) return remedies;
    return [...remedies, occ('set-config', id, 'ldapAttributesForUserSearch', [...searched, mail].join(';'))];
  }

  /** When the directory refuses Nextcloud's sign-in, a search succeeds and finds nobody. Null if there is no test. */
  private async connects({ id }: Directory): Promise<boolean | null> {
    if (id === '') return null;
    const call: Call = { method: 'POST', route: `ocs/v2.php/apps/${APP}/api/v1/config/{id}/test`, params: { id } };
    return this.client.call(call, (reply) => {
      if (reply.status === 404 || reply.status === 405) return null;
      return reply.status !== 500 && dataOf(reply, z.object({ success: z.boolean() })).success;
    });
  }

  private values(id: string, ...keys: string[]): Promise<string[]> {
    return Promise.all(keys.map(async (key) => (await this.settings.value(APP, id + key)).trim()));
  }
}
