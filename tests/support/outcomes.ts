import { GatewayError, InputError } from '../../src/client/index.js';

/** `ok`, a GraphQL error's code, or each user error as `CODE field.path`, joined by commas. */
export function outcomeOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => 'ok',
    (error) => {
      if (error instanceof GatewayError) return error.code;
      if (!(error instanceof InputError)) throw error;
      return error.userErrors.map(({ code, field }) => `${code} ${field?.join('.') ?? ''}`.trim()).join(', ');
    },
  );
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
