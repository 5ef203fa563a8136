import type { StoredObject } from '../state/objects.js';
import { isList, isUuid, own, text } from '../values.js';
import type { ApiCall } from './api-call.js';
import type { Collection } from './collection.js';
import { listParameter } from './object-view.js';

interface Filter {
  /** A property, or `@self.` and a metadata field. */
  field: string;
  operator: string;
  /** Written as `@self[...]`. */
  nested?: boolean;
  values: string[];
}

const PAGING = ['limit', 'offset', 'page'];
/** As a filter these mean the metadata, also in a schema that has a property of that name. */
const METADATA = ['uuid', 'organisation', 'owner', 'created', 'updated'];
const COMPARISONS: Record<string, (value: string, bound: string) => boolean> = {
  gte: (value, bound) => value >= bound,
  gt: (value, bound) => value > bound,
  lte: (value, bound) => value <= bound,
  lt: (value, bound) => value < bound,
};

export function fieldValue(object: StoredObject, field: string): unknown {
  switch (field) {
    case '@self.uuid':
      return object.id;
    case '@self.id':
      return object.position;
    case '@self.owner':
      return object.owner;
    case '@self.organisation':
      return object.organisation;
    case '@self.created':
      return object.created;
    case '@self.updated':
      return object.updated;
    default:
      return own(object.data, field);
  }
}

/** The objects that the query's filters and search leave, in no particular order. */
export function filterObjects(call: ApiCall, collection: Collection): StoredObject[] {
  const filters = parseFilters(call);
  const tests = filters.map((filter) => testOf(call, filter));
  const search = call.request.query.get('_search')?.trim().toLowerCase();
  if (search) tests.push((object) => Object.values(object.data).some((value) => contains(value, search)));
  return candidates(call, collection, filters).filter((object) => tests.every((test) => test(object)));
}

const contains = (value: unknown, search: string): boolean =>
  !isUuid(value) && text(value).toLowerCase().includes(search);

function parseFilters({ request, profile }: ApiCall): Filter[] {
  const filters = new Map<string, Filter>();
  for (const [key, value] of request.query) {
    if (key.startsWith('_') || PAGING.includes(key)) continue;
    const [subject = '', rest = ''] = key.replace(/^@self\[(\w+)\]/, '@self.$1').split('[');
    const field = METADATA.includes(subject) ? `@self.${subject}` : subject;
    const operator = rest.replace(/^\d*\]$|\]$/, '');
    const name = `${field} ${operator}`;
    // PHP keeps the last of a repeated name, unless it ends in brackets.
    const earlier = rest === '' ? [] : (filters.get(name)?.values ?? []);
    filters.set(name, { field, operator, nested: key.startsWith('@self['), values: [...earlier, value] });
  }
  const ids = profile === '0.2' ? [] : listParameter(request.query, '_ids');
  return [...filters.values(), ...(ids.length > 0 ? [{ field: '@self.uuid', operator: '', values: ids }] : [])];
}

function testOf({ profile }: ApiCall, { field, operator, values }: Filter): (object: StoredObject) => boolean {
  if (operator !== '') {
    const compare = profile === '0.2' ? own(COMPARISONS, operator) : undefined;
    return (object) => values.every((bound) => compare?.(text(fieldValue(object, field)), bound));
  }
  const fold = (value: string) => (profile === '0.2' ? value.toLowerCase() : value);
  const wanted = new Set(values.map(fold));
  return (object) => {
    const value = fieldValue(object, field) ?? [];
    return (isList(value) ? value : [value]).some((item) => wanted.has(fold(text(item))));
  };
}

/** As few objects as the indexes allow. */
function candidates({ state: { objects }, profile }: ApiCall, collection: Collection, filters: Filter[]) {
  const isMetadata = (filter: Filter) => filter.field.startsWith('@self.');
  // On 0.2 an `@self[...]` filter takes the place of the register and schema in the URL.
  const anywhere = profile === '0.2' && filters.some((filter) => filter.nested);
  const exact = filters.filter((filter) => filter.operator === '');

  const byId = exact.find((filter) => filter.field === '@self.uuid');
  if (byId) {
    return [...new Set(byId.values)].flatMap((id) =>
      anywhere ? objects.withId(id) : (objects.get(collection, id) ?? []),
    );
  }
  if (anywhere) return objects.all();
  const byEntity = exact.find((filter) => filter.field === '@self.organisation');
  if (byEntity) return [...new Set(byEntity.values.flatMap((uuid) => objects.ofEntity(collection, uuid)))];
  const byReference = exact.find((filter) => !isMetadata(filter) && filter.values.every(isUuid));
  if (!byReference) return objects.in(collection);
  return [...new Set(byReference.values.flatMap((id) => objects.referringTo(collection, byReference.field, id)))];
}
