import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { markChanged } from '../../domain/edits.js';
import { joinBody, listedOnly } from '../../domain/joint-bodies.js';
import { isDeleted } from '../../domain/record-state.js';
import { SYSTEM } from '../../domain/records.js';
import type { Situation } from '../../domain/situation.js';

/** Somebody who adds a member in the register may write only the body's side. The member's side then follows. */
export async function takeInDeelnemers(tx: LedgerTransaction, { organisation: body, deelnemers, stores }: Situation) {
  if (!body.adopted || body.merge || isDeleted(body) || !deelnemers || !stores?.includes('deelnames')) return;
  for (const member of await tx.organisations(listedOnly(body, deelnemers))) {
    const isOpen = member.adopted && !member.merge && !isDeleted(member);
    if (!isOpen || member === body || member.participation?.[body.id] !== undefined) continue;
    joinBody(member, body.id);
    markChanged(member, SYSTEM, tx.now);
    deelnemers.push(member.id);
    const details = { source: 'register' };
    tx.audit({ actor: SYSTEM, action: 'deelnemer.added', organisationId: body.id, subject: member.id, details });
  }
}
