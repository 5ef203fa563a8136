import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { Rejection, rejectIfAny, rejection, type UserError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isUuid } from '../../domain/text.js';
import { organisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import { checkBulkSize, type InputChecker } from '../input/input-checker.js';
import { idInUse } from '../organisations/organisation-edits.js';
import { changesBetween, fitting, headcount, listed, peopleAdmitted, type FieldChange } from './field-changes.js';
import { matchOrganisation } from './matching.js';
import { readRow, type ImportRow, type RawRow } from './read-row.js';
import { createFromRow, updateFromRow } from './row.js';
import { staleAsNew, staleParts } from './stale-rows.js';

interface RowResult {
  outcome: 'CREATED' | 'UPDATED' | 'UNCHANGED' | 'REJECTED';
  /** As the row left it. */
  record: OrganisationRecord | null;
  changes: FieldChange[];
  contactsLetIn: number;
  contactsShutOut: number;
}

interface Call {
  dryRun: boolean;
  force: boolean;
  idsTakenUpstream: Set<string>;
  earlier: (RowResult & { userErrors: UserError[] })[];
}

const NO_CHANGES = { changes: [], contactsLetIn: 0, contactsShutOut: 0 };
const REJECTED: RowResult = { outcome: 'REJECTED', record: null, ...NO_CHANGES };

const recordsOf = (results: RowResult[], ...outcomes: RowResult['outcome'][]) =>
  results.flatMap(({ outcome, record }) => (record && outcomes.includes(outcome) ? record : []));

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
      await this.checker.rereadSchemas();

      const earlier: Call['earlier'] = [];
      const call: Call = { dryRun, force, earlier, idsTakenUpstream: await this.idsTakenUpstream(rows) };
      for (const row of rows) {
        const work = (change: Change) => this.importRow(change, row, call);
        earlier.push(
          await orUserErrors(async () => (await this.changes.record(caller, work, { dryRun })).result, REJECTED),
        );
      }
      const written = dryRun ? [] : recordsOf(earlier, 'CREATED', 'UPDATED').map(({ id }) => id);
      await this.changes.finish(caller, written);
      return { results: await answersTo(caller, call) };
    };
    return orUserErrors(run, { results: [] });
  }

  private async importRow(change: Change, row: ImportRow, call: Call): Promise<RowResult> {
    if (!call.force) rejectIfAny(row.damagedVersions);
    if (call.dryRun) change.tx.assume(recordsOf(call.earlier, 'CREATED', 'UPDATED'));
    const match = await matchOrganisation(change.tx, row);
    if (!match) return this.create(change, row, call);
    if (call.earlier.some(({ record }) => record?.id === match.id)) {
      throw rejection('DUPLICATE', ['naam'], {
        en: 'An earlier row is the same organisation.',
        nl: 'Deze organisatie staat ook in een eerdere rij. Verwijder een van de twee rijen.',
      });
    }
    return this.update(change, row, match, call);
  }

  private async create(change: Change, row: ImportRow, { idsTakenUpstream, force }: Call): Promise<RowResult> {
    if (!force) rejectIfAny(staleAsNew(row));
    if (idsTakenUpstream.has(row.id ?? '')) throw new Rejection([idInUse()]);
    const { record, places } = await createFromRow(change, this.checker, row);
    const changes = changesBetween(undefined, organisationView(record), places);
    return { outcome: 'CREATED', record, changes: listed(changes), ...headcount(new Set(), peopleAdmitted(record)) };
  }

  private async update(change: Change, row: ImportRow, record: OrganisationRecord, call: Call): Promise<RowResult> {
    const [before, admitted] = [organisationView(record), peopleAdmitted(record)];
    const places = await updateFromRow(change, this.checker, row, record);
    if (!places) return { outcome: 'UNCHANGED', record, ...NO_CHANGES };
    const changes = changesBetween(before, organisationView(record), places);
    if (!call.force) rejectIfAny(staleParts(row, record, before, changes));
    return { outcome: 'UPDATED', record, changes: listed(changes), ...headcount(admitted, peopleAdmitted(record)) };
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

function answersTo(caller: Caller, { dryRun, earlier }: Call) {
  const shown = fitting(earlier.flatMap(({ changes }) => changes));
  const imagined = dryRun ? recordsOf(earlier, 'CREATED') : [];
  return Promise.all(
    earlier.map(async ({ record, changes: all, userErrors, ...result }) => {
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
