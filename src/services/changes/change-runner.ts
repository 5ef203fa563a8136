import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Store } from '../../datasources/store/store.js';
import type { UserError } from '../../domain/errors.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isUuid } from '../../domain/text.js';
import type { ContactView, OrganisationView, SyncView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { findOrganisation, ifVisible, maySee } from '../access/guards.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { Change } from './change.js';
import { withinKeyLimits } from './key-limits.js';
import { orUserErrors } from './user-errors.js';

export interface OrganisationResult {
  organisationId: string | null;
  organisation: OrganisationView | null;
  sync: SyncView | null;
  userErrors: UserError[];
}

export interface ContactResult {
  contactpersoonId: string | null;
  contactpersoon: ContactView | null;
  sync: SyncView | null;
  userErrors: UserError[];
}

export const NO_ORGANISATION = { organisationId: null, organisation: null, sync: null };
const NO_CONTACT = { contactpersoonId: null, contactpersoon: null, sync: null };

/** The way of every mutation: recorded in one transaction, then carried out, then answered. */
export class ChangeRunner {
  constructor(
    private readonly store: Store,
    private readonly synchroniser: Synchroniser,
  ) {}

  /** Once this has returned, the change will be completed whatever happens to this process. */
  record<Result>({ rights }: Caller, work: (change: Change) => Promise<Result>, { dryRun = false } = {}) {
    const transact = async (tx: LedgerTransaction) => {
      const change = new Change(tx, rights);
      return { result: await withinKeyLimits(change, work), touched: [...change.touched] };
    };
    return this.store.write(transact, { dryRun });
  }

  async finish(caller: Caller, organisationIds: string[]): Promise<void> {
    await this.synchroniser.settle(...organisationIds);
    await caller.refresh();
  }

  /** Each group begins when the one before it is through. The caller waits no longer than for one. */
  async finishInTurn(caller: Caller, groups: string[][]): Promise<void> {
    const settle = async () => {
      for (const ids of groups) await this.synchroniser.settle(...ids);
    };
    await this.synchroniser.awhile(settle());
    await caller.refresh();
  }

  async carryOut<Result>(caller: Caller, work: (change: Change) => Promise<Result>): Promise<Result> {
    const { result, touched } = await this.record(caller, work);
    await this.finish(caller, touched);
    return result;
  }

  /** An organisation that was written to the register a moment ago has not been polled yet. */
  async discover({ rights }: Caller, id: string): Promise<void> {
    if (!rights.may('seeInactive') || !isUuid(id) || (await findOrganisation(this.store.ledger, id))) return;
    await this.synchroniser.awhile(this.synchroniser.sync(id.toLowerCase()));
  }

  changeOrganisation(
    caller: Caller,
    id: string,
    work: (change: Change) => Promise<OrganisationRecord>,
  ): Promise<OrganisationResult> {
    return orUserErrors(async () => {
      await this.discover(caller, id);
      return organisationResult(caller, (await this.carryOut(caller, work)).id);
    }, NO_ORGANISATION);
  }

  /** `run` gives the ids of the organisation and of the contact. */
  contactResult(caller: Caller, run: () => Promise<string[]>): Promise<ContactResult> {
    return orUserErrors(async () => {
      const [organisationId = '', contactpersoonId = ''] = await run();
      const view = await caller.loaders.organisation(organisationId);
      const contacts = view && maySee(caller, 'seeInside', view) ? view.contacts : [];
      const contactpersoon = contacts.find(({ id }) => id === contactpersoonId) ?? null;
      return { contactpersoonId, contactpersoon, sync: view?.sync ?? null };
    }, NO_CONTACT);
  }
}

export async function organisationResult(caller: Caller, organisationId: string) {
  const view = await caller.loaders.organisation(organisationId);
  return { organisationId, organisation: ifVisible(caller, view), sync: view?.sync ?? null };
}
