import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Referrer } from '../../domain/catalogue.js';
import { markChanged } from '../../domain/edits.js';
import { DEELNAMES, DEELNEMERS_NAMES, PARTICIPATION_NAMES } from '../../domain/joint-bodies.js';
import { closeSource } from '../../domain/merging/merge.js';
import { plan } from '../../domain/plan/plan.js';
import { statusOf } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Situation } from '../../domain/situation.js';

/** The part of a merge that the target's sync does to other records. */

/** The syncs of those organisations move these, and keep both sides in step. */
export async function withoutOwnParticipations(ledger: LedgerReader, referrers: Referrer[]): Promise<Referrer[]> {
  const ids = referrers.flatMap(({ objectId, properties }) =>
    properties.some((name) => PARTICIPATION_NAMES.includes(name)) ? objectId : [],
  );
  const records = (await ledger.organisations(ids)).filter(({ adopted }) => adopted);
  return referrers.flatMap((referrer) => {
    const record = records.find(({ id }) => id === referrer.objectId);
    const properties = referrer.properties.filter(
      (name) => !record || !isAboutToDrop(record, name, referrer.sourceIds),
    );
    return properties.length > 0 || referrer.inEntity ? { ...referrer, properties } : [];
  });
}

function isAboutToDrop({ participation, ownDeelnemers }: OrganisationRecord, property: string, sourceIds: string[]) {
  if (property === DEELNAMES) return sourceIds.some((id) => participation?.[id] === false);
  return DEELNEMERS_NAMES.includes(property) && sourceIds.some((id) => ownDeelnemers?.includes(id));
}

/**
 * For a pass that has done all it can. Gives whether it closed any source: the register is then looked through once
 * more, for what came to refer to one meanwhile.
 */
export async function closeSources(tx: LedgerTransaction, situation: Situation): Promise<boolean> {
  const { organisation: target, referrers } = situation;
  if (!target.takeovers || !referrers || target.life !== 'present') return false;
  if (!target.entity || plan(situation).some(({ kind }) => kind === 'ADD_MEMBER')) return false;

  const open = target.takeovers.filter(({ closed }) => !closed);
  if (open.length === 0 && referrers.length === 0) delete target.takeovers;
  for (const takeover of open) takeover.closed = true;
  const { actor } = target.progress;
  for (const source of await tx.organisations(open.map(({ sourceId }) => sourceId))) {
    const [organisationId, from] = [source.id, statusOf(source)];
    closeSource(source, tx.now);
    markChanged(source, actor, tx.now);
    if (from !== 'INACTIEF')
      tx.audit({ actor, action: 'organisation.status', organisationId, details: { from, to: 'INACTIEF' } });
    tx.audit({ actor, action: 'organisation.merged', organisationId, subject: target.id });
  }
  return open.length > 0;
}
