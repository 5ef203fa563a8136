/** What `status` prints of an organisation's review, and of the organisations that it has to do with. */
import type { OrgsyncClient } from '../../client/index.js';
import { printable } from '../printable.js';
import { titleOf } from '../sync-lines.js';

const LONGEST_REASON = 1000;

export type Standing = Awaited<ReturnType<typeof readStanding>>;

/** The review, the registrant and the hints are null for a caller who may not see them. */
export async function readStanding(client: OrgsyncClient, id: string) {
  const [review, relations] = await Promise.all([client.review(id), client.relations(id)]);
  return {
    review: review?.review ?? null,
    registeredBy: review?.registeredBy ?? null,
    possibleDuplicates: review?.possibleDuplicates ?? null,
    mergedInto: relations?.mergedInto ?? null,
    deelnemers: relations?.deelnemers ?? [],
    deelnames: relations?.deelnames ?? [],
  };
}

export function standingFields({ review, registeredBy, mergedInto }: Standing) {
  return {
    Review: review && `${review.state}${review.decidedAt ? `, ${review.decidedAt}` : ''}`,
    Reason: review?.reason,
    'Registered by': registeredBy?.username,
    'Merged into': mergedInto && titleOf(mergedInto),
  };
}

export function relationLines({ deelnemers, deelnames, possibleDuplicates }: Standing): string[] {
  const hints = (possibleDuplicates ?? []).map(
    ({ organisation, reasons }) => `${titleOf(organisation)}: ${printable(reasons.join(', '), LONGEST_REASON)}`,
  );
  const sections = {
    Members: deelnemers.map(titleOf),
    'Takes part in': deelnames.map(titleOf),
    'May be the same as': hints,
  };
  return Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? ['', `${title}:`, ...lines.map((line) => `  ${line}`)] : [],
  );
}
