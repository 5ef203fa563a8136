import type { MailRequest } from '../../domain/mail.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { invitationState } from '../../domain/views.js';
import type { Sandbox } from '../../sandbox/index.js';
import type { Components } from '../../server/components.js';
import { factsOf } from '../../services/sync/load-situations.js';
import { playHistory } from './history.js';
import { JOINT_BODIES } from './joint-bodies.js';
import { MUNICIPALITIES } from './municipalities.js';
import { CONTACT, MANAGER, REVIEWER } from './sign-ins.js';
import { stockSandbox } from './stock-sandbox.js';
import { SUPPLIERS } from './suppliers.js';

/** Without it, an earlier release would add its own examples to this folder. */
const SEEDED = 'examples added';

/**
 * Fills a new sandbox, before the gateway listens or sweeps. The ledger goes last, in one transaction: a start that
 * is killed before that leaves it empty, and the next start writes the same things again.
 */
export async function addExamples({ store, upstream, settings }: Components, sandbox: Sandbox): Promise<void> {
  if ((await store.ledger.organisationIds()).length > 0) return;
  const { state } = sandbox;
  const { rules } = settings;
  const connection = await upstream.connected();
  const now = new Date();

  const groups = rules.reviewerGroup === null ? [] : [rules.reviewerGroup];
  state.users.add({ id: REVIEWER, displayName: 'Renske Oosterhuis', groups });
  const facts = factsOf(rules, connection, state.users.administrators());
  const replays = playHistory([...MUNICIPALITIES, ...SUPPLIERS, ...JOINT_BODIES], facts, now);
  for (const { situation } of replays) stockSandbox(state, connection.register.layout, situation);
  for (const user of [REVIEWER, MANAGER, CONTACT]) state.users.update(user, { password: user });
  sandbox.flush();

  await store.write(async (tx) => {
    for (const { record, situation } of replays) {
      tx.addOrganisation(record);
      for (const account of situation.accounts.values()) tx.putAccount(account);
      tx.mail(...openInvitations(record, now));
    }
    tx.audit(...replays.flatMap(({ events }) => events).sort((a, b) => a.at.getTime() - b.at.getTime()));
    await tx.setMemo(SEEDED, true);
  });
}

/** The only mail of the past that is sent, since its link still works. */
const openInvitations = ({ id: organisationId, contacts }: OrganisationRecord, now: Date) =>
  contacts.flatMap(({ id: contactId, invitation }): MailRequest[] => {
    if (!invitation || invitationState(invitation, now) !== 'SENT') return [];
    const { id: invitationId, address: to, purpose } = invitation;
    return [{ template: `invitation-${purpose}`, to, organisationId, contactId, invitationId }];
  });
