import type { Status } from '../../domain/catalogue.js';
import { deleteOrganisation } from '../../domain/edits.js';
import { rejectIfAny, rejection, Rejection } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { findContact, hasMoved, isManager, organisationFields, rolesOf } from '../../domain/record-state.js';
import type { Caller } from '../access/caller.js';
import { managedOrganisation, requireChangeable, visibleOrganisation } from '../access/guards.js';
import { organisationResult, type ChangeRunner, type OrganisationResult } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import { checkBulkSize, type InputChecker } from '../input/input-checker.js';
import { cleanText, organisationPatch } from '../input/normalise.js';
import { ArgumentRules, mistakesIn } from '../input/rules.js';
import { LogoInput, type RawUpdate } from '../logos/logo-input.js';
import { mergeUnderWay } from '../merging/merge-objections.js';
import { awaitsApproval, isSuspended, updateContact } from '../people/contact-edits.js';
import { duplicatesAfter, setStatus, updateDetails } from './organisation-edits.js';
import { reject } from './rejecting.js';

export class OrganisationService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
  ) {}

  async update(caller: Caller, id: string, input: RawUpdate): Promise<OrganisationResult> {
    const logo = new LogoInput(input);
    const patch = logo.addedTo(organisationPatch(input));
    const errors = await this.checker.withCurrentSchemas(() => this.checker.organisation(patch, { isNew: false }));
    return this.changes.changeOrganisation(caller, id, async (change) => {
      const record = await managedOrganisation(change.tx, change.rights, id);
      rejectIfAny([...logo.withOwn(errors), ...(await duplicatesAfter(change.tx, record, patch))]);
      const current = organisationFields(record);
      if (input.extra === null)
        patch.extra = { ...this.checker.clearing('organisation', current.extra), ...patch.extra };
      rejectIfAny(logo.withOwn(this.checker.organisationChange(current, patch)));
      updateDetails(change, record, patch);
      return record;
    });
  }

  setStatus(caller: Caller, id: string, status: Status, reason?: string | null): Promise<OrganisationResult> {
    return this.changes.changeOrganisation(caller, id, (change) =>
      this.switchTo(change, id, status, checkedReason(reason), ['id']),
    );
  }

  /** Each id has its own transaction, so one that fails stops no other. */
  setStatuses(caller: Caller, ids: string[], status: Status, givenReason?: string | null) {
    const run = async () => {
      checkBulkSize(ids, 'ids');
      const reason = checkedReason(givenReason);
      // All before the first write: this is the one part that Nextcloud can make fail.
      for (const id of ids) await this.changes.discover(caller, id);
      const outcomes = [];
      for (const [index, id] of ids.entries()) {
        const work = (change: Change) => this.switchTo(change, id, status, reason, ['ids', String(index)]);
        const accept = async () => ({ id: (await this.changes.record(caller, work)).result.id });
        outcomes.push(await orUserErrors(accept, { id }));
      }
      const accepted = outcomes.filter(({ userErrors }) => userErrors.length === 0);
      await this.changes.finish(caller, unique(accepted.map(({ id }) => id)));
      const results = outcomes.map(async ({ id, userErrors }): Promise<OrganisationResult> =>
        userErrors.length > 0
          ? { organisationId: id, organisation: null, sync: null, userErrors }
          : { ...(await organisationResult(caller, id)), userErrors },
      );
      return { results: await Promise.all(results) };
    };
    return orUserErrors(run, { results: [] });
  }

  reject(caller: Caller, id: string, givenReason: string, notify: boolean): Promise<OrganisationResult> {
    return this.changes.changeOrganisation(caller, id, async (change) => {
      const record = await visibleOrganisation(change.tx, change.rights, id);
      reject(change, record, cleanText(givenReason), notify);
      return record;
    });
  }

  transferOwnership(caller: Caller, id: string, contactId: string): Promise<OrganisationResult> {
    return this.changes.changeOrganisation(caller, id, async (change) => {
      const record = await managedOrganisation(change.tx, change.rights, id);
      const field = ['contactpersoonId'];
      const contact = findContact(record, contactId) ?? findContact(record, contactId.toLowerCase());
      if (!contact) {
        throw rejection('NOT_FOUND', field, {
          en: 'This organisation has no contact with this id.',
          nl: 'Deze contactpersoon is niet gevonden bij deze organisatie. Kies een andere contactpersoon.',
        });
      }
      if (!contact.approved || hasMoved(record, contact)) throw awaitsApproval(field);
      if (contact.suspended) throw isSuspended(field);
      if (!isManager(contact)) {
        updateContact(change, record, contact, { roles: [...rolesOf(contact), 'ORGANISATIE_BEHEERDER'] });
      }
      if (record.ownerContactId !== contact.id) change.note(record, 'owner.transferred', { subject: contact.id });
      record.ownerContactId = contact.id;
      change.touch(record);
      return record;
    });
  }

  delete(caller: Caller, id: string): Promise<OrganisationResult> {
    return this.changes.changeOrganisation(caller, id, async (change) => {
      const record = await managedOrganisation(change.tx, change.rights, id);
      if (record.takeovers?.some(({ closed }) => !closed)) throw new Rejection([mergeUnderWay(['id'])]);
      deleteOrganisation(record);
      change.note(record, 'organisation.deleted');
      return record;
    });
  }

  private async switchTo(change: Change, id: string, status: Status, reason: string | null, field: string[]) {
    const record = await visibleOrganisation(change.tx, change.rights, id, field);
    requireChangeable(record, field);
    rejectIfAny(await duplicatesAfter(change.tx, record, { status }));
    rejectIfAny(this.checker.organisationChange(organisationFields(record), { status }));
    setStatus(change, record, status, reason);
    return record;
  }
}

function checkedReason(given: string | null | undefined): string | null {
  const reason = cleanText(given);
  rejectIfAny(mistakesIn(ArgumentRules, { reason }));
  return reason;
}
