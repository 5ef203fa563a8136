import { expect, test } from '@jest/globals';
import { ROLES } from '../../../src/domain/catalogue.js';
import { DEFAULT_ROLE_GROUPS, isCatalogueWide, startingRoles } from '../../../src/domain/roles.js';

test.each([
  ['GEMEENTE', 'GEBRUIK_BEHEERDER'],
  ['SAMENWERKING', 'GEBRUIK_BEHEERDER'],
  ['LEVERANCIER', 'AANBOD_BEHEERDER'],
  ['COMMUNITY', 'AANBOD_BEHEERDER'],
  [null, 'AANBOD_BEHEERDER'],
] as const)('roles of type %s default to %s, and the first contact also manages', (type, role) => {
  expect(startingRoles([], type, false)).toEqual([role]);
  expect(startingRoles([], type, true)).toEqual(['ORGANISATIE_BEHEERDER', role]);
});

test('roles that are given replace the default, each once', () => {
  expect(startingRoles(['VNG_RAADPLEGER', 'VNG_RAADPLEGER'], 'GEMEENTE', false)).toEqual(['VNG_RAADPLEGER']);
});

test('each role has a group of its lower-case name', () => {
  expect(DEFAULT_ROLE_GROUPS).toEqual({
    ORGANISATIE_BEHEERDER: 'organisatie-beheerder',
    AANBOD_BEHEERDER: 'aanbod-beheerder',
    GEBRUIK_BEHEERDER: 'gebruik-beheerder',
    GEBRUIK_RAADPLEGER: 'gebruik-raadpleger',
    FUNCTIONEEL_BEHEERDER: 'functioneel-beheerder',
    VNG_RAADPLEGER: 'vng-raadpleger',
  });
});

test('two roles reach across the catalogue', () => {
  expect(ROLES.filter(isCatalogueWide)).toEqual(['FUNCTIONEEL_BEHEERDER', 'VNG_RAADPLEGER']);
});
