import { entityNameFor, isActive, isDeleted, memberUsernames, organisationFields } from '../record-state.js';
import { accountExists, type Situation } from '../situation.js';
import type { Step } from '../steps.js';

export function planEntity(situation: Situation): Step[] {
  const { organisation, administrators } = situation;
  const { entity } = organisation;
  if (!entity) return isDeleted(organisation) ? [] : [{ kind: 'CREATE_ENTITY' }];

  const members = new Set(entity.members);
  const wanted = new Set([...administrators, ...memberUsernames(organisation)]);
  const stays = (username: string) => wanted.has(username) || organisation.merge?.members.includes(username);
  const leaving = organisation.ownMembers.filter((username) => members.has(username) && !stays(username));
  const joining = [...wanted].filter(
    (username) => !members.has(username) && (administrators.includes(username) || accountExists(situation, username)),
  );
  const name = entityNameFor(organisation.id, organisationFields(organisation).naam);
  const active = isActive(organisation);

  return [
    ...leaving.map((username): Step => ({ kind: 'REMOVE_MEMBER', username })),
    ...(entity.name === name ? [] : [{ kind: 'RENAME_ENTITY', name } as const]),
    ...(entity.active === active ? [] : [{ kind: 'SWITCH_ENTITY', active } as const]),
    ...joining.map((username): Step => ({ kind: 'ADD_MEMBER', username })),
  ];
}
