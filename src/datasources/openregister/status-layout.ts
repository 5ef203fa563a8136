import { z } from 'zod';
import {
  REVIEWS,
  STATUSES,
  type Extra,
  type Standing,
  type StandingChange,
  type Status,
} from '../../domain/catalogue.js';
import { isEmpty } from '../../domain/json.js';
import { unique } from '../../domain/lists.js';
import { statusIn } from '../../domain/standing.js';
import type { Mapping, OrganisationKey } from './mapping.js';
import type { SchemaLayout } from './schema-layout.js';
import { asConstant, textOf } from './words.js';

const MERGED = ['merged', 'samengevoegd'];
const STATUS_WORDS: Record<Status, string[]> = {
  CONCEPT: ['concept', 'draft'],
  ACTIEF: ['actief', 'active'],
  INACTIEF: ['inactief', 'deactief', 'inactive', ...MERGED],
};
const REVIEW_NAMES = ['registrationStatus', 'registratiestatus'];
const PUBLICATION_NAMES = ['publicationDate', 'publicatiedatum'];
const MERGED_INTO = 'mergedInto';

const lifecycleShape = z.object({
  field: z.string(),
  initial: z.string().optional(),
  transitions: z.record(z.string(), z.object({ from: z.union([z.string(), z.array(z.string())]), to: z.string() })),
});

const isAmong = (words: string[], word: string) => words.some((known) => asConstant(known) === asConstant(word));

/** How one register stores a status: its words, its lifecycle, and the properties for review and publication. */
export class StatusLayout {
  private readonly lifecycle: z.infer<typeof lifecycleShape> | undefined;
  private readonly reviewNames: string[];
  private readonly publicationNames: string[];

  constructor(
    private readonly layout: SchemaLayout<OrganisationKey>,
    private readonly mapping: Mapping,
  ) {
    const { configuration, authorization } = layout.schema;
    const lifecycle = lifecycleShape.safeParse(configuration?.['x-openregister-lifecycle']).data;
    this.lifecycle = lifecycle?.field === layout.nameOf('status') ? lifecycle : undefined;
    this.reviewNames = REVIEW_NAMES.filter((name) => layout.definitionOf(name));
    // Elsewhere a property of this name is plain data.
    const publishes = (name: string) =>
      this.reviewNames.length > 0 || JSON.stringify(authorization ?? {}).includes(name);
    this.publicationNames = PUBLICATION_NAMES.filter((name) => layout.definitionOf(name) && publishes(name));
    layout.reserve([...this.reviewNames, ...this.publicationNames], this.hasStanding ? [MERGED_INTO] : []);
  }

  read(object: Extra): { status: Status; standing?: Standing } {
    const word = textOf(this.layout.valueIn(object, 'status')) ?? '';
    const stored = this.statusOf(word) ?? 'CONCEPT';
    if (!this.hasStanding) return { status: stored };

    const firstOf = (names: string[]) => names.map((name) => textOf(object[name])).find((text) => text !== null);
    const review = REVIEWS.find((known) => known === firstOf(this.reviewNames)?.toLowerCase()) ?? null;
    const merged = isAmong(MERGED, word) || (stored !== 'ACTIEF' && !isEmpty(object[MERGED_INTO]));
    const standing: Standing = {
      stored: merged ? 'INACTIEF' : stored,
      next: STATUSES.filter((status) => this.allows(status) && this.leadsTo(word, status)),
      ...(merged && { merged }),
      ...(this.reviewNames.length > 0 && { review }),
      ...(this.publicationNames.length > 0 && { published: firstOf(this.publicationNames) !== undefined }),
    };
    return { status: statusIn(standing), standing };
  }

  /** The properties for review and publication. */
  marksFor({ review, published }: StandingChange): Extra {
    const all = (names: string[], value: unknown) => names.map((name) => [name, value] as const);
    return Object.fromEntries([
      ...(review === undefined ? [] : all(this.reviewNames, review)),
      ...(published === undefined ? [] : all(this.publicationNames, published ? new Date().toISOString() : null)),
    ]);
  }

  /**
   * The statuses to try for a new object, in turn. Some servers take only the lifecycle's first, and some treat an
   * object that is restored as a change from the status that it was deleted with.
   */
  toCreateAs(status: Status): Status[] {
    if (!this.lifecycle) return [status];
    const first = this.statusOf(this.lifecycle.initial ?? '') ?? status;
    if (status === 'ACTIEF') return unique([this.leadsTo(this.wordFor(first), status) ? first : status, status]);
    return unique([status, first, 'INACTIEF' as const]).filter((one) => one !== 'ACTIEF');
  }

  /** False if the schema lists its statuses, and none of them means this one. */
  allows(status: Status): boolean {
    return this.words.length === 0 || this.words.some((word) => this.statusOf(word) === status);
  }

  wordFor(status: Status): string {
    const inSchema = this.words.find((word) => this.statusOf(word) === status);
    return inSchema ?? this.mapping.statusWords?.[status]?.[0] ?? status.toLowerCase();
  }

  private get hasStanding(): boolean {
    return this.lifecycle !== undefined || this.reviewNames.length + this.publicationNames.length > 0;
  }

  /** Those that may be written. A half-renamed schema can list both languages, and only its lifecycle's will do. */
  private get words(): string[] {
    const { initial = [], transitions = {} } = this.lifecycle ?? {};
    const words = [initial, Object.values(transitions).map(({ to }) => to), this.layout.wordsFor('status')].flat();
    return words.filter((word) => !isAmong(MERGED, word));
  }

  private leadsTo(word: string, status: Status): boolean {
    if (!this.lifecycle) return true;
    const transitions = Object.values(this.lifecycle.transitions);
    return transitions.some(({ from, to }) => [from].flat().includes(word) && to === this.wordFor(status));
  }

  private statusOf(word: string): Status | undefined {
    return (
      STATUSES.find((status) => isAmong(this.mapping.statusWords?.[status] ?? [], word)) ??
      STATUSES.find((status) => isAmong(STATUS_WORDS[status], word))
    );
  }
}
