import { finderOf } from '../../domain/erasure/person.js';
import { isDeleted, organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { nameOf } from '../sync/foresee.js';
import type { Found } from './find-person.js';

/** What an erasure cannot reach, and who can. */

const ALWAYS = [
  "OpenRegister's audit trail keeps the earlier values of their contact objects, and its trash keeps contacts that were removed before. A Nextcloud administrator clears those in OpenRegister.",
  'Objects of other schemas may name them, or have their username as owner. Whoever manages those edits them in the catalogue.',
  "Backups of Nextcloud and of the gateway, Nextcloud's own log, exported files and mail that was delivered stay as they are. Whoever keeps those lets them expire.",
];

/** `usernames` are their accounts in Nextcloud, and `found.records` no longer have them as a contact. */
export function remainsOf({ person, accounts, others, records }: Found, usernames: string[]): string[] {
  const originOf = (username: string) => accounts.find((account) => account.username === username)?.origin ?? 'foreign';
  const isIn = finderOf(person);
  const namesThem = (record: OrganisationRecord) =>
    !isDeleted(record) && isIn(JSON.stringify(organisationFields(record)));
  return [
    ...usernames.flatMap((username) => {
      const state = {
        adopted: 'was there before the gateway, so it is only disabled',
        foreign: "is not the gateway's, so it is left",
      };
      const origin = originOf(username);
      return origin === 'adopted' || origin === 'foreign'
        ? `Account ${username} ${state[origin]}. A Nextcloud administrator can delete it.`
        : [];
    }),
    ...others.map(
      (username) =>
        `Account ${username} has this address, but belongs to a contact with another one, so it is left. If that is the same person, erase that address too.`,
    ),
    ...records
      .filter(namesThem)
      .map(
        (record) =>
          `The details of organisation ${nameOf(record)} (${record.id}) name them. Its manager or an administrator can edit those.`,
      ),
    ...ALWAYS,
  ];
}
