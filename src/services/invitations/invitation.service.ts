import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { TokenTarget } from '../../datasources/store/invitation-tokens.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { accountLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import { mayStillReceivePassword } from '../../domain/absorb/notes.js';
import type { Account } from '../../domain/catalogue.js';
import { markChanged, noteReading } from '../../domain/edits.js';
import { forbidden, rejection, RequestError, UpstreamError, type UserError } from '../../domain/errors.js';
import { invitationPurpose } from '../../domain/plan/mail.js';
import {
  findContact,
  isActive,
  isAdministrator,
  isManaged,
  organisationFields,
  takesPasswordFrom,
  usernameOf,
} from '../../domain/record-state.js';
import type { Invitation } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import { invitationState } from '../../domain/views.js';
import type { Wording } from '../../domain/wording.js';
import type { Caller } from '../access/caller.js';
import { requireActive, requireChangeable, visibleContact } from '../access/guards.js';
import type { ChangeRunner, ContactResult } from '../changes/change-runner.js';
import { orUserErrors } from '../changes/user-errors.js';
import { isSuspended } from '../people/contact-edits.js';

/** Each try costs one of the 50 edits that Nextcloud allows the gateway in 10 minutes. */
const TRIES_AN_HOUR = 10;
const RESENDS_AN_HOUR = 10;
/** Nextcloud's own bound, in bytes. */
const MAX_PASSWORD = 469;

/** What the page behind a link shows and asks. */
export interface InvitationOffer {
  organisation: string;
  username: string;
  /** Its holder has never seen that username, and signs in with another name. */
  fromDirectory: boolean;
  address: string;
  purpose: Invitation['purpose'];
  setsPassword: boolean;
  needsSignIn: boolean;
}

const deadLink = () =>
  rejection('NOT_FOUND', ['token'], {
    en: 'This link is unknown, used, replaced or expired. Ask for a new one.',
    nl:
      'Deze link is onbekend, al gebruikt, vervangen of verlopen. Vraag de beheerder van uw organisatie om een ' +
      'nieuwe uitnodiging.',
  });

export class InvitationService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly store: Store,
    private readonly accounts: AccountsApi,
    private readonly rules: Pick<SyncRules, 'roleGroups'>,
  ) {}

  /** Voids the link. The sync then mails a new one, as it does for any contact that has none. */
  resend(caller: Caller, contactId: string): Promise<ContactResult> {
    const { rights } = caller;
    const field = ['contactpersoonId'];
    return this.changes.contactResult(caller, () =>
      this.changes.carryOut(caller, async (change) => {
        const { record, contact } = await visibleContact(change.tx, rights, contactId, field);
        rights.requireIn('manage', record);
        requireChangeable(record, field);
        if (contact.suspended) throw isSuspended(field);
        const account = contact.link && (await change.tx.account(contact.link.username));
        const conflict = (message: Wording) => rejection('CONFLICT', field, message);
        if (!isActive(record)) {
          throw conflict({
            en: 'Invitations go out once the organisation is active.',
            nl: 'De uitnodigingen worden verstuurd zodra de organisatie actief is.',
          });
        }
        if (!account?.seen) {
          throw conflict({
            en: "This contact has no account. The organisation's sync says why.",
            nl: 'Deze contactpersoon heeft geen account. De reden staat bij de meldingen van de organisatie.',
          });
        }
        if (!invitationPurpose(contact, account)) {
          throw conflict({
            en: 'This contact needs no link. A forgotten password is reset in Nextcloud.',
            nl: 'Deze contactpersoon heeft geen uitnodiging nodig. Wachtwoord vergeten? Herstel het in Nextcloud.',
          });
        }
        if (usernameOf(contact) !== null && !account.seen.enabled) {
          throw conflict({
            en: "This contact's account is disabled.",
            nl: 'Het account van deze contactpersoon is uitgeschakeld. Vraag een beheerder van de catalogus om hulp.',
          });
        }
        if (
          !rights.may('exceedLimits') &&
          (await change.tx.rates.add(`resend:${contact.id}`, 3_600)) > RESENDS_AN_HOUR
        ) {
          throw rejection('LIMIT_EXCEEDED', field, {
            en: `The limit is ${RESENDS_AN_HOUR} invitations an hour.`,
            nl: `U kunt iemand maximaal ${RESENDS_AN_HOUR} keer per uur uitnodigen. Probeer het later opnieuw.`,
          });
        }
        contact.invitation = null;
        change.touch(record);
        return [record.id, contact.id];
      }),
    );
  }

  /** Changes nothing, since mail programs open links too. */
  describe(token: string): Promise<{ offer: InvitationOffer | null; userErrors: UserError[] }> {
    const read = async () => ({ offer: (await openInvitation(this.store.ledger, await this.targetOf(token))).offer });
    return orUserErrors(read, { offer: null });
  }

  accept(caller: Caller, token: string, password?: string | null) {
    const run = async () => {
      const target = await this.targetOf(token);
      const { username } = (await openInvitation(this.store.ledger, target)).offer;
      await this.store.locks.holding([accountLock(username)], async (assertHeld) => {
        // The account may have been used, or made an administrator, since it was last read.
        const seen = await this.accounts.find(username);
        const { offer } = await this.store.write(async (tx) => {
          const account = await tx.account(username);
          if (account && seen && !mayStillReceivePassword(this.rules, account, seen))
            account.mayReceivePassword = false;
          return openInvitation(tx, target, seen);
        });
        requireHolder(caller, offer);
        assertHeld();
        if (offer.setsPassword) {
          await this.setPassword(target, username, password);
        } else if (password) {
          throw rejection('INVALID', ['password'], {
            en: 'This link cannot set a password. Leave it out.',
            nl: 'Met deze link kunt u geen wachtwoord kiezen. Laat het wachtwoord leeg.',
          });
        }
        await this.store.write((tx) => recordAcceptance(tx, target, offer));
      });
      await this.store.tokens.discard(target.invitationId);
      await this.changes.finish(caller, [target.organisationId]);
      return { username };
    };
    return orUserErrors(run, { username: null });
  }

  private async targetOf(token: string): Promise<TokenTarget> {
    const target = await this.store.tokens.find(token.trim());
    if (!target) throw deadLink();
    return target;
  }

  private async setPassword({ invitationId }: TokenTarget, username: string, password?: string | null): Promise<void> {
    const invalid = (message: Wording) => rejection('INVALID', ['password'], message);
    if (!password) throw invalid({ en: 'Choose a password.', nl: 'Kies een wachtwoord.' });
    if (Buffer.byteLength(password) > MAX_PASSWORD || !password.isWellFormed() || password.includes('\0')) {
      throw invalid({
        en: `A password is text of at most ${MAX_PASSWORD} bytes.`,
        nl: 'Dit wachtwoord is te lang of bevat ongeldige tekens. Kies een ander wachtwoord.',
      });
    }
    const counter = `invitation:${invitationId}`;
    if ((await this.store.rates.add(counter, 3_600)) > TRIES_AN_HOUR) {
      throw rejection('LIMIT_EXCEEDED', ['token'], {
        en: `A link allows ${TRIES_AN_HOUR} tries an hour. Try again later.`,
        nl: `U kunt deze link maximaal ${TRIES_AN_HOUR} keer per uur proberen. Probeer het later opnieuw.`,
      });
    }
    const refusal = await this.accounts.setPassword(username, password).catch(async (error: unknown) => {
      await this.store.rates.takeBack(counter);
      if (!(error instanceof UpstreamError) || error.failure !== 'busy') throw error;
      throw rejection('LIMIT_EXCEEDED', null, {
        en: 'Nextcloud takes no more changes now. Try again later; the link stays good.',
        nl: 'Nextcloud kan nu geen wijzigingen meer verwerken. Probeer het later opnieuw. Deze link blijft geldig.',
      });
    });
    if (refusal !== null) {
      throw invalid({
        en: refusal,
        nl: `Dit wachtwoord is geweigerd. Kies een ander wachtwoord. Nextcloud meldt: "${refusal}"`,
      });
    }
  }
}

/** `seen` is a fresh reading of the account. */
async function openInvitation(ledger: LedgerReader, target: TokenTarget, seen?: Account | null) {
  const record = await ledger.organisation(target.organisationId);
  const contact = record && findContact(record, target.contactId);
  const { invitation, link, approved } = contact ?? {};
  const account = link && (await ledger.account(link.username));
  if (!record || !contact || !account || invitation?.id !== target.invitationId) throw deadLink();
  if (seen === null) throw deadLink();
  if (seen) noteReading(account, seen);
  const { address, purpose } = invitation;
  if (invitationState(invitation, new Date()) !== 'SENT' || address !== approved?.address || !account.seen)
    throw deadLink();
  requireActive(record, ['token']);

  const isTaken =
    purpose === 'address'
      ? (await ledger.accountsOf([address])).some((other) => other.username !== account.username)
      : record.contacts.some((other) => other !== contact && usernameOf(other) === account.username);
  if (isTaken) {
    throw rejection('DUPLICATE', ['token'], {
      en: 'This address or account belongs to another contact already.',
      nl:
        'Het e-mailadres of het account hoort al bij een andere contactpersoon. Vraag de beheerder van uw ' +
        'organisatie om uw gegevens te controleren.',
    });
  }

  const offer: InvitationOffer = {
    organisation: organisationFields(record).naam ?? '',
    username: account.username,
    fromDirectory: account.seen.fromDirectory ?? false,
    address,
    purpose,
    setsPassword: purpose === 'password' && takesPasswordFrom(account, address),
    // A link proves an address. That is enough only for the account that the gateway keeps for that address.
    needsSignIn:
      !isManaged(account) || isAdministrator(account) || account.address !== address || purpose === 'address',
  };
  return { record, invitation, link, account, offer };
}

function requireHolder({ rights }: Caller, { needsSignIn, username }: InvitationOffer): void {
  if (!needsSignIn || rights.account?.username === username) return;
  if (rights.account) throw forbidden('This invitation is for another account than the one that is signed in.');
  throw new RequestError('UNAUTHENTICATED', 'To accept, sign in with the account that this invitation is for.');
}

async function recordAcceptance(tx: LedgerTransaction, target: TokenTarget, offer: InvitationOffer): Promise<void> {
  const { record, invitation, link, account } = await openInvitation(tx, target);
  const { address, purpose, username } = offer;
  invitation.accepted = true;
  Object.assign(link, { standing: 'member', announced: true, address });
  if (offer.setsPassword) account.mayReceivePassword = false;
  if (purpose === 'address') account.address = address;
  if (purpose === 'address' || (!offer.needsSignIn && account.seen?.email === null)) account.pendingEmail = address;
  markChanged(record, username, tx.now, 'manager');
  const details = { purpose, passwordSet: offer.setsPassword };
  tx.audit({
    actor: username,
    action: 'invitation.accepted',
    organisationId: record.id,
    subject: target.contactId,
    details,
  });
}
