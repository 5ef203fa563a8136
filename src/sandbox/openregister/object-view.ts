import type { StoredObject } from '../state/objects.js';
import { isList, isUuid, own, text, type Fields } from '../values.js';
import type { ApiCall } from './api-call.js';
import { inverseOf, referredCollection, type Collection } from './collection.js';

/** The same object looks different in a list, on its own, and in the reply to a write. */
export type Occasion = 'list' | 'read' | 'write';

export function objectView(call: ApiCall, collection: Collection, object: StoredObject, occasion: Occasion): Fields {
  if (occasion === 'write') return withMetadata(collection, object, visibleData(call, collection, object, occasion));

  const { query } = call.request;
  const fields = listParameter(query, '_fields');
  // A list that asks for `_fields` or `_extend` has its rows rendered like single objects, inverse relations and all.
  const isRendered = fields.length + listParameter(query, '_extend').length > 0;
  const data = visibleData(call, collection, object, isRendered ? 'read' : occasion);
  const isShown = (name: string) =>
    fields.length === 0 ||
    fields.includes(name) ||
    (call.profile === '0.2' && inverseOf(own(collection.definition.properties, name) ?? {}) !== undefined);
  const shown = Object.entries({ ...data, ...extensions(call, collection, object) }).filter(([name]) => isShown(name));
  return withMetadata(collection, object, Object.fromEntries(shown));
}

/** `name=a,b` or `name[]=a&name[]=b`. */
export const listParameter = (query: URLSearchParams, name: string): string[] =>
  [...query.getAll(name), ...query.getAll(`${name}[]`)].flatMap((value) => value.split(',')).filter(Boolean);

export const nameOf = ({ definition }: Collection, data: Fields): string =>
  text(own(data, text(definition.configuration?.objectNameField)));

export function visibleData(call: ApiCall, collection: Collection, object: StoredObject, occasion: Occasion): Fields {
  const properties = Object.entries(collection.definition.properties);
  if (call.profile === '0.2') {
    // Inverse relations are worked out on the spot, but not for the rows of a list.
    const inverses = occasion === 'list' ? [] : properties.filter(([, property]) => inverseOf(property));
    const ids = inverses.map(([name]) => [name, related(call, collection, object, name).map(({ id }) => id)] as const);
    return { ...object.data, ...Object.fromEntries(ids) };
  }
  const columns = properties.map(([name]) => [name, own(object.data, name) ?? null] as const);
  const isEmpty = (value: unknown) => value === null || (isList(value) && value.length === 0);
  return Object.fromEntries(occasion === 'write' ? columns : columns.filter(([, value]) => !isEmpty(value)));
}

function related(call: ApiCall, collection: Collection, object: StoredObject, name: string): StoredObject[] {
  const property = own(collection.definition.properties, name);
  const target = property && referredCollection(call, collection, property);
  if (!target) return [];
  const inverse = inverseOf(property);
  if (inverse) return call.state.objects.referringTo(target, inverse, object.id);
  const ids = [own(object.data, name)].flat().filter(isUuid);
  return ids.flatMap((id) => call.state.objects.get(target, id) ?? []);
}

function extensions(call: ApiCall, collection: Collection, object: StoredObject): Fields {
  const extended: Fields = {};
  for (const name of listParameter(call.request.query, '_extend')) {
    const property = own(collection.definition.properties, name);
    const target = property && referredCollection(call, collection, property);
    if (!target) continue;
    const views = related(call, collection, object, name).map((other) =>
      withMetadata(target, other, visibleData(call, target, other, 'list')),
    );
    extended[name] = property.type === 'array' ? views : (views[0] ?? own(object.data, name));
  }
  return extended;
}

function withMetadata(collection: Collection, object: StoredObject, data: Fields): Fields {
  const { id, owner, organisation, created, updated, locked = null } = object;
  const place = { register: String(object.register), schema: String(object.schema) };
  const name = nameOf(collection, object.data) || id;
  return { id, ...data, '@self': { id, name, ...place, owner, organisation, locked, updated, created } };
}
