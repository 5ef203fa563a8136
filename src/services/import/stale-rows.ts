/** Finds where a row of an export would undo what happened after the export was made. */
import { sentence, theField } from '../../domain/dutch-words.js';
import { userError, type UserError } from '../../domain/errors.js';
import { organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { addressOf, CODES } from '../../domain/sameness.js';
import type { Version } from '../../domain/versions.js';
import type { OrganisationView } from '../../domain/views.js';
import { withdrawalFrom } from '../../domain/withdrawals.js';
import type { Wording } from '../../domain/wording.js';
import { under } from '../input/input-checker.js';
import type { ContactChanges, FieldChange, RowChanges } from './field-changes.js';
import type { Match } from './matching.js';
import type { ImportRow } from './read-row.js';

const MAX_QUOTED = 200;
const REMEDY = {
  en: 'Export again and repeat your edit, or use --force to import it as it is.',
  nl: 'Maak een nieuwe export en herhaal uw wijziging, of gebruik --force om de rij toch te importeren.',
};
const IN_DOUBT = {
  en:
    'This row gives access, and the gateway cannot tell whether that was taken away since the export, ' +
    'for instance because a backup was restored.',
  nl:
    'Deze rij geeft toegang. Het is niet te zien of die toegang na de export is ingetrokken, bijvoorbeeld ' +
    'omdat er een back-up is teruggezet.',
};

const stale = (field: string[], { en, nl }: Wording) =>
  userError('CONFLICT', field, { en: `${en} ${REMEDY.en}`, nl: `${nl} ${REMEDY.nl}` });

export function staleParts(
  row: ImportRow,
  match: Match,
  before: OrganisationView,
  { own, contacts }: RowChanges,
): UserError[] {
  const { record } = match;
  const version = ifFrom(record, row.version);
  const inOrganisation = own.flatMap((change) => {
    const wasSwitchedOff = change.field[0] === 'status' && isSinceExport(row, record.withdrawals?.status);
    return wasSwitchedOff || hasChanged(version, before, change) ? overwrites(change) : inDoubt(row, record, change);
  });
  const inContacts = contacts.flatMap((contact) =>
    under(['contactpersonen', contact.index], staleInContact(row, match, contact)),
  );
  return [...inOrganisation, ...inContacts];
}

/** For a row that fits no organisation. Without its id, only its version tells that it once did. */
export function staleAsNew({ id, version, fields }: ImportRow): UserError[] {
  const isAsExported = (['naam', 'type', ...CODES] as const).every((field) => version?.had(field, fields[field]));
  const reason = {
    en: 'This row was exported for an organisation that has been deleted or renamed since.',
    nl:
      'Deze rij komt uit de export van een organisatie die daarna is verwijderd of een andere naam heeft ' +
      'gekregen.',
  };
  return id === null && isAsExported ? [stale(['naam'], reason)] : [];
}

/** The gateway knows that a member left, but not which. */
export function staleDeelnemer(
  row: ImportRow,
  body: OrganisationRecord,
  member: OrganisationRecord,
  field: string[],
): UserError[] {
  if (!isSinceExport(row, body.withdrawals?.deelnemers)) return [];
  const name = quoted(organisationFields(member).naam) ?? member.id;
  return [
    stale(field, {
      en: `A member has left since the export, and this row would add ${name}.`,
      nl: `Na de export is een deelnemer vertrokken, en deze rij zou ${name} toevoegen.`,
    }),
  ];
}

function staleInContact(row: ImportRow, { record, sources }: Match, { index, before, after, changes }: ContactChanges) {
  const given = row.contacts[index];
  const holders = [record, ...sources];
  const exported = holders.map((one) => ifFrom(one, given?.version)).find(Boolean) ?? null;
  // With another address, the line was copied or typed over, and stands for somebody else.
  const isSamePerson = exported?.had('email', given?.fields.email) || (before && exported?.isOfContact(before.id));
  const lostAccess = holders.some((one) => isSinceExport(row, withdrawalFrom(one, addressOf(after.email))));

  if (!before) {
    if (isSamePerson || lostAccess) return [addsAgain(after.email)];
    return changes.flatMap((change) => (change.field[0] === 'email' ? inDoubt(row, record, change) : []));
  }
  return changes.flatMap((change) => {
    const lostRole = change.field[0] === 'roles' && lostAccess;
    const isStale = lostRole || hasChanged(isSamePerson ? exported : null, before, change);
    return isStale ? overwrites(change, before.email ?? before.displayName) : inDoubt(row, record, change);
  });
}

/** A version that was copied from another organisation's row says nothing of this one's fields. */
const ifFrom = ({ id }: OrganisationRecord, version?: Version | null) =>
  version?.isFromOrganisation(id) ? version : null;

/** A copied version serves here too: the export is at least as young as the time in it. */
const isSinceExport = ({ version }: ImportRow, time = 0) => version !== null && time > version.lastWithdrawal;

const hasChanged = (version: Version | null, current: object, { field: [name = ''] }: FieldChange) =>
  version !== null && !version.had(name, Reflect.get(current, name));

const inDoubt = (row: ImportRow, { withdrawals }: OrganisationRecord, { field, widensAccess }: FieldChange) =>
  widensAccess && isSinceExport(row, withdrawals?.unknown) ? [stale(field, IN_DOUBT)] : [];

function addsAgain(email: string | null): UserError {
  const gone = `Contact ${email} was removed, moved or given another address since the export.`;
  return userError('CONFLICT', ['email'], {
    en: `${gone} Leave this contact out, or use --force to add them again.`,
    nl:
      `Contactpersoon ${email} is na de export verwijderd of verplaatst, of heeft een ander e-mailadres ` +
      'gekregen. Laat deze contactpersoon weg, of gebruik --force om die opnieuw toe te voegen.',
  });
}

function overwrites({ field, from, to }: FieldChange, contact?: string): UserError {
  const [name = '', property] = field;
  const whose = (of: string) => (contact === undefined ? '' : ` ${of} ${contact}`);
  const [now, next] = [quoted(from), quoted(to)];
  return stale(field, {
    en:
      `The field ${name}${whose('of')} has changed since the export: ` +
      `${property ?? 'it'} is now ${now ?? 'empty'}, and this row would make it ${next ?? 'empty'}.`,
    nl:
      `${sentence(theField(property ?? name))}${whose('van')} is na de export gewijzigd. ` +
      `Nu: ${now ?? 'leeg'}. In deze rij: ${next ?? 'leeg'}.`,
  });
}

function quoted(text: string | null): string | null {
  if (text === null) return null;
  return text.length > MAX_QUOTED ? `"${text.slice(0, MAX_QUOTED).toWellFormed()}…"` : `"${text}"`;
}
