/** Refuses arguments that name or find something, and are longer than any real one, before they become a key. */
import { defaultFieldResolver, getNamedType, GraphQLID, type GraphQLArgument, type GraphQLSchema } from 'graphql';
import { RequestError } from '../domain/errors.js';
import { MAX_CURSOR_LENGTH } from '../services/input/cursors.js';

const MAX_NAME_LENGTH = 255;
const MAX_FILTER_VALUES = 100;
const LONGEST: Record<string, number> = {
  after: MAX_CURSOR_LENGTH,
  before: MAX_CURSOR_LENGTH,
  username: MAX_NAME_LENGTH,
  email: MAX_NAME_LENGTH,
  filter: MAX_NAME_LENGTH,
};

const longestOf = ({ name, type }: GraphQLArgument) =>
  getNamedType(type) === GraphQLID ? MAX_NAME_LENGTH : LONGEST[name];

export function boundArguments(schema: GraphQLSchema): void {
  for (const type of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    for (const field of Object.values(type?.getFields() ?? {})) {
      const start = field.subscribe ? 'subscribe' : 'resolve';
      const run = field[start] ?? defaultFieldResolver;
      const bounds = field.args.map((argument) => [argument.name, longestOf(argument)] as const);
      field[start] = (root, args: Record<string, unknown>, context, info) => {
        for (const [name, longest] of bounds) if (longest) check(name, args[name], longest);
        return run(root, args, context, info);
      };
    }
  }
}

function check(name: string, value: unknown, longest: number): void {
  if (typeof value === 'string' && value.length > longest) {
    const subject = name === 'search' ? 'A search' : `\`${name}\``;
    throw new RequestError('LIMIT_EXCEEDED', `${subject} has at most ${longest} characters.`);
  }
  if (Array.isArray(value)) return value.forEach((item) => check(name, item, longest));
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    if (Array.isArray(inner) && inner.length > MAX_FILTER_VALUES) {
      throw new RequestError('LIMIT_EXCEEDED', `\`${key}\` has at most ${MAX_FILTER_VALUES} values.`);
    }
    check(key, inner, longest);
  }
}
