/** Makes and uses API keys over plain HTTP. */
import { newClientAddress, type SignIn } from './gateway-users.js';
import type { Harness } from './harness.js';

export const CREATE_KEY = `mutation ($input: ApiKeyInput!) {
  createApiKey(input: $input) { secret apiKey { id name access expiresAt } userErrors { code field } }
}`;

export const REVOKE_KEY = 'mutation ($id: ID!) { revokeApiKey(id: $id) { apiKey { id } userErrors { code } } }';

export async function askWith(authorization: string, via: { url: string }, query: string, variables?: object) {
  const response = await fetch(`${via.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-forwarded-for': newClientAddress(), authorization },
    body: JSON.stringify({ query, variables }),
  });
  return { status: response.status, ...JSON.parse(await response.text()) };
}

export async function makeKey(harness: Harness, as: SignIn, input: object = {}) {
  const made = await harness.graphql(CREATE_KEY, { input: { name: 'Koppeling', access: 'READ', ...input } }, { as });
  const { secret, apiKey } = made.data?.createApiKey ?? {};
  if (!secret) throw new Error(JSON.stringify(made));
  const authorization = `Bearer ${secret}`;
  const ask = (query: string, variables?: object, via: { url: string } = harness.gateway) =>
    askWith(authorization, via, query, variables);
  return { ...apiKey, secret, authorization, ask, works: async () => (await ask('{ __typename }')).status === 200 };
}
