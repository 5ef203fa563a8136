import { text } from '../values.js';
import { connects } from './directories.js';
import { NOT_FOUND, OcsError, requireAdministrator, type OcsCall, type OcsRoutes } from './ocs-call.js';

const VALUES = '/apps/provisioning_api/api/v1/config/apps/:app';

export const configRoutes: OcsRoutes = {
  [`GET ${VALUES}`]: (call, app) => ({ data: Object.keys(valuesOf(call, app)).sort() }),
  [`GET ${VALUES}/:key`]: (call, app, key) => ({
    data: valuesOf(call, app)[key] ?? text(call.parameters.defaultValue),
  }),

  'POST /apps/user_ldap/api/v1/config/:id/test': (call, id) => {
    const values = valuesOf(call, 'user_ldap');
    if (values.enabled !== 'yes') throw new OcsError(NOT_FOUND, 'Invalid query');
    if (!(`${id}ldap_configuration_active` in values)) throw new OcsError(404, 'Config ID not found');
    return { success: connects(call, id) };
  },
};

function valuesOf(call: OcsCall, app: string): Record<string, string> {
  requireAdministrator(call);
  return call.installation.behaviour.appValues[app] ?? {};
}
