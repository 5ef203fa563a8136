/** Reading and writing import files, for the commands and the console. Nothing here touches the file system. */
export { CONTROL_LABELS } from './controls.js';
export { exportBytes, type ExportFormat } from './export-bytes.js';
export { fetchForExport, type ExportedOrganisation, type ExportSelection } from './fetch-for-export.js';
export { MAPPABLE_FIELDS, type MappableField } from './fields.js';
export { isPending, widensAccess, type ImportReport, type ReportChange, type ReportRow } from './import-report.js';
export { MAX_FILE_BYTES } from './limits.js';
export { ReadError, type Language } from './message.js';
export { outlineOf, type Outline } from './outline.js';
export { readImport } from './read-import.js';
export { runImport, type ImportOptions, type ImportPhase } from './run-import.js';
export type { HiddenChoice, ImportFile, ReadOptions, RowError, RowNote } from './types.js';
