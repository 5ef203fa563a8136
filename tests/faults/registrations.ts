import { expect } from '@jest/globals';
import type { Call } from '../../src/sandbox/index.js';
import type { Harness } from '../support/harness.js';

export const createsAccount = ({ method, path }: Call) => method === 'POST' && /\/cloud\/users(\?|$)/.test(path);

export function newRegistration({ upstream, person }: Pick<Harness, 'upstream' | 'person'>) {
  const contact = person();
  const input = { naam: upstream.unique('Bergen'), type: 'GEMEENTE' as const, contactpersonen: [contact] };
  return { input, email: contact.email! };
}

/** Everything of a registration is upstream, once, and its account cannot sign in before the approval. */
export function expectRegistered(
  { upstream }: Pick<Harness, 'upstream'>,
  { input, email }: ReturnType<typeof newRegistration>,
): void {
  const { organisations, contacts, entities, users } = upstream.sandbox!.state;
  const objects = organisations.all().filter(({ data }) => data.naam === input.naam);
  expect(objects).toMatchObject([{ owner: email }]);
  expect(contacts.all().filter(({ data }) => data['e-mailadres'] === email)).toMatchObject([{ owner: email }]);
  expect(entities.all().filter(({ name }) => name === input.naam)).toMatchObject([
    { uuid: objects[0]!.id, active: false, users: ['admin', email] },
  ]);
  expect(users.all().filter(({ id }) => id.startsWith(email.split('@')[0]!))).toMatchObject([{ enabled: false }]);
}
