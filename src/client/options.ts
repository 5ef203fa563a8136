import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

/** A Nextcloud account with its password or app password, or a bearer token. */
export type Credentials = { username: string; password: string } | { token: string };

export interface ClientOptions {
  /** The GraphQL endpoint, such as `https://gateway.example/graphql`. */
  url: string | URL;
  /** Left out, calls are anonymous. A function is asked before every call, so it can renew a token. */
  credentials?: Credentials | (() => Credentials | undefined | Promise<Credentials | undefined>);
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

export async function authorization({ credentials }: ClientOptions): Promise<string | undefined> {
  const current = typeof credentials === 'function' ? await credentials() : credentials;
  if (!current) return undefined;
  if ('token' in current) return `Bearer ${current.token}`;
  // btoa takes bytes, not text: a password may hold any character.
  const bytes = new TextEncoder().encode(`${current.username}:${current.password}`);
  return `Basic ${btoa(String.fromCharCode(...bytes))}`;
}
