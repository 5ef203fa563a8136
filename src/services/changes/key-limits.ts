import { entrusts } from '../../domain/api-keys.js';
import { endedKey } from '../access/key-authenticator.js';
import type { Change } from './change.js';

/**
 * A key's change is judged by what it did to the record, since a manager or an owner can also come about by itself: a
 * first contact becomes both, and ownership passes on.
 */
export async function withinKeyLimits<Result>(change: Change, work: (change: Change) => Promise<Result>) {
  const { tx, rights } = change;
  if (!rights.key) return work(change);
  // It may have been revoked since this request began.
  if (!(await tx.apiKeys.withId(rights.key.id))) throw endedKey();

  const record = await tx.organisation(rights.key.organisationId ?? '');
  const before = structuredClone(record);
  const result = await work(change);
  if (before && record && entrusts(before, record)) rights.requireIn('entrust', record);
  return result;
}
