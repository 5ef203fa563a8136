import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { liftSuspension, suspendContact } from '../../domain/contact-edits.js';
import { forbidden } from '../../domain/errors.js';
import { isActive, rolesOf, usernameOf } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import type { Caller } from '../access/caller.js';
import { requireChangeable, requireMayGrant, visibleContact } from '../access/guards.js';
import type { ChangeRunner, ContactResult } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { awaitsApproval } from './contact-edits.js';
import { readOtherManagers, requireAnotherManager } from './last-manager.js';

/** Suspending a contact, and confirming that they still need their access. */
export class OversightService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly accounts: AccountsApi,
    private readonly ledger: LedgerReader,
  ) {}

  setSuspended(caller: Caller, id: string, suspended: boolean): Promise<ContactResult> {
    return this.changes.contactResult(caller, async () => {
      const managers = suspended ? await readOtherManagers(this.ledger, this.accounts, caller.rights, id) : undefined;
      return this.changes.carryOut(caller, async (change) => {
        const { record, contact } = await overseenContact(change, id, ['id']);
        change.touch(record);
        if (suspended === !!contact.suspended) return [record.id, contact.id];

        if (managers) {
          await requireAnotherManager(change, record, contact, managers);
          suspendContact(record, contact);
        } else {
          // That gives the roles back.
          requireMayGrant(change.rights, { roles: rolesOf(contact) });
          liftSuspension(record, contact);
        }
        change.note(record, suspended ? 'contact.suspended' : 'contact.resumed', { subject: contact.id });
        await tellContact(change, record, contact);
        return [record.id, contact.id];
      });
    });
  }

  /** Only the ledger keeps this, so no sync follows. */
  confirmAccess(caller: Caller, id: string): Promise<ContactResult> {
    return this.changes.contactResult(caller, () =>
      this.changes.carryOut(caller, async (change) => {
        const { tx, rights } = change;
        const { record, contact } = await overseenContact(change, id, ['contactpersoonId']);
        if (contact.link?.username === rights.actor) throw forbidden('Nobody can confirm their own access.');
        contact.accessReviewedAt = tx.now.toISOString();
        tx.audit({ actor: rights.actor, action: 'contact.confirmed', organisationId: record.id, subject: contact.id });
        return [record.id, contact.id];
      }),
    );
  }
}

async function overseenContact({ tx, rights }: Change, id: string, field: string[]) {
  const { record, contact } = await visibleContact(tx, rights, id, field);
  rights.requireIn('overseePeople', record);
  requireChangeable(record, field);
  if (!contact.approved) throw awaitsApproval(field);
  return { record, contact };
}

/** Only somebody who has had access here notices the difference. */
async function tellContact(change: Change, record: OrganisationRecord, contact: ContactRecord): Promise<void> {
  const account = await change.tx.account(usernameOf(contact) ?? '');
  const to = contact.link?.address;
  if (!to || !account || account.mayReceivePassword || !isActive(record)) return;
  const template = contact.suspended ? 'access-suspended' : 'access-restored';
  change.tx.mail({ template, to, organisationId: record.id, contactId: contact.id, cause: change.causeIn(record) });
}
