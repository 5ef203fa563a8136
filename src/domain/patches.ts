import type { Extra } from './catalogue.js';
import { canonical, isEmpty } from './json.js';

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

const differing = (patch: object, current: object) =>
  Object.entries(patch).filter(([key, value]) => storedForm(value) !== storedForm((current as Extra)[key]));

/** The part of a patch that `current` does not hold yet. */
export function changesIn<Fields extends { extra: Extra }>(patch: Partial<Fields>, current: Fields): Partial<Fields> {
  const { extra = {}, ...plain } = patch;
  const changedExtra = differing(extra, current.extra);
  const changes = Object.fromEntries(differing(plain, current));
  return (
    changedExtra.length > 0 ? { ...changes, extra: Object.fromEntries(changedExtra) } : changes
  ) as Partial<Fields>;
}

/** Lays a patch over fields, or over an earlier patch. `extra` is merged by key. */
export function patched<Base extends { extra?: Extra }>(base: Base, patch: Partial<NoInfer<Base>>): Base {
  return patch.extra ? { ...base, ...patch, extra: { ...base.extra, ...patch.extra } } : { ...base, ...patch };
}
