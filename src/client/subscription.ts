import {
  ConnectionError,
  GatewayError,
  gatewayError,
  OrgsyncError,
  type GatewayErrorCode,
  type ResponseError,
} from './errors.js';
import { authorization, type ClientOptions } from './options.js';
import { backoffMs, pause } from './retry.js';

const RECONNECTS = 10;
const CODE_OF_CLOSE: Record<number, GatewayErrorCode> = {
  1009: 'LIMIT_EXCEEDED',
  4401: 'UNAUTHENTICATED',
  4403: 'UNAUTHENTICATED',
  4429: 'RATE_LIMITED',
};

export interface SubscribeOptions {
  /** Ends the iteration, without an error. */
  signal?: AbortSignal;
  /** Called on every connection. Events between two connections are not sent again: read the state anew. */
  onConnected?: (reconnected: boolean) => void;
}

/** Each subscription has its own socket, so a client holds nothing that has to be closed. */
export async function* subscribe<Result>(
  options: ClientOptions,
  operation: { query: string; variables: Record<string, unknown> | undefined },
  { signal, onConnected }: SubscribeOptions,
): AsyncGenerator<Result, void> {
  // Both are loaded on first use. Node 20 has no WebSocket of its own.
  const { createClient } = await import('graphql-ws/client');
  const webSocketImpl = 'WebSocket' in globalThis ? undefined : (await import('ws')).default;
  if (signal?.aborted) return;

  const ended = new AbortController();
  const socket = createClient({
    url: String(options.url).replace(/^http/i, 'ws'),
    webSocketImpl,
    connectionParams: async () => ({ authorization: await authorization(options) }),
    keepAlive: 30_000,
    retryAttempts: options.retries ?? RECONNECTS,
    retryWait: (tries) => pause(backoffMs(tries, options), ended.signal).catch(() => undefined),
    shouldRetry: (event) => refusalOf(event) === undefined,
    on: { connected: (_socket, _payload, reconnected) => onConnected?.(reconnected) },
  });
  const results = socket.iterate<Result>(operation);
  const stop = () => void results.return?.();
  signal?.addEventListener('abort', stop);
  try {
    for await (const { data, errors } of results) {
      if (errors?.length || !data) throw gatewayError('An event came without data.', { errors });
      yield data;
    }
  } catch (failure) {
    throw typedFailure(failure, options);
  } finally {
    signal?.removeEventListener('abort', stop);
    ended.abort();
  }
}

function refusalOf(event: unknown): GatewayError | undefined {
  const { code = 0, reason } = event as { code?: number; reason?: string };
  const known = CODE_OF_CLOSE[code];
  return known && new GatewayError(known, reason || 'The gateway closed the connection.');
}

/** graphql-ws fails with a list of GraphQL errors, a close event or an error event. */
function typedFailure(failure: unknown, options: ClientOptions): OrgsyncError {
  if (failure instanceof OrgsyncError) return failure;
  if (Array.isArray(failure)) return gatewayError('The subscription failed.', { errors: failure as ResponseError[] });
  return (
    refusalOf(failure) ??
    new ConnectionError(`No connection to the gateway at ${String(options.url)}.`, { cause: failure })
  );
}
