/** Reads an imported row as it was given, before it is held against the ledger. */
import type { ContactFields, Extra } from '../../domain/catalogue.js';
import { userError, type UserError } from '../../domain/errors.js';
import { isKeptRelation } from '../../domain/joint-bodies.js';
import { isEmpty } from '../../domain/json.js';
import { isUuid } from '../../domain/text.js';
import { Version, type VersionKind } from '../../domain/versions.js';
import { cleanText, contactPatch, organisationPatch } from '../input/normalise.js';
import type { RawContact, RawOrganisation } from '../input/raw-input.js';
import type { Identity } from './matching.js';

interface Versioned {
  version?: string | null;
}

export type RawRow = Omit<RawOrganisation, 'contactpersonen'> &
  Versioned & { contactpersonen?: (RawContact & Versioned)[] | null; deelnemers?: string[] | null };

export interface RowContact {
  fields: Partial<ContactFields>;
  version: Version | null;
}

export interface ImportRow extends Identity {
  version: Version | null;
  contacts: RowContact[];
  /** Null for a blank, so that the others keep their places. */
  deelnemers: (string | null)[];
  damagedVersions: UserError[];
}

const DAMAGED_VERSION = {
  en:
    'This is not a version that an export gave for this column. Copy it from the export again, or leave it empty ' +
    'to import the row without checking it for later changes.',
  nl:
    'Deze versie komt niet uit deze kolom van een export. Kopieer de versie opnieuw uit de export. Laat u de ' +
    'versie leeg, dan wordt de rij niet gecontroleerd op latere wijzigingen.',
};

export const filled = <Values extends object>(values: Values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value))) as Values;

/** A blank never wipes a value. */
const withoutBlanks = <Patch extends { extra?: Extra }>(patch: Patch) =>
  filled({ ...patch, extra: filled(patch.extra ?? {}) });

export function readRow(given: RawRow): ImportRow {
  const id = cleanText(given.id);
  // A program that exports sends all of `extra` back.
  const extra = Object.entries(given.extra ?? {}).filter(([name]) => !given.version || !isKeptRelation(name));
  const fields = withoutBlanks(organisationPatch({ ...given, extra: Object.fromEntries(extra) }));
  // Spreadsheets drop leading zeros.
  if (/^\d{1,7}$/.test(fields.kvkNummer ?? '')) fields.kvkNummer = fields.kvkNummer?.padStart(8, '0');

  const damagedVersions: UserError[] = [];
  const versionIn = ({ version: raw }: Versioned, kind: VersionKind, path: string[]) => {
    const text = cleanText(raw);
    const version = text === null ? null : Version.read(kind, text);
    if (text !== null && !version) damagedVersions.push(userError('INVALID', [...path, 'version'], DAMAGED_VERSION));
    return version;
  };
  return {
    id: id !== null && isUuid(id) ? id.toLowerCase() : id,
    fields,
    version: versionIn(given, 'organisation', []),
    contacts: (given.contactpersonen ?? []).map((contact, i) => ({
      fields: withoutBlanks(contactPatch(contact)),
      version: versionIn(contact, 'contact', ['contactpersonen', String(i)]),
    })),
    deelnemers: (given.deelnemers ?? []).map(cleanText),
    damagedVersions,
  };
}
