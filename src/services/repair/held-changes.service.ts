import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { Status } from '../../domain/catalogue.js';
import { rejectIfAny, userError } from '../../domain/errors.js';
import {
  describeHeldChange,
  heldChanges,
  idOfHeldChange,
  rolesGivenBy,
  valuesOfHeldChange,
  type HeldChange,
} from '../../domain/held-changes.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { cannotBeRejected, undoingOf } from '../../domain/rejections.js';
import type { HeldChangeView, OrganisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import {
  NO_ORGANISATION,
  organisationResult,
  type ChangeRunner,
  type OrganisationResult,
} from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { approveChanges } from './approval.js';
import { adoptedOrganisation, readAfresh } from './preconditions.js';

/** Reading the changes that wait for an administrator, and deciding on them one by one. */
export class HeldChangesService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly ledger: LedgerReader,
    private readonly synchroniser: Synchroniser,
    private readonly upstream: Upstream,
  ) {}

  async list(caller: Caller, { id, sync, contacts }: OrganisationView): Promise<HeldChangeView[]> {
    const record = sync.state === 'IN_SYNC' ? undefined : await this.ledger.organisation(id);
    if (!record) return [];
    const changes = caller.counted(heldChanges(record));
    const undo = await this.undoings(this.ledger, record, changes);
    return changes.map((change) => ({
      id: idOfHeldChange(record, change),
      kind: change.kind,
      contactpersoon: contacts.find((contact) => contact.id === change.contactId) ?? null,
      ...valuesOfHeldChange(record, change),
      roles: rolesGivenBy(record, change),
      description: describeHeldChange(change).en,
      onReject: undo(change).description,
      canReject: undo(change).carryOut !== null,
    }));
  }

  decide(caller: Caller, id: string, approve: string[], reject: string[]): Promise<OrganisationResult> {
    return orUserErrors(async () => {
      rejectIfAny(reject.flatMap((one, i) => (approve.includes(one) ? [inBothLists(i)] : [])));
      await this.changes.discover(caller, id);
      const { id: organisationId } = await adoptedOrganisation(this.ledger, id);
      // The decision is about what the register holds now.
      await readAfresh(this.synchroniser, organisationId);
      const { touched } = await this.changes.record(caller, (change) =>
        this.record(change, organisationId, approve, reject),
      );
      // A contact is back in its old organisation before this one looks again.
      await this.changes.finish(
        caller,
        touched.filter((other) => other !== organisationId),
      );
      await this.changes.finish(caller, [organisationId]);
      return organisationResult(caller, organisationId);
    }, NO_ORGANISATION);
  }

  private async record(change: Change, id: string, approve: string[], reject: string[]): Promise<void> {
    const record = await adoptedOrganisation(change.tx, id);
    const held = new Map(heldChanges(record).map((one) => [idOfHeldChange(record, one), one]));
    const among = (ids: string[]) => [...held].flatMap(([heldId, one]) => (ids.includes(heldId) ? one : []));
    const rejected = among(reject);
    const undo = await this.undoings(change.tx, record, rejected);
    const objection = (list: string) => (heldId: string, i: number) => {
      const one = held.get(heldId);
      if (!one) {
        return userError('CONFLICT', [list, String(i)], {
          en: 'No change with this id is held now. Read heldChanges again.',
          nl: 'Deze wijziging wacht niet meer op goedkeuring. Bekijk de lijst met wijzigingen opnieuw.',
        });
      }
      return list === 'reject' && !undo(one).carryOut
        ? userError('CONFLICT', [list, String(i)], cannotBeRejected(record))
        : [];
    };
    rejectIfAny([...approve.flatMap(objection('approve')), ...reject.flatMap(objection('reject'))]);

    // Approvals first: rejecting a contact's roles writes back the approved ones.
    await approveChanges(change, record, among(approve));
    for (const one of rejected) change.touch(undo(one).carryOut?.() ?? record);
    if (rejected.length > 0) change.note(record, 'change.rejected', { details: { changes: rejected } });
  }

  private async undoings(ledger: LedgerReader, record: OrganisationRecord, changes: HeldChange[]) {
    const added = changes.flatMap((one) => (one.kind === 'CONTACT_ADDED' ? one.contactId : []));
    const others = (await ledger.holdersOf(added)).filter(({ organisationId }) => organisationId !== record.id);
    const holders = await ledger.organisations(others.map(({ organisationId }) => organisationId));
    const allowsStatus = (status: Status) => this.upstream.layout?.status.allows(status) ?? true;
    return (change: HeldChange) => undoingOf(record, change, { holders, allowsStatus });
  }
}

const inBothLists = (index: number) =>
  userError('INVALID', ['reject', String(index)], {
    en: 'A change cannot be both approved and rejected.',
    nl: 'U kunt een wijziging niet tegelijk goedkeuren en afwijzen. Kies een van de twee.',
  });
