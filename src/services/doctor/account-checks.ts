import { USUAL_EDIT_LIMIT } from '../../datasources/nextcloud/accounts.api.js';
import { AppSettingsApi } from '../../datasources/nextcloud/app-settings.api.js';
import { DirectoriesApi, testCommand } from '../../datasources/nextcloud/directories.api.js';
import { failed, passed, warned, type Checks } from './check.js';
import type { ExaminedNextcloud } from './examined.js';

/** The first Nextcloud that is known to have `ratelimit_overwrite`. */
const RAISES_LIMITS_SINCE = 33;

export const ACCOUNT_CHECKS: Checks<ExaminedNextcloud> = {
  async directory({ client }) {
    const { inUse, obstacles, untested } = await new DirectoriesApi(client).survey();
    if (inUse.length === 0) return passed('No LDAP directory is in use.');
    if (obstacles.length > 0)
      return failed(`No account can be made, since its person may be in LDAP. ${obstacles.join(' ')}`);
    if (untested.length === 0) return passed('People in LDAP are found by their address.');
    return warned(
      'The gateway cannot tell whether Nextcloud can sign in to LDAP. While it cannot, people there get a second ' +
        `account. Check it with ${untested.map(testCommand).join(' and ')}.`,
    );
  },

  async 'new-accounts'({ client }) {
    const isSet = async (key: string, value: string) => (await new AppSettingsApi(client).value('core', key)) === value;
    if (!(await isSet('newUser.requireEmail', 'yes'))) return passed('New accounts need no address.');
    const standIn = 'newUser.requireEmail is on, so a new account has a stand-in address until its link is followed.';
    if (await isSet('newUser.sendEmail', 'no')) return passed(standIn);
    return warned(
      `${standIn} Nextcloud's welcome mail to it bounces. Run "occ config:app:set core newUser.sendEmail --value=no".`,
    );
  },

  'edit-limit'({ settings, nextcloud }) {
    const { editLimit } = settings.upstream;
    if (editLimit <= USUAL_EDIT_LIMIT) return passed(`The gateway counts on ${editLimit} edits in 10 minutes.`);
    const raised = `NEXTCLOUD_EDIT_LIMIT is ${editLimit}, and Nextcloud allows ${USUAL_EDIT_LIMIT} edits in 10 minutes`;
    if (Number.parseInt(nextcloud, 10) < RAISES_LIMITS_SINCE)
      return warned(`${raised}. Set it to ${USUAL_EDIT_LIMIT}, unless you have lifted that limit.`);
    const set = (name: string, value: number) =>
      `"occ config:system:set ratelimit_overwrite provisioning_api.users.edituser user ${name} --type=integer --value=${value}"`;
    return warned(
      `${raised} unless ratelimit_overwrite raises that, which cannot be read from here. If it does not yet, run ` +
        `${set('limit', editLimit)} and ${set('period', 600)}.`,
    );
  },
};
