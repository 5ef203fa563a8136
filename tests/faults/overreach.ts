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
  const request = other.requests.find(({ id }) => id)?.id;
  const merge = (source: ModelOrganisation, target: ModelOrganisation) => () =>
    manager.mergeOrganisations({ sourceIds: [source.id], targetId: target.id, dryRun: true });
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
    'reject it': () => manager.rejectRegistration({ id: other.id, reason: 'Overgenomen' }),
    'merge it into the own one': merge(other, own),
    'merge the own one into it': merge(own, other),
    'take part in it': () => manager.addDeelnemer({ id: other.id, deelnemerId: own.id }),
    'take it out of a joint body': () =>
      manager.removeDeelnemer({
        id: (other.deelnames.find((body) => body !== own) ?? other).id,
        deelnemerId: other.id,
      }),
    'suspend or resume its contact': () =>
      manager.setContactpersoonSuspended({ id: victim.id, suspended: !victim.suspended }),
    "confirm its contact's access": () => manager.confirmAccess({ contactpersoonId: victim.id }),
    'confirm the own access': () => manager.confirmAccess({ contactpersoonId: self.id }),
    'erase its contact': () => manager.erasePerson({ email: victim.email, dryRun: true }),
    ...(request && {
      'approve a request to join it': () => manager.approveJoinRequest({ id: request }),
      'decline a request to join it': () => manager.declineJoinRequest({ id: request }),
    }),
  };
}
