import { expect, test } from '@jest/globals';
import { linkAccount, releaseAccount } from '../../../src/domain/contact-edits.js';
import { foreignAccount } from '../../../src/domain/new-records.js';
import { accountExists, isUntouchable, membershipsOf, nameFor } from '../../../src/domain/situation.js';
import {
  accountNamed,
  ANNA,
  BO,
  CAS,
  colleague,
  emptySituation,
  inEde,
  MANAGER,
  outsider,
  READER,
  SERVICE_ACCOUNT,
  settled,
} from '../../support/situations/examples.js';
import { heldContact } from '../../support/situations/register.js';

test("an account's memberships are its own contacts, here and elsewhere", () => {
  const { situation, organisation, contact } = settled();
  colleague(situation, BO);
  heldContact(organisation, CAS);
  situation.elsewhere.set(ANNA, [inEde()]);
  const here = {
    organisationId: 'bergen',
    contactId: contact.id,
    active: true,
    proven: true,
    roles: [MANAGER, READER],
  };
  expect(membershipsOf(situation, ANNA)).toMatchObject([here, inEde()]);
  contact.link!.standing = 'invited';
  expect(membershipsOf(situation, ANNA)).toEqual([inEde()]);
});

test('the service account and administrators are untouchable, whichever reading shows it', () => {
  const situation = { ...emptySituation('ACTIEF'), administrators: ['listed'] };
  const untouchable = (username: string, groups: string[] = []) =>
    isUntouchable(situation, foreignAccount(username, accountNamed(username, { groups })));
  expect([untouchable(SERVICE_ACCOUNT), untouchable('listed'), untouchable('root', ['admin'])]).toEqual([
    true,
    true,
    true,
  ]);
  expect([untouchable(ANNA, ['staff']), isUntouchable(situation, foreignAccount(ANNA, null))]).toEqual([false, false]);
});

test('an account exists once it was seen, and a claimed name is not yet one', () => {
  const { situation } = settled();
  Object.assign(outsider(situation, BO), { origin: 'claimed' });
  situation.accounts.set(CAS, foreignAccount(CAS, null));
  expect([ANNA, BO, CAS, 'unknown', null].filter((username) => accountExists(situation, username))).toEqual([ANNA]);
});

test('an account takes its name only from the contact that it was made for, while it is that contact’s', () => {
  const { situation, organisation, contact, account } = settled();
  expect(nameFor(situation, colleague(situation, BO, [READER], 'Bo').account)).toBe('Bo');
  expect(nameFor(situation, { ...account, madeFor: null })).toBeNull();
  contact.link!.standing = 'invited';
  expect(nameFor(situation, account)).toBeNull();
  linkAccount(organisation, contact, 'awit');
  expect(nameFor(situation, account)).toBeNull();
  releaseAccount(organisation, contact);
  expect(nameFor(situation, account)).toBeNull();
});
