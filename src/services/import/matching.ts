/** Finds what an imported row stands for. */
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { ContactFields, OrganisationFields } from '../../domain/catalogue.js';
import { rejection } from '../../domain/errors.js';
import { changesIn, fieldsIn } from '../../domain/patches.js';
import { fullName } from '../../domain/person.js';
import { contactFields, currentContacts, isDeleted, organisationFields } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { addressOf, CODES, nameKey, shares, sharesNameAndNothingDiffers } from '../../domain/sameness.js';
import { findOrganisation } from '../access/guards.js';
import { contactPatch } from '../input/normalise.js';
import { contactWithAddress } from '../people/contact-edits.js';

export interface Identity {
  id: string | null;
  fields: Partial<OrganisationFields>;
}

const sharesCode = (row: Identity, other: Identity) => CODES.some((code) => shares(code, row.fields, other.fields));

/** An id of its own tells a row from its namesake. */
const sharesName = (row: Identity, other: Identity) =>
  row.id === null && sharesNameAndNothingDiffers(row.fields, other.fields);

/** On id, then on KvK number or CBS code, then on name and type. */
export async function matchOrganisation(ledger: LedgerReader, row: Identity): Promise<OrganisationRecord | undefined> {
  const byId = row.id === null ? undefined : await findOrganisation(ledger, row.id);
  if (byId && isDeleted(byId)) {
    throw rejection('CONFLICT', ['id'], {
      en: 'The organisation with this id was deleted.',
      nl: 'De organisatie met dit id is verwijderd. Laat de rij weg, of zet eerst de organisatie terug.',
    });
  }
  if (byId) return byId;

  const alike = await ledger.organisationsLike(row.fields);
  const those = (fit: typeof sharesCode) =>
    alike.filter((record) => fit(row, { id: record.id, fields: organisationFields(record) }));
  const byCode = those(sharesCode);
  const matches = byCode.length > 0 ? byCode : spelledAlike(row, those(sharesName));
  if (matches.length <= 1) return matches[0];
  const field = (byCode.length > 0 && CODES.find((key) => row.fields[key])) || 'naam';
  const ids = matches.map(({ id }) => id).join(', ');
  throw rejection('CONFLICT', [field], {
    en: `This row fits ${matches.length} organisations. Give the id of one: ${ids}.`,
    nl: `Deze rij past bij ${matches.length} organisaties. Vul het id van de juiste in: ${ids}.`,
  });
}

/** "Net Solutions" and ".NET Solutions" may be two companies. Where both are there, the spelling chooses. */
function spelledAlike({ fields }: Identity, namesakes: OrganisationRecord[]): OrganisationRecord[] {
  const alike = namesakes.filter((one) => organisationFields(one).naam?.toLowerCase() === fields.naam?.toLowerCase());
  return alike.length > 0 ? alike : namesakes;
}

/** By address. One that the register holds without a usable address is known by what else the row says of it. */
export function matchContact(record: OrganisationRecord, patch: Partial<ContactFields>) {
  const first = contactWithAddress(record, patch.email);
  if (!first) return currentContacts(record).find((contact) => isNamedAsItStands(contactFields(contact), patch));
  // Contacts that share an address each have a row in an export, which must not change the other.
  const sharing = currentContacts(record).filter(({ approved }) => approved?.address === addressOf(patch.email));
  const differences = (contact: ContactRecord) =>
    fieldsIn(changesIn(patch, { ...contactFields(contact), ...contactPatch(contactFields(contact)) })).length;
  return sharing.reduce(
    (best, other) => (other !== best && differences(other) < differences(best) ? other : best),
    first,
  );
}

const isNamedAsItStands = (fields: ContactFields, patch: Partial<ContactFields>) =>
  contactPatch(fields).email === (patch.email ?? null) &&
  nameKey(fullName(fields)) === nameKey(fullName({ ...fields, ...patch }));
