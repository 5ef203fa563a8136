import { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import { UpstreamError } from '../../domain/errors.js';
import { passed, warned, type Checks } from './check.js';
import type { ExaminedNextcloud } from './examined.js';

export const CREDENTIAL_CHECKS: Checks<ExaminedNextcloud> = {
  async writes({ client, settings }) {
    await new AccountsApi(client).assertWritable();
    try {
      // Beside an app password, the real one goes untried until Nextcloud asks for it.
      if (settings.nextcloud?.appPassword) await client.confirmPassword();
    } catch (error) {
      if (!(error instanceof UpstreamError) || error.failure !== 'credential') throw error;
      return warned(`The app password may change accounts here, which it may not on Nextcloud 35. ${error.message}`);
    }
    return passed('The credentials may change accounts.');
  },
};
