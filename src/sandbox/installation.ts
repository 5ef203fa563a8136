import { AttemptCounter } from './nextcloud/attempt-counter.js';
import { usualConfiguration } from './nextcloud/configuration.js';
import { ADMINISTRATOR_SIGN_IN } from './nextcloud/listed-sign-ins.js';
import { OAuthGrants } from './nextcloud/oauth-grants.js';
import { Sessions } from './nextcloud/sessions.js';
import { usualOpenRegister } from './openregister/profile.js';
import type { SandboxState } from './state/sandbox-state.js';
import type { Behaviour, Profile } from './types.js';

const MINUTE = 60_000;

/** Everything a route may consult: one imitated Nextcloud with its OpenRegister. */
export class Installation {
  maintenance = false;
  readonly edits = new AttemptCounter(50, 10 * MINUTE);
  readonly failedSignIns = new AttemptCounter(10, 30 * MINUTE);
  readonly failedConfirmations = new AttemptCounter(10, 30 * MINUTE);
  readonly failedCodes = new AttemptCounter(11, 30 * MINUTE);
  readonly sessions = new Sessions();
  readonly oauth: OAuthGrants;
  readonly behaviour: Behaviour = {
    ...usualConfiguration(),
    ...usualOpenRegister(),
    passwordConfirmationRequired: false,
    appPasswordsOnly: false,
  };

  constructor(
    readonly state: SandboxState,
    readonly profile: Profile,
    readonly signIns = [ADMINISTRATOR_SIGN_IN],
  ) {
    this.oauth = new OAuthGrants(state.users);
  }
}
