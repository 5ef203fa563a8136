/** The members that an imported row gives a joint body. It only adds. */
import type { RegisterLayout } from '../../datasources/openregister/register-layout.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { userError, type UserError } from '../../domain/errors.js';
import { deelnamesOf, MAX_DEELNEMERS } from '../../domain/joint-bodies.js';
import { organisationFields } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { spellingsOf } from '../access/guards.js';
import { shortened } from '../input/shortened.js';
import { objectionsToBody, objectionsToDeelnemer } from '../joint-bodies/participation.js';
import type { FieldChange } from './field-changes.js';
import { organisationsCalled } from './matching.js';
import type { ImportRow } from './read-row.js';
import { staleDeelnemer } from './stale-rows.js';

const FIELD = 'deelnemers';
const MAX_IDS_SHOWN = 10;

export interface NamedDeelnemers {
  /** Each with its path in the row. */
  members: Map<OrganisationRecord, string[]>;
  errors: UserError[];
}

const TOO_MANY = {
  en: `A row names at most ${MAX_DEELNEMERS} members.`,
  nl: `U kunt in een rij maximaal ${MAX_DEELNEMERS} deelnemers opgeven.`,
};

export async function namedDeelnemers(ledger: LedgerReader, { deelnemers }: ImportRow): Promise<NamedDeelnemers> {
  const named: NamedDeelnemers = { members: new Map(), errors: [] };
  if (deelnemers.length > MAX_DEELNEMERS) return { ...named, errors: [userError('LIMIT_EXCEEDED', [FIELD], TOO_MANY)] };
  // One query for all that are ids, as in an export.
  await ledger.organisations(deelnemers.flatMap((text) => (text ? spellingsOf(text) : [])));
  for (const [index, text] of deelnemers.entries()) {
    if (text === null) continue;
    const field = [FIELD, String(index)];
    const [member, ...others] = await organisationsCalled(ledger, text);
    if (!member) named.errors.push(unknown(field, shortened(text)));
    else if (others.length > 0) named.errors.push(ambiguous(field, shortened(text), [member, ...others]));
    else if (!named.members.has(member)) named.members.set(member, field);
  }
  return named;
}

/** Another row may yet make it. */
export const lacksDeelnemer = (errors: UserError[]) =>
  errors.some(({ code, field }) => code === 'NOT_FOUND' && field?.[0] === FIELD);

export const newDeelnemers = (body: OrganisationRecord, { members }: NamedDeelnemers) =>
  [...members].filter(([member]) => !deelnamesOf(member).includes(body.id));

export async function objectionsToDeelnemers(
  ledger: LedgerReader,
  body: OrganisationRecord,
  added: [OrganisationRecord, string[]][],
  layout: RegisterLayout | null,
  /** Null if it is forced. */
  row: ImportRow | null,
): Promise<UserError[]> {
  if (added.length === 0) return [];
  const [present = []] = await ledger.deelnemersOf([body.id]);
  return [
    ...objectionsToBody(body, present.length + added.length, layout, [FIELD]),
    ...added.flatMap(([member, field]) => [
      ...objectionsToDeelnemer(body, member, field),
      ...(row ? staleDeelnemer(row, body, member, field) : []),
    ]),
  ];
}

export const deelnemerChange = (member: OrganisationRecord, field: string[]): FieldChange => ({
  field,
  from: null,
  to: shortened(organisationFields(member).naam ?? member.id),
  widensAccess: false,
});

const unknown = (field: string[], text: string) =>
  userError('NOT_FOUND', field, {
    en: `No organisation has "${text}" as its id, KvK number, CBS code or name. Correct this member, or give it a row of its own.`,
    nl: `Er is geen organisatie met "${text}" als id, KvK-nummer, CBS-code of naam. Verbeter deze deelnemer, of geef die een eigen rij.`,
  });

function ambiguous(field: string[], text: string, candidates: OrganisationRecord[]): UserError {
  const ids = candidates
    .slice(0, MAX_IDS_SHOWN)
    .map(({ id }) => id)
    .join(', ');
  return userError('CONFLICT', field, {
    en: `The member "${text}" fits ${candidates.length} organisations. Give the code or the id of one: ${ids}.`,
    nl: `De deelnemer "${text}" past bij ${candidates.length} organisaties. Vul de code of het id van de juiste in: ${ids}.`,
  });
}
