/** The fields that an import changes, old and new. `--json` has the values whole. */
import { widensAccess, type ReportChange, type ReportRow } from '../transfer/import-report.js';
import { rowList } from '../transfer/row-list.js';
import { printable } from './printable.js';
import { counted } from './terminal-output.js';

const VALUE_COLUMNS = 70;
/** An address or a list of roles is never cut: its end may be what matters. */
const WHOLE = 1000;
/** How much of what two long values share is shown before their first difference. */
const LEAD_IN = 20;

export const people = (count: number) => (count === 0 ? 'nobody' : count === 1 ? '1 person' : `${count} people`);

export function rowTitle({ row, naam }: ReportRow, number = row): string {
  return `Row ${number}${naam ? ` (${printable(naam)})` : ''}`;
}

export function accessLines(rows: ReportRow[]): string[] {
  const widening = rows.filter(widensAccess);
  // A public list that is imported as active would otherwise bury the rows that do let somebody in.
  const isEmptyAndNew = (row: ReportRow) =>
    row.outcome === 'CREATED' && row.contactsLetIn === 0 && !row.changes.some(({ contact }) => contact);
  const empty = widening.filter(isEmptyAndNew);
  const apart = empty.length > 1 ? widening.filter((row) => !isEmptyAndNew(row)) : widening;
  const together = `${rowList(empty.map(({ row }) => row))}: new, with status ACTIEF, and without contacts to let in.`;
  return [
    ...apart.filter(({ outcome }) => outcome === 'UPDATED').flatMap(accessOfRow),
    ...apart.filter(({ outcome }) => outcome === 'CREATED').flatMap(accessOfRow),
    ...(empty.length > 1 ? [together] : []),
  ].map((line) => `! ${line}`);
}

function accessOfRow(row: ReportRow): string[] {
  const { own, contacts } = byOwner(row.changes.filter((change) => change.widensAccess));
  const renamed = row.changes.find(({ field, from }) => field === 'naam' && from !== null)?.from;
  const title = (number?: number) => `${rowTitle(row, number)}${renamed ? `, until now "${printable(renamed)}"` : ''}`;
  return [
    ...own.map((change) => {
      const what = row.outcome === 'CREATED' ? `new, with status ${change.to}` : changeText(change);
      return `${title()}: ${what}. This lets in ${people(row.contactsLetIn)}.`;
    }),
    ...contacts.map((changes) => {
      const [first] = changes;
      if (!isNewContact(changes))
        return `${title(first.row)}: ${person(first)}: ${changes.map(changeText).join('; ')}.`;
      const roles = changes.find(({ field }) => field === 'contact.roles')?.to;
      return `${title(first.row)}: ${person(first)} becomes a contact${roles ? `, with roles ${roles}` : ''}.`;
    }),
  ];
}

export function changedLines(row: ReportRow): string[] {
  const { own, contacts } = byOwner(row.changes.filter((change) => !change.widensAccess));
  const shutOut = row.contactsShutOut > 0 ? `. This shuts out ${people(row.contactsShutOut)}.` : '';
  const lines = [
    ...own.map((change) => changeText(change) + (change.field === 'status' ? shutOut : '')),
    ...contacts.flatMap((changes) => changes.map((change) => `${contactTitle(row, change)}: ${changeText(change)}`)),
    ...omitted(row),
  ];
  return lines.length > 0 ? [rowTitle(row), ...indented(lines)] : [];
}

/** One line for the organisation, and one for each contact. */
export function createdLines(row: ReportRow): string[] {
  const { own, contacts } = byOwner(row.changes);
  const values = (changes: ReportChange[]) =>
    changes.map(({ field, to }) => `${label(field)} ${shown(field, to)}`).join(', ');
  const isInTitle = ({ field, to }: ReportChange) => field === 'naam' && printable(to ?? '') === to;
  return [
    `${rowTitle(row)}: ${values(own.filter((change) => !isInTitle(change)))}`,
    ...indented([
      ...contacts.map((changes) => `contact in row ${changes[0].row}: ${values(changes)}`),
      ...omitted(row),
    ]),
  ];
}

type OfOneContact = [ReportChange, ...ReportChange[]];

function byOwner(changes: ReportChange[]): { own: ReportChange[]; contacts: OfOneContact[] } {
  const contacts = new Map<string, OfOneContact>();
  for (const change of changes.filter(({ contact }) => contact)) {
    const key = JSON.stringify([change.row, change.contact]);
    contacts.set(key, [...(contacts.get(key) ?? []), change] as OfOneContact);
  }
  return { own: changes.filter(({ contact }) => !contact), contacts: [...contacts.values()] };
}

const isNewContact = (changes: ReportChange[]) => changes.some(({ field, from }) => field === 'contact.email' && !from);
const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
const label = (field: string) => (field === 'deelnemers' ? 'member' : printable(field.replace(/^contact\./, '')));

const omitted = ({ changesOmitted }: ReportRow) =>
  changesOmitted > 0
    ? [`and ${counted(changesOmitted, 'more change')}: too much to list; import fewer rows at once`]
    : [];

function person({ contact }: ReportChange): string {
  const [naam, email] = [contact?.naam && printable(contact.naam), contact?.email && printable(contact.email, WHOLE)];
  return naam && email ? `${naam} <${email}>` : naam || email || 'a contact';
}

function contactTitle({ row }: ReportRow, change: ReportChange): string {
  return `${person(change)}${change.row === row ? '' : ` in row ${change.row}`}`;
}

function changeText({ field, from, to }: ReportChange): string {
  if (field === 'deelnemers') return `new member ${shown(field, to)}`;
  const [old, current] = isWhole(field) ? [from, to] : fromFirstDifference(from, to);
  return `${label(field)} from ${shown(field, old)} to ${shown(field, current)}`;
}

const isWhole = (field: string) => /^(?:contact\.)?(?:email|roles)$/.test(field);

function shown(field: string, value: string | null): string {
  if (value === null) return '(empty)';
  const text = printable(value.replace(/\r?\n/g, '¶'), isWhole(field) ? WHOLE : VALUE_COLUMNS);
  return ['type', 'status', 'contact.roles'].includes(field) ? text : `"${text}"`;
}

/** Cut at their ends, two long values could look the same. */
function fromFirstDifference(from: string | null, to: string | null): [string | null, string | null] {
  if (from === null || to === null) return [from, to];
  const [old, current] = [[...from], [...to]];
  const differs = old.findIndex((character, index) => character !== current[index]);
  const shared = differs < 0 ? old.length : differs;
  if (shared < 2 * LEAD_IN || Math.max(old.length, current.length) <= VALUE_COLUMNS) return [from, to];
  const rest = (characters: string[]) => `…${characters.slice(shared - LEAD_IN).join('')}`;
  return [rest(old), rest(current)];
}
