import { json, type Reply } from '../http/reply.js';
import type { SandboxRequest } from '../http/request.js';
import { createRouter } from '../http/router.js';
import type { Installation } from '../installation.js';
import { signIn } from '../nextcloud/sign-in.js';
import { requireCaller } from './api-call.js';
import { entityRoutes } from './entities.routes.js';
import { objectRoutes } from './objects.routes.js';
import { lockRoutes, ownershipRoutes } from './ownership.routes.js';
import { registerRoutes } from './registers.routes.js';
import { schemaRoutes } from './schemas.routes.js';

const routes = { ...objectRoutes, ...lockRoutes, ...entityRoutes, ...registerRoutes, ...schemaRoutes };
const route = createRouter(routes);
const routeOn2 = createRouter({ ...routes, ...ownershipRoutes });

export async function answerOpenRegister(
  installation: Installation,
  request: SandboxRequest,
  path: string,
): Promise<Reply> {
  const { outcome, user: caller } = signIn(installation, request);
  if (outcome === 'blocked') return json(429, { message: 'Reached maximum delay' });
  if (outcome === 'wrong-password' || outcome === 'disabled') return json(401, { message: '' });

  const { state, profile, behaviour } = installation;
  const call = { state, profile, behaviour, request, caller };
  if (profile === '0.2') requireCaller(call);
  if (profile !== '0.2' && caller && path.startsWith('/objects/')) state.entities.activeFor(caller.id);
  return (profile === '2.0' ? routeOn2 : route)(request.method, path, call);
}
