/** What a merge and an erasure do to the model, after docs/rules.md. */
import { contactAt, keepOwner, type Model, type ModelContact, type ModelOrganisation } from './model.js';

const unique = <Item>(items: Item[]) => [...new Set(items)];

/** A request of somebody who is a contact is ignored. */
export const openRequests = (organisation: ModelOrganisation) =>
  organisation.requests.filter(({ email }) => !contactAt(organisation, email));

export const mayAsk = (organisation: ModelOrganisation, email: string) =>
  !contactAt(organisation, email) && !organisation.requests.some((request) => request.email === email && request.id);

/** Gives the addresses that are mailed a link with which to ask to join. */
export function merge(model: Model, sources: ModelOrganisation[], target: ModelOrganisation): string[] {
  const asked: string[] = [];
  // The order in the call must not matter.
  for (const source of sources.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    const wasApproved = source.review === 'APPROVED';
    if (wasApproved) for (const contact of source.contacts.splice(0)) takeIn(target, contact);
    else asked.push(...source.contacts.flatMap(({ email, suspended }) => (suspended ? [] : email)));
    for (const request of source.requests.splice(0)) {
      const isWaiting = target.requests.some(({ email, id }) => id && email === request.email);
      if (!(request.id && isWaiting)) target.requests.push(request);
    }
    moveParticipations(model, source, target, sources);
    moveContracts(model, source, target);
    for (const one of model.organisations) if (one === source || one.mergedInto === source) one.mergedInto = target;
    source.active = false;
    keepOwner(source);
    keepOwner(target);
  }
  return asked.filter((email) => mayAsk(target, email));
}

function takeIn(target: ModelOrganisation, contact: ModelContact): void {
  const kept = contactAt(target, contact.email);
  if (!kept) return void target.contacts.push(contact);
  kept.roles = unique([...kept.roles, ...contact.roles]);
  kept.functie ??= contact.functie;
  kept.invited &&= contact.invited;
  kept.suspended ||= contact.suspended;
}

function moveParticipations(
  model: Model,
  source: ModelOrganisation,
  target: ModelOrganisation,
  sources: ModelOrganisation[],
) {
  const passesOn = (other: ModelOrganisation) =>
    source.review === 'APPROVED' && other !== target && !sources.includes(other);
  target.deelnames = unique([...target.deelnames, ...source.deelnames.splice(0).filter(passesOn)]);
  for (const member of model.deelnemersOf(source)) {
    const others = member.deelnames.filter((body) => body !== source);
    member.deelnames = passesOn(member) ? unique([...others, target]) : others;
  }
}

function moveContracts({ contracts }: Model, source: ModelOrganisation, target: ModelOrganisation): void {
  const moved = (id: string) => (id === source.id ? target.id : id);
  for (const contract of contracts) {
    if (contract.entity === source.id && source.review !== 'APPROVED') continue;
    contract.leverancier = moved(contract.leverancier);
    contract.afnemers = unique(contract.afnemers.map(moved));
    contract.entity &&= moved(contract.entity);
  }
}

export function erase({ organisations, people }: Model, email: string): void {
  for (const organisation of organisations) {
    organisation.contacts = organisation.contacts.filter((contact) => contact.email !== email);
    organisation.requests = organisation.requests.filter((request) => request.email !== email);
    keepOwner(organisation);
  }
  people.delete(email);
}
