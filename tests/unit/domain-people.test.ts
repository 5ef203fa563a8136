import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { blankContact } from '../../src/domain/catalogue.js';
import { addContact, removeContact } from '../../src/domain/contact-edits.js';
import { newOrganisation } from '../../src/domain/new-records.js';
import { accountNameFor, addressOf, couldBeUsernameFor, usernameFor } from '../../src/domain/person.js';
import { DEFAULT_ROLE_GROUPS, startingRoles } from '../../src/domain/roles.js';

describe('an address', () => {
  test('is compared trimmed, composed and in lower case', () => {
    expect(addressOf(' Rene\u0301@Bergen.Example ')).toBe('ren\u00e9@bergen.example');
  });

  test.each([null, '', 'anna', 'anna@', 'a b@ede.example', '"a,b"@ede.example', 'a\0@ede.example', '\ud800@e.example'])(
    '%j is unusable',
    (text) => expect(addressOf(text)).toBeNull(),
  );
});

describe('a username', () => {
  test.each([
    ['anna.de-wit@bergen.example', 1, 'anna.de-wit@bergen.example'],
    ['anna+ict@bergen.example', 1, 'anna_ict@bergen.example'],
    ["rené.o'neil@bergen.example", 1, 'rene.o_neil@bergen.example'],
    ['anna@bergen.example', 2, 'anna@bergen.example-2'],
    [`${'a'.repeat(64)}@bergen.example`, 12, `${'a'.repeat(61)}-12`],
  ])('for %s, attempt %i', (address, attempt, username) => expect(usernameFor(address, attempt)).toBe(username));

  test('is always one that Nextcloud takes, differs per attempt, and is recognised again', () => {
    const addresses = fc.string({ unit: 'grapheme', maxLength: 80, size: 'max' }).map((local) => `${local}@e.example`);
    const property = fc.property(addresses, fc.integer({ min: 1, max: 200 }), (address, attempt) => {
      const username = usernameFor(address, attempt);
      expect(username).toMatch(/^[a-z0-9._@-]{1,64}$/);
      expect(username).not.toBe(usernameFor(address, attempt + 1));
      expect(couldBeUsernameFor(username, address)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("of somebody else is not taken for one's own", () => {
    expect(couldBeUsernameFor('bo@bergen.example-2', 'anna@bergen.example')).toBe(false);
  });
});

test('a display name is one line, cut between characters', () => {
  const named = (voornaam: string, achternaam: string) => accountNameFor({ ...blankContact(), voornaam, achternaam });
  expect(named('Anna\r\n', 'Wit')).toBe('Anna Wit');
  expect(named('𠮷'.repeat(70), 'Wit')).toBe('𠮷'.repeat(64));
});

describe('roles', () => {
  test.each([
    ['GEMEENTE', 'GEBRUIK_BEHEERDER'],
    ['SAMENWERKING', 'GEBRUIK_BEHEERDER'],
    ['LEVERANCIER', 'AANBOD_BEHEERDER'],
    ['COMMUNITY', 'AANBOD_BEHEERDER'],
    [null, 'AANBOD_BEHEERDER'],
  ] as const)('of type %s default to %s, and the first contact also manages', (type, role) => {
    expect(startingRoles([], type, false)).toEqual([role]);
    expect(startingRoles([], type, true)).toEqual(['ORGANISATIE_BEHEERDER', role]);
  });

  test('that are given replace the default, each once', () => {
    expect(startingRoles(['VNG_RAADPLEGER', 'VNG_RAADPLEGER'], 'GEMEENTE', false)).toEqual(['VNG_RAADPLEGER']);
  });

  test('have a group of their lower-case name', () => {
    expect(DEFAULT_ROLE_GROUPS.GEBRUIK_BEHEERDER).toBe('gebruik-beheerder');
  });

  test('decide who takes over from a removed owner: the longest-serving manager', () => {
    const record = newOrganisation('bergen', new Date());
    const [owner, , manager] = [false, false, true, true].map((manages, i) =>
      addContact(
        record,
        { email: `${i}@e.example`, roles: manages ? ['ORGANISATIE_BEHEERDER'] : [] },
        { vouched: false },
      ),
    );
    expect(record.ownerContactId).toBe(owner.id);
    removeContact(record, owner);
    expect(record.ownerContactId).toBe(manager.id);
  });
});
