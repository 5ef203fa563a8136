import type { ApolloServerOptions, BaseContext } from '@apollo/server';
import type { DocumentNode, Token } from 'graphql';
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 24_000_000;
/** With its nodes and their locations. */
const TOKEN_BYTES = 400;

/** A document holds on to its text and to every token, comments too. Neither shows in its JSON. */
export function documentBytes({ loc }: DocumentNode): number {
  let bytes = TOKEN_BYTES + 4 * (loc?.source.body.length ?? 0);
  for (let token: Token | null | undefined = loc?.startToken; token; token = token.next) bytes += TOKEN_BYTES;
  return bytes;
}

/** Where Apollo keeps the queries that it has validated. */
export function documentStore(): ApolloServerOptions<BaseContext>['documentStore'] {
  const documents = new LRUCache<string, DocumentNode>({ maxSize: MAX_BYTES, sizeCalculation: documentBytes });
  return {
    get: (key) => Promise.resolve(documents.get(key)),
    set: (key, document) => Promise.resolve(void documents.set(key, document)),
    delete: (key) => Promise.resolve(documents.delete(key)),
  };
}
