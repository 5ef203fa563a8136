import type { Installation } from '../installation.js';
import { matchesPassword } from '../state/secrets.js';
import { text } from '../values.js';
import { NOT_FOUND, OcsError, requireAdministrator, type OcsRoutes } from './ocs-call.js';

const NEXTCLOUD_VERSION = '33.0.2';
// The release tagged v1.0.1 does not call itself that.
const OPENREGISTER_VERSION = { '0.2': '0.2.11', '1.0': '0.2.13-unstable.78', '2.0': '2.2.0-dev.0' };

function appVersions({ profile, behaviour }: Installation): Map<string, string> {
  const standard = {
    oauth2: '1.21.0',
    openregister: OPENREGISTER_VERSION[profile],
    password_policy: '5.0.0',
    provisioning_api: '1.23.0',
  };
  const apps = Object.entries<string | null>({ ...standard, ...behaviour.apps });
  return new Map(apps.flatMap(([id, version]) => (version === null ? [] : [[id, version]])));
}

export const serverStatus = ({ maintenance }: Installation) => ({
  installed: true,
  maintenance,
  needsDbUpgrade: false,
  version: `${NEXTCLOUD_VERSION}.2`,
  versionstring: NEXTCLOUD_VERSION,
  edition: '',
  productname: 'Nextcloud',
  extendedSupport: false,
});

/** Only the part about failed sign-ins. It needs no credential. */
export function capabilities({ failedSignIns, failedConfirmations, failedCodes }: Installation, address: string) {
  const failures = failedSignIns.count(address) + failedConfirmations.count(address) + failedCodes.count(address);
  const delay = failures && Math.min(100 * 2 ** failures, 25_000);
  return { capabilities: { bruteforce: { delay, 'allow-listed': false } } };
}

export const serverRoutes: OcsRoutes = {
  'GET /core/getapppassword': ({ users, caller, session }) => {
    if (session.appPassword !== null)
      throw new OcsError(403, 'You cannot request an new apppassword with an apppassword');
    return { apppassword: users.createAppPassword(caller.id, session.loginName) };
  },

  'DELETE /core/apppassword': ({ users, session }) => {
    if (session.appPassword === null) throw new OcsError(403, 'no app password in use');
    users.deleteAppPassword(session.appPassword);
  },

  'PUT /core/apppassword/confirm': ({
    installation: { failedConfirmations },
    caller,
    session,
    address,
    parameters,
  }) => {
    if (failedConfirmations.isExhausted(address)) throw new OcsError(429, 'Reached maximum delay');
    if (!matchesPassword(text(parameters.password), caller.passwordHash)) {
      failedConfirmations.add(address);
      throw new OcsError(403);
    }
    session.confirmedAt = Date.now();
    return { lastLogin: Math.floor(session.confirmedAt / 1000) };
  },

  'GET /cloud/apps': (call) => {
    requireAdministrator(call);
    return { apps: call.parameters.filter === 'disabled' ? [] : [...appVersions(call.installation).keys()] };
  },

  'GET /cloud/apps/:id': (call, id) => {
    requireAdministrator(call);
    const version = appVersions(call.installation).get(id);
    if (version === undefined) throw new OcsError(NOT_FOUND, 'The request app was not found');
    return { id, name: id, version };
  },
};
