import type { RegisterVariant } from './schema-definitions.js';
import type { SandboxState } from './state/sandbox-state.js';

/** OpenRegister 0.2.11 on MariaDB, or 1.0.1 on PostgreSQL. */
export type Profile = '0.2' | '1.0';

export interface SandboxOptions {
  /** Default: any free port. */
  port?: number;
  profile?: Profile;
  latencyMs?: number;
  /** Ignored when `stateFile` already holds a state. */
  register?: RegisterVariant | 'none';
  stateFile?: string;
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
  call: Call & { body: Record<string, unknown> },
) => Fault | undefined | void | Promise<Fault | undefined | void>;

/** Faults of other releases and installations, all off at the start. */
export interface Behaviour {
  /** OpenRegister from late 2026: a write that names another owner is 403, and an endpoint of its own does it. */
  refuseOwnerPatch: boolean;
  /** Nextcloud 34: provisioning writes with an app password are 403. */
  passwordConfirmationRequired: boolean;
  /** The next account creation answers 500 and leaves a bare account behind. Switches itself off. */
  halfCreateNextUser: boolean;
  /** A fresh 0.2.11 has no column for an entity's `active`. */
  entityFlagMissing: boolean;
  /** Further apps, or other versions, to report as enabled. Null leaves an app out. */
  apps: Record<string, string | null>;
}

export interface Sandbox {
  readonly url: string;
  /** The most recent calls, oldest first. */
  readonly calls: Call[];
  readonly behaviour: Behaviour;
  readonly state: SandboxState;
  intercept(handler: Interceptor | null): void;
  setMaintenance(on: boolean): void;
  setLatency(ms: number): void;
  /** Forgets edits and failed sign-ins. */
  resetLimits(): void;
  /** Uses up the edits of every administrator. */
  exhaustEditLimit(): void;
  close(): Promise<void>;
}
