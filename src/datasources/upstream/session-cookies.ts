import { Cookie } from 'tough-cookie';

/** Asks Nextcloud to keep a sign-in. Each sign-in that carries it adds a token to the account. */
const KEEP_SIGN_IN = 'cookie_test';

/**
 * What Nextcloud set at one sign-in. They only ever go back to NEXTCLOUD_URL, so domain, path and Secure are not looked
 * at: Nextcloud words those for its public address, and a gateway often reaches it by another.
 */
export class SessionCookies {
  /** A # field, which no logger prints. */
  readonly #cookies: Map<string, Cookie>;

  constructor(cookies: Cookie[] = []) {
    this.#cookies = new Map(cookies.map((cookie) => [cookie.key, cookie]));
  }

  get header(): string {
    return [...this.#cookies.values()].map((cookie) => cookie.cookieString()).join('; ');
  }

  get headerForSignIn(): string {
    return [this.header, `${KEEP_SIGN_IN}=test`].filter(Boolean).join('; ');
  }

  with(setCookies: string[] = []): SessionCookies {
    const given = setCookies.flatMap((text) => Cookie.parse(text) ?? []);
    const latest = new SessionCookies([...this.#cookies.values(), ...given]).#cookies;
    return new SessionCookies([...latest.values()].filter((cookie) => cookie.key !== KEEP_SIGN_IN && cookie.TTL() > 0));
  }

  /** Whether an answer begins another session. A load balancer's cookies may change with every answer. */
  areReplacedBy(setCookies: string[] = []): boolean {
    const next = this.with(setCookies).#cookies;
    return [...this.#cookies.values()].some(
      (cookie) =>
        (cookie.key.startsWith('oc') || !cookie.isPersistent()) && next.get(cookie.key)?.value !== cookie.value,
    );
  }
}
