import { expect, test } from '@jest/globals';
import { buildSchema, graphqlSync } from 'graphql';
import { enforceFieldRules } from '../../../src/resolvers/field-rules.js';
import { withCallers, type Caller } from '../../support/situations/callers.js';
import { ANNA } from '../../support/situations/examples.js';

const TYPES = `
  type Organisation { naam: String, owner: String, entity: String }
  type Query { organisation: Organisation, user: String }
  type Mutation { deleteOrganisation: String }
  type Subscription { organisationEvents: String }
`;

function ask(caller: Caller, source: string) {
  const schema = buildSchema(TYPES);
  enforceFieldRules(schema);
  const deleted: string[] = [];
  const rootValue = {
    organisation: { id: 'bergen', naam: 'Bergen', owner: ANNA, entity: 'Bergen' },
    user: ANNA,
    deleteOrganisation: () => (deleted.push('bergen'), 'done'),
  };
  const contextValue = { caller: { rights: withCallers().callers[caller] } };
  return { deleted, ...graphqlSync({ schema, source, rootValue, contextValue }) };
}

test.each<[Caller, string | null, string | null]>([
  ['anonymous', null, null],
  ['outsider', null, null],
  ['contact', ANNA, null],
  ['administrator', ANNA, 'Bergen'],
])('what a caller who is %s may not see of an organisation is null, without an error', (caller, owner, entity) => {
  expect(ask(caller, '{ organisation { naam owner entity } }')).toEqual({
    deleted: [],
    data: { organisation: { naam: 'Bergen', owner, entity } },
  });
});

test('a mutation is refused before it runs', () => {
  const mutation = 'mutation { deleteOrganisation }';
  expect(ask('manager', mutation)).toMatchObject({ deleted: [], errors: [{ originalError: { code: 'FORBIDDEN' } }] });
  expect(ask('administrator', mutation)).toEqual({ deleted: ['bergen'], data: { deleteOrganisation: 'done' } });
});

test('a query is left to the service behind it', () => {
  expect(ask('anonymous', '{ user }').data).toEqual({ user: ANNA });
});

test('a field without a rule stops the start', () => {
  const schema = buildSchema(`${TYPES} extend type Organisation { secret: String }`);
  expect(() => enforceFieldRules(schema)).toThrow('Organisation.secret has no rule');
});

test('a rule that nothing would enforce stops the start', () => {
  const schema = buildSchema('schema { query: Organisation } type Organisation { id: ID } type Query { user: String }');
  expect(() => enforceFieldRules(schema)).toThrow('Nothing enforces seeInside on Query.user');
});
