import { post } from './http-transport.js';
import type { CallOptions, ClientOptions, Document } from './options.js';
import { withRetries } from './retry.js';
import { subscribe, type SubscribeOptions } from './subscription.js';

export interface RequestOptions extends CallOptions {
  /** Whether sending it twice does no harm. By default that holds for queries and for calls with an idempotency key. */
  repeatable?: boolean;
}

type Variables = Record<string, unknown>;

const MUTATION = /(?:^|\})\s*mutation\b/m;
const TAKES_KEY = /\$idempotencyKey\b/;

/** Sends any document. The named operations are in `OrgsyncClient`. */
export class BaseClient {
  // Truly private, so that logging a client does not print its password.
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
    this.#options = options;
  }

  /** Gives the response's `data` as it is: a payload's `userErrors` are not thrown. */
  request<Result = unknown, Given extends Variables = Variables>(
    document: Document<Result, Given>,
    variables?: NoInfer<Given>,
    call: RequestOptions = {},
  ): Promise<Result> {
    const query = document.toString();
    const keyed = TAKES_KEY.test(query);
    // The key is chosen once, outside the retries: that is what makes them safe.
    const sent = keyed ? { ...variables, idempotencyKey: variables?.idempotencyKey ?? newKey() } : variables;
    const attempt = () => post<Result>(this.#options, { query, variables: sent }, call);
    const repeatable = call.repeatable ?? (keyed || !MUTATION.test(query));
    return repeatable ? withRetries(attempt, this.#options, call.signal) : attempt();
  }

  subscribe<Result = unknown, Given extends Variables = Variables>(
    document: Document<Result, Given>,
    variables?: NoInfer<Given>,
    options: SubscribeOptions = {},
  ): AsyncGenerator<Result, void> {
    return subscribe<Result>(this.#options, { query: document.toString(), variables }, options);
  }
}

/** Not randomUUID: browsers lack that on pages served over plain HTTP. */
function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
