import { finderOf } from '../../domain/erasure/person.js';
import { isDeleted, organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Wording } from '../../domain/wording.js';
import { nameOf } from '../sync/foresee.js';
import type { Found } from './find-person.js';

/** What an erasure cannot reach, and who can. */

const ALWAYS: Wording[] = [
  {
    en: "OpenRegister's audit trail keeps the earlier values of their contact objects, and its trash keeps contacts that were removed before. A Nextcloud administrator clears those in OpenRegister.",
    nl: 'OpenRegister bewaart eerdere gegevens van deze persoon in zijn logboek, en eerder verwijderde contactpersonen in zijn prullenbak. Een beheerder van Nextcloud kan die in OpenRegister wissen.',
  },
  {
    en: 'Objects of other schemas may name them, or have their username as owner. Whoever manages those edits them in the catalogue.',
    nl: 'Andere gegevens in de catalogus kunnen deze persoon noemen, of als eigenaar hebben. Wie die gegevens beheert, kan ze daar aanpassen.',
  },
  {
    en: "Backups of Nextcloud and of the gateway, Nextcloud's own log, exported files and mail that was delivered stay as they are. Whoever keeps those lets them expire.",
    nl: 'Back-ups van Nextcloud en van de catalogus, het logboek van Nextcloud, geëxporteerde bestanden en bezorgde e-mail blijven zoals ze zijn. Wie ze bewaart, verwijdert ze na de bewaartermijn.',
  },
];

const ACCOUNT_STATES = {
  adopted: {
    en: 'was there before the gateway, so it is only disabled',
    nl: 'is niet door de catalogus aangemaakt, en wordt daarom alleen uitgeschakeld',
  },
  foreign: {
    en: "is not the gateway's, so it is left",
    nl: 'wordt niet door de catalogus bijgehouden, en blijft daarom bestaan',
  },
};

const keptAccount = (username: string, { en, nl }: Wording): Wording => ({
  en: `Account ${username} ${en}. A Nextcloud administrator can delete it.`,
  nl: `Het account ${username} ${nl}. Een beheerder van Nextcloud kan het verwijderen.`,
});

const othersAccount = (username: string): Wording => ({
  en: `Account ${username} has this address, but belongs to a contact with another one, so it is left. If that is the same person, erase that address too.`,
  nl: `Het account ${username} heeft dit e-mailadres, maar hoort bij een contactpersoon met een ander adres en blijft daarom bestaan. Is dat dezelfde persoon? Wis dan ook dat adres.`,
});

const mention = (record: OrganisationRecord): Wording => ({
  en: `The details of organisation ${nameOf(record)} (${record.id}) name them. Its manager or an administrator can edit those.`,
  nl: `De gegevens van de organisatie ${nameOf(record)} (${record.id}) noemen deze persoon. De beheerder van die organisatie of een beheerder van de catalogus kan ze aanpassen.`,
});

/** `usernames` are their accounts in Nextcloud, and `found.records` no longer have them as a contact. */
export function remainsOf({ person, accounts, others, records }: Found, usernames: string[]): Wording[] {
  const originOf = (username: string) => accounts.find((account) => account.username === username)?.origin ?? 'foreign';
  const isIn = finderOf(person);
  const namesThem = (record: OrganisationRecord) =>
    !isDeleted(record) && isIn(JSON.stringify(organisationFields(record)));
  return [
    ...usernames.flatMap((username) => {
      const origin = originOf(username);
      return origin === 'adopted' || origin === 'foreign' ? keptAccount(username, ACCOUNT_STATES[origin]) : [];
    }),
    ...others.map(othersAccount),
    ...records.filter(namesThem).map(mention),
    ...ALWAYS,
  ];
}
