/** The kinds of caller, and what the table gives each. It shares no code with the gateway's own reading of the table. */
import { PERMISSIONS, type Permission, type Standing } from '../../../src/services/access/permissions.js';

/** `ours` is the organisation that the walk is about; `theirs` is another active one. */
export type Place = 'ours' | 'theirs' | 'everywhere';

type Held = Partial<Record<Place, Standing[]>>;

const WITH_PASSWORDS = {
  anonymous: {},
  outsider: {},
  'outsider in the role groups and the entity': {},
  'manager whom only the register names': {},
  'manager who has not consented': {},
  'manager of an inactive organisation': {},
  'suspended manager': {},
  'manager of another organisation': { theirs: ['contact', 'manager'] },
  'member who manages another organisation': { ours: ['contact'], theirs: ['contact', 'manager'] },
  member: { ours: ['contact'] },
  'person themself': { ours: ['contact'] },
  manager: { ours: ['contact', 'manager'] },
  reviewer: { everywhere: ['reviewer'] },
  administrator: { everywhere: ['administrator'] },
} satisfies Record<string, Held>;

const WITH_SESSIONS = {
  "manager's session": WITH_PASSWORDS.manager,
  "administrator's session": WITH_PASSWORDS.administrator,
  'ended session': {},
} satisfies Record<string, Held>;

const WITH_KEYS = {
  'key that reads': { ours: ['readKey'] },
  'key that writes': { ours: ['writeKey'] },
  'key that writes in another organisation': { theirs: ['writeKey'] },
  'key for the catalogue': { everywhere: ['catalogueKey'] },
  'revoked key': {},
  'expired key': {},
} satisfies Record<string, Held>;

const CALLERS = { ...WITH_PASSWORDS, ...WITH_SESSIONS, ...WITH_KEYS };

export type Person = keyof typeof WITH_PASSWORDS;
export type Caller = keyof typeof CALLERS;
export type Transport = 'HTTP' | 'WebSocket';

export const EVERY_CALLER = Object.keys(CALLERS) as Caller[];

/** The transports differ only in how a credential arrives, so one password stands for all on the socket. */
const transportsOf = (caller: Caller): Transport[] =>
  caller in WITH_PASSWORDS && caller !== 'member' ? ['HTTP'] : ['HTTP', 'WebSocket'];

export const EVERY_WAY_IN = EVERY_CALLER.flatMap((caller) =>
  transportsOf(caller).map((over) => [caller, over] as const),
);

/** For what is too slow to do twice: each caller once, over another transport at the next turn. */
export const waysInAt = (turn: number) =>
  EVERY_CALLER.map((caller, index) => {
    const transports = transportsOf(caller);
    return [caller, transports[(turn + index) % transports.length]] as const;
  });

export const isKey = (caller: Caller) => caller in WITH_KEYS;

/** It gets no answer at all, not even a public one. */
export const isTurnedAway = (caller: Caller) => caller === 'revoked key' || caller === 'expired key';

export const isUnknown = (caller: Caller) =>
  caller === 'anonymous' || caller === 'ended session' || isTurnedAway(caller);

export function standingsOf(caller: Caller, place: Place): Standing[] {
  const held: Held = CALLERS[caller];
  return [...(isKey(caller) ? [] : ['anyone' as const]), ...(held.everywhere ?? []), ...(held[place] ?? [])];
}

const holds = (caller: Caller, permission: Permission, place: Place) =>
  PERMISSIONS[permission].who.some((standing) => standingsOf(caller, place).includes(standing));

export const maySomewhere = (caller: Caller, permission: Permission) =>
  holds(caller, permission, 'ours') || holds(caller, permission, 'theirs');

/** What is public is so for a key outside its organisation too. */
export const may = (caller: Caller, permission: Permission, place: Place = 'ours') =>
  permission === 'public' ? maySomewhere(caller, permission) : holds(caller, permission, place);
