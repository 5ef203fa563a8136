import { ConnectionError, gatewayError, type ResponseError } from './errors.js';
import { authorization, type CallOptions, type ClientOptions } from './options.js';

const DEFAULT_TIMEOUT_MS = 60_000;

interface ResponseBody<Result> {
  data?: Result | null;
  errors?: ResponseError[];
  extensions?: { stale?: boolean };
}

/** Sends one operation once. */
export async function post<Result>(
  options: ClientOptions,
  operation: { query: string; variables: unknown },
  call: CallOptions,
): Promise<Result> {
  const credential = await authorization(options);
  const headers = {
    'content-type': 'application/json',
    accept: 'application/graphql-response+json, application/json',
    ...(credential && { authorization: credential }),
  };
  // Without 'omit', a browser answers a 401 with its own sign-in dialog.
  const credentials = options.session ? 'include' : 'omit';
  const sent = { headers, body: JSON.stringify(operation), credentials } as const;
  const { response, text } = await exchange(options, options.url, sent, call);
  const body = parseBody<ResponseBody<Result>>(text);
  const errors = Array.isArray(body.errors) ? body.errors : [];
  if (!response.ok || errors.length > 0 || !body.data) {
    throw gatewayError(`${String(options.url)} answered HTTP ${response.status} without a GraphQL result.`, {
      status: response.status,
      errors,
      retryAfterSeconds: Number(response.headers.get('retry-after')) || undefined,
    });
  }
  if (body.extensions?.stale) options.onStale?.();
  return body.data;
}

/** One POST, within the call's time limit. */
export async function exchange(options: ClientOptions, url: string | URL, sent: RequestInit, call: CallOptions) {
  const timeoutMs = call.timeoutMs ?? options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  const timeout = timeoutMs > 0 ? AbortSignal.timeout(timeoutMs) : undefined;
  const signal = AbortSignal.any([call.signal, timeout].filter((one) => one !== undefined));
  try {
    const response = await (options.fetch ?? fetch)(url, { method: 'POST', ...sent, signal });
    return { response, text: await response.text() };
  } catch (cause) {
    call.signal?.throwIfAborted();
    const reason = timeout?.aborted ? `no answer in ${timeoutMs / 1000} s` : innermostMessage(cause);
    throw new ConnectionError(`Cannot reach the gateway at ${String(options.url)} (${reason}).`, { cause });
  }
}

export function parseBody<Body>(text: string): Partial<Body> {
  try {
    return (JSON.parse(text) as Body | null) ?? {};
  } catch {
    return {};
  }
}

/** Node's fetch says only "fetch failed"; the reason is in its cause. */
function innermostMessage(error: unknown): string {
  const { message, cause } = (error ?? {}) as { message?: string; cause?: unknown };
  return (cause ? innermostMessage(cause) : '') || (message ?? '');
}
