import { randomUUID } from 'node:crypto';
import { crash, json, refuse, type Reply } from '../http/reply.js';
import type { StoredObject } from '../state/objects.js';
import { isAdministrator } from '../state/users.js';
import { isFields, text, type Fields } from '../values.js';
import { requireCaller, type ApiCall, type ApiRoutes } from './api-call.js';
import { denial, findCollection, isAllowed, type Action, type Collection } from './collection.js';
import { unlockedGap } from './database.js';
import { listObjects } from './object-list.js';
import { objectView, visibleData } from './object-view.js';
import { failureStatus, rewriteReferred, saveObject } from './object-writes.js';
import { countWrite } from './write-guards.js';

type Handler = (call: ApiCall, collection: Collection, id: string) => Reply | Promise<Reply>;

const inCollection =
  (handler: Handler): ApiRoutes[string] =>
  (call, register, schema, id = '') => {
    countWrite(call);
    return handler(call, findCollection(call, register, schema), id);
  };

export const objectRoutes: ApiRoutes = {
  'GET /objects/:register/:schema': inCollection(list),
  'POST /objects/:register/:schema': inCollection(create),
  'GET /objects/:register/:schema/:id': inCollection(read),
  'PUT /objects/:register/:schema/:id': inCollection(replace),
  'PATCH /objects/:register/:schema/:id': inCollection(patch),
  'DELETE /objects/:register/:schema/:id': inCollection(remove),
};

/** 0.2 crashes on every read by someone who is no administrator, and a PATCH starts with one. */
function requireWorkingReads({ profile, caller }: ApiCall): void {
  if (profile === '0.2' && !isAdministrator(caller)) throw crash();
}

function authorise(call: ApiCall, collection: Collection, action: Action, object?: StoredObject): void {
  if (isAllowed(call, collection, action, object)) return;
  throw refuse(call.profile === '2.0' ? 403 : failureStatus(call), denial(call, collection, action));
}

function existing({ state, profile, request }: ApiCall, collection: Collection, id: string): StoredObject {
  const object = state.objects.get(collection, id);
  if (object) return object;
  throw refuse(404, profile !== '0.2' && request.method === 'PATCH' ? 'Object not found' : 'Not Found');
}

async function write(call: ApiCall, collection: Collection, id: string, body: Fields): Promise<Fields> {
  const object = saveObject(call, collection, id, body);
  if (call.profile !== '0.2') await rewriteReferred(call, collection, object);
  return objectView(call, collection, object, 'write');
}

function list(call: ApiCall, collection: Collection): Reply {
  requireWorkingReads(call);
  return json(200, listObjects(call, collection));
}

function read(call: ApiCall, collection: Collection, id: string): Reply {
  requireWorkingReads(call);
  const object = existing(call, collection, id);
  if (!isAllowed(call, collection, 'read', object)) throw call.profile === '2.0' ? refuse(404, 'Not Found') : crash();
  return json(200, objectView(call, collection, object, 'read'));
}

async function create(call: ApiCall, collection: Collection): Promise<Reply> {
  const { body } = call.request;
  const id = text(isFields(body['@self']) ? body['@self'].id : '') || text(body.id) || randomUUID();
  const earlier = call.state.objects.get(collection, id);
  authorise(call, collection, earlier ? 'update' : 'create', earlier);
  return json(201, await write(call, collection, id, body));
}

async function replace(call: ApiCall, collection: Collection, id: string): Promise<Reply> {
  requireCaller(call);
  authorise(call, collection, 'update', existing(call, collection, id));
  return json(200, await write(call, collection, id, call.request.body));
}

async function patch(call: ApiCall, collection: Collection, id: string): Promise<Reply> {
  requireCaller(call);
  requireWorkingReads(call);
  const object = existing(call, collection, id);
  authorise(call, collection, 'update', object);
  const before = call.profile === '0.2' ? visibleData(call, collection, object, 'read') : object.data;
  await unlockedGap();
  existing(call, collection, id);
  return json(200, await write(call, collection, id, { ...before, ...call.request.body }));
}

function remove(call: ApiCall, collection: Collection, id: string): Reply {
  requireCaller(call);
  const object = call.state.objects.getEvenDeleted(collection, id);
  if (call.profile === '0.2' && (!object || object.deleted)) throw refuse(500, 'Failed to delete object');
  if (!object && call.profile === '2.0') throw refuse(404, 'Not Found');
  if (!object) throw refuse(403, `Object with identifier '${id}' not found in any magic table`);
  authorise(call, collection, 'delete', object);
  call.state.objects.remove(collection, id);
  return json(204, null);
}
