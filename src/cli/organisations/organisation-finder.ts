import type { OrgsyncClient } from '../../client/index.js';
import { isUuid } from '../../domain/text.js';
import { listOrganisations, organisationTable, type Listed } from './list-organisations.js';
import { matcherFor, tellingWords, type Match } from './match-organisation.js';
import { filterFor } from './parse-filter.js';
import { printable } from '../printable.js';
import { warn } from '../terminal-output.js';

const MAX_SEARCH_LENGTH = 255;
const MAX_SHOWN = 20;

/** Why a command does nothing with one of its arguments. */
export interface Refusal {
  given: string;
  message: string;
  /** What the clerk may have meant. */
  candidates: Listed[];
}

/** Turns what a clerk typed into an id. */
export class OrganisationFinder {
  private catalogue?: Promise<Listed[]>;
  private matcher?: (text: string) => Match<Listed>;

  constructor(private readonly client: OrgsyncClient) {}

  /**
   * The deleted ones too. A search could miss a namesake, and a list by name one that is renamed between two pages.
   */
  everything(): Promise<Listed[]> {
    const read = (deleted: boolean) => listOrganisations(this.client, { filter: { deleted }, orderBy: 'NEWEST_FIRST' });
    return (this.catalogue ??= Promise.all([read(false), read(true)]).then((lists) => lists.flat()));
  }

  async match(text: string): Promise<Match<Listed>> {
    this.matcher ??= matcherFor(await this.everything());
    return this.matcher(text);
  }

  /** A UUID is only ever an id, though anybody can register it as their name. It need not exist. */
  async find(typed: string): Promise<string | Refusal> {
    const given = typed.trim();
    if (isUuid(given)) return given.toLowerCase();
    const { organisation, candidates } = await this.match(given);
    if (organisation) return organisation.id;
    const quoted = `"${printable(given)}"`;
    if (candidates.length > 0) {
      const message = `${quoted} could be ${candidates.length} organisations. Check each with \`orgsync status ID\`, and give the id.`;
      return { given, message, candidates };
    }

    const similar = await this.search(given);
    const filter = filterFor(given);
    const advice = filter
      ? `To see those with that value: orgsync list ${filter}`
      : similar.length > 0
        ? 'If you mean one of those listed, give its id.'
        : 'Search with `orgsync list WORDS`.';
    const message = `No organisation has exactly ${quoted} as its id, name, KvK number or CBS code. ${advice}`;
    return { given, message, candidates: similar };
  }

  /** For a command that takes one organisation. */
  async idOf(given: string): Promise<string> {
    const found = await this.find(given);
    if (typeof found === 'string') return found;
    for (const line of candidateLines(found)) warn(line);
    throw new Error(found.message);
  }

  /** The API gives a deleted organisation only in a list. */
  async deleted(id: string): Promise<Listed | undefined> {
    return (await listOrganisations(this.client, { filter: { deleted: true } })).find((one) => one.id === id);
  }

  private async search(name: string): Promise<Listed[]> {
    const search = tellingWords(name).join(' ');
    const isSearchable = search !== '' && search.length <= MAX_SEARCH_LENGTH;
    return isSearchable ? listOrganisations(this.client, { filter: { search } }) : [];
  }
}

export const refusalLines = (refusal: Refusal) => [
  refusal.message,
  ...candidateLines(refusal).map((line) => `  ${line}`),
];

function candidateLines({ candidates }: Refusal): string[] {
  if (candidates.length === 0) return [];
  const more = candidates.length - MAX_SHOWN;
  return [...organisationTable(candidates.slice(0, MAX_SHOWN)), ...(more > 0 ? [`And ${more} more.`] : [])];
}
