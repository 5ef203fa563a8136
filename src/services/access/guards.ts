/** Finds the record that a mutation is about. What the caller may not see is not there. */
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { Role } from '../../domain/catalogue.js';
import { forbidden, rejection } from '../../domain/errors.js';
import { findContact, isActive, isDeleted } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { isCatalogueWide } from '../../domain/roles.js';
import type { OrganisationView } from '../../domain/views.js';
import type { Caller } from './caller.js';
import type { Permission } from './permissions.js';
import type { Rights } from './rights.js';

/** UUIDs are copied in capitals too. */
export const spellingsOf = (id: string) => [id, id.toLowerCase()];

export async function findOrganisation(ledger: LedgerReader, id: string) {
  return (await ledger.organisations(spellingsOf(id)))[0];
}

export const noSuchOrganisation = (field: string[]) =>
  rejection('NOT_FOUND', field, {
    en: 'There is no organisation with this id.',
    nl: 'Deze organisatie is niet gevonden.',
  });

export function requireAdopted({ adopted, id }: OrganisationRecord, field: string[]): void {
  if (adopted) return;
  throw rejection('CONFLICT', field, {
    en: `This organisation was there before the gateway, which leaves it alone. Run "orgsync adopt ${id}".`,
    nl: `Deze organisatie kan hier nog niet worden gewijzigd. Een beheerder van de catalogus moet haar eerst overnemen, met "orgsync adopt ${id}".`,
  });
}

export function requireNotMerged({ merge }: OrganisationRecord, field: string[]): void {
  if (!merge) return;
  throw rejection('CONFLICT', field, {
    en: `This organisation was merged into ${merge.into}, and takes no more changes.`,
    nl: `Deze organisatie is samengevoegd met een andere (${merge.into}). U kunt haar niet meer wijzigen.`,
  });
}

export function requireChangeable(record: OrganisationRecord, field: string[]): void {
  requireAdopted(record, field);
  requireNotMerged(record, field);
}

export function requireActive(record: OrganisationRecord, field: string[]): void {
  if (isActive(record)) return;
  throw rejection('CONFLICT', field, {
    en: 'The organisation is not active now. Try again once it is.',
    nl: 'De organisatie is nu niet actief. Probeer het opnieuw zodra de organisatie actief is.',
  });
}

export async function visibleOrganisation(ledger: LedgerReader, rights: Rights, id: string, field = ['id']) {
  const record = await findOrganisation(ledger, id);
  if (!record || isDeleted(record) || !(rights.may('seeInactive') || isActive(record))) throw noSuchOrganisation(field);
  return record;
}

export async function managedOrganisation(ledger: LedgerReader, rights: Rights, id: string, field = ['id']) {
  const record = await visibleOrganisation(ledger, rights, id, field);
  rights.requireIn('manage', record);
  requireChangeable(record, field);
  return record;
}

export async function visibleContact(ledger: LedgerReader, rights: Rights, id: string, field = ['id']) {
  const [holder] = await ledger.holdersOf(spellingsOf(id));
  const record = holder && (await ledger.organisation(holder.organisationId));
  const contact = record && findContact(record, holder.contactId);
  if (!contact || !rights.mayIn('seeInside', record)) {
    throw rejection('NOT_FOUND', field, {
      en: 'There is no contact with this id.',
      nl: 'Deze contactpersoon is niet gevonden.',
    });
  }
  return { record, contact };
}

/** `held` are the roles that the contact has already. */
export function requireMayGrant(
  rights: Rights,
  { username, roles }: { username?: string | null; roles?: Role[] | null },
  held: Role[] = [],
): void {
  if (rights.may('vouch')) return;
  if (username?.trim()) throw forbidden('Only administrators can give a username.');
  const wide = roles?.find((role) => isCatalogueWide(role) && !held.includes(role));
  if (wide) throw forbidden(`Only administrators can grant ${wide}.`);
}

/** A registrant sees the inside of their receipt. */
export const maySee = ({ rights }: Caller, permission: Permission, view: OrganisationView) =>
  (view.receipt && permission === 'seeInside') || rights.may(permission, view.id);

export const ifVisible = ({ rights }: Caller, view: OrganisationView | null) =>
  view && !view.deleted && (view.active || view.receipt || rights.may('seeInactive')) ? view : null;
