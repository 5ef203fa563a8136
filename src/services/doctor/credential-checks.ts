import { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import { passed, type Checks } from './check.js';
import type { ExaminedNextcloud } from './examined.js';

export const CREDENTIAL_CHECKS: Checks<ExaminedNextcloud> = {
  async writes({ client }) {
    await new AccountsApi(client).assertWritable();
    return passed('The credentials may change accounts.');
  },
};
