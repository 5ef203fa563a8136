import { MAX_CONTACTS, type Role } from '../../domain/catalogue.js';
import { forbidden, rejectIfAny, Rejection, rejection } from '../../domain/errors.js';
import { findJoinRequest, keepJoinRequests, managersWhoCanSignIn } from '../../domain/join-requests.js';
import { answersTo } from '../../domain/person.js';
import { contactUsernames, currentContacts } from '../../domain/record-state.js';
import { roleSet } from '../../domain/roles.js';
import { joinRequestView, type OrganisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { requireActive, requireMayGrant } from '../access/guards.js';
import type { ChangeRunner, ContactResult } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import { cleanText } from '../input/normalise.js';
import { mistakesIn, ArgumentRules } from '../input/rules.js';
import { awaitsApproval, contactWithAddress, createContact, tooManyContacts } from '../people/contact-edits.js';
import { waitingRequests } from './waiting-requests.js';

/** The side of whoever decides on a request to join. */
export class JoinDecisionService {
  constructor(private readonly changes: ChangeRunner) {}

  async open(caller: Caller, organisation: OrganisationView) {
    return (await waitingRequests(caller, organisation))?.map(joinRequestView) ?? null;
  }

  approve(caller: Caller, id: string, roles?: Role[] | null): Promise<ContactResult> {
    requireMayGrant(caller.rights, { roles });
    return this.changes.contactResult(caller, () =>
      this.changes.carryOut(caller, async (change) => {
        const { record, request } = await takeRequest(change, id);
        requireActive(record, ['id']);
        if (contactWithAddress(record, request.address)) throw awaitsApproval(['id']);
        if (currentContacts(record).length >= MAX_CONTACTS) throw new Rejection([tooManyContacts(null)]);

        change.note(record, 'join.approved', { subject: request.id });
        const contact = createContact(change, record, { ...request.fields, roles: roleSet(roles ?? []) });
        // The holder of the address has asked for this, so the account that is kept for it needs no invitation.
        contact.vouched = true;
        return [record.id, contact.id];
      }),
    );
  }

  decline(caller: Caller, id: string, givenReason?: string | null) {
    const reason = cleanText(givenReason) ?? undefined;
    const work = async (change: Change) => {
      const { tx, rights } = change;
      const { record, request } = await takeRequest(change, id);
      rejectIfAny(mistakesIn(ArgumentRules, { reason }));
      const organisationId = record.id;
      tx.audit({
        actor: rights.actor,
        action: 'join.declined',
        organisationId,
        subject: request.id,
        details: reason ? { reason } : null,
      });
      tx.mail({
        template: 'join-declined',
        to: request.address,
        organisationId,
        reason,
        cause: change.causeIn(record),
      });
      return {};
    };
    return orUserErrors(() => this.changes.carryOut(caller, work), {});
  }
}

/** Takes the request out of its record, if it is the caller's to decide. */
async function takeRequest({ tx, rights }: Change, givenId: string) {
  const id = givenId.toLowerCase();
  const record = (await tx.organisationsWithRequest(id)).find((one) => findJoinRequest(one, id, tx.now));
  const request = record && findJoinRequest(record, id, tx.now);
  if (!request?.proven || !record || !rights.mayIn('takeJoinRequests', record)) {
    throw rejection('NOT_FOUND', ['id'], {
      en: 'There is no open request with this id. It may have been decided already.',
      nl: 'Dit verzoek is niet gevonden. Misschien is er al over beslist.',
    });
  }
  const managers = managersWhoCanSignIn(record, await tx.accounts(contactUsernames(record)));
  if (managers.length > 0) rights.requireIn('decideJoinRequests', record);

  const isOwn =
    (rights.account && answersTo(rights.account, request.address)) ||
    (await tx.account(rights.actor))?.address === request.address;
  if (isOwn) throw forbidden('Nobody can decide on their own request.');
  keepJoinRequests(record, (other) => other !== request);
  return { record, request };
}
