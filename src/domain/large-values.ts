/** A large value of `extra`, such as a logo, is stored apart. The record holds a reference, which compares like it. */
import { createHash } from 'node:crypto';
import type { Extra } from './catalogue.js';
import { canonical, isEmpty } from './json.js';
import type { Draft, OrganisationRecord } from './records.js';

const LARGE_FROM = 4_096;
/** Input cannot hold a NUL, so it never passes for a reference. */
const REFERENCE = /^\0large:([\w-]{43}):(\d+)$/;

export interface Reference {
  hash: string;
  bytes: number;
}

export function referenceIn(value: unknown): Reference | null {
  const [, hash, bytes] = (typeof value === 'string' && REFERENCE.exec(value)) || [];
  return hash ? { hash, bytes: Number(bytes) } : null;
}

/** OpenRegister 1.0.1 hands text that looks like JSON back parsed, so its white space cannot be compared. */
function storedForm(value: unknown): string {
  if (isEmpty(value)) return 'null';
  if (typeof value !== 'string' || !/^[[{]/.test(value)) return canonical(value);
  try {
    return storedForm(JSON.parse(value));
  } catch {
    return canonical(value);
  }
}

const hashOf = (form: string) => createHash('sha256').update(form).digest('base64url');

/** Equal for values that the register holds as the same, and for a value and its reference. */
export function comparable(value: unknown): string {
  const reference = referenceIn(value);
  if (reference) return `#${reference.hash}`;
  const form = storedForm(value);
  return form.length < LARGE_FROM ? form : `#${hashOf(form)}`;
}

/** Gives the fields with references in place of large values, which go into `apart`, as JSON by their hash. */
export function withReferences<Fields extends { extra?: Extra }>(fields: Fields, apart?: Map<string, string>): Fields {
  const references = Object.entries(fields.extra ?? {}).flatMap(([name, value]) => {
    const form = storedForm(value);
    if (form.length < LARGE_FROM) return [];
    const hash = hashOf(form);
    apart?.set(hash, JSON.stringify(value));
    return [[name, `\0large:${hash}:${Buffer.byteLength(form)}`] as const];
  });
  return references.length === 0
    ? fields
    : { ...fields, extra: { ...fields.extra, ...Object.fromEntries(references) } };
}

/** Takes the large values out of a record, and gives them. */
export function setApart(record: OrganisationRecord): Map<string, string> {
  const apart = new Map<string, string>();
  const drafts: Draft<{ extra: Extra }>[] = [record, ...record.contacts];
  for (const draft of drafts) {
    draft.pending = withReferences(draft.pending, apart);
    draft.sent = withReferences(draft.sent, apart);
    draft.seen &&= { ...draft.seen, fields: withReferences(draft.seen.fields, apart) };
  }
  return apart;
}

export const referencesIn = (extra: Extra) => Object.values(extra).flatMap((value) => referenceIn(value) ?? []);
