/** OpenRegister 2 takes an object's entity only from a property, which the schema's configuration has to name. */
import { z } from 'zod';
import { SettingError } from '../../domain/errors.js';
import type { DefinitionsApi, Property, Schema } from './definitions.api.js';

const SETTING = 'x-openregister-organisation';

/**
 * A property of its own: a contact's reference would do, but a registration from outside has no entity yet, and
 * OpenRegister refuses an object that names one which does not exist.
 */
export const ENTITY_PROPERTY = 'entityUuid';

const DEFINITION: Property = {
  type: 'string',
  description: 'The entity that this object belongs to. Kept by orgsync.',
  // Whoever can write it can move the object to an entity of their own.
  authorization: { update: ['admin'] },
};

const setting = z.object({ fromProperty: z.string().min(1) });
const forAdministrators = z.object({ authorization: z.object({ update: z.tuple([z.literal('admin')]) }) });

export const entityPropertyOf = ({ configuration }: Schema) =>
  setting.safeParse(configuration?.[SETTING]).data?.fromProperty;

export const guardsEntityProperty = (schema: Schema) =>
  forAdministrators.safeParse(schema.properties[entityPropertyOf(schema) ?? ENTITY_PROPERTY]).success;

export async function addEntityProperty(api: DefinitionsApi, schema: Schema): Promise<void> {
  const configuration = { ...schema.configuration, [SETTING]: { fromProperty: ENTITY_PROPERTY } };
  if (entityPropertyOf(await api.addProperties(schema, { [ENTITY_PROPERTY]: DEFINITION }, configuration))) return;
  throw new SettingError(
    `This OpenRegister takes no entity from a write, and does not know ${SETTING} yet, so objects cannot be put in ` +
      "their organisation's entity. Upgrade it to the newest version 2.",
  );
}
