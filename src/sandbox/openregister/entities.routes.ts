import { randomUUID } from 'node:crypto';
import { crash, json, refuse, type Reply } from '../http/reply.js';
import type { Entity } from '../state/entities.js';
import { isAdministrator } from '../state/users.js';
import { characters, isUuid, text } from '../values.js';
import { requireCaller, type ApiCall, type ApiRoutes } from './api-call.js';
import { databaseError, MAX_NAME_LENGTH, unlockedGap } from './database.js';
import { slugOf } from './slug.js';

export const entityRoutes: ApiRoutes = {
  'GET /organisations': (call) => {
    const { id } = requireCaller(call);
    const active = view(activeEntity(call));
    const results = call.state.entities.withMember(id).map(view);
    return json(200, { total: results.length, active, results });
  },

  'GET /organisations/active': (call) => json(200, { activeOrganisation: view(activeEntity(call)) }),

  'GET /organisations/search': (call) => {
    requireCaller(call);
    const { query } = call.request;
    const search = (query.get('query') ?? '').toLowerCase();
    const offset = Number(query.get('_offset')) || 0;
    const found = call.state.entities.all().filter((entity) => entity.name.toLowerCase().includes(search));
    const shown = found.slice(offset, offset + (Number(query.get('_limit')) || 50));
    return json(200, {
      organisations: shown.map((entity) => ({ ...view(entity), users: undefined, owner: undefined })),
    });
  },

  'POST /organisations': create,
  'GET /organisations/:uuid': (call, uuid) => json(200, { organisation: view(accessibleEntity(call, uuid)) }),
  'PUT /organisations/:uuid': update,
  'PATCH /organisations/:uuid': update,
  'POST /organisations/:uuid/join': join,
  'POST /organisations/:uuid/leave': leave,

  'PUT /organisations/:uuid/suspend': () => {
    throw crash();
  },
};

const view = (entity: Entity) => ({ ...entity, groups: [], parent: null, children: [] });

function activeEntity(call: ApiCall): Entity {
  const { id } = requireCaller(call);
  // For someone without an entity 0.2 tries to make a second default one, and fails on its slug.
  if (call.profile === '0.2' && call.state.entities.withMember(id).length === 0) {
    throw refuse(500, 'Failed to retrieve organisations');
  }
  return call.state.entities.activeFor(id);
}

function accessibleEntity(call: ApiCall, uuid: string): Entity {
  const caller = requireCaller(call);
  const entity = call.state.entities.get(uuid);
  if (entity && (isAdministrator(caller) || entity.users.includes(caller.id))) return entity;
  throw refuse(403, 'Access denied to this organisation');
}

function create(call: ApiCall): Reply {
  const { id: owner } = requireCaller(call);
  const { state, profile, request } = call;
  const name = text(request.parameters.name);
  const givenUuid = text(request.parameters.uuid);
  const uuid = givenUuid || randomUUID();
  if (name.trim() === '') throw refuse(400, 'Organisation name is required');
  if (!isUuid(uuid)) throw refuse(400, 'Invalid UUID format. UUID must be a 32-character hexadecimal string.');
  if (state.entities.get(uuid)) throw refuse(400, 'UUID already exists. Please use a different UUID.');
  if (characters(name) > MAX_NAME_LENGTH) throw refuse(400, databaseError(profile, 'tooLong'));

  // The slug always comes from the name; one in the request is ignored.
  const slug = slugOf(name);
  const [namesake] = state.entities.withSlug(slug);
  if (namesake && profile === '0.2') throw refuse(400, databaseError(profile, 'slugTaken'));
  if (namesake && profile === '2.0') throw refuse(409, 'Another organisation has this slug');

  const users = [...new Set([owner, ...state.users.administrators()])];
  const entity = namesake
    ? state.entities.update(namesake.uuid, givenUuid ? { uuid, users } : {})
    : state.entities.add({ uuid, slug, name, description: text(request.parameters.description), owner, users });
  return json(201, { message: 'Organisation created successfully', organisation: view(entity) });
}

function update(call: ApiCall, uuid: string): Reply {
  const entity = accessibleEntity(call, uuid);
  const { state, profile, behaviour, request } = call;
  const failure = (cause: Parameters<typeof databaseError>[1]) =>
    refuse(400, `Failed to update organisation: ${databaseError(profile, cause)}`);

  const { active = null, description = entity.description } = request.parameters;
  const name = text(request.parameters.name).trim();
  const slug = text(request.parameters.slug).trim() || (name ? slugOf(name) : entity.slug);
  if (active !== null && (profile !== '0.2' || behaviour.entityFlagMissing)) throw failure('activeFlag');
  if (characters(name) > MAX_NAME_LENGTH) throw failure('tooLong');
  if (state.entities.withSlug(slug).some((other) => other.uuid !== uuid)) throw failure('slugTaken');

  const changes = { name: name || entity.name, slug, description: text(description).trim() };
  return json(200, view(state.entities.update(uuid, { ...changes, active: Boolean(active ?? entity.active) })));
}

// Neither join nor leave checks who asks, and both keep the id in the letter case it was sent in.
async function join(call: ApiCall, uuid: string): Promise<Reply> {
  const caller = requireCaller(call);
  const userId = text(call.request.parameters.userId ?? caller.id);
  if (!call.state.users.resolve(userId)) throw refuse(400, 'Target user not found');
  await changeMembers(call, uuid, (users) => [...new Set([...users, userId])]);
  return json(200, { message: 'Successfully joined organisation' });
}

async function leave(call: ApiCall, uuid: string): Promise<Reply> {
  const caller = requireCaller(call);
  const named = text(call.request.parameters.userId);
  const userId = named || caller.id;
  if (userId === caller.id && call.state.entities.withMember(userId).length <= 1) {
    throw refuse(400, 'Cannot leave last organisation');
  }
  await changeMembers(call, uuid, (users) => users.filter((id) => id !== userId));
  return json(200, {
    message: named ? 'Successfully removed user from organisation' : 'Successfully left organisation',
  });
}

async function changeMembers({ state }: ApiCall, uuid: string, change: (users: readonly string[]) => string[]) {
  const before = state.entities.get(uuid)?.users;
  if (!before) throw refuse(400, 'Organisation not found');
  const users = change(before);
  await unlockedGap();
  if (users.length !== before.length && state.entities.get(uuid)) state.entities.update(uuid, { users });
}
