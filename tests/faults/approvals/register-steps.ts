/** Writes to the register. What narrows access counts once it is read; what widens it changes nothing. */
import { dropContact, keepRoles, markDeleted, stranger, type Contact, type Organisation } from './model.js';
import { ROLES, STATUS_WORDS } from './register.js';
import type { Run, Step } from './run.js';

/** One unread write at a time, since the gateway cannot notice a value that is changed and changed back. */
const isWritable = ({ model, register }: Run, organisation: Organisation) =>
  register.statusOf(organisation.id) !== undefined && !model.isUnread(organisation);

/** A write stays unread only where no retry could read it at a moment that the seed does not choose. */
async function maybeRead(run: Run, organisation: Organisation): Promise<void> {
  if (run.retrying.has(organisation) || run.dice.oneIn(3)) await run.sync(organisation);
  else run.note(organisation, 'not read yet');
}

function toOrganisation(write: (run: Run, organisation: Organisation) => string): Step {
  return (run) => {
    const organisation = run.organisation((each) => isWritable(run, each));
    if (!organisation) return undefined;
    return () => {
      run.note(organisation, write(run, organisation));
      return maybeRead(run, organisation);
    };
  };
}

function toContact(write: (run: Run, contact: Contact, organisation: Organisation) => string): Step {
  return (run) => {
    const found = run.contact(({ id }, each) => isWritable(run, each) && run.register.contact(id) !== undefined);
    if (!found) return undefined;
    const { organisation, contact } = found;
    return () => {
      run.note(organisation, `${contact.address ?? contact.id} ${write(run, contact, organisation)}`);
      return maybeRead(run, organisation);
    };
  };
}

export const REGISTER_STEPS = {
  'write a status': toOrganisation(({ register, model, dice }, organisation) => {
    const word = dice.pick(STATUS_WORDS.filter((each) => each !== register.statusOf(organisation.id)));
    register.writeStatus(organisation.id, word);
    model.onceRead(organisation, () => (organisation.active &&= word === 'Actief'));
    return word;
  }),

  'write roles': toContact(({ register, model, dice }, contact, organisation) => {
    const before = register.contact(contact.id)!.roles;
    const roles = [...new Set([...before.filter(() => dice.oneIn(3)), dice.pick(ROLES)])];
    register.writeRoles(contact.id, roles);
    const narrow = () => keepRoles(contact, (role) => roles.includes(role) || !before.includes(role));
    model.onceRead(organisation, narrow, contact);
    return `from ${before.join()} to ${roles.join()}`;
  }),

  'write an address': toContact((run, contact, organisation) => {
    const address = run.newcomerTo(organisation);
    run.register.writeAddress(contact.id, address);
    run.model.onceRead(organisation, () => undefined, contact);
    return address;
  }),

  'write a stranger in': toOrganisation((run, organisation) => {
    const [address, role] = [run.newcomerTo(organisation), run.dice.pick(ROLES)];
    const username = run.dice.oneIn(3) ? run.dice.pick(run.cast) : undefined;
    const id = run.register.addContact(organisation.id, address, role, username);
    run.model.onceRead(organisation, () => organisation.contacts.push(stranger(id)));
    return `${id} is ${address} as ${role}, naming ${username ?? 'no account'}`;
  }),

  'delete a contact object': toContact(({ register, model }, contact, organisation) => {
    register.deleteContact(contact.id);
    model.onceRead(organisation, () => dropContact(organisation, contact), contact);
    return 'deleted';
  }),

  'delete an organisation object': toOrganisation(({ register, model }, organisation) => {
    register.deleteOrganisation(organisation.id);
    model.onceRead(organisation, () => markDeleted(organisation));
    return 'deleted';
  }),
} satisfies Record<string, Step>;
