import type { z } from 'zod';
import { crash, refuse } from '../http/reply.js';
import type { Definitions } from '../state/registers.js';
import { isAdministrator } from '../state/users.js';
import { requireCaller, type ApiCall } from './api-call.js';

/** On 0.2 only administrators get anywhere; 1.0 lets anyone read definitions, and any account change them. */
export function requireDefinitionAccess(call: ApiCall): void {
  const reads = call.request.method === 'GET';
  if (!reads) requireCaller(call);
  if (call.profile !== '0.2' || isAdministrator(call.caller)) return;
  throw reads ? crash() : refuse(409, 'This definition could not be saved');
}

export function parseDefinition<Parsed>(shape: z.ZodType<Parsed>, { request }: ApiCall): Parsed {
  const parsed = shape.safeParse(request.body);
  if (!parsed.success) throw refuse(500, parsed.error.message);
  return parsed.data;
}

/** Writes take the numeric id only. */
export function definitionById<Definition extends { slug: string }>(definitions: Definitions<Definition>, id: string) {
  const definition = /^\d+$/.test(id) ? definitions.get(id) : undefined;
  if (!definition) throw refuse(500, `Did not find a definition with id ${Number(id) || 0}`);
  return definition;
}

export function addDefinition<Definition extends { slug: string }>(
  { profile }: ApiCall,
  definitions: Definitions<Definition>,
  definition: Definition,
) {
  if (definitions.withName(definition.slug).length === 0) return definitions.add(definition);
  // 0.2 finds out after the insert and keeps the row, so from then on the slug names two and neither can be reached.
  if (profile === '0.2') definitions.add(definition);
  throw refuse(409, 'This slug already exists in your organization. Please choose a different slug or title.');
}

export const nextVersion = (version: string): string => version.replace(/\d+$/, (patch) => String(Number(patch) + 1));
