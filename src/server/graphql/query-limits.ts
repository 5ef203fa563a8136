/** Judges a query by its text, before it is validated: validating a hostile query is costly itself. */
import {
  GraphQLError,
  Kind,
  Lexer,
  parse,
  Source,
  TokenKind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { atMostBytes } from '../../datasources/cache/sizes.js';
import { MAX_BULK, MAX_PAGE_SIZE, PAGE_SIZES } from '../../domain/catalogue.js';
import { RequestError } from '../../domain/errors.js';
import { MAX_NESTING, pastLimit } from '../limits.js';

const MAX_TOKENS = 50_000;
const MAX_LINES = 20_000;
const MAX_NAME_LENGTH = 128;
const MAX_DEFINITIONS = 100;
const MAX_FIELDS = 1_000;
const MAX_DEPTH = 12;
const MAX_ALIASES = 30;
const MAX_COST = 100_000;

/** The default sizes of the pages under Query, and the usual lengths of the lists below them. */
const PAGES = new Map([
  ['organisations', PAGE_SIZES.records],
  ['contactpersonen', PAGE_SIZES.records],
  ['auditEvents', PAGE_SIZES.events],
  ['apiKeys', 20],
  ['webhooks', 20],
]);
const LISTS = new Map([
  ['contactpersonen', 10],
  ['users', 10],
  ['organisations', 5],
  ['results', MAX_BULK],
  ['deelnemers', 10],
  ['deelnames', 5],
  ['possibleDuplicates', 2],
  ['joinRequests', 5],
  // Of introspection, whose lists are not counted while they are built.
  ['types', 100],
  ['fields', 4],
]);

interface Size {
  depth: number;
  /** With fragments written out, as are the others. */
  fields: number;
  aliases: number;
  /** How many values the answer would hold. */
  cost: number;
}

const NOTHING: Size = { depth: 0, fields: 0, aliases: 0, cost: 0 };
const passed = new LRUCache<string, true>(atMostBytes(8_000_000));

/** Throws for a query that is past a limit. Its other mistakes are left for validation to report. */
export function checkQuery(query: string): void {
  if (passed.get(query)) return;
  const document = parseWithinBounds(query);
  if (!document) return;
  if (document.definitions.length > MAX_DEFINITIONS) {
    throw pastLimit(`A request can hold at most ${MAX_DEFINITIONS} operations and fragments.`);
  }
  const measurer = new Measurer(document);
  for (const definition of document.definitions) {
    // Validation writes out unused fragments too.
    if (definition.kind === Kind.FRAGMENT_DEFINITION)
      requireWithinLimits({ fields: measurer.fragment(definition).fields });
    if (definition.kind === Kind.OPERATION_DEFINITION) requireWithinLimits(measurer.sum(definition.selectionSet, true));
  }
  passed.set(query, true);
}

function requireWithinLimits({ depth = 0, fields = 0, aliases = 0, cost = 0 }: Partial<Size>): void {
  if (depth > MAX_DEPTH) throw pastLimit(`A query can have a depth of at most ${MAX_DEPTH}; this one has ${depth}.`);
  if (aliases > MAX_ALIASES)
    throw pastLimit(`A query can have at most ${MAX_ALIASES} aliases; this one has ${aliases}.`);
  if (fields > MAX_FIELDS) throw pastLimit(`A query can select at most ${MAX_FIELDS} fields.`);
  if (cost > MAX_COST) {
    throw pastLimit(`A query can have a cost of at most ${MAX_COST}; this one has ${cost}. Nest fewer lists.`);
  }
}

/** The parser recurses, so the nesting is counted first. Null for a syntax error. */
function parseWithinBounds(query: string): DocumentNode | null {
  // The lexer skips comments, but keeps a token for each.
  if (query.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES) {
    throw pastLimit(`A query can have at most ${MAX_LINES} lines.`);
  }
  try {
    const lexer = new Lexer(new Source(query));
    for (let tokens = 0, nesting = 0; lexer.advance().kind !== TokenKind.EOF; tokens += 1) {
      const { kind, value } = lexer.token;
      // An answer repeats an alias in every row, and an error repeats any name.
      if (kind === TokenKind.NAME && value.length > MAX_NAME_LENGTH) {
        throw pastLimit(`A name in a query can have at most ${MAX_NAME_LENGTH} characters.`);
      }
      if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) nesting += 1;
      if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) nesting -= 1;
      if (nesting > MAX_NESTING) throw pastLimit(`A query can have a depth of at most ${MAX_DEPTH}.`);
      if (tokens > MAX_TOKENS)
        throw pastLimit(`A query can have at most ${MAX_TOKENS} tokens. Use variables for data.`);
    }
    return parse(query, { noLocation: true });
  } catch (error) {
    if (error instanceof GraphQLError) return null;
    throw error;
  }
}

/** Measures each fragment once, however often it is spread. */
class Measurer {
  /** The selections as they stand in the text. */
  private written = 0;
  private readonly definitions = new Map<string, FragmentDefinitionNode>();
  private readonly sizes = new Map<FragmentDefinitionNode, Size | 'being measured'>();

  constructor({ definitions }: DocumentNode) {
    for (const each of definitions)
      if (each.kind === Kind.FRAGMENT_DEFINITION) this.definitions.set(each.name.value, each);
  }

  sum({ selections }: SelectionSetNode, atRoot: boolean): Size {
    this.written += selections.length;
    requireWithinLimits({ fields: this.written });
    const total = { ...NOTHING };
    for (const selection of selections) {
      const size =
        selection.kind === Kind.FIELD
          ? this.field(selection, atRoot)
          : selection.kind === Kind.INLINE_FRAGMENT
            ? this.sum(selection.selectionSet, atRoot)
            : this.fragment(this.definitions.get(selection.name.value));
      total.depth = Math.max(total.depth, size.depth);
      total.fields += Math.max(size.fields, 1);
      total.aliases += size.aliases;
      total.cost += size.cost;
    }
    return total;
  }

  fragment(definition: FragmentDefinitionNode | undefined): Size {
    if (!definition) return NOTHING;
    const known = this.sizes.get(definition);
    if (known === 'being measured') {
      throw new RequestError('BAD_USER_INPUT', `Cannot spread fragment "${definition.name.value}" within itself.`);
    }
    if (known) return known;
    this.sizes.set(definition, 'being measured');
    const size = this.sum(definition.selectionSet, definition.typeCondition.name.value === 'Query');
    this.sizes.set(definition, size);
    return size;
  }

  private field(field: FieldNode, atRoot: boolean): Size {
    const name = field.name.value;
    const inner = field.selectionSet ? this.sum(field.selectionSet, false) : NOTHING;
    return {
      // Introspection is deep by nature, and graphql has a rule of its own for it.
      depth: name.startsWith('__') && atRoot ? 1 : inner.depth + 1,
      fields: inner.fields + 1,
      aliases: inner.aliases + Number(field.alias !== undefined),
      cost: 1 + inner.cost * (atRoot ? pageSize(field) : (LISTS.get(name) ?? 1)),
    };
  }
}

/** A variable counts as the largest page, so that the verdict holds for the text alone. */
function pageSize(field: FieldNode): number {
  const valueOf = (argument: string) =>
    field.arguments?.find(({ name, value }) => name.value === argument && value.kind !== Kind.NULL)?.value;
  const given = valueOf('last') ?? valueOf('first');
  if (!given) return PAGES.get(field.name.value) ?? 1;
  return given.kind === Kind.INT ? Math.min(Math.max(Number(given.value), 1), MAX_PAGE_SIZE) : MAX_PAGE_SIZE;
}
