export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A name from outside may be `constructor`, which every object inherits. */
export const own = <Value>(map: Record<string, Value>, name: string): Value | undefined =>
  Object.hasOwn(map, name) ? map[name] : undefined;

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isUuid = (value: unknown): value is string =>
  typeof value === 'string' && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(value);

/** A scalar as text; anything else is empty. */
export const text = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';

export const texts = (value: unknown): string[] => (isList(value) ? value.map(text) : []);

/** Databases count characters, not UTF-16 units. */
export const characters = (value: string): number => [...value].length;

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** PHP cannot tell an empty map from an empty list. */
export const phpMap = <T extends object>(map: T): T | [] => (Object.keys(map).length === 0 ? [] : map);

/** OpenRegister keeps time to the second. */
export const timestamp = (): string => `${new Date().toISOString().slice(0, 19)}+00:00`;
