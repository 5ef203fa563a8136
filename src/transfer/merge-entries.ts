import type { ImportOrganisationInput } from '../client/index.js';
import { same } from '../domain/json.js';
import { keyOf } from '../domain/sameness.js';
import { IDENTIFYING_FIELDS } from './find-header.js';
import { say, type Language, type Message } from './message.js';
import type { Entry } from './types.js';

type IdentifyingField = (typeof IDENTIFYING_FIELDS)[number];
type Identity = Partial<Record<IdentifyingField | 'type', string>>;

interface Obstacle {
  column: string | null;
  message: Message;
}

interface Known {
  entry: Entry;
  identity: Identity;
  /** The row on which each contact stands. */
  contacts: Map<string, number>;
  members: Set<string>;
}

/**
 * Joins the rows of one organisation, which has a row for each contact or member. Any other second row is rejected:
 * two rows that overwrite each other would make every run of the import change something.
 */
export function mergeEntries(entries: readonly Entry[], language: Language | undefined): Entry[] {
  const index = new IdentityIndex();
  return entries.filter((entry) => {
    if (entry.errors.length > 0) return true;
    const identity = identityOf(entry.input);
    const { field, matches } = index.find(identity);
    const [match, other] = matches;
    if (!match) {
      index.add({ entry, identity, contacts: new Map(contactsOf(entry)), members: new Set(entry.input.deelnemers) });
      return true;
    }
    const error = other ? fitsBoth(match, other, entry.columns[field] ?? null) : obstacle(match, entry, field);
    if (error) {
      entry.errors.push({ row: entry.row, column: error.column, message: say(error.message, language) });
      if (!other) doubtStatus(match.entry, entry, language);
      return true;
    }
    absorb(match, entry);
    index.add(match);
    return false;
  });
}

/** Finds earlier rows as the gateway finds organisations: by id, then by code, then by name and type. */
class IdentityIndex {
  private readonly byKey = new Map<string, { known: Known; shape: string }[]>();

  find(identity: Identity): { field: IdentifyingField; matches: Known[] } {
    for (const field of IDENTIFYING_FIELDS) {
      const holders = identity[field] === undefined ? [] : (this.byKey.get(`${field} ${identity[field]}`) ?? []);
      const matches = holders.map(({ known }) => known).filter((known) => !toldApart(known.identity, identity, field));
      if (matches.length > 0) return { field, matches };
    }
    return { field: 'naam', matches: [] };
  }

  add(known: Known): void {
    const fields = IDENTIFYING_FIELDS.filter((field) => known.identity[field] !== undefined);
    const shape = [...fields, known.identity.type].join();
    for (const field of fields) {
      const key = `${field} ${known.identity[field]}`;
      const holders = this.byKey.get(key) ?? [];
      // Two with the same kinds of identifier prove a row ambiguous. Keeping all would take quadratic time.
      const enough = holders.filter((holder) => holder.shape === shape).length >= 2;
      if (!enough && !holders.some((holder) => holder.known === known))
        this.byKey.set(key, [...holders, { known, shape }]);
    }
  }
}

/** `b` is the later row, which may leave its type blank. */
function toldApart(a: Identity, b: Identity, shared: IdentifyingField): boolean {
  if (shared === 'naam' && b.type !== undefined && b.type !== a.type) return true;
  const stronger: IdentifyingField[] = shared === 'naam' ? ['id', 'kvkNummer', 'cbsCode'] : ['id'];
  return stronger.some((field) => a[field] !== undefined && b[field] !== undefined && a[field] !== b[field]);
}

function identityOf(input: ImportOrganisationInput): Identity {
  return {
    id: input.id?.toLowerCase(),
    kvkNummer: keyOf(input, 'kvkNummer') ?? undefined,
    cbsCode: keyOf(input, 'cbsCode') ?? undefined,
    naam: keyOf(input, 'naam') ?? undefined,
    type: input.type ?? undefined,
  };
}

/**
 * The register can hold two contacts with one address, or with two spellings of it, and their export must import.
 * So only plain repeats are caught here, and the gateway judges the rest.
 */
function contactsOf({ input, row }: Entry): [string, number][] {
  return (input.contactpersonen ?? []).flatMap(({ email, version }) =>
    email ? [[`${email} ${version ?? ''}`.toLowerCase(), row]] : [],
  );
}

function fitsBoth(one: Known, other: Known, column: string | null): Obstacle {
  const message = {
    en: `Rows ${one.entry.row} and ${other.entry.row} both fit this row. Add its id, KvK number or CBS code.`,
    nl: `Rij ${one.entry.row} en rij ${other.entry.row} passen allebei bij deze rij. Vul het id, het KvK-nummer of de CBS-code in.`,
  };
  return { column, message };
}

function obstacle(known: Known, entry: Entry, shared: IdentifyingField): Obstacle | undefined {
  const column = entry.columns[shared] ?? null;
  const { row } = known.entry;
  const twice = { en: `Row ${row} is the same organisation`, nl: `Rij ${row} is dezelfde organisatie` };
  const tellApart = {
    en: 'or tell them apart by id, KvK number or CBS code',
    nl: 'of onderscheid ze met een id, KvK-nummer of CBS-code',
  };
  const addsMember = entry.input.deelnemers?.some((member) => !known.members.has(member));
  if (!entry.input.contactpersonen?.length && !addsMember) {
    const message = {
      en: `${twice.en}. Remove one, ${tellApart.en}.`,
      nl: `${twice.nl}. Verwijder een van beide, ${tellApart.nl}.`,
    };
    return { column, message };
  }
  const repeated = contactsOf(entry).find(([contact]) => known.contacts.has(contact))?.[0];
  if (repeated) {
    const earlier = known.contacts.get(repeated);
    const message = {
      en: `Row ${earlier} has the same contact of the same organisation. Remove one.`,
      nl: `In rij ${earlier} staat dezelfde contactpersoon van dezelfde organisatie. Verwijder een van beide.`,
    };
    return { column: entry.contactOrigins[0]?.columns.email ?? null, message };
  }
  // Joined in silence, the people of ".NET Solutions" would become contacts of "Net Solutions".
  const [name, otherName] = [known.entry, entry].map(({ input }) => input.naam?.toLowerCase());
  if (shared === 'naam' && name !== otherName) {
    const message = {
      en: `Row ${row} has this name in another spelling. Spell them alike, ${tellApart.en}.`,
      nl: `In rij ${row} staat deze naam in een andere spelling. Spel ze hetzelfde, ${tellApart.nl}.`,
    };
    return { column, message };
  }
  const [first, second] = [known.entry.input, entry.input].map((input) => ({ ...input, ...identityOf(input) }));
  const differing = (Object.keys(entry.input) as (keyof ImportOrganisationInput)[]).find(
    (field) =>
      field !== 'contactpersonen' &&
      field !== 'deelnemers' &&
      first?.[field] !== undefined &&
      !same(first[field], second?.[field]),
  );
  if (!differing) return undefined;
  const remedy =
    differing === 'version'
      ? { en: 'Take all its rows from the newest export', nl: 'Neem alle rijen ervan uit de nieuwste export' }
      : { en: 'Make them agree, or leave one blank', nl: 'Maak ze gelijk, of laat een van beide leeg' };
  const header = entry.columns[differing];
  const message = {
    command: `${twice.en}, with another ${differing}. ${remedy.en}.`,
    en: `${twice.en}, with another value for "${header ?? differing}". ${remedy.en}.`,
    nl: `${twice.nl}, met een andere waarde bij "${header ?? differing}". ${remedy.nl}.`,
  };
  return { column: header ?? null, message };
}

/** A status holds for all contacts, also for those on a row that says otherwise. So neither row may set it. */
function doubtStatus(first: Entry, { input: { status }, row }: Entry, language: Language | undefined): void {
  if (!status || !first.input.status || status === first.input.status || first.errors.length > 0) return;
  const message = {
    en: `Row ${row} gives this organisation another status. Give all its rows the same one.`,
    nl: `Rij ${row} geeft deze organisatie een andere status. Geef alle rijen ervan dezelfde status.`,
  };
  first.errors.push({ row: first.row, column: first.columns.status ?? null, message: say(message, language) });
}

function absorb(known: Known, entry: Entry): void {
  const { entry: first } = known;
  const contactpersonen = first.input.contactpersonen ?? [];
  for (const contact of entry.input.contactpersonen ?? []) contactpersonen.push(contact);
  for (const origin of entry.contactOrigins) first.contactOrigins.push(origin);
  for (const [contact, row] of contactsOf(entry)) known.contacts.set(contact, row);
  const deelnemers = first.input.deelnemers ?? [];
  for (const member of entry.input.deelnemers ?? []) {
    if (!known.members.has(member)) deelnemers.push(member);
    known.members.add(member);
  }
  first.input = { ...entry.input, ...first.input, contactpersonen, ...(deelnemers.length > 0 && { deelnemers }) };
  known.identity = identityOf(first.input);
}
