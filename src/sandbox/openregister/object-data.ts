import { json, Refusal } from '../http/reply.js';
import type { PropertyDefinition, Schema } from '../state/registers.js';
import { characters, isFields, isList, own, text, type Fields } from '../values.js';
import type { ApiCall } from './api-call.js';
import type { Collection } from './collection.js';

const RESERVED = ['id', 'uuid', 'register', 'schema'];

/** A request body without the names that OpenRegister keeps for itself. */
export const dataOf = (body: Fields): Fields =>
  Object.fromEntries(Object.entries(body).filter(([name]) => !/^[_@]/.test(name) && !RESERVED.includes(name)));

/** What is left of the data once it is stored. */
export function storedForm({ profile }: ApiCall, { definition }: Collection, data: Fields): Fields {
  // 0.2 stores a document; 1.0 has a column per property, and no place for anything else.
  const stored: Fields = profile === '0.2' ? { ...data } : {};
  for (const [name, property] of Object.entries(definition.properties)) {
    const given = own(data, name) === '' ? null : own(data, name);
    const value = given ?? property.default ?? given;
    if (value !== undefined) stored[name] = profile === '0.2' ? value : columnValue(property, value);
  }
  return stored;
}

function columnValue({ type }: PropertyDefinition, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if ((type === 'number' || type === 'integer') && Number.isFinite(Number(value))) return Number(value);
  if (!/^\s*[[{]/.test(value)) return value;
  try {
    const parsed: unknown = JSON.parse(value);
    return isFields(parsed) && Object.keys(parsed).length === 0 ? [] : parsed;
  } catch {
    return value;
  }
}

/** Both count the properties that say `required: true`; 0.2 ignores the schema's own list. */
export function requiredProperties({ profile }: ApiCall, { properties, required }: Schema): string[] {
  const marked = Object.keys(properties).filter((name) => properties[name]?.required === true);
  return profile === '0.2' ? marked : [...new Set([...required, ...marked])];
}

/** Nothing is checked unless the schema has `hardValidation`. */
export function validate(call: ApiCall, { definition }: Collection, data: Fields): void {
  if (!definition.hardValidation) return;
  const invalid = (message: string) => new Refusal(json(400, message));
  const isMissing = (name: string) =>
    Object.hasOwn(data, name) ? data[name] === null : !own(definition.properties, name)?.default;
  const missing = requiredProperties(call, definition).find(isMissing);
  if (missing) throw invalid(`The required property (${missing}) is missing.`);

  for (const [name, property] of Object.entries(definition.properties)) {
    const value = own(data, name) ?? '';
    if (value === '' || isList(value)) continue;
    if (property.enum && !property.enum.includes(value)) {
      throw invalid(`Property '${name}' should be one of the allowed values, but is '${text(value)}'.`);
    }
    if (characters(text(value)) > (property.maxLength ?? Infinity)) throw invalid(`Property '${name}' is too long.`);
  }
}
