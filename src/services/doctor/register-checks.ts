import type { Schema } from '../../datasources/openregister/definitions.api.js';
import { EntitiesApi } from '../../datasources/openregister/entities.api.js';
import { entityPropertyOf, guardsEntityProperty } from '../../datasources/openregister/entity-property.js';
import { hasOwnershipRoutes, NO_WAY_TO_OWN } from '../../datasources/openregister/ownership-routes.js';
import { failed, passed, skipped, warned, type Checks } from './check.js';
import type { ExaminedRegister } from './examined.js';

export const REGISTER_CHECKS: Checks<ExaminedRegister> = {
  async 'entity-flag'({ client, release }) {
    const takes = release.refusesEntityFlag ? false : await new EntitiesApi(client).takesActiveFlag();
    if (takes === null) return skipped('There is no default entity to try it on.');
    if (takes) return passed('Entities can be switched off.');
    return warned(
      'This OpenRegister cannot switch an entity off, so inactive organisations list ENTITY_FLAG_REFUSED. ' +
        'Nothing to do: their accounts follow the status all the same.',
    );
  },

  async ownership({ client, release, definitions }) {
    if (!(await hasOwnershipRoutes(client))) {
      return release.takesOwnerInWrite ? passed('A write sets the owner and the entity.') : failed(NO_WAY_TO_OWN);
    }
    if (!definitions) return skipped('Needs a check that failed.');
    const slugsOf = (test: (schema: Schema) => boolean) =>
      [definitions.organisation, definitions.contact]
        .filter(test)
        .map(({ slug }) => slug)
        .join(' and ');
    const lacking = slugsOf((schema) => !entityPropertyOf(schema));
    if (lacking) {
      return failed(
        `This OpenRegister takes an object's entity from a property, and none is named in ${lacking}. ` +
          'Every organisation would be DEGRADED. Run "orgsync setup".',
      );
    }
    const open = slugsOf((schema) => !guardsEntityProperty(schema));
    if (!open) return passed('The owner is set through its own route, and the entity through a property.');
    return warned(
      `Whoever may change an object of ${open} can move it to an entity of their own, until the gateway moves it back. ` +
        'In the schema, limit update of the property that x-openregister-organisation names to group "admin".',
    );
  },
};
