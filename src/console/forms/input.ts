/** From what a form holds to what the API takes, and back. */

export const textsOf = <const Field extends string>(
  fields: readonly Field[],
  record?: Partial<Record<Field, string | null>>,
) => Object.fromEntries(fields.map((field) => [field, record?.[field] ?? ''])) as Record<Field, string>;

/** A blank text becomes null, which leaves a new field empty and clears a stored one. */
export const blanksAsNull = <Given extends object>(values: Given) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, typeof value === 'string' && !value.trim() ? null : value]),
  ) as { [Name in keyof Given]: Given[Name] | null };

/** When a day of a date field begins where the user is, or the day that is `later` days on. Undefined for no date. */
export function startOfDay(date: string | undefined, later = 0): string | undefined {
  const start = new Date(`${date}T00:00`);
  start.setDate(start.getDate() + later);
  return start.getFullYear() >= 1000 && start.getFullYear() <= 9999 ? start.toISOString() : undefined;
}
