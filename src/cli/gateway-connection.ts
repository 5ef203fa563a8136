import { ConnectionError, GatewayError, OrgsyncClient, type GatewayErrorCode } from '../client/index.js';
import { clientSettings } from './settings/client-settings.js';
import { warn } from './terminal-output.js';

const REMEDIES: Partial<Record<GatewayErrorCode, string>> = {
  UNAUTHENTICATED: 'Check ORGSYNC_USER and ORGSYNC_PASSWORD.',
  FORBIDDEN: 'Set ORGSYNC_USER to a Nextcloud administrator.',
  UPSTREAM_UNAVAILABLE: 'Run `orgsync doctor`, then this command again.',
  DATABASE_UNAVAILABLE: 'Run `orgsync doctor`, then this command again.',
  RATE_LIMITED: 'Wait, then run this command again.',
  UNEXPECTED: "Check that ORGSYNC_URL ends in /graphql, and see the gateway's log.",
};

const SIGN_IN_AS_ADMINISTRATOR =
  'Set ORGSYNC_USER and ORGSYNC_PASSWORD to a Nextcloud administrator, in place of ORGSYNC_API_KEY.';

const KEY_REMEDIES: typeof REMEDIES = {
  ...REMEDIES,
  UNAUTHENTICATED: 'Set ORGSYNC_API_KEY to a key that works.',
  FORBIDDEN: SIGN_IN_AS_ADMINISTRATOR,
};

/** The setting that says who is calling. */
export type SignIn = 'ORGSYNC_USER' | 'ORGSYNC_API_KEY';

/** Runs `work` against the gateway that the environment names, and adds the remedy to a failure's message. */
export async function withGateway<Result>(
  work: (client: OrgsyncClient, signIn: SignIn) => Promise<Result>,
): Promise<Result> {
  let warned = false;
  const onStale = () => {
    if (!warned) warn("Nextcloud is down, so this comes from the gateway's cache and may be out of date.");
    warned = true;
  };
  const settings = clientSettings();
  const client = new OrgsyncClient({ ...settings, onStale });
  try {
    return await work(client, settings.apiKey ? 'ORGSYNC_API_KEY' : 'ORGSYNC_USER');
  } catch (cause) {
    const remedy = remedyFor(cause, settings.apiKey ? KEY_REMEDIES : REMEDIES);
    throw remedy ? new Error(`${(cause as Error).message} ${remedy}`, { cause }) : cause;
  }
}

/** For a command to which the gateway would give a key an empty answer, not a refusal. */
export function refuseKey(signIn: SignIn, toDo: string): void {
  if (signIn === 'ORGSYNC_API_KEY') throw new Error(`An API key cannot ${toDo}. ${SIGN_IN_AS_ADMINISTRATOR}`);
}

function remedyFor(error: unknown, remedies: typeof REMEDIES): string | undefined {
  if (error instanceof ConnectionError) return 'Start it with `orgsync serve`, or set ORGSYNC_URL.';
  return error instanceof GatewayError ? remedies[error.code] : undefined;
}
