/** An administrator reads what is held, and decides. Only what they approve becomes a reason. */
import type { Role } from '../../../src/client/index.js';
import { dropContact, type Organisation } from './model.js';
import type { HeldChange } from './reports.js';
import type { Run, Step } from './run.js';

const rolesIn = (text: string | null) => (text ? (text.split(', ') as Role[]) : []);
const inWords = ({ kind, from, to }: HeldChange) => `${kind} from ${from} to ${to}`;
const contactOf = ({ contacts }: Organisation, { contactpersoon }: HeldChange) =>
  contacts.find(({ id }) => id === contactpersoon?.id)!;

export async function approve(run: Run, organisation: Organisation, changes: HeldChange[]): Promise<void> {
  // Approving a registration is no consent.
  const vouched = organisation.active;
  for (const change of changes) {
    const { kind, from, to } = change;
    const contact = contactOf(organisation, change);
    run.note(organisation, inWords(change));
    if (kind === 'ACTIVATION') organisation.active = true;
    else if (kind === 'ROLES_ADDED') {
      const added = rolesIn(to).filter((role) => !rolesIn(from).includes(role));
      contact.roles = [...new Set([...contact.roles, ...added])];
    } else Object.assign(contact, { address: to, consent: vouched ? 'vouched' : 'asked' });
    if (kind === 'CONTACT_ADDED') contact.roles = run.register.rolesOfNewcomer(contact.id);
  }
  await run.harness.admin.decideHeldChanges({ id: organisation.id, approve: changes.map(({ id }) => id) });
  run.synced(organisation);
  if (changes.some(({ kind }) => kind === 'ADDRESS_CHANGED')) await run.retryNow(organisation);
}

async function reject(run: Run, organisation: Organisation, change: HeldChange): Promise<void> {
  const { admin } = run.harness;
  const contact = contactOf(organisation, change);
  const isAddition = change.kind === 'CONTACT_ADDED';
  run.note(organisation, inWords(change));
  if (isAddition && run.register.contact(contact.id)!.username) await admin.removeContactpersoon({ id: contact.id });
  else await admin.decideHeldChanges({ id: organisation.id, reject: [change.id] });
  if (isAddition) dropContact(organisation, contact);
  run.synced(organisation);
}

function decision(decide: typeof reject): Step {
  return (run) => {
    const held = ({ id }: Organisation) => run.reports.get(id)?.heldChanges ?? [];
    const organisation = run.organisation((each) => held(each).length > 0 && !run.model.isUnread(each));
    return organisation && (() => decide(run, organisation, run.dice.pick(held(organisation))));
  };
}

export const DECISIONS = {
  'approve a held change': decision((run, organisation, change) => approve(run, organisation, [change])),
  'reject a held change': decision(reject),
} satisfies Record<string, Step>;
