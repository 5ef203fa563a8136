import { expect, test } from '@jest/globals';
import type { Definitions, Property } from '../../src/datasources/openregister/definitions.api.js';
import { HardValidation } from '../../src/datasources/openregister/hard-validation.js';
import { RegisterLayout } from '../../src/datasources/openregister/register-layout.js';
import { blankOrganisation } from '../../src/domain/catalogue.js';
import type { UserError } from '../../src/domain/errors.js';
import { schemaDefinitions } from '../../src/sandbox/index.js';

function validationOf(added: Record<string, Property>, required: string[] = [], hardValidation = true) {
  const { organisation, contact } = schemaDefinitions('catalogue');
  const properties = { ...organisation.properties, ...added };
  const definitions = { organisation: { ...organisation, properties, required, hardValidation }, contact };
  return new HardValidation(new RegisterLayout(definitions as unknown as Definitions, {}));
}

const told = (errors: UserError[]) => errors.map(({ code, field }) => `${code} ${field?.join('.')}`);
const text = (rules: Property) => ({ type: 'string', ...rules });
const list = (rules: Property) => ({ type: 'array', ...rules });

test.each<[Property, unknown, unknown]>([
  [text({ enum: ['a', 'b'] }), 'b', 'B'],
  [text({ const: 'a' }), 'a', 'b'],
  [text({ minLength: 2 }), 'ab', '😀'],
  [text({ pattern: '^\\d{9}$' }), '123456789', '12345678'],
  [text({ pattern: '^(a+)+$' }), 'aaa', `${'a'.repeat(60)}!`],
  [text({ format: 'email' }), 'a@b.example', 'post@fryslân.example'],
  [text({ format: 'uri' }), 'data:image/png;base64,AAAA', 'logo.png'],
  [text({ format: 'uuid' }), '0c8f6a52-1b0e-4c57-9d5e-3f1f4a7b9c10', '0c8f6a52'],
  [text({ format: 'ipv4' }), '192.0.2.1', '192.0.2'],
  [text({ format: 'ipv6' }), '2001:db8::1', '192.0.2.1'],
  [{ type: 'integer', minimum: 1 }, 1, 0],
  [{ type: 'number', maximum: 5 }, 5, 5.5],
  [{ type: 'number', exclusiveMinimum: 1 }, 1.5, 1],
  [{ type: 'number', exclusiveMaximum: 5 }, 4, 5],
  [list({ minItems: 2 }), [1, 2], [1]],
  [list({ maxItems: 1 }), [1], [1, 2]],
  [list({ uniqueItems: true }), [1, '1'], [1, 1]],
  [list({ items: { type: 'string' } }), ['a'], ['a', 1]],
  [list({ items: text({ maxLength: 1 }) }), ['a'], ['ab']],
  [list({ enum: ['a'], items: { type: 'string' } }), ['a'], ['b']],
  [{ type: 'object', properties: { a: { type: 'integer' } } }, { a: 1, b: 'x' }, { a: 'x' }],
  [{ type: 'object', properties: { constructor: { required: true } } }, { constructor: 1 }, { b: 1 }],
])('a property %j takes %j, and refuses %j only with hardValidation', (rules, good, bad) => {
  const judge = (x: unknown, isOn: boolean) =>
    told(validationOf({ x: rules }, [], isOn).organisation({ extra: { x } }, { isNew: false }));
  expect([judge(good, true), judge(bad, true), judge(bad, false)]).toEqual([[], ['INVALID extra.x'], []]);
});

test.each<[Property, unknown]>([
  [{ type: 'integer', minimum: 0 }, -1],
  [text({ enum: [] }), 'a'],
  [list({ items: list({}) }), [{}]],
  [text({ enum: ['a'] }), null],
  [text({ format: 'url' }), 'no address'],
  [text({ format: 'date' }), '31 January 2026'],
  [text({ pattern: '^\\w+$' }), 'één'],
  [text({ pattern: '^a++$' }), 'aa'],
  [text({ enum: ['a'], default: 'a', defaultBehavior: 'always' }), 'b'],
  [list({ items: { type: 'object', properties: { a: { type: 'integer' } } } }), [{ a: 'x' }]],
])('a property %j is not held against %j, which a server takes', (rules, x) => {
  expect(validationOf({ x: rules }).organisation({ extra: { x } }, { isNew: false })).toEqual([]);
});

test.each<[string, Property, string[]]>([
  ['x', text({}), ['INVALID extra.x']],
  ['x', text({ default: 'a' }), []],
  ['x', { type: 'boolean', default: false }, ['INVALID extra.x']],
  ['constructor', text({}), ['INVALID extra.constructor']],
  ['telefoonnummer', text({}), ['INVALID telefoon']],
  ['cbs', { type: 'number' }, ['INVALID cbsCode']],
  ['status', text({}), []],
  ['id', text({}), []],
  ['x', { type: 'object', $ref: '#/components/schemas/organisatie' }, ['NOT_SUPPORTED extra.x']],
])('a new object without the required %s, of %j, gets %j', (name, rules, expected) => {
  expect(told(validationOf({ [name]: rules }, [name]).organisation({ naam: 'A' }, { isNew: true }))).toEqual(expected);
});

test('a status without a word is refused in a new object and an activation, and never in a deactivation', () => {
  const validation = validationOf({ status: text({ enum: ['Concept'] }) });
  const active = { ...blankOrganisation(), status: 'ACTIEF' as const };
  expect(told(validation.organisation({ status: 'ACTIEF' }, { isNew: true }))).toEqual(['INVALID status']);
  expect(told(validation.organisationChange(blankOrganisation(), { status: 'ACTIEF' }))).toEqual(['INVALID status']);
  expect(validation.organisation({ status: 'INACTIEF' }, { isNew: false })).toEqual([]);
  expect(validation.organisationChange(active, { status: 'INACTIEF' })).toEqual([]);
});

test('a stored object is not taken to lack what may be there unseen, nor held up for a patch that changes nothing', () => {
  const validation = validationOf({ x: list({}) }, ['x', 'type', 'deelnames', 'website']);
  const current = { ...blankOrganisation(), naam: 'A' };
  expect(told(validation.organisationChange(current, { naam: 'B' }))).toEqual(['INVALID website']);
  expect(validation.organisationChange(current, { naam: 'A' })).toEqual([]);
});
