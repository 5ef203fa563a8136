import type { Extra } from './catalogue.js';
import { comparable } from './large-values.js';

/** A property of the register may be called `constructor`. */
const own = (values: object, key: string) => (Object.hasOwn(values, key) ? (values as Extra)[key] : undefined);

const differing = (patch: object, current: object) =>
  Object.entries(patch).filter(([key, value]) => {
    const held = own(current, key);
    return value !== held && comparable(value) !== comparable(held);
  });

function patchOf<Fields>(plain: [string, unknown][], extra: [string, unknown][]): Partial<Fields> {
  return Object.fromEntries(
    extra.length > 0 ? [...plain, ['extra', Object.fromEntries(extra)]] : plain,
  ) as Partial<Fields>;
}

/** The part of a patch that `current` does not hold yet. */
export function changesIn<Fields extends { extra: Extra }>(patch: Partial<Fields>, current: Fields): Partial<Fields> {
  const { extra = {}, ...plain } = patch;
  return patchOf(differing(plain, current), differing(extra, current.extra));
}

/** What `current` holds for the fields that a patch names. */
export function valuesFor<Fields extends { extra: Extra }>(patch: Partial<Fields>, current: Fields): Partial<Fields> {
  const { extra = {}, ...plain } = patch;
  const from = (values: object) => (key: string) => [key, own(values, key) ?? null] as [string, unknown];
  return patchOf(Object.keys(plain).map(from(current)), Object.keys(extra).map(from(current.extra)));
}

/** The patch, less the fields that `other` names. */
export function without<Fields extends { extra: Extra }>(
  patch: Partial<Fields>,
  other: Partial<Fields>,
): Partial<Fields> {
  const { extra = {}, ...plain } = patch;
  const rest = (values: object, names: object) => Object.entries(values).filter(([key]) => !Object.hasOwn(names, key));
  return patchOf(rest(plain, other), rest(extra, other.extra ?? {}));
}

/** As `naam` and `extra.logo`. */
export const fieldsIn = ({ extra = {}, ...plain }: { extra?: Extra }) => [
  ...Object.keys(plain),
  ...Object.keys(extra).map((name) => `extra.${name}`),
];

/** Lays a patch over fields, or over an earlier patch. `extra` is merged by key. */
export function patched<Base extends { extra?: Extra }>(base: Base, patch: Partial<NoInfer<Base>>): Base {
  return patch.extra ? { ...base, ...patch, extra: { ...base.extra, ...patch.extra } } : { ...base, ...patch };
}
