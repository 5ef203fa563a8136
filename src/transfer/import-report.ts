import type {
  ImportOrganisationsMutation,
  ImportOutcome,
  SyncFieldsFragment,
  UserErrorFieldsFragment,
} from '../client/index.js';
import type { Entry, ImportFile, RowError } from './types.js';

export type ImportResult = ImportOrganisationsMutation['importOrganisations']['results'][number];

/** What became of one organisation. `row` is the first of its rows. */
export interface ReportRow {
  row: number;
  naam: string | null;
  outcome: ImportOutcome;
  organisationId: string | null;
  sync: SyncFieldsFragment | null;
  errors: RowError[];
}

export interface ImportReport {
  dryRun: boolean;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  /** Accepted, and counted above, but not yet complete in Nextcloud. */
  pending: number;
  unusedColumns: string[];
  notes: string[];
  rows: ReportRow[];
}

export function rejectedRow({ row, input }: Entry, errors: RowError[]): ReportRow {
  return { row, naam: input.naam ?? null, outcome: 'REJECTED', organisationId: null, sync: null, errors };
}

export function reportRow(entry: Entry, { outcome, organisationId, sync, userErrors }: ImportResult): ReportRow {
  const errors = userErrors.map((error) => locateError(entry, error));
  return { row: entry.row, naam: entry.input.naam ?? null, outcome, organisationId, sync, errors };
}

export function isPending(row: ReportRow): boolean {
  return row.sync?.state === 'PENDING';
}

export function buildReport({ unusedColumns, notes }: ImportFile, rows: ReportRow[], dryRun: boolean): ImportReport {
  const count = (outcome: ImportOutcome) => rows.filter((row) => row.outcome === outcome).length;
  return {
    dryRun,
    created: count('CREATED'),
    updated: count('UPDATED'),
    unchanged: count('UNCHANGED'),
    rejected: count('REJECTED'),
    pending: dryRun ? 0 : rows.filter(isPending).length,
    unusedColumns,
    notes,
    rows: rows.toSorted((a, b) => a.row - b.row),
  };
}

/** Follows a path in the input, such as contactpersonen.1.email, back to its place in the file. */
function locateError(entry: Entry, { field, message }: UserErrorFieldsFragment): RowError {
  const path = field ?? [];
  const contactOrigin = path[0] === 'contactpersonen' ? entry.contactOrigins[Number(path[1])] : undefined;
  const { row, columns } = contactOrigin ?? entry;
  const name = path.slice(contactOrigin ? 2 : 0).join('.');
  if (Object.hasOwn(columns, name)) return { row, column: columns[name] ?? null, message };
  // The file has no such column, so name the one that it lacks.
  const hint = name === 'type' && !entry.input.type ? ' Add a column "type", or give --type.' : '';
  return { row, column: name ? `${contactOrigin ? 'contact.' : ''}${name}` : null, message: message + hint };
}
