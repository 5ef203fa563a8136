import { isApiKey, type ClientOptions } from '../../client/options.js';
import { settingValue, type Environment, type Warn } from '../../server/setting-values.js';
import { checkedSettings } from './checked-settings.js';
import { warn as print } from '../terminal-output.js';

const DEFAULT_URL = 'http://127.0.0.1:4000/graphql';

export const CLIENT_SETTING_NAMES = ['ORGSYNC_URL', 'ORGSYNC_USER', 'ORGSYNC_PASSWORD', 'ORGSYNC_API_KEY'];

/** Where the running gateway is and who signs in to it, for every command that is its client. */
export function clientSettings(report = print, environment: Environment = process.env) {
  return checkedSettings(environment, CLIENT_SETTING_NAMES, read, report);
}

function read(given: Environment, warn: Warn): Pick<ClientOptions, 'url' | 'credentials' | 'apiKey'> {
  // Unlike the gateway's secrets, these may be given both ways, so that one call can sign in as somebody else.
  const valueOf = (name: string) =>
    settingValue(given[name] ? { ...given, [`${name}_FILE`]: undefined } : given, name, warn);
  const url = URL.parse(valueOf('ORGSYNC_URL') ?? DEFAULT_URL);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Error(`ORGSYNC_URL must be an http(s) URL without credentials. Set it like ${DEFAULT_URL}.`);
  }
  if (url.pathname === '/') url.pathname = '/graphql';

  const [username, apiKey] = [valueOf('ORGSYNC_USER'), valueOf('ORGSYNC_API_KEY')];
  if (apiKey === undefined) return { url, credentials: credentialsOf(username, valueOf('ORGSYNC_PASSWORD')) };
  if (username) {
    throw new Error(
      'Both an API key and ORGSYNC_USER are set, so it is not clear who signs in. Remove one, or set it to nothing for this call.',
    );
  }
  if (!isApiKey(apiKey)) {
    throw new Error('ORGSYNC_API_KEY is not an API key. Give its whole secret, which is osk_ and 43 more characters.');
  }
  return { url, apiKey };
}

function credentialsOf(username = '', password = '') {
  if ([username, password].some(isApiKey)) {
    throw new Error('An API key goes in ORGSYNC_API_KEY, without ORGSYNC_USER and ORGSYNC_PASSWORD.');
  }
  if (!username || !password) {
    throw new Error(
      'No sign-in is set. Set ORGSYNC_USER and ORGSYNC_PASSWORD to a Nextcloud administrator (on the sandbox: admin and admin), or set ORGSYNC_API_KEY.',
    );
  }
  return { username, password };
}
