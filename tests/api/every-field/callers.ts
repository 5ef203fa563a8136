/** The kinds of caller, and what the table gives each. It shares no code with the gateway's own reading of the table. */
import { PERMISSIONS, type Permission, type Standing } from '../../../src/services/access/permissions.js';

/** `ours` is the organisation that the walk is about; `theirs` is another active one. */
export type Place = 'ours' | 'theirs' | 'everywhere';

export const CALLERS = {
  anonymous: {},
  outsider: {},
  'outsider in the role groups and the entity': {},
  'manager whom only the register names': {},
  'manager who has not consented': {},
  'manager of an inactive organisation': {},
  'manager of another organisation': { theirs: ['contact', 'manager'] },
  'member who manages another organisation': { ours: ['contact'], theirs: ['contact', 'manager'] },
  member: { ours: ['contact'] },
  'person themself': { ours: ['contact'] },
  manager: { ours: ['contact', 'manager'] },
  reviewer: { everywhere: ['reviewer'] },
  administrator: { everywhere: ['administrator'] },
} satisfies Record<string, Partial<Record<Place, Standing[]>>>;

export type Caller = keyof typeof CALLERS;

export const EVERY_CALLER = Object.keys(CALLERS) as Caller[];

export function standingsOf(caller: Caller, place: Place): Standing[] {
  const held: Partial<Record<Place, Standing[]>> = CALLERS[caller];
  return ['anyone', ...(held.everywhere ?? []), ...(held[place] ?? [])];
}

export const may = (caller: Caller, permission: Permission, place: Place = 'ours') =>
  PERMISSIONS[permission].who.some((standing) => standingsOf(caller, place).includes(standing));
