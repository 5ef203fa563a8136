import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { rejectIfAny, rejection, type UserError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isUuid } from '../../domain/text.js';
import type { Caller } from '../access/caller.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import { checkBulkSize, type InputChecker } from '../input/input-checker.js';
import { lacksDeelnemer } from './deelnemers.js';
import { fitting } from './field-changes.js';
import { matchOrganisation } from './matching.js';
import { readRow, type ImportRow, type RawRow } from './read-row.js';
import { importRow, NO_CHANGES, type RowResult, type RowRules } from './row-import.js';

type Answer = RowResult & { userErrors: UserError[] };

interface Call extends RowRules {
  dryRun: boolean;
  rows: ImportRow[];
  answers: Map<ImportRow, Answer>;
  /** The records that its rows have changed, by id. A dry run goes on from these. */
  changed: Map<string, OrganisationRecord>;
}

const REJECTED: RowResult = { outcome: 'REJECTED', record: null, ...NO_CHANGES };

const hasMembers = ({ deelnemers }: ImportRow) => deelnemers.length > 0;

export class ImportService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
    private readonly store: Store,
    private readonly upstream: Upstream,
  ) {}

  /** Each row has its own transaction, so one that fails stops no other, and others' requests get their turn. */
  import(caller: Caller, organisations: RawRow[], dryRun: boolean, force = false) {
    const run = async () => {
      checkBulkSize(organisations, 'organisations');
      const rows = organisations.map(readRow);
      const { checker } = this;
      await checker.rereadSchemas();
      const rules = {
        checker,
        layout: this.upstream.layout,
        force,
        idsTakenUpstream: await this.idsTakenUpstream(rows),
      };
      const call: Call = { ...rules, dryRun, rows, answers: new Map(), changed: new Map() };

      // Members may stand in later rows, and a body may be a member of another.
      let open = rows.toSorted((a, b) => Number(hasMembers(a)) - Number(hasMembers(b)));
      for (let tried = Infinity; open.length < tried;) {
        tried = open.length;
        for (const row of open) call.answers.set(row, await this.attempt(caller, row, call));
        open = open.filter((row) => lacksDeelnemer(call.answers.get(row)?.userErrors ?? []));
      }
      await this.changes.finishInTurn(caller, dryRun ? [] : membersThenBodies(call));
      return { results: await answersTo(caller, call) };
    };
    return orUserErrors(run, { results: [] });
  }

  private attempt(caller: Caller, row: ImportRow, call: Call): Promise<Answer> {
    const work = async (change: Change) => {
      const result = await matchAndImport(change, row, call);
      return { result, records: await change.tx.organisations([...change.touched]) };
    };
    return orUserErrors(async () => {
      const { result, records } = (await this.changes.record(caller, work, { dryRun: call.dryRun })).result;
      for (const record of records) call.changed.set(record.id, record);
      return result;
    }, REJECTED);
  }

  /** Creating an object replaces whatever has its id. */
  private async idsTakenUpstream(rows: ImportRow[]): Promise<Set<string>> {
    const given = unique(rows.flatMap(({ id }) => (id !== null && isUuid(id) ? id : [])));
    const known = new Set((await this.store.ledger.organisations(given)).map(({ id }) => id));
    const taken = new Set<string>();
    for (const id of given.filter((each) => !known.has(each))) {
      if (await (await this.upstream.connected()).register.isIdTaken(id)) taken.add(id);
    }
    return taken;
  }
}

async function matchAndImport(change: Change, row: ImportRow, call: Call): Promise<RowResult> {
  const { dryRun, force, changed } = call;
  if (!force) rejectIfAny(row.damagedVersions);
  if (dryRun) change.tx.assume([...changed.values()]);
  const match = await matchOrganisation(change.tx, row);
  if (match?.sources.length === 0) requireOnlyRow(row, match.record, call);
  // No rollback reaches an assumed record, so a row that is rejected halfway must not leave its edits there.
  if (dryRun && match && changed.has(match.record.id)) changed.set(match.record.id, structuredClone(match.record));
  return importRow(change, row, match, call);
}

function requireOnlyRow(row: ImportRow, { id }: OrganisationRecord, { rows, answers }: Call): void {
  const [other] = [...answers].find(([, { record, mergedFromId }]) => record?.id === id && !mergedFromId) ?? [];
  if (!other) return;
  const [en, nl] = rows.indexOf(other) < rows.indexOf(row) ? ['An earlier', 'eerdere'] : ['A later', 'latere'];
  throw rejection('DUPLICATE', ['naam'], {
    en: `${en} row is the same organisation.`,
    nl: `Deze organisatie staat ook in een ${nl} rij. Verwijder een van de twee rijen.`,
  });
}

/** A member's side is the one that counts. */
function membersThenBodies({ answers, changed }: Call): string[][] {
  const bodies = new Set([...answers].flatMap(([row, { record }]) => (record && hasMembers(row) ? record.id : [])));
  const ids = [...changed.keys()];
  return [ids.filter((id) => !bodies.has(id)), ids.filter((id) => bodies.has(id))];
}

function answersTo(caller: Caller, { dryRun, rows, answers }: Call) {
  const inOrder = rows.flatMap((row) => answers.get(row) ?? []);
  const shown = fitting(inOrder.flatMap(({ changes }) => changes));
  const imagined = inOrder.flatMap(({ outcome, record }) => (dryRun && record && outcome === 'CREATED' ? record : []));
  return Promise.all(
    inOrder.map(async ({ record, changes: all, userErrors, ...result }) => {
      const view = record && (await caller.loaders.organisation(record.id));
      const changes = all.filter((change) => shown.has(change));
      return {
        ...result,
        organisationId: view?.id ?? null,
        naam: record && organisationFields(record).naam,
        sync: view?.sync ?? null,
        changes,
        changesOmitted: all.length - changes.length,
        userErrors: userErrors.map((error) => ({ ...error, message: withNames(error.message, imagined) })),
      };
    }),
  );
}

/** The id of an organisation that only a dry run made leads nowhere. */
const withNames = (message: string, imagined: OrganisationRecord[]) =>
  imagined.reduce(
    (text, record) => text.replaceAll(record.id, () => `"${organisationFields(record).naam}" of an earlier row`),
    message,
  );
