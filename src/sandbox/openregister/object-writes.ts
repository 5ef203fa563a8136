import { randomUUID } from 'node:crypto';
import { refuse } from '../http/reply.js';
import { DEFAULT_ENTITY } from '../state/entities.js';
import type { StoredObject } from '../state/objects.js';
import { characters, isFields, isList, isUuid, own, text, type Fields } from '../values.js';
import type { ApiCall } from './api-call.js';
import { inverseOf, mayWriteProperty, referredCollection, type Collection } from './collection.js';
import { databaseError, MAX_NAME_LENGTH, unlockedGap } from './database.js';
import { placeInEntity } from './entity-from-property.js';
import { followLifecycle } from './lifecycle.js';
import { dataOf, storedForm, validate } from './object-data.js';
import { nameOf } from './object-view.js';
import { refuseIfLocked } from './write-guards.js';

/** The status of a write that throws inside OpenRegister. */
export const failureStatus = ({ profile, request }: ApiCall): number =>
  profile !== '0.2' && request.method === 'PATCH' ? 500 : 403;

/** Creates or replaces an object with what is in `body`. */
export function saveObject(call: ApiCall, collection: Collection, id: string, body: Fields): StoredObject {
  const { state, profile } = call;
  const existing = state.objects.get(collection, id);
  if (existing) refuseIfLocked(call, existing);
  // 2.0 drops an owner and an entity from the request without a word.
  const self = profile !== '2.0' && isFields(body['@self']) ? body['@self'] : {};
  const ownership = ownershipOf(call, existing, self);
  const given = dataOf(body);
  validate(call, collection, given);
  if (characters(nameOf(collection, given)) > MAX_NAME_LENGTH) {
    throw refuse(failureStatus(call), databaseError(profile, 'tooLong'));
  }
  const ruled =
    profile === '2.0' ? underRules(call, collection, existing, given, ownership.organisation) : { data: given };
  const data = storedForm(call, collection, saveNested(call, collection, id, ruled.data));

  // 0.2 has one table for everything: an id that is in use elsewhere takes that object's row.
  if (profile === '0.2' && !existing) for (const other of state.objects.withId(id)) state.objects.remove(other, id);
  // PostgreSQL moves a changed row to the end of its table.
  const moved = profile !== '0.2' && existing && { position: state.objects.nextPosition(), referrers: [] };
  return state.objects.save(collection, id, { ...ownership, ...ruled, data, ...moved, locked: undefined });
}

function underRules(
  call: ApiCall,
  collection: Collection,
  existing: StoredObject | undefined,
  given: Fields,
  entity: string,
) {
  const guarded = Object.keys(given).find(
    (name) => given[name] !== own(existing?.data ?? {}, name) && !mayWriteProperty(call, collection, name),
  );
  if (guarded) throw refuse(403, `You may not change property ${guarded}`);
  return placeInEntity(call, collection.definition, followLifecycle(collection, existing?.data, given), entity);
}

function ownershipOf({ state, caller }: ApiCall, existing: StoredObject | undefined, self: Fields) {
  const owner = text(self.owner);
  const organisation = text(self.organisation);
  if (!existing) {
    const active = caller ? state.entities.activeFor(caller.id).uuid : DEFAULT_ENTITY;
    return { owner: caller?.id ?? null, organisation: organisation || active };
  }
  return { owner: owner || existing.owner, organisation: organisation || existing.organisation };
}

/** Nested objects become objects of their own, that point back at their parent. */
function saveNested(call: ApiCall, collection: Collection, id: string, data: Fields): Fields {
  const flat = { ...data };
  for (const [name, property] of Object.entries(collection.definition.properties)) {
    const items = data[name];
    const inverse = inverseOf(property);
    if (!inverse || !isList(items) || items.length === 0) continue;
    const target = referredCollection(call, collection, property);
    if (!target) continue;

    const parent = target.definition.properties[inverse]?.type === 'array' ? [id] : id;
    flat[name] = items.map((item) =>
      isFields(item)
        ? saveObject(call, target, text(item.id) || randomUUID(), { ...item, [inverse]: parent }).id
        : item,
    );
    if (call.profile === '0.2') delete flat[name];
  }
  return flat;
}

/** 1.0 notes a new referrer on the object referred to, by writing that whole object again as it read it. */
export async function rewriteReferred(call: ApiCall, collection: Collection, object: StoredObject): Promise<void> {
  const { objects } = call.state;
  for (const [name, property] of Object.entries(collection.definition.properties)) {
    const id = object.data[name];
    const target = isUuid(id) && referredCollection(call, collection, property);
    const referred = target && objects.get(target, id);
    if (!referred) continue;
    const { data, owner, organisation, referrers = [] } = referred;
    if ([...referrers, ...Object.values(data).flat()].includes(object.id)) continue;
    await unlockedGap();
    if (!objects.get(referred, id)) continue;
    objects.save(referred, id, { data, owner, organisation, referrers: [...referrers, object.id] });
  }
}
