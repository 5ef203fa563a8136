import { z } from 'zod';
import { crash, json, refuse, type Reply } from '../http/reply.js';
import type { ApiCall, ApiRoutes } from './api-call.js';
import {
  addDefinition,
  definitionById,
  nextVersion,
  parseDefinition,
  requireDefinitionAccess,
} from './definition-rules.js';
import { slugOf } from './slug.js';

const registerBody = z
  .object({
    slug: z.string(),
    title: z.string(),
    description: z.string().nullable(),
    version: z.string(),
    schemas: z.array(z.union([z.number(), z.string()])),
  })
  .partial();

export const registerRoutes: ApiRoutes = {
  'GET /registers': (call) => {
    requireDefinitionAccess(call);
    return json(200, { results: call.state.registers.all() });
  },

  'GET /registers/:id': (call, id) => {
    requireDefinitionAccess(call);
    const register = call.state.registers.get(id);
    if (!register) throw crash();
    return json(200, register);
  },

  'POST /registers': (call) => {
    requireDefinitionAccess(call);
    const { title = '', slug = slugOf(title), ...rest } = parseDefinition(registerBody, call);
    const register = { description: null, version: '0.0.1', schemas: [], ...rest, title, slug };
    return json(201, addDefinition(call, call.state.registers, register));
  },

  'PUT /registers/:id': update,
  'PATCH /registers/:id': update,

  'DELETE /registers/:id': (call, id) => {
    requireDefinitionAccess(call);
    const { state, profile } = call;
    const register = definitionById(state.registers, id);
    if (profile === '0.2' && state.objects.all().some((object) => object.register === register.id)) {
      throw refuse(409, 'Cannot delete register: objects are still attached.');
    }
    state.registers.remove(register.id);
    return json(200, []);
  },
};

function update(call: ApiCall, id: string): Reply {
  requireDefinitionAccess(call);
  const { version } = definitionById(call.state.registers, id);
  const changes = { version: nextVersion(version), ...parseDefinition(registerBody, call) };
  return json(200, call.state.registers.update(id, changes));
}
