import { EntitiesApi } from '../../datasources/openregister/entities.api.js';
import { passed, skipped, warned, type Checks } from './check.js';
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
};
