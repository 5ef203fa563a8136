import { UpstreamError } from '../../domain/errors.js';
import { basicAuthorization, type Answer, type Call, type Send } from './call.js';
import { CredentialGuard } from './credential-guard.js';
import {
  asksForConfirmation,
  CONFIRMATION_NOT_KEPT,
  confirmationRefusal,
  signInRefusal,
} from './credential-refusals.js';
import type { Reply } from './reply.js';
import { SessionCookies } from './session-cookies.js';

export interface ServiceAccount {
  user: string;
  /** Signs in unless there is an `appPassword`, and confirms. */
  password: string;
  appPassword?: string;
}

interface Session {
  cookies: SessionCookies;
  /** Nextcloud names the signed-in account in its answers; older releases do not. */
  userId: Answer['headers'][string];
  confirmations: number;
  confirming?: Promise<Reply>;
}

const SIGN_IN: Call = { method: 'GET', route: 'ocs/v2.php/cloud/user' };
const CONFIRM: Call = { method: 'PUT', route: 'ocs/v2.php/core/apppassword/confirm' };
const SIGN_OUT: Call = { method: 'GET', route: 'index.php/logout', timeoutMs: 3_000 };
/** A write may find the session gone, then the new one unconfirmed, and then pass. One more is for a race. */
const MOST_TRIES = 4;

/**
 * The service account's session, which spares Nextcloud hashing the password at every call, and holds the password
 * confirmation. Every call carries the password too. Nextcloud reads it only if it has forgotten the session, and
 * that call then succeeds or is refused, where with cookies alone it would be anonymous.
 */
export class ServiceSession {
  private readonly authorization: string;
  private readonly signInGuard: CredentialGuard;
  /** Its own, since reads go on without a confirmation. */
  private readonly confirmationGuard = new CredentialGuard(confirmationRefusal);
  /** Of the last sign-in. The next one offers them, so that a session that still lives is not left behind. */
  private cookies = new SessionCookies();
  private session: Session | null = null;
  private signingIn: Promise<{ reply: Reply; session: Session | null }> | null = null;

  constructor(
    private readonly account: ServiceAccount,
    private readonly send: Send,
  ) {
    this.authorization = basicAuthorization(account.user, account.appPassword ?? account.password);
    this.signInGuard = new CredentialGuard((reply) => signInRefusal(reply, account.appPassword !== undefined));
  }

  call(call: Call): Promise<Reply> {
    return this.signInGuard.run(async () => {
      if (!this.session && call.route === SIGN_IN.route && !call.forwardedFor) return (await this.signIn()).reply;
      for (let tries = 0; tries < MOST_TRIES; tries += 1) {
        const reply = await this.signedIn((session) => this.tryCall(session, call));
        if (reply) return reply;
      }
      throw new UpstreamError('credential', CONFIRMATION_NOT_KEPT);
    });
  }

  /** Confirms now, whether Nextcloud asks for it or not. */
  confirmPassword(): Promise<Reply> {
    return this.signInGuard.run(() => this.signedIn((session) => this.confirm(session)));
  }

  /** Takes the session's token out of the account. If that fails, Nextcloud drops it after `session_lifetime`. */
  async signOut(): Promise<void> {
    await this.signingIn?.catch(() => undefined);
    const cookie = this.cookies.header;
    this.cookies = new SessionCookies();
    this.session = null;
    if (cookie) await this.send(SIGN_OUT, { cookie }).catch(() => undefined);
  }

  /** Gives the 401 if the sign-in is refused. */
  private async signedIn<Result>(work: (session: Session) => Promise<Result>): Promise<Result | Reply> {
    if (this.session) return work(this.session);
    const { reply, session } = await this.signIn();
    if (session) return work(session);
    if (reply.status === 401) return reply;
    // The call itself has not been tried, so it cannot count as refused.
    const failure = reply.failure();
    throw failure.failure === 'refused' ? reply.fault() : failure;
  }

  private signIn() {
    const headers = { authorization: this.authorization, cookie: this.cookies.headerForSignIn };
    return (this.signingIn ??= this.send(SIGN_IN, headers)
      .then(({ reply, headers: answered }) => {
        if (!reply.ok || reply.body === undefined) return { reply, session: null };
        this.cookies = this.cookies.with(answered['set-cookie']);
        this.session = { cookies: this.cookies, userId: answered['x-user-id'], confirmations: 0 };
        return { reply, session: this.session };
      })
      .finally(() => (this.signingIn = null)));
  }

  /** Null if Nextcloud did nothing for want of a confirmation, and the call is worth another try. */
  private async tryCall(session: Session, call: Call): Promise<Reply | null> {
    const { confirmations } = session;
    const reply = await this.exchange(session, call);
    if (!asksForConfirmation(reply)) return reply;
    if (this.session !== session || session.confirmations > confirmations) return null;
    const confirmed = await this.confirm(session);
    return confirmed.status === 401 ? confirmed : null;
  }

  private confirm(session: Session): Promise<Reply> {
    return (session.confirming ??= this.confirmationGuard
      .run(() => this.exchange(session, { ...CONFIRM, json: { password: this.account.password } }))
      .then(async (reply) => {
        if (reply.ok) session.confirmations += 1;
        // Older releases lack the route. A new sign-in with the real password confirms too.
        else if (reply.status === 404) await this.signOut();
        else if (reply.status !== 401) throw reply.fault();
        return reply;
      })
      .finally(() => (session.confirming = undefined)));
  }

  private async exchange(session: Session, call: Call): Promise<Reply> {
    const cookie = session.cookies.header;
    const { reply, headers } = await this.send(call, { authorization: this.authorization, ...(cookie && { cookie }) });
    const asAnother = session.userId !== undefined && headers['x-user-id'] !== session.userId && isFromAnApp(reply);
    const forgotten = asAnother || reply.status === 401 || session.cookies.areReplacedBy(headers['set-cookie']);
    if (forgotten && this.session === session) this.session = null;
    if (!asAnother) return reply;
    // Nextcloud passes over a password that it no longer takes. Such an answer, an empty list say, must not be believed.
    return this.signedIn(() => Promise.reject(reply.fault('an answer that was not meant for the service account')));
  }
}

/** Rather than from a web server, or from Nextcloud before it has signed anybody in. */
const isFromAnApp = ({ ok, status, body }: Reply) =>
  status < 500 && status !== 401 && status !== 429 && (ok || body !== undefined);
