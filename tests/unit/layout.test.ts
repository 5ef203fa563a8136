import { expect, test } from '@jest/globals';
import type { Definitions } from '../../src/datasources/openregister/definitions.api.js';
import type { Mapping } from '../../src/datasources/openregister/mapping.js';
import { rawObject, RegisterLayout } from '../../src/datasources/openregister/register-layout.js';
import { releaseOf } from '../../src/datasources/openregister/release.js';
import { STATUSES } from '../../src/domain/catalogue.js';
import { schemaDefinitions, type RegisterVariant } from '../../src/sandbox/index.js';

const layoutOf = (variant: RegisterVariant, mapping: Mapping = {}) =>
  new RegisterLayout(schemaDefinitions(variant) as unknown as Definitions, mapping);
const object = (data: object) => rawObject.parse({ ...data, '@self': { id: 'a' } });

test.each([
  ['Actief', 'ACTIEF'],
  [' ACTIVE ', 'ACTIEF'],
  ['deactief', 'INACTIEF'],
  ['Inactive', 'INACTIEF'],
  ['draft', 'CONCEPT'],
  ['niet actief', 'CONCEPT'],
  [['actief'], 'CONCEPT'],
  [null, 'CONCEPT'],
])('status %j reads as %s', (status, expected) => {
  expect(layoutOf('setup').readOrganisation(object({ status })).fields.status).toBe(expected);
});

test('a mapping names other properties and adds status words', () => {
  const mapping = {
    properties: { organisation: { beschrijving: 'beschrijvingLang' } },
    statusWords: { ACTIEF: ['Live'] },
  };
  const layout = layoutOf('catalogue', mapping);
  const { fields } = layout.readOrganisation(object({ status: 'live', beschrijvingLang: 'Lang' }));
  expect(fields).toMatchObject({ status: 'ACTIEF', beschrijving: 'Lang' });
  const written = layout.writeOrganisation({ status: 'ACTIEF', beschrijving: 'x' });
  expect(written).toEqual({ status: 'Actief', beschrijvingLang: 'x' });
});

test('a mapping to a property that is not there stops the start', () => {
  const layout = layoutOf('setup', { properties: { contactpersoon: { email: 'mail' } } });
  expect(() => layout.assertUsable()).toThrow('MAPPING_FILE: schema "contactpersoon" has no property "mail".');
});

test('what the register cannot store is named, never dropped', () => {
  const extra = { kleur: 'rood', group: 'one', beschrijvingLang: 'x'.repeat(2001) };
  const objections = layoutOf('catalogue').objectionsToOrganisation({
    plaats: 'Bergen',
    adres: null,
    cbsCode: 'GR0316',
    extra,
  });
  expect(objections.map(({ code, field }) => `${field?.join('.')} ${code}`)).toEqual([
    'plaats NOT_SUPPORTED',
    'extra.kleur NOT_SUPPORTED',
    'extra.group INVALID',
    'extra.beschrijvingLang LIMIT_EXCEEDED',
    'cbsCode NOT_SUPPORTED',
  ]);
});

test.each(['id', '@self', 'status', 'beoordeling', 'e-mailadres', 'email', 'deelnames', 'contactpersonen', 'username'])(
  'extra cannot reach %s',
  (name) => {
    const [layout, extra] = [layoutOf('setup'), { [name]: 'x' }];
    expect(layout.objectionsToOrganisation({ extra })).toMatchObject([{ code: 'INVALID', field: ['extra', name] }]);
    expect(layout.writeOrganisation({ extra })).toEqual({});
  },
);

test('a status is allowed if the schema has a word for it, or lists none', () => {
  const allowed = (status: object, mapping: Mapping = {}) => {
    const definitions = schemaDefinitions('setup');
    definitions.organisation.properties.status = { type: 'string', ...status };
    const layout = new RegisterLayout(definitions as unknown as Definitions, mapping);
    return STATUSES.filter((each) => layout.status.allows(each));
  };
  expect(allowed({})).toEqual(STATUSES);
  expect(allowed({ enum: ['Draft', 'Live', 'Deactief'] })).toEqual(['CONCEPT', 'INACTIEF']);
  expect(allowed({ enum: ['Draft', 'Live'] }, { statusWords: { ACTIEF: ['live'] } })).toEqual(['CONCEPT', 'ACTIEF']);
});

test('a field that is mapped to a property named constructor is empty until an object has one', () => {
  const definitions = schemaDefinitions('setup');
  Object.assign(definitions.organisation.properties, { constructor: { type: 'string' } });
  const mapping = { properties: { organisation: { plaats: 'constructor' } } };
  const layout = new RegisterLayout(definitions as unknown as Definitions, mapping);
  expect(layout.readOrganisation(object({})).fields.plaats).toBeNull();
  expect(layout.readOrganisation(object({ constructor: 'Bergen' })).fields.plaats).toBe('Bergen');
});

test.each([
  ['0.2.8', { supported: false }],
  ['0.2.11', { supported: true, enforcesRules: true, refusesEntityFlag: false }],
  ['0.2.13-unstable.78', { supported: true, enforcesRules: false, refusesEntityFlag: true }],
  ['2.0.0', { supported: true, enforcesRules: false, refusesEntityFlag: false }],
])('OpenRegister %s is %j', (version, expected) => {
  expect(releaseOf(version)).toMatchObject(expected);
});
