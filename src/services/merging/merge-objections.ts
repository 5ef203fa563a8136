import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { MAX_CONTACTS } from '../../domain/catalogue.js';
import { rejection, Rejection, userError, type UserError } from '../../domain/errors.js';
import { heldChanges } from '../../domain/held-changes.js';
import { isJointBody } from '../../domain/joint-bodies.js';
import { counterpartOf, isAboutToJoin, mayBeTwoPeople, mergeInto } from '../../domain/merging/merge.js';
import { approvedContacts, currentContacts, isActive, isDeleted } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import type { Wording } from '../../domain/wording.js';
import { findOrganisation, noSuchOrganisation, requireChangeable } from '../access/guards.js';
import { objectionsOf } from '../changes/user-errors.js';
import { tooManyContacts } from '../people/contact-edits.js';

/** Why a merge is refused. */

const MAX_SOURCES = 20;
const TARGET = ['targetId'];

export interface Parties {
  target: OrganisationRecord;
  /** By id, so that their order in the call changes nothing. */
  sources: OrganisationRecord[];
}

export const mergeUnderWay = (field: string[]) =>
  userError('CONFLICT', field, {
    en: 'A merge into this organisation is not through yet. Its sync says what is left.',
    nl: 'Er loopt nog een samenvoeging met deze organisatie. Bij de meldingen staat wat er nog moet gebeuren.',
  });

export function checkSourceCount({ length }: string[]): void {
  if (length > 0 && length <= MAX_SOURCES) return;
  throw rejection(length === 0 ? 'INVALID' : 'LIMIT_EXCEEDED', ['sourceIds'], {
    en: `Give 1 to ${MAX_SOURCES} organisations to merge.`,
    nl: `Kies 1 tot ${MAX_SOURCES} organisaties om samen te voegen.`,
  });
}

/** Rejects with all reasons at once, after those that are `known`. */
export async function mergeableParties(
  ledger: LedgerReader,
  sourceIds: string[],
  targetId: string,
  known: UserError[] = [],
): Promise<Parties> {
  const living = async (id: string) => [await findOrganisation(ledger, id)].find((one) => one && !isDeleted(one));
  const target = await living(targetId);
  const errors = [...known, ...(target ? objectionsToTarget(target) : noSuchOrganisation(TARGET).userErrors)];
  const fields = new Map<OrganisationRecord, string[]>();
  for (const [index, id] of sourceIds.entries()) {
    const [source, field] = [await living(id), ['sourceIds', String(index)]];
    if (!source) errors.push(...noSuchOrganisation(field).userErrors);
    else if (source.id === target?.id) errors.push(userError('INVALID', field, INTO_ITSELF));
    else if ([...fields.keys()].some((other) => other.id === source.id))
      errors.push(userError('DUPLICATE', field, TWICE));
    else {
      fields.set(source, field);
      errors.push(...objectionsToParty(source, field), ...(source.takeovers ? [mergeUnderWay(field)] : []));
    }
  }
  const sources = [...fields.keys()].sort((a, b) => (a.id < b.id ? -1 : 1));
  if (target) errors.push(...(await objectionsToOutcome(ledger, { target, sources }, fields)));
  if (!target || errors.length > 0) throw new Rejection(errors);
  return { target, sources };
}

const INTO_ITSELF = {
  en: 'An organisation cannot be merged into itself.',
  nl: 'U kunt een organisatie niet met zichzelf samenvoegen.',
};
const TWICE = { en: 'This organisation is in the list twice.', nl: 'Deze organisatie staat twee keer in de lijst.' };
const NOT_ACTIVE = {
  en: 'The target must be ACTIEF. Activate it first.',
  nl: 'De organisatie die overblijft moet actief zijn. Activeer die eerst.',
};
const HAS_HELD_CHANGES = {
  en: 'This organisation has held changes. Approve or reject those first.',
  nl: 'Bij deze organisatie wachten wijzigingen op goedkeuring. Beslis daar eerst over.',
};
const NOT_RECHECKED = {
  en: 'This organisation has not been synced since a backup was restored. Sync it first.',
  nl: 'Deze organisatie is na het terugzetten van een back-up nog niet bijgewerkt. Probeer het later opnieuw.',
};
const HAS_MEMBERS = {
  en: 'This joint body has members, and the target cannot have any. Remove them first.',
  nl: 'Deze samenwerking heeft deelnemers, en de andere organisatie kan die niet hebben. Verwijder ze eerst.',
};

const objectionsToTarget = (target: OrganisationRecord) => [
  ...objectionsToParty(target, TARGET),
  ...(isActive(target) || target.merge ? [] : [userError('CONFLICT', TARGET, NOT_ACTIVE)]),
];

const objectionsToParty = (record: OrganisationRecord, field: string[]) => [
  ...objectionsOf(() => requireChangeable(record, field)),
  ...(heldChanges(record).length > 0 ? [userError('CONFLICT', field, HAS_HELD_CHANGES)] : []),
  ...(record.progress.recheck ? [userError('CONFLICT', field, NOT_RECHECKED)] : []),
];

/** Tried on copies, since a person can be in several sources. */
async function objectionsToOutcome(
  ledger: LedgerReader,
  { target, sources }: Parties,
  fields: Map<OrganisationRecord, string[]>,
): Promise<UserError[]> {
  const errors: UserError[] = [];
  const outcome = structuredClone(target);
  const partyIds = [target, ...sources].map(({ id }) => id);
  for (const source of sources.filter(({ wasActive }) => wasActive)) {
    const field = fields.get(source) ?? null;
    for (const contact of approvedContacts(source)) {
      const counterpart = counterpartOf(outcome, contact);
      if (!counterpart) continue;
      if (mayBeTwoPeople(contact, counterpart)) errors.push(userError('CONFLICT', field, twoPeople(contact)));
      if (isAboutToJoin(source, contact, counterpart)) errors.push(userError('CONFLICT', field, stillAdding(contact)));
    }
    const [members = []] = isJointBody(source) && !isJointBody(target) ? await ledger.deelnemersOf([source.id]) : [];
    if (members.some((id) => !partyIds.includes(id))) errors.push(userError('CONFLICT', field, HAS_MEMBERS));
    mergeInto(outcome, structuredClone(source), new Date());
  }
  return currentContacts(outcome).length > MAX_CONTACTS ? [...errors, tooManyContacts(TARGET)] : errors;
}

const stillAdding = ({ approved }: ContactRecord): Wording => ({
  en: `Adding ${approved?.address} to this organisation is not through yet. Sync it first.`,
  nl: `Het toevoegen van ${approved?.address} aan deze organisatie is nog niet klaar. Probeer het later opnieuw.`,
});

const twoPeople = ({ approved }: ContactRecord): Wording => ({
  en: `Both sides have a contact at ${approved?.address}, but with two accounts, or with an address that is not confirmed. Correct or remove one first.`,
  nl: `Beide organisaties hebben een contactpersoon met ${approved?.address}, maar met twee accounts of met een onbevestigd adres. Pas er eerst een aan.`,
});
