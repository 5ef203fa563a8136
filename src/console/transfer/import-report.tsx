import {
  widensAccess,
  type ImportReport,
  type ReportChange,
  type ReportRow,
  type RowNote,
} from '../../transfer/index.js';
import { organisationPath } from '../api/paths.js';
import { Alert } from '../ui/alert.js';
import { Badge, type Tone } from '../ui/badge.js';
import { Link } from '../ui/link.js';
import { Bullets, Some } from '../ui/some.js';
import { plainMessage } from '../words/failures.js';
import { listOf, number, peopleCount } from '../words/format.js';
import { withLabels } from '../words/labels.js';
import { say } from '../words/language.js';
import { fieldLabel } from './import-choices.js';

const OUTCOMES: Record<ReportRow['outcome'], [Tone, string]> = {
  CREATED: ['safe', say('Nieuw', 'New')],
  UPDATED: ['safe', say('Gewijzigd', 'Changed')],
  UNCHANGED: ['neutral', say('Ongewijzigd', 'Unchanged')],
  REJECTED: ['danger', say('Met fouten', 'With mistakes')],
};

/** Mistakes come first, then what gives or takes access. */
const rankOf = (row: ReportRow) =>
  row.outcome === 'REJECTED' ? 0 : widensAccess(row) || row.contactsShutOut > 0 ? 1 : 2;

export function Report({ report }: { report: ImportReport }) {
  const { created, updated, unchanged, rejected, unusedColumns, notes, warnings, undecided } = report;
  const counts = { CREATED: created, UPDATED: updated, UNCHANGED: unchanged, REJECTED: rejected };
  const rows = report.rows
    .filter((row) => row.outcome !== 'UNCHANGED' || row.notes.length > 0)
    .toSorted((a, b) => rankOf(a) - rankOf(b));
  const unused = listOf(unusedColumns);
  const remarks = [
    ...warnings,
    ...notes,
    ...(unused && [say(`Niet gebruikte kolommen: ${unused}.`, `Columns that are not used: ${unused}.`)]),
  ];
  return (
    <>
      <dl className="counts">
        {Object.entries(OUTCOMES).map(([outcome, [, label]]) => (
          <div key={outcome}>
            <dt>{label}</dt>
            <dd>{number(counts[outcome as ReportRow['outcome']])}</dd>
          </div>
        ))}
      </dl>
      {undecided.length > 0 && (
        <Alert kind="error" title={say('Maak eerst een keuze', 'Choose first')}>
          <Bullets of={undecided} />
        </Alert>
      )}
      {remarks.length > 0 && (
        <Alert kind={warnings.length > 0 ? 'warning' : 'info'}>
          <Bullets of={remarks} />
        </Alert>
      )}
      {rows.length > 0 && (
        <Some of={rows} first={20}>
          {(shown) => (
            <ul className="rows">
              {shown.map((row) => (
                <Row key={row.row} row={row} isWritten={!report.dryRun} />
              ))}
            </ul>
          )}
        </Some>
      )}
    </>
  );
}

export function accessSummary(rows: Pick<ReportRow, 'contactsLetIn' | 'contactsShutOut'>[]): string[] {
  const total = (count: 'contactsLetIn' | 'contactsShutOut') => rows.reduce((sum, row) => sum + row[count], 0);
  const [letIn, shutOut] = [total('contactsLetIn'), total('contactsShutOut')];
  return [
    letIn > 0 && say(`Geeft toegang aan ${peopleCount(letIn)}.`, `Gives access to ${peopleCount(letIn)}.`),
    shutOut > 0 && say(`Ontneemt toegang aan ${peopleCount(shutOut)}.`, `Takes access from ${peopleCount(shutOut)}.`),
  ].filter((line) => line !== false);
}

function placed({ row, column, message }: RowNote): string {
  const place = column
    ? say(`Rij ${row}, kolom "${column}"`, `Row ${row}, column "${column}"`)
    : say(`Rij ${row}`, `Row ${row}`);
  return `${place}: ${plainMessage(message)}`;
}

function changeText({ field, contact, from, to }: ReportChange): string {
  const shown = (value: string | null) =>
    (value && /^(type|status|contact\.roles)$/.test(field) ? withLabels(value) : value) || say('leeg', 'empty');
  const whose = contact?.naam ?? contact?.email;
  const label = whose ? `${fieldLabel(field)} (${whose})` : fieldLabel(field);
  return from === null
    ? `${label}: ${shown(to)}`
    : say(`${label}: van ${shown(from)} naar ${shown(to)}`, `${label}: from ${shown(from)} to ${shown(to)}`);
}

function Row({ row, isWritten }: { row: ReportRow; isWritten: boolean }) {
  const [tone, outcome] = OUTCOMES[row.outcome];
  const name = row.naam ?? say(`Rij ${row.row}`, `Row ${row.row}`);
  const [wide, other] = [
    row.changes.filter((change) => change.widensAccess),
    row.changes.filter((change) => !change.widensAccess),
  ];
  const lines = [...row.errors.map(placed), ...accessSummary([row]), ...wide.map(changeText), ...row.notes.map(placed)];
  const count = number(other.length + row.changesOmitted);
  return (
    <li className="problem-item">
      <p>
        <span className="line-name">
          {isWritten && row.organisationId ? <Link to={organisationPath(row.organisationId)}>{name}</Link> : name}
        </span>{' '}
        <Badge tone={tone}>{outcome}</Badge>{' '}
        {widensAccess(row) && <Badge tone="warning">{say('Verruimt toegang', 'Widens access')}</Badge>}{' '}
        {isWritten && row.sync?.state === 'PENDING' && (
          <Badge tone="neutral">{say('Wordt verwerkt', 'Being processed')}</Badge>
        )}
        {isWritten && row.sync?.state === 'DEGRADED' && (
          <Badge tone="warning">{say('Vraagt aandacht', 'Needs attention')}</Badge>
        )}
      </p>
      {lines.length > 0 && <Bullets of={lines} />}
      {other.length > 0 && (
        <details open={row.outcome === 'UPDATED'}>
          <summary>{say(`Gegevens (${count})`, `Details (${count})`)}</summary>
          <Bullets of={other.map(changeText)} />
        </details>
      )}
    </li>
  );
}
