import { json, redirect, type Reply } from '../http/reply.js';
import type { SandboxRequest } from '../http/request.js';
import type { Installation } from '../installation.js';
import { matchesPassword } from '../state/secrets.js';
import type { User } from '../state/users.js';
import { SESSION_COOKIE, type Session } from './sessions.js';

export type SignIn =
  | { outcome: 'signed-in'; user: User; session: Session }
  | { outcome: 'anonymous' | 'wrong-password' | 'disabled' | 'blocked'; user: null };

const ANONYMOUS: SignIn = { outcome: 'anonymous', user: null };
const LAST_LOGIN_RESOLUTION_MS = 60_000;

/** Who is calling. Leaves no trace. */
export const identify = (installation: Installation, request: SandboxRequest): SignIn =>
  bySession(installation, request) ?? byCredentials(installation, request);

/** Who is calling. Credentials are only read without a session, and then begin one, or are charged to the address. */
export function signIn(installation: Installation, request: SandboxRequest): SignIn {
  const result = bySession(installation, request) ?? beginSession(installation, request);
  if (result.outcome !== 'signed-in') return result;

  request.replyHeaders['x-user-id'] = result.user.id;
  return { ...result, user: noteSignIn(installation, result.user) };
}

export function noteSignIn({ state: { users } }: Installation, user: User): User {
  const now = Math.floor(Date.now() / 1000) * 1000;
  if (now - user.lastLogin <= LAST_LOGIN_RESOLUTION_MS) return user;
  return users.update(user.id, { lastLogin: now, firstLogin: user.firstLogin || now });
}

export function basicCredentials({ headers }: SandboxRequest): [name: string, password: string] | null {
  const [scheme = '', value = ''] = (headers.authorization ?? '').split(' ');
  if (scheme.toLowerCase() !== 'basic') return null;
  const [name = '', ...rest] = Buffer.from(value, 'base64').toString().split(':');
  return [name, rest.join(':')];
}

export function signOut(installation: Installation, request: SandboxRequest): Reply {
  if (!bySession(installation, request)) return json(401, { message: 'Current user is not logged in' });
  installation.sessions.end(sessionIdOf(request));
  return redirect('/index.php/login?clear=1');
}

const sessionIdOf = ({ cookies }: SandboxRequest): string => cookies.get(SESSION_COOKIE) ?? '';

function bySession({ sessions, state: { users } }: Installation, request: SandboxRequest): SignIn | null {
  const session = sessions.find(sessionIdOf(request));
  const user = session && users.get(session.userId);
  if (!session || !user?.enabled) return null;
  const { appPassword, passwordHash } = session;
  const holds = appPassword === null ? passwordHash === user.passwordHash : users.findAppPassword(appPassword);
  return holds ? { outcome: 'signed-in', user, session } : null;
}

function beginSession(installation: Installation, request: SandboxRequest): SignIn {
  const { failedSignIns, sessions } = installation;
  const isBasic = /^basic /i.test(request.headers.authorization ?? '');
  if (isBasic && failedSignIns.isExhausted(request.address)) return { outcome: 'blocked', user: null };

  const result = byCredentials(installation, request);
  if (result.outcome === 'wrong-password') failedSignIns.add(request.address);
  if (result.outcome !== 'signed-in') return result;

  const byRealPassword = result.session.appPassword === null;
  const keepsCookies = request.cookies.has('cookie_test');
  const id = sessions.begin(result.session, byRealPassword && keepsCookies);
  request.replyHeaders['set-cookie'] = [
    `${SESSION_COOKIE}=${id}; path=/; HttpOnly; SameSite=Lax`,
    ...(byRealPassword && !keepsCookies ? ['cookie_test=test; Max-Age=3600'] : []),
  ];
  return result;
}

function byCredentials({ state: { users }, behaviour }: Installation, request: SandboxRequest): SignIn {
  const [scheme = '', value = ''] = (request.headers.authorization ?? '').split(' ');
  if (scheme === 'Bearer') {
    const token = users.findAppPassword(value);
    const user = token && users.get(token.userId);
    // An unknown token is no failed sign-in: the call goes on without a user.
    return user ? admit(user, token.loginName, value) : ANONYMOUS;
  }

  const [name, password] = basicCredentials(request) ?? ['', ''];
  if (name === '' || password === '') return ANONYMOUS;

  const token = users.findAppPassword(password);
  const holder = token?.loginName.toLowerCase() === name.toLowerCase() && users.get(token.userId);
  if (holder) return admit(holder, name, password);
  if (!token && behaviour.appPasswordsOnly) return ANONYMOUS;

  const user = users.byLogin(name);
  if (user && matchesPassword(password, user.passwordHash)) return admit(user, name, null);
  return { outcome: 'wrong-password', user: null };
}

function admit(user: User, loginName: string, appPassword: string | null): SignIn {
  if (!user.enabled) return { outcome: 'disabled', user: null };
  const confirmedAt = appPassword === null ? Date.now() : 0;
  const session = { userId: user.id, loginName, appPassword, passwordHash: user.passwordHash, confirmedAt };
  return { outcome: 'signed-in', user, session };
}
