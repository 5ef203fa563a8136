import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Store } from '../../datasources/store/store.js';
import type { UserError } from '../../domain/errors.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isUuid } from '../../domain/text.js';
import type { ContactView, OrganisationView, SyncView } from '../../domain/views.js';
import { findOrganisation, ifVisible, maySee } from '../access/guards.js';
import type { Session } from '../access/session.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { Change } from './change.js';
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
  record<Result>({ rights }: Session, work: (change: Change) => Promise<Result>, { dryRun = false } = {}) {
    const transact = async (tx: LedgerTransaction) => {
      const change = new Change(tx, rights);
      return { result: await work(change), touched: [...change.touched] };
    };
    return this.store.write(transact, { dryRun });
  }

  async finish(session: Session, organisationIds: string[]): Promise<void> {
    await this.synchroniser.settle(...organisationIds);
    await session.refresh();
  }

  async carryOut<Result>(session: Session, work: (change: Change) => Promise<Result>): Promise<Result> {
    const { result, touched } = await this.record(session, work);
    await this.finish(session, touched);
    return result;
  }

  /** An organisation that was written to the register a moment ago has not been polled yet. */
  async discover({ rights }: Session, id: string): Promise<void> {
    if (!rights.may('seeInactive') || !isUuid(id) || (await findOrganisation(this.store.ledger, id))) return;
    await this.synchroniser.awhile(this.synchroniser.sync(id.toLowerCase()));
  }

  changeOrganisation(
    session: Session,
    id: string,
    work: (change: Change) => Promise<OrganisationRecord>,
  ): Promise<OrganisationResult> {
    return orUserErrors(async () => {
      await this.discover(session, id);
      return organisationResult(session, (await this.carryOut(session, work)).id);
    }, NO_ORGANISATION);
  }

  /** `run` gives the ids of the organisation and of the contact. */
  contactResult(session: Session, run: () => Promise<string[]>): Promise<ContactResult> {
    return orUserErrors(async () => {
      const [organisationId = '', contactpersoonId = ''] = await run();
      const view = await session.loaders.organisation(organisationId);
      const contacts = view && maySee(session, 'seeInside', view) ? view.contacts : [];
      const contactpersoon = contacts.find(({ id }) => id === contactpersoonId) ?? null;
      return { contactpersoonId, contactpersoon, sync: view?.sync ?? null };
    }, NO_CONTACT);
  }
}

export async function organisationResult(session: Session, organisationId: string) {
  const view = await session.loaders.organisation(organisationId);
  return { organisationId, organisation: ifVisible(session, view), sync: view?.sync ?? null };
}
