/** Changes to an organisation's record, with their audit events. Mutations and imports share them. */
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { OrganisationFields, Status } from '../../domain/catalogue.js';
import { editOrganisation } from '../../domain/edits.js';
import { userError, type UserError } from '../../domain/errors.js';
import { newOrganisation } from '../../domain/new-records.js';
import { changesIn } from '../../domain/patches.js';
import { isActive, organisationFields, statusOf } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { CODE_NAMES, CODES, shares } from '../../domain/sameness.js';
import { sentence, theField } from '../../domain/dutch-words.js';
import type { Change } from '../changes/change.js';

/** Only active organisations count. They are public, so this tells nothing, and a stranger cannot block a code. */
export async function duplicateCodes(
  ledger: LedgerReader,
  ownId: string | null,
  fields: Partial<OrganisationFields>,
): Promise<UserError[]> {
  const alike = await ledger.organisationsLike({ kvkNummer: fields.kvkNummer, cbsCode: fields.cbsCode });
  const others = alike.filter((other) => other.id !== ownId && isActive(other));
  return CODES.flatMap((key) => {
    const other = others.find((record) => shares(key, fields, organisationFields(record)));
    if (!other) return [];
    return userError('DUPLICATE', [key], {
      en: `Organisation ${other.id} has this ${CODE_NAMES[key]} already.`,
      nl:
        `${sentence(theField(key))} hoort al bij een andere organisatie (${other.id}). Controleer wat u hebt ` +
        'ingevuld.',
    });
  });
}

/** A patch is held against other organisations for the codes that it brings in, or for all if it activates. */
export function duplicatesAfter(ledger: LedgerReader, record: OrganisationRecord, patch: Partial<OrganisationFields>) {
  const current = organisationFields(record);
  const activates = patch.status === 'ACTIEF' && !isActive(record);
  const codes = CODES.map((key) => {
    const code = patch[key] === undefined ? current[key] : patch[key];
    return [key, activates || !shares(key, { [key]: code }, current) ? code : null] as const;
  });
  return duplicateCodes(ledger, record.id, Object.fromEntries(codes));
}

export function createOrganisation(change: Change, id: string, fields: Partial<OrganisationFields>) {
  const record = change.tx.addOrganisation(newOrganisation(id, change.tx.now, fields));
  // An administrator who enters an active organisation answers no registration.
  record.activationAnnounced = change.rights.may('vouch') && isActive(record);
  record.progress.untouched = true;
  change.note(record, 'organisation.registered', { details: { status: record.approvedStatus } });
  return record;
}

export function updateDetails(change: Change, record: OrganisationRecord, patch: Partial<OrganisationFields>): void {
  const fields = Object.keys(changesIn(patch, organisationFields(record)));
  editOrganisation(record, patch);
  change.touch(record);
  if (fields.length > 0) change.note(record, 'organisation.updated', { details: { fields } });
}

export function setStatus(change: Change, record: OrganisationRecord, to: Status, reason: string | null): void {
  const from = statusOf(record);
  editOrganisation(record, { status: to });
  change.touch(record);
  if (from !== to) change.note(record, 'organisation.status', { details: { from, to, ...(reason && { reason }) } });
}

export const notAUuid = () =>
  userError('INVALID', ['id'], {
    en: 'id must be a UUID.',
    nl: 'Dit is geen geldig id. Vul een UUID in, of laat het id leeg.',
  });

export const idInUse = () =>
  userError('DUPLICATE', ['id'], {
    en: 'This id is in use, or was that of a deleted organisation.',
    nl: 'Dit id is al in gebruik, of was van een verwijderde organisatie. Kies een ander id, of laat het leeg.',
  });
