import { matchesPassword } from '../state/secrets.js';
import type { Users } from '../state/users.js';
import type { Language } from './sign-in-words.js';

/** An account whose password is no secret. */
export interface SignIn {
  user: string;
  password: string;
  who: Record<Language, string>;
  /** What `who` says is true only while the account is in this group. */
  group?: string;
}

export const ADMINISTRATOR_SIGN_IN: SignIn = {
  user: 'admin',
  password: 'admin',
  who: { nl: 'Beheerder van de catalogus', en: 'Administrator of the catalogue' },
};

export const workingSignIns = (users: Users, signIns: SignIn[]): SignIn[] =>
  signIns.filter(({ user, password, group }) => {
    const account = users.get(user);
    if (!account?.enabled || (group !== undefined && !account.groups.includes(group))) return false;
    return matchesPassword(password, account.passwordHash);
  });
