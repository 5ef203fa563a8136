/** The organisations and accounts that the walk asks about. Every field of `ours` has a value. */
import type { SignIn } from '../../support/gateway-users.js';
import type { Harness } from '../../support/harness.js';
import { dataUrl, png } from '../../support/images.js';
import { atRest, firstSweep } from '../../support/resilience.js';
import type { Person, Place } from './callers.js';
import { Credentials } from './credentials.js';

export const REVIEWER_GROUP = 'reviewers';
/** No role, so only its holder and administrators see it. */
export const PRIVATE_GROUP = 'bridge-club';
/** In our entity, and nobody's contact. */
export const STRAY_MEMBER = 'groupie';
export const SURNAME = 'Wandelaar';

export const DETAILS = {
  beschrijving: 'Aan zee',
  website: 'https://duinrand.example',
  email: 'info@duinrand.example',
  telefoon: '070 1234567',
  adres: 'Duinweg 1',
  postcode: '1234 AB',
  plaats: 'Duinrand',
  extra: { logo: dataUrl('image/png', png()) },
};
export const PERSONAL = {
  tussenvoegsel: 'de',
  telefoon: '06 12345678',
  functie: 'Inkoper',
  extra: { isAanspreekpunt: true },
};

export type World = Awaited<ReturnType<typeof buildWorld>>;

export async function buildWorld(harness: Harness, receiverUrl: string) {
  const { admin, firstSignIn, upstream } = harness;
  // Each at a domain of their own, or hints of duplicates would come and go between two callers.
  const person: Harness['person'] = (name = 'anna', more = {}) =>
    harness.person(name, { email: `${name}@${upstream.unique('domein')}.example`, ...more });
  const register: Harness['register'] = (input) => harness.register({ contactpersonen: [person()], ...input });
  await firstSweep(harness.gateway);
  const [manager, self, member, both, colleague] = ['manager', 'self', 'member', 'both', 'colleague'].map((name) =>
    person(name, { ...PERSONAL, achternaam: SURNAME }),
  );
  const ours = await register({
    ...DETAILS,
    type: 'SAMENWERKING',
    kvkNummer: '12345678',
    cbsCode: 'GR9902',
    contactpersonen: [manager, self, member, both, colleague],
  });
  const theirs = await register({
    contactpersonen: [person('other'), { ...both, achternaam: 'Elders', roles: ['ORGANISATIE_BEHEERDER'] }],
  });

  const account = (name: string, groups?: string[]) =>
    upstream.createUser({ id: name, email: `${name}@elders.example`, groups });
  const signIns: Record<Person, SignIn | undefined> = {
    anonymous: undefined,
    outsider: await account('outsider'),
    'outsider in the role groups and the entity': await account(STRAY_MEMBER, [
      'organisatie-beheerder',
      'vng-raadpleger',
    ]),
    'manager whom only the register names': await account('named'),
    'manager who has not consented': await account('invited'),
    // The gateway does not manage these accounts, so they can still sign in.
    'manager of an inactive organisation': await account('former'),
    'suspended manager': await account('suspended'),
    'manager of another organisation': await firstSignIn(theirs.contacts[0].email!),
    'member who manages another organisation': await firstSignIn(both.email),
    member: await firstSignIn(member.email),
    'person themself': await firstSignIn(self.email),
    manager: await firstSignIn(manager.email),
    reviewer: await account('reviewer', [REVIEWER_GROUP]),
    administrator: upstream,
  };

  const inactive = await register({
    status: 'INACTIEF',
    contactpersonen: [person('former', { email: 'former@elders.example', username: 'former' })],
  });
  const { contactpersoonId: suspended } = await admin.addContactpersoon({
    organisationId: ours.id,
    input: person('suspended', { username: 'suspended', roles: ['ORGANISATIE_BEHEERDER'] }),
  });
  await admin.setContactpersoonSuspended({ id: suspended!, suspended: true });
  const related = await relate(harness, ours.id, [theirs.id, inactive.id]);
  await harness.provenRequest(ours.id, { ...person('vrager'), functie: 'Adviseur', message: 'Ik werk hier' });
  const [removed] = (await register()).contacts;
  await admin.removeContactpersoon({ id: removed.id });
  const deleted = await register();
  await admin.deleteOrganisation({ id: deleted.id });
  await harness.client({ as: signIns.manager }).addContactpersoon({
    organisationId: ours.id,
    input: { achternaam: 'Genodigd', email: 'invited@elders.example', roles: ['ORGANISATIE_BEHEERDER'] },
  });
  await upstream.join(ours.id, STRAY_MEMBER);
  await upstream.createObject('contact', {
    achternaam: 'Genoemd',
    'e-mailadres': 'named@elders.example',
    username: 'named',
    rollen: ['Organisatie-beheerder'],
    organisatie: ours.id,
  });
  await upstream.patchObject('contact', ours.contacts[4].id, { rollen: ['Gebruik-beheerder', 'Gebruik-raadpleger'] });
  await upstream.addToGroup(self.email, PRIVATE_GROUP);
  for (const { user, password } of Object.values(signIns).filter((signIn) => signIn !== undefined))
    await upstream.canSignIn(user, password);
  await admin.sweep();
  await harness.gateway.inProcess!.components.store.write(async (tx) => {
    const { contacts } = (await tx.organisation(ours.id))!;
    contacts.find(({ id }) => id === ours.contacts[2].id)!.accessReviewedAt = '2020-01-01T00:00:00.000Z';
  });
  const credentials = new Credentials(harness, signIns, { ours: ours.id, theirs: theirs.id });
  await credentials.issue();
  await atRest(harness);

  const places: Record<string, Place> = { [ours.id]: 'ours', [theirs.id]: 'theirs' };
  for (const { id } of theirs.contacts) places[id] = 'theirs';
  for (const { id } of inactive.contacts) places[id] = 'everywhere';
  return {
    ...harness,
    ...related,
    person,
    register,
    signIns,
    credentials,
    receiverUrl,
    ours,
    theirs,
    inactive,
    deleted,
    removed: removed.user!.username,
    manager: ours.contacts[0],
    self: ours.contacts[1],
    placeOf: (organisationId: string): Place => places[organisationId] ?? 'everywhere',
    hasManagerWhoCanSignIn: ({ id, active }: Record<string, unknown>) =>
      id === theirs.id || id === inactive.id || (id === ours.id && active === true),
    placeOfContact: (id: string): Place => places[id] ?? 'ours',
  };
}

/** Gives an organisation members, a body that looks like it, and a source that was merged into it. */
async function relate({ admin, client, register, upstream }: Harness, id: string, memberIds: string[]) {
  const registrant = client({ as: await upstream.createUser({ id: 'registrant' }) });
  const { organisationId } = await registrant.registerOrganisation({
    input: { naam: 'Kustgemeenten', type: 'COMMUNITY', website: DETAILS.website },
  });
  const communityId = organisationId!;
  await admin.setOrganisationStatus({ id: communityId, status: 'ACTIEF' });
  await admin.addDeelnemer({ id: communityId, deelnemerId: id });
  for (const deelnemerId of memberIds) await admin.addDeelnemer({ id, deelnemerId });

  const { id: mergedId } = await register({ contactpersonen: [] });
  const merge = { sourceIds: [mergedId], targetId: id };
  const { fingerprint } = await admin.mergeOrganisations({ ...merge, dryRun: true });
  await admin.mergeOrganisations({ ...merge, approve: fingerprint });
  return { communityId, mergedId };
}
