import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

/** A Nextcloud account with its password or app password, or a bearer token. */
export type Credentials = { username: string; password: string } | { token: string };

export interface ClientOptions {
  /** The GraphQL endpoint, such as `https://gateway.example/graphql`. */
  url: string | URL;
  /** Left out, calls are anonymous. A function is asked before every call, so it can renew a token. */
  credentials?: Credentials | (() => Credentials | undefined | Promise<Credentials | undefined>);
  /** An API key, `osk_…`, in place of `credentials`. */
  apiKey?: string;
  /** In a browser: calls carry the gateway's session cookie. The page must be on the gateway or in `SESSION_ORIGINS`. */
  session?: boolean;
  /** Of user errors and sync problems. Default 'EN'. */
  language?: 'EN' | 'NL';
  /** How often a call that is safe to repeat is tried again. Default 3. */
  retries?: number;
  /** The wait before the first retry; it doubles each time. Default 500. */
  retryDelayMs?: number;
  /** How long one try may take; 0 for no limit. Default 60,000. */
  timeoutMs?: number;
  /** Called when an answer came from the gateway's cache because Nextcloud is down. */
  onStale?: () => void;
  fetch?: typeof fetch;
}

export interface CallOptions {
  signal?: AbortSignal;
  timeoutMs?: number;
}

/** A generated document, which carries its types, or plain GraphQL text. */
export type Document<Result, Variables> = string | (DocumentTypeDecoration<Result, Variables> & { toString(): string });

export const isApiKey = (text: string) => /^osk_[\w-]{43}$/.test(text.trim());

/** No message repeats the key: it may be another secret in the wrong place. */
export function checkOptions({ apiKey, credentials }: ClientOptions): void {
  if (apiKey === undefined) return;
  if (credentials) throw new TypeError('Give either apiKey or credentials, not both.');
  // The gateway would pass any other text on to Nextcloud, where it counts as a failed sign-in.
  if (!isApiKey(apiKey)) throw new TypeError('apiKey must be the whole secret of a key: osk_ and 43 more characters.');
}

export async function authorization({ apiKey, credentials }: ClientOptions): Promise<string | undefined> {
  if (apiKey) return `Bearer ${apiKey.trim()}`;
  const current = typeof credentials === 'function' ? await credentials() : credentials;
  if (!current) return undefined;
  if ('token' in current) return `Bearer ${current.token}`;
  // btoa takes bytes, not text: a password may hold any character.
  const bytes = new TextEncoder().encode(`${current.username}:${current.password}`);
  return `Basic ${btoa(String.fromCharCode(...bytes))}`;
}
