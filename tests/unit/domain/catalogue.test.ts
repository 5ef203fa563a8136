import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { assertEnumType, assertObjectType, buildSchema } from 'graphql';
import { blankContact, blankOrganisation, ORGANISATION_TYPES, ROLES, STATUSES } from '../../../src/domain/catalogue.js';
import { USER_ERROR_CODES } from '../../../src/domain/errors.js';
import { SYNC_STATES } from '../../../src/domain/problems.js';
import { INVITATION_STATES } from '../../../src/domain/views.js';

const published = buildSchema(readFileSync('schema.graphql', 'utf8'));
const valuesOf = (name: string) =>
  assertEnumType(published.getType(name))
    .getValues()
    .map((value) => value.name);
const fieldsOf = (name: string) => Object.keys(assertObjectType(published.getType(name)).getFields());

test.each<[string, readonly string[]]>([
  ['OrganisationStatus', STATUSES],
  ['OrganisationType', ORGANISATION_TYPES],
  ['Role', ROLES],
  ['SyncState', SYNC_STATES],
  ['InvitationState', INVITATION_STATES],
  ['UserErrorCode', USER_ERROR_CODES],
])('the values of %s are the published ones', (name, values) => {
  expect(values.toSorted()).toEqual(valuesOf(name).sort());
});

test('every field of an organisation and of a contact can be read through the API', () => {
  expect(fieldsOf('Organisation')).toEqual(expect.arrayContaining(Object.keys(blankOrganisation())));
  expect(fieldsOf('Contactpersoon')).toEqual(expect.arrayContaining(Object.keys(blankContact())));
});

test('a blank organisation is a concept, and a blank contact has no roles', () => {
  expect(blankOrganisation()).toMatchObject({ naam: null, status: 'CONCEPT', extra: {} });
  expect(blankContact()).toMatchObject({ email: null, roles: [], extra: {} });
});
