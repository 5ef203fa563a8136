import type { Objects, StoredObject } from '../state/objects.js';
import { isAdministrator } from '../state/users.js';
import { compareText, text, type Fields } from '../values.js';
import type { ApiCall } from './api-call.js';
import { isAllowed, type Collection } from './collection.js';
import { fieldValue, filterObjects } from './object-filters.js';
import { objectView } from './object-view.js';

const DEFAULT_LIMIT = 20;
const MAX_LIMIT_ON_2 = 1000;
const MAX_REMEMBERED_LISTS = 8;

const remembered = new WeakMap<Objects, { revision: number; lists: Map<string, StoredObject[]> }>();

export function listObjects(call: ApiCall, collection: Collection): Fields {
  const { query } = call.request;
  const number = (name: string) => {
    const value = Number.parseInt(query.get(`_${name}`) ?? query.get(name) ?? '', 10);
    return Number.isNaN(value) ? undefined : value;
  };
  const asked = Math.max(call.profile === '0.2' ? 1 : 0, number('limit') ?? DEFAULT_LIMIT);
  const limit = call.profile === '2.0' ? Math.min(asked, MAX_LIMIT_ON_2) : asked;
  const offset = Math.max(0, number('offset') ?? ((number('page') ?? 1) - 1) * limit);
  const page = Math.floor(offset / (limit || 1)) + 1;

  const found = findSorted(call, collection, page % 2 === 0);
  return {
    results: found.slice(offset, offset + limit).map((object) => objectView(call, collection, object, 'list')),
    total: found.length,
    page,
    pages: Math.max(1, Math.ceil(found.length / (limit || Infinity))),
    limit,
    offset,
    ...(call.profile !== '0.2' && { facets: [] }),
    '@self': { source: 'database', rbac: true, multi: true, deleted: false },
  };
}

/** Kept until the next write, so that paging through a large register does not sort it for every page. */
function findSorted(call: ApiCall, collection: Collection, isEvenPage: boolean): StoredObject[] {
  const find = () => sorted(call, readable(call, collection), isEvenPage);
  if (!isAdministrator(call.caller)) return find();

  const { objects } = call.state;
  const { revision } = objects.table;
  let memory = remembered.get(objects);
  if (memory?.revision !== revision || memory.lists.size > MAX_REMEMBERED_LISTS) {
    memory = { revision, lists: new Map() };
    remembered.set(objects, memory);
  }
  const query = [...call.request.query].filter(([name]) => name !== '_page' && name !== '_offset');
  const key = JSON.stringify([collection.register, collection.schema, isEvenPage, query]);
  const found = memory.lists.get(key) ?? find();
  memory.lists.set(key, found);
  return found;
}

/** A caller who may see nothing is not refused: the list is empty. */
function readable(call: ApiCall, collection: Collection): StoredObject[] {
  const { caller, state } = call;
  if (!caller) return [];
  const objects = filterObjects(call, collection);
  if (isAdministrator(caller)) return objects;
  const { uuid } = state.entities.activeFor(caller.id);
  return objects.filter((object) => object.organisation === uuid && isAllowed(call, collection, 'read', object));
}

function sorted({ request }: ApiCall, objects: StoredObject[], isEvenPage: boolean): StoredObject[] {
  const order = [...request.query].flatMap(([key, direction]) => {
    const field = /^_order\[(.+)\]$/.exec(key)?.[1];
    return field ? [{ field, sign: direction.toLowerCase() === 'desc' ? -1 : 1 }] : [];
  });
  // A database may break ties differently for every page. Doing so each time makes the lost rows show in small tests.
  const tieSign = order.length > 0 && isEvenPage ? -1 : 1;
  const rows = objects.map((object) => ({
    object,
    keys: order.map(({ field }) => sortKey(fieldValue(object, field))),
  }));
  rows.sort((a, b) => {
    for (let index = 0; index < order.length; index += 1) {
      const difference = compareText(a.keys[index] ?? '', b.keys[index] ?? '');
      if (difference !== 0) return difference * (order[index]?.sign ?? 1);
    }
    return (a.object.position - b.object.position) * tieSign;
  });
  return rows.map(({ object }) => object);
}

const sortKey = (value: unknown): string =>
  typeof value === 'number' ? String(value).padStart(16, '0') : text(value).toLowerCase();
