/** 2.0 takes no entity from a request's `@self`, only from the property that a schema names for it. */
import { json, Refusal } from '../http/reply.js';
import type { SchemaDefinition } from '../state/registers.js';
import { isAdministrator } from '../state/users.js';
import { own, text, type Fields } from '../values.js';
import type { ApiCall } from './api-call.js';
import { entityPropertyOf } from './entity-setting.js';

/** An empty property is filled with the entity that the object would get anyway. */
export function placeInEntity({ state, caller }: ApiCall, schema: SchemaDefinition, data: Fields, otherwise: string) {
  const property = entityPropertyOf(schema);
  if (property === '') return { data, organisation: otherwise };
  const organisation = text(own(data, property));
  if (organisation === '') return { data: { ...data, [property]: otherwise }, organisation: otherwise };

  const refusal = (status: number, error: string) => new Refusal(json(status, { error, property, organisation }));
  const entity = state.entities.get(organisation);
  if (!entity) throw refusal(422, 'organisation-unknown');
  if (isAdministrator(caller) || (caller && entity.users.includes(caller.id))) return { data, organisation };
  throw refusal(403, 'organisation-not-a-member');
}
