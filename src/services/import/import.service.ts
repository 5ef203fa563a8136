import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { Rejection, rejection } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { isActive, organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isUuid } from '../../domain/text.js';
import type { Session } from '../access/session.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import { checkBulkSize, type InputChecker } from '../input/input-checker.js';
import type { RawOrganisation } from '../input/raw-input.js';
import { CODE_NAMES, CODES, idInUse } from '../organisations/organisation-edits.js';
import { isSameOrganisation, matchOrganisation, type Identity } from './matching.js';
import { createFromRow, readRow, updateFromRow, type ImportRow } from './row.js';

type Outcome = 'CREATED' | 'UPDATED' | 'UNCHANGED' | 'REJECTED';

interface Accepted {
  outcome: Outcome;
  organisationId: string | null;
}

/** What the rows so far have matched or made. A dry run stores nothing, so the ledger cannot tell. */
interface Earlier {
  ids: Set<string>;
  created: Identity[];
  /** As `cbsCode 0363`. */
  activatedCodes: Set<string>;
}

const REJECTED: Accepted = { outcome: 'REJECTED', organisationId: null };

export class ImportService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
    private readonly store: Store,
    private readonly upstream: Upstream,
  ) {}

  /** Each row has its own transaction, so one that fails stops no other, and others' requests get their turn. */
  import(session: Session, organisations: RawOrganisation[], dryRun: boolean) {
    const run = async () => {
      checkBulkSize(organisations, 'organisations');
      const rows = organisations.map(readRow);
      await this.checker.rereadSchemas();
      const taken = await this.idsTakenUpstream(rows);

      const earlier: Earlier = { ids: new Set(), created: [], activatedCodes: new Set() };
      const outcomes = [];
      for (const row of rows) {
        const work = (change: Change) => this.importRow(change, row, earlier, taken);
        outcomes.push(
          await orUserErrors(async () => (await this.changes.record(session, work, { dryRun })).result, REJECTED),
        );
      }
      const written = outcomes.filter(({ outcome }) => !dryRun && outcome !== 'UNCHANGED');
      await this.changes.finish(session, unique(written.flatMap(({ organisationId }) => organisationId ?? [])));

      const results = outcomes.map(async (result) => {
        const view = result.organisationId === null ? null : await session.loaders.organisation(result.organisationId);
        return { ...result, organisationId: view?.id ?? null, sync: view?.sync ?? null };
      });
      return { results: await Promise.all(results) };
    };
    return orUserErrors(run, { results: [] });
  }

  private async importRow(change: Change, row: ImportRow, earlier: Earlier, taken: Set<string>): Promise<Accepted> {
    const match = await matchOrganisation(change.tx, row);
    if (match ? earlier.ids.has(match.id) : earlier.created.some((other) => isSameOrganisation(row, other))) {
      throw rejection('DUPLICATE', ['naam'], 'An earlier row is the same organisation.');
    }
    if (match) {
      const before = activeCodes(match);
      const changed = await updateFromRow(change, this.checker, row, match);
      claimCodes(earlier, match, before);
      earlier.ids.add(match.id);
      return { outcome: changed ? 'UPDATED' : 'UNCHANGED', organisationId: match.id };
    }
    if (taken.has(row.id ?? '')) throw new Rejection([idInUse()]);
    const record = await createFromRow(change, this.checker, row);
    claimCodes(earlier, record, []);
    earlier.ids.add(record.id);
    earlier.created.push(row);
    return { outcome: 'CREATED', organisationId: record.id };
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

function activeCodes(record: OrganisationRecord) {
  const fields = organisationFields(record);
  return CODES.filter((key) => isActive(record) && fields[key]).map((key) => ({ key, code: `${key} ${fields[key]}` }));
}

function claimCodes({ activatedCodes }: Earlier, record: OrganisationRecord, before: { code: string }[]): void {
  const gained = activeCodes(record).filter(({ code }) => !before.some((held) => held.code === code));
  const taken = gained.find(({ code }) => activatedCodes.has(code));
  if (taken) throw rejection('DUPLICATE', [taken.key], `An earlier row has this ${CODE_NAMES[taken.key]} already.`);
  for (const { code } of gained) activatedCodes.add(code);
}
