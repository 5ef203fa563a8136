import type { IncomingHttpHeaders } from 'node:http';
import type { Configuration } from './nextcloud/configuration.js';
import type { SignIn } from './nextcloud/listed-sign-ins.js';
import type { OAuthGrants } from './nextcloud/oauth-grants.js';
import type { Sessions } from './nextcloud/sessions.js';
import type { OpenRegisterBehaviour, Profile } from './openregister/profile.js';
import type { RegisterVariant } from './schema-definitions.js';
import type { SandboxState } from './state/sandbox-state.js';

export type { Profile };

export interface SandboxOptions {
  /** Default: any free port. */
  port?: number;
  profile?: Profile;
  latencyMs?: number;
  /** Ignored when `stateFile` already holds a state. */
  register?: RegisterVariant | 'none';
  stateFile?: string;
  /** What the sign-in page lists, as far as they work. Default: the administrator's. */
  signIns?: SignIn[];
}

export interface Call {
  method: string;
  /** As sent, with the query. */
  path: string;
  /** The account, if the credentials were good. */
  user: string | null;
  forwardedFor: string | null;
}

export interface Fault {
  /** `after` performs the call first, so the caller sees a failure for something that happened. */
  when: 'before' | 'after';
  /** Default: 500. */
  status?: number;
  body?: string;
  headers?: Record<string, string>;
  /** Close the socket instead of answering. */
  drop?: true;
}

export type Interceptor = (
  call: Call & { body: Record<string, unknown>; headers: IncomingHttpHeaders },
) => Fault | undefined | void | Promise<Fault | undefined | void>;

/** Faults of other releases and installations, all off at the start. */
export interface Behaviour extends Configuration, OpenRegisterBehaviour {
  /** Nextcloud 35: provisioning writes with an app password are 403, until its session has confirmed the real one. */
  passwordConfirmationRequired: boolean;
  /** Two-factor, or `token_auth_enforced`: any other password counts as no credentials at all. */
  appPasswordsOnly: boolean;
}

export interface Sandbox {
  readonly url: string;
  /** The most recent calls, oldest first. */
  readonly calls: Call[];
  readonly behaviour: Behaviour;
  readonly state: SandboxState;
  readonly sessions: Pick<Sessions, 'tokensOf' | 'wipe' | 'deleteTokens' | 'expireConfirmations'>;
  readonly oauth: Pick<OAuthGrants, 'addClient' | 'tokensOf' | 'expireCodes'>;
  /** Those of the option `signIns` that work now. */
  signIns(): SignIn[];
  /** Writes changes to `state` to the `stateFile` now, rather than in a moment. */
  flush(): void;
  intercept(handler: Interceptor | null): void;
  setMaintenance(on: boolean): void;
  setLatency(ms: number): void;
  /** Forgets edits and failed sign-ins. */
  resetLimits(): void;
  /** Uses up the edits of every administrator. */
  exhaustEditLimit(): void;
  close(): Promise<void>;
}
