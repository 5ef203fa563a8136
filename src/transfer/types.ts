import type { ImportOrganisationInput, OrganisationStatus, OrganisationType } from '../client/index.js';
import type { Language } from './message.js';

export type HiddenChoice = 'include' | 'skip';

export interface ReadOptions {
  /** For rows that have none of their own. */
  type?: OrganisationType;
  status?: OrganisationStatus;
  /** Pairs of `COLUMN=FIELD`. `COLUMN=-` leaves a column out. */
  map?: readonly string[];
  encoding?: string;
  sheet?: string;
  hiddenRows?: HiddenChoice;
  hiddenColumns?: HiddenChoice;
  /** Words every message for the console's form. Left out, they are the commands', which name flags. */
  language?: Language;
}

/** A row that is not empty, with the number that it has in a spreadsheet. */
export interface TableRow {
  number: number;
  cells: string[];
}

export interface HiddenCells {
  rows: ReadonlySet<number>;
  /** Counted from 0. */
  hasColumn: (index: number) => boolean;
}

export interface Table {
  rows: TableRow[];
  hidden?: HiddenCells;
  /** The sheet's name, if it is hidden and the user did not ask for it. */
  hiddenSheet?: string;
}

/** What was assumed about one row, for the user to check. */
export interface RowNote {
  row: number;
  /** The header as the file spells it; null where it concerns no single column. */
  column: string | null;
  message: string;
}

export interface RowError extends RowNote {
  /** The field that the row needs, and for which there is no column. */
  missingColumn?: string;
}

/** Where values came from: a row, and for each field the header of its column. */
export interface Origin {
  row: number;
  columns: Readonly<Record<string, string>>;
  notes?: RowNote[];
}

/** One organisation, ready to send unless it has errors. */
export interface Entry extends Origin {
  input: ImportOrganisationInput;
  /** One for each of `input.contactpersonen`. */
  contactOrigins: Origin[];
  /** Fields that fill a gap, and replace no stored value. */
  fillsOnly?: readonly string[];
  errors: RowError[];
}

export interface ImportFile {
  entries: Entry[];
  unusedColumns: string[];
  /** What was assumed while reading, for the user to check. */
  notes: string[];
  /** The numbers of the rows that the workbook does not show, whether they were read or not. */
  hiddenRows: number[];
  /** What the user must choose before anything is written. */
  undecided: string[];
  /** The one that it was read in, which its report is in too. */
  language?: Language;
}
