import { expect, test } from '@jest/globals';
import { idOfUser, nodeTypeOf, usernameIn } from '../../../src/domain/nodes.js';
import { organisationView, userView } from '../../../src/domain/views.js';
import { ANNA, settled } from '../../support/situations/examples.js';

test('a view tells its type', () => {
  const { organisation, account } = settled();
  const view = organisationView(organisation);
  const types = [view, view.contacts[0], userView(account.seen, true)].map(nodeTypeOf);
  expect(types).toEqual(['Organisation', 'Contactpersoon', 'User']);
});

test("a user's id stays as it is, since frontends store it", () => {
  expect(idOfUser('anna')).toBe('user:YW5uYQ..............................');
});

test.each(['7', ANNA, 'é'.repeat(64)])('the id of %s leads back to it, and is too long for the register', (name) => {
  expect([usernameIn(idOfUser(name)), idOfUser(name).length > 40]).toEqual([name, true]);
});

test.each([ANNA, 'user:YW5uYQ', idOfUser(''), `${idOfUser(ANNA)}.`])('%s is the id of no user', (id) => {
  expect(usernameIn(id)).toBeNull();
});
