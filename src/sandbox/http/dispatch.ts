import type { Installation } from '../installation.js';
import { answerOAuth, isOAuth } from '../nextcloud/oauth.routes.js';
import { answerOcs, isOcs, ocsFailure } from '../nextcloud/ocs-api.js';
import { serverStatus } from '../nextcloud/server.routes.js';
import { signOut } from '../nextcloud/sign-in.js';
import { answerOpenRegister } from '../openregister/openregister-api.js';
import { errorPage, json, Refusal, type Reply } from './reply.js';
import type { SandboxRequest } from './request.js';

const MAX_REQUEST_LINE = 8190;
const OPENREGISTER = /^(?:\/index\.php)?\/apps\/openregister\/api(\/.*)$/;

/** The web server and Nextcloud's front controller: decides who answers a request. */
export async function dispatch(installation: Installation, request: SandboxRequest): Promise<Reply> {
  if (`${request.method} ${request.url} HTTP/1.1`.length > MAX_REQUEST_LINE) return errorPage(414);
  if (request.path === '/status.php') return json(200, serverStatus(installation));
  if (installation.maintenance) {
    const reply = isOcs(request) ? ocsFailure(request, 503, 'Service unavailable') : errorPage(503);
    return { ...reply, headers: { ...reply.headers, 'retry-after': '120', 'x-nextcloud-maintenance-mode': '1' } };
  }
  if (request.path === '/index.php/logout') return signOut(installation, request);
  try {
    if (isOcs(request)) return answerOcs(installation, request);
    if (isOAuth(request)) return answerOAuth(installation, request);
    const path = OPENREGISTER.exec(request.path)?.[1];
    return path === undefined ? errorPage(404) : await answerOpenRegister(installation, request, path);
  } catch (error) {
    if (error instanceof Refusal) return error.reply;
    throw error;
  }
}
