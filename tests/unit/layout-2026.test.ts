import { describe, expect, test } from '@jest/globals';
import { definitionsIn, type Definitions, type Installed } from '../../src/datasources/openregister/definitions.api.js';
import { rawObject, RegisterLayout } from '../../src/datasources/openregister/register-layout.js';
import { readSettings } from '../../src/server/settings.js';
import { schemaDefinitions, type RegisterVariant } from '../../src/sandbox/index.js';

const TEXT = { type: 'string' };
const object = (data: object) => rawObject.parse({ ...data, '@self': { id: 'a' } });

function layoutOf(variant: RegisterVariant, organisation: object = {}, contact: object = {}) {
  const definitions = schemaDefinitions(variant);
  Object.assign(definitions.organisation.properties, organisation);
  Object.assign(definitions.contact.properties, contact);
  return new RegisterLayout(definitions as unknown as Definitions, {});
}

describe('without settings', () => {
  const find = (...registers: string[][]) => {
    const rows = registers.map((slugs, i) => slugs.map((slug, j) => ({ id: i * 10 + j, uuid: slug, slug })));
    const installed = {
      registers: rows.map(([register, ...own]) => ({ ...register, schemas: own.map(({ id }) => id) })),
      schemas: rows.flatMap((row) => row.slice(1)),
    };
    return Object.values(definitionsIn(installed as Installed, readSettings({}).names)).map((found) => found?.slug);
  };

  test.each([
    [['stackiq', 'organization', 'contactPerson']],
    [['voorzieningen', 'organization', 'contactpersoon']],
    [['softwarecatalog', 'organisatie', 'contactPerson']],
  ])('finds %j', (slugs) => expect(find(slugs)).toEqual(slugs));

  test('keeps to the 2025 register where there are both', () => {
    const old = ['voorzieningen', 'organisatie', 'contactpersoon'];
    expect(find(['stackiq', 'organization', 'contactPerson'], old)).toEqual(old);
  });
});

test.each(['2026', 'catalogue'] as const)('schemas of %s read the words of both years', (variant) => {
  const read = (type: string, status: string) => {
    const { fields } = layoutOf(variant).readOrganisation(object({ type, status }));
    return [fields.type, fields.status];
  };
  expect(read('Municipality', 'Active')).toEqual(['GEMEENTE', 'ACTIEF']);
  expect(read('Leverancier', 'Actief')).toEqual(['LEVERANCIER', 'ACTIEF']);
  expect(read('Collaboration', 'merged')).toEqual(['SAMENWERKING', 'INACTIEF']);
  expect(read('Supplier', 'samengevoegd')).toEqual(['LEVERANCIER', 'INACTIEF']);
});

test("a status is written in the lifecycle's word, and never as merged", () => {
  const layout = layoutOf('2026', { status: { enum: ['merged', 'Deactief', 'Inactive'] } });
  expect(layout.writeOrganisation({ status: 'INACTIEF', type: 'SAMENWERKING' })).toEqual({
    status: 'Inactive',
    type: 'Collaboration',
  });
});

test('a new object is never tried as active unless it is to be active', () => {
  const { status } = layoutOf('2026');
  expect(status.toCreateAs('ACTIEF')).toEqual(['CONCEPT', 'ACTIEF']);
  expect(status.toCreateAs('INACTIEF')).toEqual(['INACTIEF', 'CONCEPT']);
  expect(status.toCreateAs('CONCEPT')).toEqual(['CONCEPT', 'INACTIEF']);
});

test('a schema with both names reads the newer where it is filled, and writes both', () => {
  const layout = layoutOf('catalogue', { name: TEXT }, { organization: TEXT, role: TEXT });
  expect(layout.readOrganisation(object({ naam: 'Oud', name: 'Nieuw' })).fields).toMatchObject({
    naam: 'Nieuw',
    extra: {},
  });
  expect(layout.readContact(object({ organisatie: 'bergen', organization: null })).organisationId).toBe('bergen');
  expect(layout.writeContact({ functie: null })).toEqual({ role: null, functie: null });
});

test('in a 2025 schema, properties that merely have such a name stay plain data', () => {
  const layout = layoutOf('catalogue', { summary: TEXT, publicationDate: TEXT, mergedInto: TEXT }, { role: TEXT });
  const extra = { summary: 'Eigen', publicationDate: '2020', mergedInto: 'x' };
  expect(layout.readOrganisation(object(extra))).toMatchObject({
    fields: { beschrijving: null, status: 'CONCEPT', extra },
  });
  expect(layout.writeOrganisation({ extra, published: false })).toEqual(extra);
  expect(layout.writeContact({ functie: 'Inkoper' })).toEqual({ functie: 'Inkoper' });
});

test('a date reads the same from a list as from the object itself', () => {
  const layout = layoutOf('2026', { founded: { ...TEXT, format: 'date' } });
  const listed = {
    depublicationDate: '2026-01-01 10:00:00',
    founded: '2026-01-02 00:00:00',
    oin: '2026-01-01 10:00:00',
  };
  const alone = { ...listed, depublicationDate: '2026-01-01T10:00:00+00:00', founded: '2026-01-02' };
  expect(layout.readOrganisation(object(listed)).fields.extra).toEqual(alone);
});
