/** How a schema names the property that its objects take their entity from. */
import type { SchemaDefinition } from '../state/registers.js';
import { isFields, text } from '../values.js';

const SETTING = 'x-openregister-organisation';

export function entityPropertyOf({ configuration }: SchemaDefinition): string {
  const setting = configuration?.[SETTING];
  return isFields(setting) ? text(setting.fromProperty) : '';
}

/** The schema as `orgsync setup` leaves it on 2.0. */
export const withEntityProperty = (schema: SchemaDefinition): SchemaDefinition => ({
  ...schema,
  properties: { ...schema.properties, entityUuid: { type: 'string', authorization: { update: ['admin'] } } },
  configuration: { ...schema.configuration, [SETTING]: { fromProperty: 'entityUuid' } },
});
