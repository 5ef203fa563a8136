import { expect, test } from '@jest/globals';
import { linkAccount, removeContact } from '../../../../src/domain/contact-edits.js';
import { digestOfManager } from '../../../../src/domain/person.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import type { Situation } from '../../../../src/domain/situation.js';
import type { Step } from '../../../../src/domain/steps.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  foreignColleague,
  inEde,
  join,
  madeForEde,
  MANAGER,
  outsider,
  runSync,
  settled,
} from '../../../support/situations/examples.js';

const managersIn = (steps: Step[]) =>
  steps.flatMap((step) => (step.kind === 'SET_ACCOUNT_MANAGER' ? [[step.username, step.manager]] : []));
const managersSet = (situation: Situation) => managersIn(runSync({ ...situation, syncManager: true }));

test("Nextcloud's manager field is left alone, unless it is to follow the owner", () => {
  const { situation } = settled();
  const { account } = colleague(situation, BO);
  account.seen.managerDigest = digestOfManager('root');
  expect(runSync(situation)).toEqual([]);
  expect([managersSet(situation), managersSet(situation)]).toEqual([[[BO, ANNA]], []]);
});

test('it follows a new owner, who has no manager, and is cleared without one', () => {
  const { situation, organisation, contact: anna } = settled();
  const bo = colleague(situation, BO, [MANAGER]).contact;
  colleague(situation, CAS);
  managersSet(situation);
  removeContact(organisation, anna);
  expect(managersSet(situation)).toEqual([
    [BO, null],
    [CAS, BO],
  ]);
  removeContact(organisation, bo);
  expect(managersSet(situation)).toEqual([[CAS, null]]);
});

test('a foreign account, and one that was made for another organisation, keep theirs', () => {
  const { situation } = settled();
  foreignColleague(situation, BO);
  madeForEde(situation, CAS);
  situation.elsewhere.set(CAS, [inEde()]);
  linkAccount(situation.organisation, join(situation, { email: CAS }), CAS);
  expect(managersSet(situation)).toEqual([]);
});

test('so does one whose contact has another account now', () => {
  const { situation, organisation } = settled();
  const { contact } = colleague(situation, BO);
  linkAccount(organisation, contact, outsider(situation, CAS).username);
  expect(managersSet(situation)).toEqual([]);
});

test("it waits for the owner's account to be made", () => {
  const { situation, organisation, contact: anna } = settled();
  colleague(situation, BO);
  join(situation, { email: CAS, roles: [MANAGER] });
  removeContact(organisation, anna);
  expect(managersIn(plan({ ...situation, syncManager: true }))).toEqual([]);
  expect(managersSet(situation)).toEqual([[BO, CAS]]);
});

test('the ledger knows a manager in any letter case, without holding their name', () => {
  expect(digestOfManager(ANNA.toUpperCase())).toBe(digestOfManager(ANNA));
  expect(digestOfManager(ANNA)).toMatch(/^\w{6}$/);
  expect([null, ''].map(digestOfManager)).toEqual([undefined, undefined]);
});
