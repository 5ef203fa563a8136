import { rejectIfAny, rejection } from '../../domain/errors.js';
import { digest } from '../../domain/json.js';
import { clientKey } from '../access/client-key.js';
import type { Caller } from '../access/caller.js';
import { ArgumentRules, mistakesIn } from '../input/rules.js';
import type { Change } from './change.js';

export interface Repeatable {
  key: string | null | undefined;
  /** The operation and its input. */
  request: unknown[];
}

/**
 * Does `work` once for a caller's key, and gives the ids that it made, the organisation's first. Writes happen one
 * after another, so a repeat at the same moment finds the first one's result.
 */
export async function onlyOnce(
  { rights, client }: Caller,
  change: Change,
  { key, request }: Repeatable,
  work: () => Promise<string[]>,
): Promise<string[]> {
  if (!key) return work();
  rejectIfAny(mistakesIn(ArgumentRules, { idempotencyKey: key }));
  const scoped = digest([rights.isKnown ? rights.actor : [clientKey(client.address)], key]);
  const earlier = await change.tx.recall(scoped);
  if (!earlier) {
    const result = await work();
    await change.tx.remember(scoped, { inputHash: digest(request), result });
    return result;
  }
  if (earlier.inputHash !== digest(request)) {
    throw rejection('CONFLICT', ['idempotencyKey'], {
      en: 'This key was used before, with other input.',
      nl: 'Deze aanvraag is al eerder verstuurd, met andere gegevens. Laad de pagina opnieuw.',
    });
  }
  // The repeat waits for the first one's sync too, but makes none due.
  change.touched.add(earlier.result[0] ?? '');
  return earlier.result;
}
