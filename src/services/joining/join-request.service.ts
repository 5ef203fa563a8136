import type { InvitationTokens } from '../../datasources/store/invitation-tokens.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { Store } from '../../datasources/store/store.js';
import { rejectIfAny, rejection, type UserError } from '../../domain/errors.js';
import {
  addJoinRequest,
  findJoinRequest,
  makeRoomForRequest,
  managersWhoCanSignIn,
  MAX_PROVEN_REQUESTS,
  proveJoinRequest,
  requesterName,
  requestsOfOutsiders,
} from '../../domain/join-requests.js';
import { contactUsernames, isActive, isDeleted, organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { addressOf } from '../../domain/sameness.js';
import type { Caller } from '../access/caller.js';
import { clientKey } from '../access/client-key.js';
import { findOrganisation, noSuchOrganisation, requireActive, requireChangeable } from '../access/guards.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { objectionsOf, orUserErrors } from '../changes/user-errors.js';
import type { InputChecker } from '../input/input-checker.js';
import { cleanText, contactPatch } from '../input/normalise.js';
import type { RawContact } from '../input/raw-input.js';
import { mistakesIn, ArgumentRules } from '../input/rules.js';
import type { RegistrationRules } from '../registration/registration.service.js';

export type RawJoinRequest = Pick<RawContact, 'voornaam' | 'tussenvoegsel' | 'achternaam' | 'email' | 'functie'> & {
  message?: string | null;
};

/** What the page behind a link shows. Anybody may have typed it, so its reader is asked whether it is theirs. */
export interface JoinOffer {
  organisation: string;
  name: string;
  address: string;
  functie: string | null;
  message: string | null;
}

/** The side of whoever asks to join: asking, and proving the address. */
export class JoinRequestService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
    private readonly store: Store,
    private readonly rules: Pick<RegistrationRules, 'reviewEmail' | 'registrationsPerHour'>,
  ) {}

  /** It answers the same, and counts the same, whether or not there was anything to ask. */
  ask(caller: Caller, organisationId: string, { message: given, ...person }: RawJoinRequest) {
    const [fields, message] = [contactPatch(person), cleanText(given)];
    return orUserErrors(async () => {
      const errors = await this.checker.withCurrentSchemas(() => this.checker.contact(fields, { isNew: true }));
      return this.changes.carryOut(caller, async (change) => {
        const { tx, rights } = change;
        const record = await findOrganisation(tx, organisationId);
        rejectIfAny([
          ...objectionsOf(() => requireJoinable(record)),
          ...errors,
          ...mistakesIn(ArgumentRules, { message }),
        ]);
        const address = addressOf(fields.email);
        if (!record || !address) throw new Error('Both were checked');
        if (!rights.may('exceedLimits')) await this.count(caller, change);

        makeRoomForRequest(record);
        const request = addJoinRequest(record, { address, fields, message }, tx.now);
        if (!request) return {};
        // Not among the organisation's events: its managers hear of a request only once it is proven.
        tx.audit({
          actor: rights.actor,
          action: 'join.asked',
          organisationId: null,
          subject: request.id,
          details: { organisationId: record.id },
        });
        tx.mail({
          template: 'join-confirm',
          to: address,
          organisationId: record.id,
          joinRequestId: request.id,
          cause: 'anonymous',
        });
        return {};
      });
    }, {});
  }

  /** Changes nothing, since mail programs open links too. */
  describe(token: string): Promise<{ offer: JoinOffer | null; userErrors: UserError[] }> {
    return orUserErrors(
      async () => {
        const { record, request } = await openRequest(this.store.ledger, this.store.tokens, token);
        const {
          address,
          message,
          fields: { functie = null },
        } = request;
        const organisation = organisationFields(record).naam ?? '';
        return { offer: { organisation, name: requesterName(request), address, functie, message } };
      },
      { offer: null },
    );
  }

  confirm(caller: Caller, token: string) {
    const work = async ({ tx, rights }: Change) => {
      const { record, request } = await openRequest(tx, tx.tokens, token);
      if (requestsOfOutsiders(record).filter(({ proven }) => proven).length >= MAX_PROVEN_REQUESTS) {
        throw rejection('LIMIT_EXCEEDED', ['token'], {
          en: 'Too many requests await this organisation. Try again later; the link stays good.',
          nl: 'Er wachten te veel verzoeken op deze organisatie. Probeer het later opnieuw. Deze link blijft geldig.',
        });
      }
      proveJoinRequest(record, request);
      await tx.tokens.discard(request.id);
      tx.audit({ actor: rights.actor, action: 'join.confirmed', organisationId: record.id, subject: request.id });

      const mail = { template: 'join-review', organisationId: record.id, joinRequestId: request.id } as const;
      const managers = managersWhoCanSignIn(record, await tx.accounts(contactUsernames(record)));
      for (const { link } of managers) if (link?.address) tx.mail({ ...mail, to: link.address, cause: 'anonymous' });
      if (managers.length === 0 && this.rules.reviewEmail) tx.mail({ ...mail, to: this.rules.reviewEmail });
      return {};
    };
    return orUserErrors(() => this.changes.carryOut(caller, work), {});
  }

  private async count({ client }: Caller, { tx }: Change): Promise<void> {
    const limit = this.rules.registrationsPerHour;
    if ((await tx.rates.add(`join:${clientKey(client.address)}`, 3_600)) <= limit) return;
    throw rejection('LIMIT_EXCEEDED', null, {
      en: `The limit is ${limit} requests to join an hour. Try again later.`,
      nl: `U kunt maximaal ${limit} keer per uur om toegang vragen. Probeer het later opnieuw.`,
    });
  }
}

function requireJoinable(record: OrganisationRecord | undefined): void {
  if (!record || !isActive(record)) throw noSuchOrganisation(['organisationId']);
  requireChangeable(record, ['organisationId']);
}

async function openRequest(ledger: LedgerReader, tokens: InvitationTokens, token: string) {
  const target = await tokens.find(token.trim());
  const record = target && (await ledger.organisation(target.organisationId));
  const request = record && findJoinRequest(record, target.invitationId, new Date());
  if (!request || request.proven || isDeleted(record)) {
    throw rejection('NOT_FOUND', ['token'], {
      en: 'This link is unknown, used or expired. If you have not confirmed your request, ask to join again.',
      nl: 'Deze link is onbekend, al gebruikt of verlopen. Hebt u uw verzoek nog niet bevestigd? Vraag dan opnieuw om toegang.',
    });
  }
  requireActive(record, ['token']);
  return { record, request };
}
