import type { Reply } from '../upstream/reply.js';
import type { UpstreamCaller } from '../upstream/upstream-client.js';
import { API } from './api.js';

export const NO_WAY_TO_OWN =
  'This OpenRegister takes no owner from a write, and has no route for it yet. Upgrade it to the newest version 2.';

/** OpenRegister's own 404 is JSON. Nextcloud's, for a route that does not exist, is a page or nothing. */
export const isUnknownRoute = ({ status, body }: Reply) => status === 405 || (status === 404 && body === undefined);

/**
 * A server with these routes takes neither owner nor entity from a write. Asked to reassign nothing to nobody, it
 * answers 400 and changes nothing.
 */
export const hasOwnershipRoutes = (client: UpstreamCaller): Promise<boolean> =>
  client.call({ method: 'POST', route: `${API}/ownership/reassign`, json: {} }, (reply) => {
    if (reply.status === 400) return true;
    if (isUnknownRoute(reply)) return false;
    throw reply.failure();
  });
