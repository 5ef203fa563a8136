import { digest, hashPassword, newAppPassword } from './secrets.js';
import { Table } from './table.js';

export const ADMIN_GROUP = 'admin';

export interface User {
  readonly id: string;
  readonly displayName: string;
  readonly email: string | null;
  readonly enabled: boolean;
  readonly groups: readonly string[];
  /** Milliseconds; 0 for never. */
  readonly lastLogin: number;
  readonly firstLogin: number;
  readonly passwordHash: string | null;
  readonly manager?: string;
  readonly entry?: DirectoryEntry;
}

/** What LDAP holds of an account that comes from there. */
export interface DirectoryEntry {
  /** The id of its configuration, such as `s01`. */
  readonly directory: string;
  readonly uid: string;
  readonly mail: readonly string[];
}

export interface Group {
  readonly id: string;
  readonly displayName: string;
}

interface AppPassword {
  readonly hash: string;
  readonly userId: string;
  /** The name it was requested under; Basic authentication accepts no other. */
  readonly loginName: string;
}

export type UserChanges = Partial<Omit<User, 'id' | 'passwordHash'>> & { password?: string };

/** Accounts, groups and app passwords. User ids ignore letter case; group ids do not. */
export class Users {
  readonly table = new Table<User>();
  readonly groupTable = new Table<Group>();
  readonly appPasswordTable = new Table<AppPassword>();
  readonly inGroup = this.table.index((user) => user.groups);
  readonly inDirectory = this.table.index(({ entry }) => (entry ? [entry.directory] : []));
  private readonly withEmail = this.table.index((user) => (user.email === null ? [] : [user.email]));
  private readonly withUid = this.table.index(({ entry }) => (entry ? [entry.uid] : []));
  private readonly appPasswordsOf = this.appPasswordTable.index((token) => [token.userId]);

  get(id: string): User | undefined {
    return this.table.get(id.toLowerCase());
  }

  /** How Nextcloud finds an account, on every route: by id, or else one of those that have this as their address. */
  resolve(name: string): User | undefined {
    return this.get(name) ?? this.withEmail(name.toLowerCase()).find(({ entry }) => !entry);
  }

  /** A directory's people sign in with their name there, or their address, and never with their id. */
  byLogin(name: string): User | undefined {
    const local = this.resolve(name);
    if (local && !local.entry) return local;
    return this.withUid(name.toLowerCase())[0] ?? this.withEmail(name.toLowerCase())[0];
  }

  all(): User[] {
    return this.table.all();
  }

  /** Checks nothing, and makes the groups that are missing. Without a password nobody can sign in. */
  add({ id, ...changes }: UserChanges & { id: string }): User {
    const blank = { displayName: id, email: null, enabled: true, groups: [], lastLogin: 0, firstLogin: 0 };
    return this.write({ id, ...blank, passwordHash: null }, changes);
  }

  update(id: string, changes: UserChanges): User {
    const user = this.get(id);
    if (!user) throw new Error(`The sandbox has no account ${id}`);
    return this.write(user, changes);
  }

  remove(id: string): void {
    for (const token of this.appPasswordsOf(this.get(id)?.id ?? id)) this.appPasswordTable.delete(token.hash);
    this.table.delete(id.toLowerCase());
  }

  administrators(): string[] {
    return this.inGroup(ADMIN_GROUP).map((user) => user.id);
  }

  groups(): Group[] {
    return this.groupTable.all();
  }

  hasGroup(id: string): boolean {
    return this.groupTable.get(id) !== undefined;
  }

  addGroup(id: string, displayName = id): void {
    this.groupTable.set(id, { id, displayName });
  }

  removeGroup(id: string): void {
    for (const user of this.inGroup(id)) this.update(user.id, { groups: user.groups.filter((group) => group !== id) });
    this.groupTable.delete(id);
  }

  createAppPassword(userId: string, loginName = userId): string {
    const password = newAppPassword();
    const hash = digest(password);
    this.appPasswordTable.set(hash, { hash, userId, loginName });
    return password;
  }

  findAppPassword(password: string): AppPassword | undefined {
    return this.appPasswordTable.get(digest(password));
  }

  deleteAppPassword(password: string): void {
    this.appPasswordTable.delete(digest(password));
  }

  private write(user: User, { password, ...changes }: UserChanges): User {
    const changed = { ...user, ...changes };
    for (const group of changed.groups) if (!this.hasGroup(group)) this.addGroup(group);
    return this.table.set(user.id.toLowerCase(), {
      ...changed,
      email: changed.email?.toLowerCase() ?? null,
      groups: [...new Set(changed.groups)],
      passwordHash: password === undefined ? user.passwordHash : hashPassword(password),
    });
  }
}

export const isAdministrator = (user: User | null): boolean => user?.groups.includes(ADMIN_GROUP) ?? false;
