import type {
  FieldChangeFieldsFragment,
  ImportOrganisationsMutation,
  ImportOutcome,
  SyncFieldsFragment,
  UserErrorFieldsFragment,
} from '../client/index.js';
import { Version } from '../domain/versions.js';
import { isKnownField } from './fields.js';
import { refusalText } from './gateway-messages.js';
import { say, type Language, type Message } from './message.js';
import { explainMissingColumns } from './missing-columns.js';
import { rowList } from './row-list.js';
import type { Entry, ImportFile, RowError, RowNote } from './types.js';

export type ImportResult = ImportOrganisationsMutation['importOrganisations']['results'][number];

/** One changed field, with its place in the file. */
export interface ReportChange {
  row: number;
  /** Null where the value is not from the file, such as the status that `--status` gives. */
  column: string | null;
  /** As `--map` names it: `plaats`, `contact.roles`. */
  field: string;
  contact: { naam: string | null; email: string | null } | null;
  from: string | null;
  to: string | null;
  widensAccess: boolean;
}

/** What became of one organisation. `row` is the first of its rows. */
export interface ReportRow {
  row: number;
  naam: string | null;
  outcome: ImportOutcome;
  organisationId: string | null;
  /** The merged organisation that the row names. `organisationId` is then its target. */
  mergedFromId: string | null;
  sync: SyncFieldsFragment | null;
  errors: RowError[];
  notes: RowNote[];
  /** What widens access comes first. */
  changes: ReportChange[];
  changesOmitted: number;
  contactsLetIn: number;
  contactsShutOut: number;
}

export interface ImportReport {
  dryRun: boolean;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  /** Accepted, and counted above, but not yet complete in Nextcloud. */
  pending: number;
  /** How many organisations have a change that widens access. */
  widening: number;
  warnings: string[];
  unusedColumns: string[];
  notes: string[];
  hiddenRows: number[];
  /** What stops a real run until the user has chosen. */
  undecided: string[];
  rows: ReportRow[];
}

export function rejectedRow(entry: Entry, errors: RowError[]): ReportRow {
  return {
    row: entry.row,
    naam: entry.input.naam ?? null,
    outcome: 'REJECTED',
    organisationId: null,
    mergedFromId: null,
    sync: null,
    errors,
    notes: [entry, ...entry.contactOrigins].flatMap(({ notes = [] }) => notes),
    changes: [],
    changesOmitted: 0,
    contactsLetIn: 0,
    contactsShutOut: 0,
  };
}

export function reportRow(
  entry: Entry,
  { userErrors, changes, naam, ...result }: ImportResult,
  language: Language | undefined,
): ReportRow {
  const errors = userErrors.map((error) => locateError(entry, error, language));
  const row = rejectedRow(entry, errors);
  return {
    ...row,
    ...result,
    notes: [
      ...row.notes,
      ...(result.mergedFromId ? [ledToTarget(entry, naam, language)] : []),
      ...changes.flatMap((change) => typedOver(entry, change, language)),
    ],
    naam: entry.input.naam ?? naam,
    changes: changes
      .map((change) => locateChange(entry, change))
      .sort((a, b) => Number(b.widensAccess) - Number(a.widensAccess)),
  };
}

function ledToTarget({ row }: Entry, target: string | null, language: Language | undefined): RowNote {
  const message = {
    en: `This was merged into "${target}". The row adds the contacts that are missing there, and changes nothing else.`,
    nl: `Deze organisatie is samengevoegd met "${target}". De rij voegt daar alleen de ontbrekende contactpersonen toe.`,
  };
  return { row, column: null, message: say(message, language) };
}

/** Whoever types over an address in an export may think that the former one loses its access. */
function typedOver(
  entry: Entry,
  { field: path, from }: FieldChangeFieldsFragment,
  language: Language | undefined,
): RowNote[] {
  const { row, column, field, contact } = locate(entry, path);
  const version = field === 'contact.email' && from === null && Version.read('contact', contact?.version ?? '');
  if (!version || version.had('email', contact?.email)) return [];
  const stays =
    'This line had another address when it was exported. That contact stays and keeps its access: ' +
    'an import removes nobody.';
  const message = {
    command: `${stays} Use removeContactpersoon for that.`,
    en: `${stays} You can remove them on the organisation's page.`,
    nl:
      'In de export stond in deze rij een ander e-mailadres. Die contactpersoon blijft en houdt toegang: ' +
      'een import verwijdert niemand. Verwijderen kan op de pagina van de organisatie.',
  };
  return [{ row, column, message: say(message, language) }];
}

export function isPending(row: ReportRow): boolean {
  return row.sync?.state === 'PENDING';
}

export function widensAccess(row: ReportRow): boolean {
  return row.contactsLetIn > 0 || row.changes.some((change) => change.widensAccess);
}

export function buildReport(file: ImportFile, byEntry: ReadonlyMap<Entry, ReportRow>, dryRun: boolean): ImportReport {
  const rows = explainMissingColumns(file.entries, [...byEntry.values()], file.language).sort((a, b) => a.row - b.row);
  const count = (outcome: ImportOutcome) => rows.filter((row) => row.outcome === outcome).length;
  const { unusedColumns, notes, hiddenRows, undecided } = file;
  return {
    dryRun,
    created: count('CREATED'),
    updated: count('UPDATED'),
    unchanged: count('UNCHANGED'),
    rejected: count('REJECTED'),
    pending: dryRun ? 0 : rows.filter(isPending).length,
    widening: rows.filter(widensAccess).length,
    warnings: withoutVersions(byEntry).map((warning) => say(warning, file.language)),
    unusedColumns,
    notes,
    hiddenRows,
    undecided,
    rows,
  };
}

/** A row with an id most likely comes from an export, and without a version nothing tells how old that is. */
function withoutVersions(byEntry: ReadonlyMap<Entry, ReportRow>): Message[] {
  const rows = [...byEntry]
    .filter(([{ input }, row]) => input.id && !input.version && row.outcome === 'UPDATED' && widensAccess(row))
    .map(([{ row }]) => row);
  if (rows.length === 0) return [];
  return [
    {
      en:
        `The file has an id but no version in ${rowList(rows)}. If it is an old export, it may give back access that ` +
        'somebody has taken away since. A new export has versions, with which that is caught.',
      nl:
        `Het bestand heeft in ${rowList(rows, 'nl')} wel een id maar geen versie. Is het een oude export, dan kan het toegang ` +
        'teruggeven die intussen is ingetrokken. Een nieuwe export heeft versies, waarmee dat wordt opgemerkt.',
    },
  ];
}

/** Follows a path in the input, such as contactpersonen.1.email, back to its place in the file. */
function locate(entry: Entry, path: readonly string[]) {
  const contactOrigin = path[0] === 'contactpersonen' ? entry.contactOrigins[Number(path[1])] : undefined;
  const contact = contactOrigin && entry.input.contactpersonen?.[Number(path[1])];
  const { row, columns } = contactOrigin ?? entry;
  // All members stand in one cell.
  const name = path[0] === 'deelnemers' ? path[0] : path.slice(contactOrigin ? 2 : 0).join('.');
  return {
    row,
    column: Object.hasOwn(columns, name) ? (columns[name] ?? null) : null,
    field: name && contactOrigin ? `contact.${name}` : name,
    contact,
    isGiven: Object.hasOwn(contact ?? entry.input, name),
  };
}

function locateError(entry: Entry, error: UserErrorFieldsFragment, language: Language | undefined): RowError {
  const message = refusalText(error, language);
  const { row, column, field, isGiven } = locate(entry, error.field ?? []);
  if (column !== null) return { row, column, message };
  // The file has no such column, so name the one that it lacks.
  const isNeeded = error.code === 'INVALID' && !isGiven && isKnownField(field);
  return { row, column: field || null, message, ...(isNeeded && { missingColumn: field }) };
}

function locateChange(entry: Entry, { field: path, ...change }: FieldChangeFieldsFragment): ReportChange {
  const { row, column, field, contact } = locate(entry, path);
  const naam = [contact?.voornaam, contact?.tussenvoegsel, contact?.achternaam].filter(Boolean).join(' ');
  return {
    row,
    column,
    field,
    contact: contact ? { naam: naam || null, email: contact.email ?? null } : null,
    ...change,
  };
}
