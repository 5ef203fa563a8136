import { crash, json, Refusal } from '../http/reply.js';
import type { Place, StoredObject } from '../state/objects.js';
import type { PropertyDefinition, Schema } from '../state/registers.js';
import { isAdministrator } from '../state/users.js';
import { isFields, isList, own, text } from '../values.js';
import type { ApiCall } from './api-call.js';

/** The objects of one schema in one register. */
export interface Collection extends Place {
  definition: Schema;
}

export type Action = 'create' | 'read' | 'update' | 'delete';

/** The schema is looked up across the installation: it need not be one of the register's. */
export function findCollection({ state, profile }: ApiCall, registerName: string, schemaName: string): Collection {
  const register = state.registers.get(registerName);
  const schema = state.schemas.get(schemaName);
  if (register && schema) return { register: register.id, schema: schema.id, definition: schema };

  const ambiguous = state.registers.withName(registerName).length > 1 || state.schemas.withName(schemaName).length > 1;
  if (ambiguous || (register && profile === '1.0')) throw crash();
  const message = register ? `Schema not found: '${schemaName}'` : `Register not found: '${registerName}'`;
  throw new Refusal(json(404, { message }));
}

/** Where the objects that a property refers to live. */
export function referredCollection(
  { state }: ApiCall,
  from: Place,
  property: PropertyDefinition,
): Collection | undefined {
  const name = text((property.items ?? property).$ref)
    .split('/')
    .at(-1);
  const schema = name ? state.schemas.get(name) : undefined;
  return schema && { register: from.register, schema: schema.id, definition: schema };
}

/** The property on the other side of a relation, if this side is its inverse. */
export const inverseOf = (property: PropertyDefinition): string | undefined =>
  property.items?.inversedBy ?? property.inversedBy;

export function isAllowed(call: ApiCall, { definition }: Collection, action: Action, object?: StoredObject): boolean {
  const { caller, profile } = call;
  if (isAdministrator(caller)) return true;
  if (profile === '0.2') return false;
  // No rule binds an object's owner.
  if (caller && object?.owner === caller.id) return true;
  return admits(call, definition.authorization?.[action]);
}

/** A property's own rule binds the object's owner too. */
export function mayWriteProperty(call: ApiCall, { definition }: Collection, name: string): boolean {
  const rules = own(definition.properties, name)?.authorization;
  return isAdministrator(call.caller) || !isFields(rules) || !isList(rules.update) || admits(call, rules.update);
}

function admits({ caller }: ApiCall, rule: unknown[] | undefined): boolean {
  const groups = ['public', ...(caller ? ['authenticated', ...caller.groups] : [])];
  // A rule with a condition is not imitated, and admits nobody.
  const plain = rule?.filter((entry) => !isFields(entry) || !entry.match);
  return plain?.some((entry) => groups.includes(text(isFields(entry) ? entry.group : entry))) ?? true;
}

export const denial = ({ caller }: ApiCall, { definition }: Collection, action: Action): string =>
  `User '${caller?.displayName ?? 'Anonymous'}' does not have permission to '${action}' objects in schema '${definition.title}'`;
