import { json, Refusal, type Reply } from '../http/reply.js';
import type { SandboxRequest } from '../http/request.js';
import { createRouter } from '../http/router.js';
import type { Installation } from '../installation.js';
import { isFields, isList, text } from '../values.js';
import { configRoutes } from './config.routes.js';
import { actingFrom } from './configuration.js';
import { groupRoutes } from './groups.routes.js';
import { NOT_FOUND, NOT_SIGNED_IN, OcsError } from './ocs-call.js';
import { capabilities, serverRoutes } from './server.routes.js';
import { signIn } from './sign-in.js';
import { userReadRoutes } from './user-reads.routes.js';
import { userWriteRoutes } from './user-writes.routes.js';

const PREFIX = /^\/ocs\/v[12]\.php/;
const route = createRouter({ ...userReadRoutes, ...userWriteRoutes, ...groupRoutes, ...serverRoutes, ...configRoutes });

export const isOcs = (request: SandboxRequest): boolean => PREFIX.test(request.path);

export function answerOcs(installation: Installation, request: SandboxRequest): Reply {
  const path = request.path.replace(PREFIX, '');
  if (path === '/cloud/capabilities') return success(request, capabilities(installation, request.address));
  const signedIn = signIn(installation, request);
  if (signedIn.outcome === 'blocked') return ocsFailure(request, 429, 'Reached maximum delay');
  if (signedIn.outcome === 'anonymous') return ocsFailure(request, NOT_SIGNED_IN, 'Current user is not logged in');
  if (signedIn.outcome !== 'signed-in') return ocsFailure(request, NOT_SIGNED_IN, 'Unauthorised');
  if (request.headers['ocs-apirequest'] !== 'true' && !request.headers.authorization?.startsWith('Bearer ')) {
    return json(412, { message: 'CSRF check failed' });
  }

  const { session } = signedIn;
  const { parameters, address } = request;
  const caller = actingFrom(installation.behaviour, signedIn.user, address);
  const call = { installation, users: installation.state.users, caller, session, address, parameters };
  try {
    return success(request, route(request.method, path, call) ?? []);
  } catch (error) {
    if (error instanceof OcsError) return ocsFailure(request, error.code, error.message);
    if (error instanceof Refusal && error.reply.status === 404) return ocsFailure(request, NOT_FOUND, 'Invalid query');
    throw error;
  }
}

function success(request: SandboxRequest, data: object): Reply {
  return envelope(request, 200, { status: 'ok', statuscode: isVersion1(request) ? 100 : 200, message: 'OK' }, data);
}

export function ocsFailure(request: SandboxRequest, code: number, message: string): Reply {
  return envelope(request, httpStatus(request, code), { status: 'failure', statuscode: code, message }, []);
}

const isVersion1 = (request: SandboxRequest): boolean => request.path.startsWith('/ocs/v1');

function httpStatus(request: SandboxRequest, code: number): number {
  if (code === NOT_SIGNED_IN) return 401;
  if (isVersion1(request) && code !== 503 && code !== 429) return 200;
  if (code === NOT_FOUND) return 404;
  return code < 200 ? 400 : code;
}

function envelope(request: SandboxRequest, status: number, meta: object, data: object): Reply {
  const body = { ocs: { meta, data } };
  if (request.query.get('format') === 'json' || request.headers.accept?.includes('json')) return json(status, body);
  return {
    status,
    headers: { 'content-type': 'application/xml; charset=utf-8' },
    body: `<?xml version="1.0"?>\n${xml(body)}\n`,
  };
}

function xml(value: unknown): string {
  if (isList(value)) return value.map((item) => `<element>${xml(item)}</element>`).join('');
  if (!isFields(value)) return text(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return Object.entries(value)
    .map(([name, item]) => `<${name}>${xml(item)}</${name}>`)
    .join('');
}
