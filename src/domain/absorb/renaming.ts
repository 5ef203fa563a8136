/**
 * The catalogue's upgrade renames properties in the schemas, and moves the data apart from that, if at all. A value
 * that is gone from an object that nobody has edited was not removed by anybody, so it is written again.
 */
import type { ContactObject, Extra, RegisterObject } from '../catalogue.js';
import { isEmpty } from '../json.js';
import type { ContactRecord, Draft } from '../records.js';

const isOnlyRenamed = (seen: RegisterObject<unknown>, object: RegisterObject<unknown>) =>
  seen.spelling !== object.spelling && seen.updatedAt === object.updatedAt;

export function carryOver<Fields extends { extra: Extra }>(draft: Draft<Fields>, object: RegisterObject<Fields>): void {
  const { seen } = draft;
  if (!seen || !isOnlyRenamed(seen, object)) return;
  const keys = Object.keys(seen.fields) as (keyof Fields)[];
  for (const key of keys.filter((one) => one !== 'extra' && isEmpty(object.fields[one]))) {
    if (!isEmpty(seen.fields[key]) && !(key in draft.pending)) draft.pending[key] = seen.fields[key];
    // The base of a pending value moves along, or the loss would pass for a conflict that the register wins.
    seen.fields[key] = object.fields[key];
  }
}

export function carryOverContact(contact: ContactRecord, object: ContactObject): void {
  const { seen } = contact;
  if (seen?.organisationId && !object.organisationId && isOnlyRenamed(seen, object))
    contact.returning ??= { from: null };
  carryOver(contact, object);
}
