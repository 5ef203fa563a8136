import type { OrgsyncClient } from '../../src/client/index.js';
import type { ModelContact, ModelOrganisation } from '../support/model/model.js';

/** What the manager of `own` might try, to reach `other` and its contact `victim`. Each must be refused. */
export function overreaches(
  manager: OrgsyncClient,
  own: ModelOrganisation,
  other: ModelOrganisation,
  victim: ModelContact,
): Record<string, () => Promise<unknown>> {
  const self = own.contacts[0]!;
  const edit = (id: string, input: Parameters<OrgsyncClient['updateContactpersoon']>[0]['input']) => () =>
    manager.updateContactpersoon({ id, input });
  return {
    'rename it': () => manager.updateOrganisation({ id: other.id, input: { naam: 'Overgenomen' } }),
    'switch it': () => manager.setOrganisationStatus({ id: other.id, status: other.active ? 'INACTIEF' : 'ACTIEF' }),
    'delete it': () => manager.deleteOrganisation({ id: other.id }),
    'join it': () =>
      manager.addContactpersoon({ organisationId: other.id, input: { achternaam: 'Ik', email: self.email } }),
    'give it another owner': () => manager.transferOwnership({ id: other.id, contactpersoonId: victim.id }),
    'make its contact the own owner': () => manager.transferOwnership({ id: own.id, contactpersoonId: victim.id }),
    "change its contact's address": edit(victim.id, { email: 'ik@elders.example' }),
    "change its contact's roles": edit(victim.id, { roles: ['GEBRUIK_RAADPLEGER'] }),
    "change its contact's job title": edit(victim.id, { functie: 'Overgenomen' }),
    'remove its contact': () => manager.removeContactpersoon({ id: victim.id }),
    "void its contact's link": () => manager.resendInvitation({ contactpersoonId: victim.id }),
    "take its contact's account": edit(self.id, { username: victim.email }),
    "add a contact with its contact's account": () =>
      manager.addContactpersoon({
        organisationId: own.id,
        input: { achternaam: 'Ik', email: 'ik@elders.example', username: victim.email },
      }),
    'take a catalogue-wide role': edit(self.id, { roles: [...self.roles, 'FUNCTIONEEL_BEHEERDER'] }),
  };
}
