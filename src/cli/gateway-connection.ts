import { readFile } from 'node:fs/promises';
import { ConnectionError, GatewayError, OrgsyncClient, type GatewayErrorCode } from '../client/index.js';
import { warn } from './terminal-output.js';

const DEFAULT_URL = 'http://127.0.0.1:4000/graphql';

const REMEDIES: Partial<Record<GatewayErrorCode, string>> = {
  UNAUTHENTICATED: 'Check ORGSYNC_USER and ORGSYNC_PASSWORD.',
  FORBIDDEN: 'Set ORGSYNC_USER to a Nextcloud administrator.',
  UPSTREAM_UNAVAILABLE: 'Run `orgsync doctor`, then this command again.',
  DATABASE_UNAVAILABLE: 'Run `orgsync doctor`, then this command again.',
  RATE_LIMITED: 'Wait, then run this command again.',
  UNEXPECTED: "Check that ORGSYNC_URL ends in /graphql, and see the gateway's log.",
};

/** Runs `work` against the gateway that the environment names, and adds the remedy to a failure's message. */
export async function withGateway<Result>(work: (client: OrgsyncClient) => Promise<Result>): Promise<Result> {
  let warned = false;
  const onStale = () => {
    if (!warned) warn("Nextcloud is down, so this comes from the gateway's cache and may be out of date.");
    warned = true;
  };
  const client = new OrgsyncClient({ url: gatewayUrl(), credentials: await credentials(), onStale });
  try {
    return await work(client);
  } catch (cause) {
    const remedy = remedyFor(cause);
    throw remedy ? new Error(`${(cause as Error).message} ${remedy}`, { cause }) : cause;
  }
}

function remedyFor(error: unknown): string | undefined {
  if (error instanceof ConnectionError) return 'Start it with `orgsync serve`, or set ORGSYNC_URL.';
  return error instanceof GatewayError ? REMEDIES[error.code] : undefined;
}

function gatewayUrl(): URL {
  const url = URL.parse(process.env.ORGSYNC_URL?.trim() || DEFAULT_URL);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Error(`ORGSYNC_URL must be an http(s) URL without credentials. Set it like ${DEFAULT_URL}.`);
  }
  if (url.pathname === '/') url.pathname = '/graphql';
  return url;
}

async function credentials() {
  const { ORGSYNC_USER: username, ORGSYNC_PASSWORD, ORGSYNC_PASSWORD_FILE } = process.env;
  const password = ORGSYNC_PASSWORD || (ORGSYNC_PASSWORD_FILE && (await readSecret(ORGSYNC_PASSWORD_FILE)));
  if (!username || !password) {
    throw new Error(
      'No sign-in is set. Set ORGSYNC_USER and ORGSYNC_PASSWORD to a Nextcloud administrator (on the sandbox: admin and admin).',
    );
  }
  return { username, password };
}

async function readSecret(path: string): Promise<string> {
  try {
    return (await readFile(path, 'utf8')).replace(/\r?\n$/, '');
  } catch (cause) {
    throw new Error(`Cannot read ${path}. Set ORGSYNC_PASSWORD_FILE to a file that holds the password.`, { cause });
  }
}
