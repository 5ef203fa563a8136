/** The procedure of docs/operations.md, and what is approved after it. */
import { backUp } from '../../support/database/backup.js';
import { approve } from './decisions.js';
import { keepRoles, markDeleted, stranger, type Contact, type Organisation } from './model.js';
import type { Register } from './register.js';
import { readReports } from './reports.js';
import type { Run } from './run.js';

const CATALOGUE_WIDE = ['FUNCTIONEEL_BEHEERDER', 'VNG_RAADPLEGER'];

const keepStoredRoles = (contact: Contact, register: Register) =>
  keepRoles(contact, (role) => register.contact(contact.id)!.roles.includes(role));

/** What the backup had approved, and the register still has. Whoever came since is a stranger again. */
function asBackedUp(organisation: Organisation, register: Register): Organisation {
  const stored = register.contactsOf(organisation.id);
  const isUnwritten = stored.length === 0 && register.statusOf(organisation.id) === undefined;
  // A registration that waited is kept whole, as a concept.
  if (isUnwritten && !organisation.deleted) return { ...organisation, active: false };
  const kept = organisation.contacts.filter(({ id }) => register.contact(id));
  for (const contact of kept) keepStoredRoles(contact, register);
  const added = stored.filter(({ id }) => !kept.some((contact) => contact.id === id));
  const active = organisation.active && register.statusOf(organisation.id) === 'Actief';
  return { ...organisation, active, contacts: [...kept, ...added.map(({ id }) => stranger(id))] };
}

/** One that the backup does not have counts as an anonymous registration. If it is deleted, it stays unknown. */
function asRegistered(organisation: Organisation, register: Register): Organisation {
  if (organisation.deleted) return organisation;
  const contacts = organisation.contacts.map(({ id }) => ({
    ...stranger(id),
    address: register.contact(id)!.address,
    roles: register.rolesOfNewcomer(id).filter((role) => !CATALOGUE_WIDE.includes(role)),
  }));
  return { ...organisation, active: false, contacts };
}

/** Accounts that were made for contacts whose organisation was deleted before those were written. They stay disabled. */
function withoutTrace({ model, register, forgotten }: Run): Organisation {
  const contacts = model.organisations
    .flatMap((organisation) => organisation.contacts)
    .filter(({ id, address }) => !register.contact(id) && forgotten.has(address ?? ''));
  return { id: 'without a trace', active: false, deleted: true, contacts };
}

/** Gives the function that restores it. */
export async function takeBackup(run: Run): Promise<() => Promise<void>> {
  const { model, register, harness, sandbox } = run;
  const usernames = () => sandbox.state.users.all().map(({ id }) => id);
  await run.sweep();
  const approved = structuredClone(model.organisations);
  const known = (run.backedUp = new Set(usernames()));
  const backup = await backUp(harness);
  // The embedded database is copied while the gateway is stopped, and a start brings a sweep.
  await run.startupSweep();

  return async () => {
    for (const { id, address, consent } of model.organisations.flatMap(({ contacts }) => contacts)) {
      if (consent === 'joined') model.earlierConsent.add(`${id} ${address}`);
      for (const each of [address, register.contact(id)?.address]) if (each) run.restored.add(each);
    }
    for (const username of usernames()) run.restored.add(username);
    for (const username of usernames()) if (!known.has(username)) run.forgotten.add(username);
    run.backedUp = null;
    const untraceable = withoutTrace(run);
    model.organisations = model.organisations.map((organisation) => {
      const earlier = approved.find(({ id }) => id === organisation.id);
      return earlier ? asBackedUp(earlier, register) : asRegistered(organisation, register);
    });

    await backup.restore();
    await run.startupSweep();
    await run.nothingPending();
    for (const organisation of model.organisations) {
      // A deletion or a restoration that waited in the backup is carried out once more.
      if (register.statusOf(organisation.id) === undefined) markDeleted(organisation);
      else organisation.deleted = false;
      // A role that waited in the backup is withdrawn, from the register too.
      for (const contact of organisation.contacts) if (register.contact(contact.id)) keepStoredRoles(contact, register);
      model.read(organisation);
    }
    model.organisations.push(untraceable);
  };
}

export async function approveAndAdopt(run: Run): Promise<void> {
  const reports = await readReports(run.harness);
  for (const organisation of run.model.organisations.filter(({ id }) => reports.has(id))) {
    const { heldChanges } = reports.get(organisation.id)!;
    if (heldChanges.length > 0) await approve(run, organisation, heldChanges);
    await run.harness.admin.adoptOrganisation({ id: organisation.id });
  }
}
