import type { ImportOrganisationInput, OrganisationStatus, OrganisationType } from '../client/index.js';

export interface ReadOptions {
  /** For rows that have none of their own. */
  type?: OrganisationType;
  status?: OrganisationStatus;
  /** Pairs of `COLUMN=FIELD`. */
  map?: readonly string[];
  encoding?: string;
  sheet?: string;
}

/** A row that is not empty, with the number that it has in a spreadsheet. */
export interface TableRow {
  number: number;
  cells: string[];
}

export interface RowError {
  row: number;
  /** The header as the file spells it; null where no single column is at fault. */
  column: string | null;
  message: string;
}

/** Where values came from: a row, and for each field the header of its column. */
export interface Origin {
  row: number;
  columns: Readonly<Record<string, string>>;
}

/** One organisation, ready to send unless it has errors. */
export interface Entry extends Origin {
  input: ImportOrganisationInput;
  /** One for each of `input.contactpersonen`. */
  contactOrigins: Origin[];
  errors: RowError[];
}

export interface ImportFile {
  entries: Entry[];
  unusedColumns: string[];
  /** What was assumed while reading, for the user to check. */
  notes: string[];
}
