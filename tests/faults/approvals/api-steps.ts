/** Changes through the API. Whatever it accepts is approved. */
import type { Role } from '../../../src/client/index.js';
import { approveAddress, dropContact, markDeleted, stranger, type Contact, type Organisation } from './model.js';
import { ROLES } from './register.js';
import type { Run, Step } from './run.js';

const FIRST_ROLES: Role[] = ['ORGANISATIE_BEHEERDER', 'GEBRUIK_BEHEERDER'];

const isApproved = ({ address }: Contact) => address !== null;

export async function registerOrganisation(run: Run, others: string[], { anonymous }: { anonymous: boolean }) {
  const people = [run.newAddress(), ...others].map((email, i) => ({
    achternaam: 'Jansen',
    email,
    roles: i === 0 ? FIRST_ROLES : ['GEBRUIK_RAADPLEGER' as const],
  }));
  const status = anonymous ? ('CONCEPT' as const) : ('ACTIEF' as const);
  const input = { naam: run.word(), type: 'GEMEENTE' as const, status, contactpersonen: people };
  const client = anonymous ? run.harness.client() : run.harness.admin;
  const { id, contactpersonen } = (await client.registerOrganisation({ input })).organisation!;
  const contacts = people.map(({ email, roles }, i): Contact => {
    return { id: contactpersonen![i]!.id, address: email, roles, consent: anonymous ? 'asked' : 'vouched' };
  });
  const organisation = { id, active: !anonymous, deleted: false, contacts };
  run.model.organisations.push(organisation);
  run.note(organisation, `${status}, with ${people.map(({ email }) => email).join(', ')}`);
  run.synced(organisation);
  // A registrant's answer does not wait for the sync.
  if (anonymous) await run.sync(organisation);
}

const registration =
  (how: { anonymous: boolean }): Step =>
  (run) =>
    run.model.organisations.filter(({ deleted }) => !deleted).length < run.livingAtMost &&
    (() => registerOrganisation(run, [run.dice.pick(run.cast)], how));

/** `change` sends a mutation, makes it in the model, and says what it did. */
function ofOrganisation(
  choose: (run: Run) => Organisation | undefined,
  change: (run: Run, organisation: Organisation) => Promise<string>,
): Step {
  return (run) => {
    const organisation = choose(run);
    if (!organisation) return undefined;
    return async () => {
      run.note(organisation, await change(run, organisation));
      run.synced(organisation);
    };
  };
}

function ofContact(
  fits: (contact: Contact) => boolean,
  change: (run: Run, contact: Contact, organisation: Organisation) => Promise<string>,
): Step {
  return (run) => {
    const found = run.contact(fits);
    if (!found) return undefined;
    const { organisation, contact } = found;
    return async () => {
      run.note(organisation, `${contact.address ?? contact.id} ${await change(run, contact, organisation)}`);
      run.synced(organisation);
    };
  };
}

const switchTo = (active: boolean) =>
  ofOrganisation(
    (run) => run.organisation((each) => each.active !== active || run.model.isUnread(each)),
    async ({ harness, dice }, organisation) => {
      const status = active ? 'ACTIEF' : dice.pick(['INACTIEF', 'CONCEPT'] as const);
      await harness.admin.setOrganisationStatus({ id: organisation.id, status });
      organisation.active = active;
      return status;
    },
  );

export const API_STEPS = {
  'register as an administrator': registration({ anonymous: false }),
  'register anonymously': registration({ anonymous: true }),
  activate: switchTo(true),
  deactivate: switchTo(false),

  'delete an organisation': ofOrganisation(
    (run) => run.organisation(),
    async ({ harness }, organisation) => {
      await harness.admin.deleteOrganisation({ id: organisation.id });
      markDeleted(organisation);
      return 'deleted';
    },
  ),

  'restore an organisation': ofOrganisation(
    (run) => run.anyOf(run.model.organisations.filter(({ id, deleted }) => deleted && run.reports.has(id))),
    async ({ harness }, organisation) => {
      await harness.admin.restoreOrganisation({ id: organisation.id });
      organisation.deleted = false;
      return 'restored';
    },
  ),

  'add a contact': ofOrganisation(
    (run) => run.organisation(),
    async (run, organisation) => {
      const input = { achternaam: 'de Vries', email: run.newcomerTo(organisation), roles: [run.dice.pick(ROLES)] };
      const { contactpersoonId } = await run.harness.admin.addContactpersoon({
        organisationId: organisation.id,
        input,
      });
      const contact = { ...stranger(contactpersoonId!), roles: input.roles };
      approveAddress(contact, input.email, { vouched: true });
      organisation.contacts.push(contact);
      return `${input.email} as ${input.roles.join()}`;
    },
  ),

  'remove a contact': ofContact(isApproved, async ({ harness }, contact, organisation) => {
    await harness.admin.removeContactpersoon({ id: contact.id });
    dropContact(organisation, contact);
    return 'removed';
  }),

  'give roles': ofContact(isApproved, async ({ harness, dice }, contact) => {
    const roles = [...new Set([...contact.roles.filter(() => !dice.oneIn(3)), dice.pick(ROLES)])];
    await harness.admin.updateContactpersoon({ id: contact.id, input: { roles } });
    contact.roles = roles;
    return roles.join();
  }),

  'give an address': ofContact(isApproved, async (run, contact, organisation) => {
    const email = run.newcomerTo(organisation);
    await run.harness.admin.updateContactpersoon({ id: contact.id, input: { email } });
    approveAddress(contact, email, { vouched: true });
    await run.retryNow(organisation);
    return email;
  }),

  // As a form does, which sends back what it read. That approves nothing, and undoes nothing.
  'save a contact unchanged': ofContact(
    () => true,
    async (run, { id, address, roles }) => {
      const read = address !== null && { email: address, ...(roles.length > 0 && { roles }) };
      await run.harness.admin.updateContactpersoon({ id, input: { functie: run.word(), ...read } });
      return 'saved';
    },
  ),
} satisfies Record<string, Step>;
