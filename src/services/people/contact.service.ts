import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { MAX_CONTACTS, type ContactFields } from '../../domain/catalogue.js';
import { removeContact } from '../../domain/contact-edits.js';
import { forbidden, rejectIfAny, userError } from '../../domain/errors.js';
import { same } from '../../domain/json.js';
import { contactFields, currentContacts, hasMoved, rolesOf } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { isCatalogueWide } from '../../domain/roles.js';
import { addressOf } from '../../domain/sameness.js';
import type { Caller } from '../access/caller.js';
import {
  managedOrganisation,
  requireAdopted,
  requireChangeable,
  requireMayGrant,
  visibleContact,
} from '../access/guards.js';
import type { Rights } from '../access/rights.js';
import type { ChangeRunner, ContactResult } from '../changes/change-runner.js';
import { onlyOnce } from '../changes/idempotency.js';
import type { InputChecker } from '../input/input-checker.js';
import { contactPatch } from '../input/normalise.js';
import type { RawContact } from '../input/raw-input.js';
import {
  admitHeldContact,
  awaitsApproval,
  contactWithAddress,
  createContact,
  linkNamedAccount,
  namedAccount,
  noSuchAccount,
  tooManyContacts,
  updateContact,
} from './contact-edits.js';
import { readOtherManagers, requireAnotherManager } from './last-manager.js';

const addressInUse = () =>
  userError('DUPLICATE', ['email'], {
    en: 'A contact of this organisation has this address already.',
    nl: 'Een contactpersoon van deze organisatie heeft dit e-mailadres al. Vul een ander e-mailadres in.',
  });

export class ContactService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly checker: InputChecker,
    private readonly accounts: AccountsApi,
    private readonly ledger: LedgerReader,
  ) {}

  add(caller: Caller, organisationId: string, input: RawContact, key?: string | null): Promise<ContactResult> {
    const { rights } = caller;
    requireMayGrant(rights, input);
    return this.changes.contactResult(caller, async () => {
      await this.changes.discover(caller, organisationId);
      const { patch, account, errors } = await this.read(rights, input, { isNew: true });
      const repeatable = { key, request: ['add contact', organisationId, patch, account?.username] };
      return this.changes.carryOut(caller, async (change) => {
        const record = await managedOrganisation(change.tx, rights, organisationId, ['organisationId']);
        return onlyOnce(caller, change, repeatable, async () => {
          const existing = contactWithAddress(record, patch.email);
          const held = rights.may('vouch') && existing?.approved === null ? existing : undefined;
          if (existing && !held) errors.push(addressInUse());
          if (!existing && currentContacts(record).length >= MAX_CONTACTS) errors.push(tooManyContacts(null));
          rejectIfAny(errors);

          const contact = held ?? createContact(change, record, patch);
          if (held) await admitHeldContact(change, record, held, patch);
          if (account) await linkNamedAccount(change, record, contact, account, ['username']);
          return [record.id, contact.id];
        });
      });
    });
  }

  update(caller: Caller, id: string, input: RawContact): Promise<ContactResult> {
    const { rights } = caller;
    return this.changes.contactResult(caller, async () => {
      const { patch, account, errors } = await this.read(rights, input, { isNew: false });
      const demotes = patch.roles?.includes('ORGANISATIE_BEHEERDER') === false;
      const managers = demotes ? await readOtherManagers(this.ledger, this.accounts, rights, id) : undefined;
      return this.changes.carryOut(caller, async (change) => {
        const { record, contact } = await visibleContact(change.tx, rights, id);
        if (input.extra === null) patch.extra = this.checker.clearing('contact', contactFields(contact).extra);
        requireMayEdit(rights, record, contact, patch);
        if (managers) await requireAnotherManager(change, record, contact, managers);
        requireMayGrant(rights, input, rolesOf(contact));
        requireChangeable(record, ['id']);
        if (hasMoved(record, contact) || (account && !contact.approved)) throw awaitsApproval(['id']);
        const isNewAddress = patch.email !== undefined && addressOf(patch.email) !== contact.approved?.address;
        if (isNewAddress && (contactWithAddress(record, patch.email) ?? contact) !== contact)
          errors.push(addressInUse());
        rejectIfAny(errors);
        rejectIfAny(this.checker.contactChange(contactFields(contact), patch));

        updateContact(change, record, contact, patch);
        if (account) await linkNamedAccount(change, record, contact, account, ['username']);
        return [record.id, contact.id];
      });
    });
  }

  remove(caller: Caller, id: string): Promise<ContactResult> {
    const { rights } = caller;
    return this.changes.contactResult(caller, async () => {
      const managers = await readOtherManagers(this.ledger, this.accounts, rights, id);
      return this.changes.carryOut(caller, async (change) => {
        const { record, contact } = await visibleContact(change.tx, rights, id);
        rights.requireIn('manage', record);
        requireAdopted(record, ['id']);
        if (!rights.may('vouch') && !contact.approved) throw awaitsApproval(['id']);
        await requireAnotherManager(change, record, contact, managers);
        removeContact(record, contact);
        change.note(record, 'contact.removed', { subject: contact.id });
        return [record.id, contact.id];
      });
    });
  }

  private async read(rights: Rights, input: RawContact, options: { isNew: boolean }) {
    const patch = contactPatch(input);
    const errors = await this.checker.withCurrentSchemas(() => this.checker.contact(patch, options));
    const account = rights.may('vouch') ? await namedAccount(this.accounts, input.username) : undefined;
    return { patch, account, errors: account === null ? [...errors, noSuchAccount()] : errors };
  }
}

function requireMayEdit(
  rights: Rights,
  record: OrganisationRecord,
  contact: ContactRecord,
  { email, roles, extra }: Partial<ContactFields>,
): void {
  if (rights.may('vouch')) return;
  const newAddress = email !== undefined && addressOf(email) !== contact.approved?.address;
  const newRoles = roles !== undefined && !same(roles, rolesOf(contact));
  const onlyOwnDetails = rights.contactIn(record) === contact && !newAddress && !newRoles && !extra;
  rights.requireIn(onlyOwnDetails ? 'editOwnContact' : 'manage', record);
  if (!contact.approved) throw awaitsApproval(['id']);
  // The role would go with the address.
  if (newAddress && rolesOf(contact).some(isCatalogueWide)) {
    throw forbidden('Only administrators can change the address of a contact with a catalogue-wide role.');
  }
}
