import { z } from 'zod';
import { json, Refusal } from '../http/reply.js';
import { own, text, type Fields } from '../values.js';
import type { Collection } from './collection.js';

const lifecycle = z.object({
  field: z.string(),
  initial: z.string().optional(),
  createStates: z.array(z.string()).catch([]),
  transitions: z.record(z.string(), z.object({ from: z.array(z.string()), to: z.string() })).catch({}),
});

/** The data as `x-openregister-lifecycle` lets it be stored. A `final` state is left like any other: by a transition. */
export function followLifecycle({ definition }: Collection, before: Fields | undefined, data: Fields): Fields {
  const rules = lifecycle.safeParse(definition.configuration?.['x-openregister-lifecycle']).data;
  if (!rules) return data;
  const { field, initial, createStates } = rules;
  const attempted = text(own(data, field));
  const refusal = (code: string, message: string) =>
    new Refusal(json(422, { error: message, errors: { code, field, attempted, message } }));

  if (!before) {
    if (initial === undefined) return data;
    if (attempted === '') return { ...data, [field]: initial };
    if ([initial, ...createStates].includes(attempted)) return data;
    throw refusal('lifecycle-invalid-initial', `The first ${field} is ${initial}, not ${attempted}.`);
  }

  const current = text(own(before, field));
  const transitions = Object.values(rules.transitions);
  if (attempted === current || transitions.length === 0) return data;
  if (attempted === '') throw refusal('lifecycle-invalid-value', `${field} cannot be emptied.`);
  if (transitions.some(({ from, to }) => to === attempted && from.includes(current))) return data;
  throw refusal('lifecycle-invalid-transition', `${field} cannot go from ${current} to ${attempted}.`);
}
