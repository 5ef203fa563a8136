import type { SandboxRequest } from '../http/request.js';
import type { Installation } from '../installation.js';
import { matchesPassword } from '../state/secrets.js';
import type { User, Users } from '../state/users.js';

export type SignIn =
  | { outcome: 'signed-in'; user: User; loginName: string; withAppPassword: boolean }
  | { outcome: 'anonymous' | 'wrong-password' | 'disabled' | 'blocked'; user: null };

const ANONYMOUS: SignIn = { outcome: 'anonymous', user: null };
const LAST_LOGIN_RESOLUTION_MS = 60_000;

/** Checks the credentials, and leaves no trace. */
export function identify(users: Users, request: SandboxRequest): SignIn {
  const [scheme = '', value = ''] = (request.headers.authorization ?? '').split(' ');
  if (scheme === 'Bearer') {
    const token = users.findAppPassword(value);
    const user = token && users.get(token.userId);
    // An unknown token is no failed sign-in: the call goes on without a user.
    return user ? admit(user, token.loginName, true) : ANONYMOUS;
  }
  if (scheme.toLowerCase() !== 'basic') return ANONYMOUS;

  const [name = '', ...rest] = Buffer.from(value, 'base64').toString().split(':');
  const password = rest.join(':');
  if (name === '' || password === '') return ANONYMOUS;

  const token = users.findAppPassword(password);
  const holder = token?.loginName.toLowerCase() === name.toLowerCase() && users.get(token.userId);
  if (holder) return admit(holder, name, true);

  const user = users.byLogin(name);
  if (user && matchesPassword(password, user.passwordHash)) return admit(user, name, false);
  return { outcome: 'wrong-password', user: null };
}

/** Checks the credentials, charges a failure to the caller's address, and notes the time of a success. */
export function signIn({ state, failedSignIns }: Installation, request: SandboxRequest): SignIn {
  const isBasic = /^basic /i.test(request.headers.authorization ?? '');
  if (isBasic && failedSignIns.isExhausted(request.address)) return { outcome: 'blocked', user: null };

  const result = identify(state.users, request);
  if (result.outcome === 'wrong-password') failedSignIns.add(request.address);
  if (result.outcome !== 'signed-in') return result;

  const now = Math.floor(Date.now() / 1000) * 1000;
  const { id, lastLogin, firstLogin } = result.user;
  if (now - lastLogin <= LAST_LOGIN_RESOLUTION_MS) return result;
  return { ...result, user: state.users.update(id, { lastLogin: now, firstLogin: firstLogin || now }) };
}

const admit = (user: User, loginName: string, withAppPassword: boolean): SignIn =>
  user.enabled ? { outcome: 'signed-in', user, loginName, withAppPassword } : { outcome: 'disabled', user: null };
