import { json, Refusal, type Reply } from '../http/reply.js';
import type { StoredObject } from '../state/objects.js';
import { isAdministrator } from '../state/users.js';
import { text } from '../values.js';
import { requireCaller, type ApiCall, type ApiRoutes } from './api-call.js';
import { findCollection, isAllowed, type Action } from './collection.js';
import { refuseIfLocked } from './write-guards.js';

const OBJECT = '/objects/:register/:schema/:id';
const DEFAULT_LOCK_SECONDS = 3600;

const answer = (status: number, message: string) => new Refusal(json(status, { message }));

const onObject =
  (action: Action, handler: (call: ApiCall, object: StoredObject) => Reply): ApiRoutes[string] =>
  (call, register, schema, id) => {
    requireCaller(call);
    const collection = findCollection(call, register, schema);
    const object = call.state.objects.get(collection, id);
    if (!object || (call.profile !== '0.2' && !isAllowed(call, collection, action, object)))
      throw answer(404, 'Object not found');
    return handler(call, object);
  };

export const lockRoutes: ApiRoutes = {
  [`POST ${OBJECT}/lock`]: onObject('update', lock),
  [`POST ${OBJECT}/unlock`]: onObject('update', (call, object) => setLock(call, object, undefined)),
};

/** Only 2.0 has these. */
export const ownershipRoutes: ApiRoutes = {
  [`PUT ${OBJECT}/ownership`]: onObject('read', assign),

  'POST /ownership/reassign': (call) => {
    requireCaller(call);
    namedOwner(call);
    throw answer(501, 'The sandbox does not reassign in bulk');
  },
};

function namedOwner({ request }: ApiCall): string {
  const owner = text(request.parameters.owner);
  if (owner === '') throw answer(400, 'An owner is required');
  return owner;
}

/** It looks at no lock, and answers with the handover, not with the object. */
function assign(call: ApiCall, object: StoredObject): Reply {
  const newOwner = namedOwner(call);
  if (!isAdministrator(call.caller)) throw answer(403, 'Only an administrator can give an object away');
  if (!call.state.users.get(newOwner)) throw answer(400, `No such user: ${newOwner}`);
  const { id: uuid, owner: previousOwner, updated } = object;
  call.state.objects.save(object, uuid, { owner: newOwner, updated });
  return json(200, { uuid, previousOwner, newOwner, changed: previousOwner !== newOwner, children: [] });
}

function lock(call: ApiCall, object: StoredObject): Reply {
  const seconds = Number(call.request.parameters.duration) || DEFAULT_LOCK_SECONDS;
  const expiration = new Date(Date.now() + seconds * 1000).toISOString();
  return setLock(call, object, { user: requireCaller(call).id, expiration });
}

function setLock(call: ApiCall, object: StoredObject, locked: StoredObject['locked']): Reply {
  refuseIfLocked(call, object);
  // 1.0 answers success, and keeps no lock.
  if (call.profile !== '1.0') call.state.objects.save(object, object.id, { locked, updated: object.updated });
  return json(200, { uuid: object.id, locked: locked !== undefined });
}
