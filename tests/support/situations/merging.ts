import type { Status } from '../../../src/domain/catalogue.js';
import { mergeInto } from '../../../src/domain/merging/merge.js';
import { membershipOf, usernameOf } from '../../../src/domain/record-state.js';
import type { Membership } from '../../../src/domain/records.js';
import type { Situation } from '../../../src/domain/situation.js';
import { colleague, emptySituation, NOW, settled } from './examples.js';

export const EVA = 'eva@ede.example';

/** What the ledger would give as `elsewhere` for any other organisation. */
export function membershipsIn({ organisation }: Situation): Map<string, Membership[]> {
  const memberships = new Map<string, Membership[]>();
  for (const contact of organisation.contacts) {
    const [username, membership] = [usernameOf(contact), membershipOf(organisation, contact)];
    if (username && membership) memberships.set(username, [...(memberships.get(username) ?? []), membership]);
  }
  return memberships;
}

/** Bergen, which Anna manages, is the target. Ede, which Eva manages, is the source. They are on one Nextcloud. */
export function parties(sourceStatus: Status = 'ACTIEF') {
  const { situation: bergen, organisation: target, contact: anna } = settled();
  const ede = { ...emptySituation(sourceStatus, 'ede'), accounts: bergen.accounts };
  const { contact: eva } = colleague(ede, EVA);
  const source = ede.organisation;
  function merge() {
    const notes = mergeInto(target, source, NOW);
    [bergen.elsewhere, ede.elsewhere] = [membershipsIn(ede), membershipsIn(bergen)];
    return notes;
  }
  return { bergen, ede, target, source, anna, eva, merge };
}
