import { z } from 'zod';
import { crash, json, refuse, type Reply } from '../http/reply.js';
import type { PropertyDefinition, Schema, SchemaDefinition } from '../state/registers.js';
import { isFields, phpMap, text } from '../values.js';
import type { ApiCall, ApiRoutes } from './api-call.js';
import {
  addDefinition,
  definitionById,
  nextVersion,
  parseDefinition,
  requireDefinitionAccess,
} from './definition-rules.js';
import { entityPropertyOf } from './entity-setting.js';
import { requiredProperties } from './object-data.js';
import { slugOf } from './slug.js';

const LIKELY_FIELDS = {
  objectNameField: ['name', 'naam', 'title', 'titel'],
  objectDescriptionField: ['description', 'beschrijving', 'omschrijving', 'summary'],
};

const mapOf = <Value extends z.ZodType>(value: Value) =>
  z.preprocess((map) => (Array.isArray(map) && map.length === 0 ? {} : map), z.record(z.string(), value));

const schemaBody = z
  .object({
    slug: z.string(),
    title: z.string(),
    description: z.string().nullable(),
    version: z.string(),
    required: z.array(z.string()),
    hardValidation: z.boolean(),
    configuration: mapOf(z.unknown()).nullable(),
    authorization: mapOf(z.array(z.unknown())).nullable(),
    properties: mapOf(z.custom<PropertyDefinition>(isFields)),
  })
  .partial();

export const schemaRoutes: ApiRoutes = {
  'GET /schemas': (call) => {
    requireDefinitionAccess(call);
    return json(200, { results: call.state.schemas.all().map((schema) => view(call, schema)) });
  },

  'GET /schemas/:id': (call, id) => {
    requireDefinitionAccess(call);
    const schema = call.state.schemas.get(id);
    if (!schema) throw call.profile === '0.2' ? crash() : refuse(404, 'Schema not found');
    return json(200, view(call, schema));
  },

  'POST /schemas': (call) => {
    requireDefinitionAccess(call);
    const { title = '', slug = slugOf(title), ...rest } = changesOf(call);
    const blank = { version: '0.0.1', required: [], hardValidation: false, configuration: null, properties: {} };
    const schema = withGuessedConfiguration({ ...blank, ...rest, title, slug });
    checkConfiguration(schema);
    return json(201, view(call, addDefinition(call, call.state.schemas, schema)));
  },

  'PUT /schemas/:id': update,
  'PATCH /schemas/:id': update,

  'DELETE /schemas/:id': (call, id) => {
    requireDefinitionAccess(call);
    const { state, profile } = call;
    const schema = definitionById(state.schemas, id);
    if (profile !== '1.0' && state.objects.all().some((object) => object.schema === schema.id)) {
      throw refuse(409, 'Cannot delete schema: objects are still attached.');
    }
    state.schemas.remove(schema.id);
    return json(200, []);
  },
};

const view = (call: ApiCall, schema: Schema) => ({
  description: null,
  authorization: null,
  ...schema,
  required: requiredProperties(call, schema),
  properties: phpMap(schema.properties),
});

function changesOf(call: ApiCall): Partial<SchemaDefinition> {
  // 1.0 fills these two in when they are left out, also on a PATCH of something else.
  const filledIn = call.profile !== '0.2' && { required: [], hardValidation: true };
  const changes = { ...filledIn, ...parseDefinition(schemaBody, call) };
  if (call.profile === '2.0' || !changes.configuration) return changes;
  const known = Object.entries(changes.configuration).filter(([name]) => !name.startsWith('x-openregister-'));
  return { ...changes, configuration: Object.fromEntries(known) };
}

// PUT and PATCH are the same: fields that are left out stay, and `properties` is replaced as a whole.
function update(call: ApiCall, id: string): Reply {
  requireDefinitionAccess(call);
  const schema = definitionById(call.state.schemas, id);
  const changes = { version: nextVersion(schema.version), ...changesOf(call) };
  checkConfiguration({ ...schema, ...changes });
  return json(200, view(call, call.state.schemas.update(id, changes)));
}

function withGuessedConfiguration(schema: SchemaDefinition): SchemaDefinition {
  const guesses = Object.entries(LIKELY_FIELDS).flatMap(([setting, names]) => {
    const name = names.find((candidate) => candidate in schema.properties);
    return name ? [[setting, name] as const] : [];
  });
  return { ...schema, configuration: { ...Object.fromEntries(guesses), ...schema.configuration } };
}

function checkConfiguration(schema: SchemaDefinition): void {
  const { configuration, properties } = schema;
  const named = Object.keys(LIKELY_FIELDS).map((setting) => [setting, text(configuration?.[setting])] as const);
  for (const [setting, name] of [...named, ['fromProperty', entityPropertyOf(schema)] as const]) {
    if (name !== '' && !Object.hasOwn(properties, name)) {
      throw refuse(500, `The value for ${setting} ('${name}') does not exist as a property in the schema.`);
    }
  }
}
