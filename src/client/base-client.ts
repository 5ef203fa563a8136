import { post } from './http-transport.js';
import { checkOptions, type CallOptions, type ClientOptions, type Document } from './options.js';
import { withRetries } from './retry.js';
import { signInUrl, signOut } from './session.js';
import { subscribe, type SubscribeOptions } from './subscription.js';

export interface RequestOptions extends CallOptions {
  /** Whether sending it twice does no harm. By default that holds for queries and for calls with an idempotency key. */
  repeatable?: boolean;
}

type Variables = Record<string, unknown>;

const MUTATION = /(?:^|\})\s*mutation\b/m;
const TAKES_KEY = /\$idempotencyKey\b/;
/** A variable cannot choose the language: programs spread these fragments in documents that do not declare it. */
const MESSAGE = /\bfragment (?:UserError|SyncProblem)Fields on \w+ \{[\w\s]*\bmessage\b(?!\s*[(:])/g;

/** Sends any document. The named operations are in `OrgsyncClient`. */
export class BaseClient {
  // Truly private, so that logging a client does not print its password.
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
    checkOptions(options);
    this.#options = options;
  }

  /** Where to send the browser to sign in. It comes back at `next`, by default the current page. */
  signInUrl(next?: string | URL): string {
    return signInUrl(this.#options, next);
  }

  /** Ends the browser's session, if it has one. */
  signOut(call: CallOptions = {}): Promise<void> {
    return withRetries(() => signOut(this.#options, call), this.#options, call.signal);
  }

  /** Gives the response's `data` as it is: a payload's `userErrors` are not thrown. */
  request<Result = unknown, Given extends Variables = Variables>(
    document: Document<Result, Given>,
    variables?: NoInfer<Given>,
    call: RequestOptions = {},
  ): Promise<Result> {
    const query = this.#textOf(document);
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
    return subscribe<Result>(this.#options, { query: this.#textOf(document), variables }, options);
  }

  #textOf(document: { toString(): string }): string {
    const text = document.toString();
    return this.#options.language === 'NL' ? text.replace(MESSAGE, '$&(language: NL)') : text;
  }
}

/** Not randomUUID: browsers lack that on pages served over plain HTTP. */
function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
