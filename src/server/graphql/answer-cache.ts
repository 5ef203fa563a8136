import { Kind, OperationTypeNode, type OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { boundedKey, heapBytes } from '../../datasources/cache/sizes.js';
import type { Rights } from '../../services/access/rights.js';
import type { Availability } from '../../services/watch/availability.js';

/** Everything below these follows from the caller's rights and the catalogue's cache alone. */
const REPEATABLE_FIELDS = new Set(['organisations', 'organisation', 'contactpersonen', '__typename']);
const MAX_REQUESTS = 1_000;
const MAX_BYTES = 16_000_000;
/** Without a write, only time changes an answer: an invitation expires, a request lapses, a review falls due. */
const KEPT_MS = 5_000;

export interface Answer<Body = Buffer> {
  contentType: string;
  body: Body;
  /** Null unless it may be kept outside the gateway too. */
  etag: string | null;
}

export const isRepeatable = ({ operation, selectionSet }: OperationDefinitionNode) =>
  operation === OperationTypeNode.QUERY &&
  selectionSet.selections.every((field) => field.kind === Kind.FIELD && REPEATABLE_FIELDS.has(field.name.value));

/** Finished answers, each for one caller with the rights they had, until anything changes. */
export class AnswerCache {
  private state = '';
  private readonly answers = new LRUCache<string, { answer?: Answer }>({
    max: MAX_REQUESTS,
    maxSize: MAX_BYTES,
    sizeCalculation: ({ answer }, key) => heapBytes(key) + (answer?.body.length ?? 0),
    ttl: KEPT_MS,
  });

  constructor(
    private readonly catalogue: CatalogueCache,
    private readonly availability: Availability,
  ) {}

  /** Ask after the caller's credentials are checked, and before the answer is worked out. */
  placeFor({ identity }: Rights, request: unknown) {
    const state = this.dropIfOutdated();
    const key = boundedKey(JSON.stringify([identity, request]));
    const earlier = this.answers.get(key);
    return {
      known: earlier?.answer,
      keep: (answer: Answer<string>) => {
        if (state !== this.dropIfOutdated()) return;
        // Most requests never come again, so the first time is only noted.
        this.answers.set(key, earlier ? { answer: { ...answer, body: Buffer.from(answer.body) } } : {});
      },
    };
  }

  private dropIfOutdated(): string {
    const { generation, sweptAt } = this.catalogue;
    const state = `${generation} ${sweptAt?.getTime()} ${this.availability.staleSince?.getTime()}`;
    if (state !== this.state) this.answers.clear();
    return (this.state = state);
  }
}
