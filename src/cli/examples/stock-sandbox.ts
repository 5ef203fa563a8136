/** Gives the sandbox the objects, entity and accounts that a replay's calls would have made. */
import { rawObject, type RegisterLayout } from '../../datasources/openregister/register-layout.js';
import type { Account, Extra, RegisterObject } from '../../domain/catalogue.js';
import type { Situation } from '../../domain/situation.js';
import type { KindOfObjects, SandboxState } from '../../sandbox/index.js';

/** Each record's `seen` becomes a true reading of what is stored, so that the first sweep finds nothing to do. */
export function stockSandbox(state: SandboxState, layout: RegisterLayout, { organisation, accounts }: Situation): void {
  const { id, seen, entity, contacts, life } = organisation;
  for (const account of accounts.values()) if (account.seen) addAccount(state, account.seen, seen?.owner);
  if (entity) state.entities.add({ uuid: id, name: entity.name, active: entity.active, users: entity.members });

  for (const contact of contacts) {
    if (!contact.seen) continue;
    const { fields, username } = contact.seen;
    const data = { ...layout.writeContact(fields), ...layout.contact.propertiesFor({ organisation: id, username }) };
    contact.seen = layout.readContact(addObject(state.contacts, contact.seen, data));
  }

  if (!seen || life === 'gone') return;
  const { fields, contactIds, deelnames, deelnemers } = seen;
  const data = {
    ...layout.writeOrganisation(fields),
    ...layout.organisation.propertiesFor({ contactpersonen: contactIds ?? undefined }),
    ...layout.writeRelations({ ...(deelnames && { deelnames }), deelnemers }),
  };
  organisation.seen = layout.readOrganisation(addObject(state.organisations, seen, data));
}

/** A record keeps only a digest of an account's manager, who is the organisation's owner. */
function addAccount({ users }: SandboxState, account: Account, owner: string | null | undefined): void {
  const { username, displayName, email, enabled, groups, lastLogin, managerDigest } = account;
  const signedIn = lastLogin === null ? 0 : Date.parse(lastLogin);
  users.add({ id: username, displayName, email, enabled, groups, firstLogin: signedIn, lastLogin: signedIn });
  if (managerDigest && owner) users.update(username, { manager: owner });
}

function addObject(objects: KindOfObjects, object: RegisterObject<unknown>, data: Extra) {
  const { id, owner, entityId, createdAt, updatedAt } = object;
  const stamp = (time: string | null) => time?.replace(/\.\d+Z$/, '+00:00');
  const self = { id, owner, organisation: entityId ?? undefined, created: stamp(createdAt), updated: stamp(updatedAt) };
  objects.add({ ...self, data });
  return rawObject.parse({ id, ...data, '@self': self });
}
