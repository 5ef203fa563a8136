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

export interface Match {
  record: OrganisationRecord;
  /** The merged organisations that lead to it, where the row names only those. */
  sources: OrganisationRecord[];
}

/** On id, then on KvK number or CBS code, then on name and type. */
export async function matchOrganisation(ledger: LedgerReader, row: Identity): Promise<Match | undefined> {
  const byId = row.id === null ? undefined : await findOrganisation(ledger, row.id);
  if (byId) {
    const [match] = await livingOn(ledger, [byId]);
    if (match) return match;
    throw rejection('CONFLICT', ['id'], {
      en: 'The organisation with this id was deleted.',
      nl: 'De organisatie met dit id is verwijderd. Laat de rij weg, of zet eerst de organisatie terug.',
    });
  }

  const { matches, byCode } = await matchesOn(ledger, row, row);
  if (matches.length <= 1) return matches[0];
  const field = (byCode && CODES.find((key) => row.fields[key])) || 'naam';
  const ids = matches.map(({ record }) => record.id).join(', ');
  throw rejection('CONFLICT', [field], {
    en: `This row fits ${matches.length} organisations. Give the id of one: ${ids}.`,
    nl: `Deze rij past bij ${matches.length} organisaties. Vul het id van de juiste in: ${ids}.`,
  });
}

/** Those that one text can stand for: as an id, or else as a code, or else as a name. */
export async function organisationsCalled(ledger: LedgerReader, text: string): Promise<OrganisationRecord[]> {
  const byId = await findOrganisation(ledger, text);
  const asCode = { id: null, fields: { kvkNummer: text, cbsCode: text } };
  const matches = byId
    ? await livingOn(ledger, [byId])
    : (await matchesOn(ledger, asCode, { id: null, fields: { naam: text } })).matches;
  return matches.map(({ record }) => record);
}

async function matchesOn(ledger: LedgerReader, coded: Identity, named: Identity) {
  const fitting = (records: OrganisationRecord[], row: Identity, fit: typeof sharesCode) =>
    records.filter((record) => fit(row, { id: record.id, fields: organisationFields(record) }));
  const { kvkNummer, cbsCode } = coded.fields;
  const alike = await ledger.organisationsLike({ kvkNummer, cbsCode, naam: named.fields.naam });
  const withCode = fitting(alike, coded, sharesCode);
  if (withCode.every(({ merge }) => merge))
    withCode.push(...fitting(await ledger.deletedOrganisationsLike({ kvkNummer, cbsCode }), coded, sharesCode));
  const byCode = await livingOn(ledger, withCode);
  if (byCode.length > 0) return { matches: byCode, byCode: true };
  return { matches: await livingOn(ledger, spelledAlike(named, fitting(alike, named, sharesName))), byCode: false };
}

/** Any that was never merged goes before those that were. A source whose target is deleted leads nowhere else. */
async function livingOn(ledger: LedgerReader, records: OrganisationRecord[]): Promise<Match[]> {
  const themselves = (those: OrganisationRecord[]) =>
    those.filter((record) => !isDeleted(record)).map((record) => ({ record, sources: [] }));
  const unmerged = themselves(records.filter(({ merge }) => !merge));
  if (unmerged.length > 0) return unmerged;
  const targets = themselves(await ledger.organisations(records.flatMap(({ merge }) => merge?.into ?? [])));
  if (targets.length === 0) return themselves(records);
  return targets.map(({ record }) => ({ record, sources: records.filter(({ merge }) => merge?.into === record.id) }));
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
