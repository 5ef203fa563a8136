/** One row of an import, in its transaction: the organisation and its contacts, and then its members. */
import type { RegisterLayout } from '../../datasources/openregister/register-layout.js';
import { Rejection, rejectIfAny } from '../../domain/errors.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { organisationView } from '../../domain/views.js';
import type { Change } from '../changes/change.js';
import { requireChangeable } from '../access/guards.js';
import type { InputChecker } from '../input/input-checker.js';
import { addDeelnemer } from '../joint-bodies/participation.js';
import { idInUse } from '../organisations/organisation-edits.js';
import { deelnemerChange, namedDeelnemers, newDeelnemers, objectionsToDeelnemers } from './deelnemers.js';
import { changesBetween, headcount, listed, peopleAdmitted, type FieldChange } from './field-changes.js';
import type { Match } from './matching.js';
import { addFromMergedRow } from './merged-row.js';
import type { ImportRow } from './read-row.js';
import { createFromRow, updateFromRow } from './row.js';
import { staleAsNew, staleParts } from './stale-rows.js';

export interface RowResult {
  outcome: 'CREATED' | 'UPDATED' | 'UNCHANGED' | 'REJECTED';
  /** As the row left it. */
  record: OrganisationRecord | null;
  /** The merged organisation that led the row to that record. */
  mergedFromId?: string;
  changes: FieldChange[];
  contactsLetIn: number;
  contactsShutOut: number;
}

type Accepted = RowResult & { record: OrganisationRecord };

/** What holds for all rows of a call. */
export interface RowRules {
  checker: InputChecker;
  layout: RegisterLayout | null;
  force: boolean;
  idsTakenUpstream: Set<string>;
}

export const NO_CHANGES = { changes: [], contactsLetIn: 0, contactsShutOut: 0 };

export async function importRow(
  change: Change,
  row: ImportRow,
  match: Match | undefined,
  rules: RowRules,
): Promise<RowResult> {
  const [source] = match?.sources ?? [];
  if (match && source) return { ...(await update(change, row, match, rules)), mergedFromId: source.id };

  const { tx } = change;
  const result = await (match ? update(change, row, match, rules) : create(change, row, rules)).catch(
    async (error: unknown) => {
      if (!(error instanceof Rejection)) throw error;
      throw new Rejection([...error.userErrors, ...(await namedDeelnemers(tx, row)).errors]);
    },
  );
  const body = result.record;
  const named = await namedDeelnemers(tx, row);
  const added = newDeelnemers(body, named);
  rejectIfAny([
    ...named.errors,
    ...(await objectionsToDeelnemers(tx, body, added, rules.layout, rules.force ? null : row)),
  ]);
  if (added.length === 0) return result;

  requireChangeable(body, ['id']);
  for (const [member] of added) addDeelnemer(change, body, member);
  const changes = [...result.changes, ...added.map(([member, field]) => deelnemerChange(member, field))];
  return { ...result, outcome: match ? 'UPDATED' : 'CREATED', changes };
}

async function create(
  change: Change,
  row: ImportRow,
  { checker, idsTakenUpstream, force }: RowRules,
): Promise<Accepted> {
  if (!force) rejectIfAny(staleAsNew(row));
  if (idsTakenUpstream.has(row.id ?? '')) throw new Rejection([idInUse()]);
  const { record, places } = await createFromRow(change, checker, row);
  const changes = changesBetween(undefined, organisationView(record), places);
  return { outcome: 'CREATED', record, changes: listed(changes), ...headcount(new Set(), peopleAdmitted(record)) };
}

async function update(change: Change, row: ImportRow, match: Match, { checker, force }: RowRules): Promise<Accepted> {
  const { record, sources } = match;
  const [before, admitted] = [organisationView(record), peopleAdmitted(record)];
  const places =
    sources.length > 0
      ? addFromMergedRow(change, checker, row, match)
      : await updateFromRow(change, checker, row, record);
  if (!places) return { outcome: 'UNCHANGED', record, ...NO_CHANGES };
  const changes = changesBetween(before, organisationView(record), places);
  if (!force) rejectIfAny(staleParts(row, match, before, changes));
  return { outcome: 'UPDATED', record, changes: listed(changes), ...headcount(admitted, peopleAdmitted(record)) };
}
