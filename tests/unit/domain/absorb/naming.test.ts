import { expect, test } from '@jest/globals';
import { passOnNaming } from '../../../../src/domain/absorb/naming.js';
import type { Status } from '../../../../src/domain/catalogue.js';
import type { Membership } from '../../../../src/domain/records.js';
import { BO, inEde, join, madeForEde, runSync, settled } from '../../../support/situations/examples.js';

/** Bo's account was named by a contact of Ede, and has joined Bergen. */
function nameAfterJoining(status: Status, ede: Partial<Membership> | null, displayName = 'Koop Nu Pillen') {
  const { situation } = settled(status);
  const account = Object.assign(madeForEde(situation, BO, { displayName }), { givenName: 'Koop Nu Pillen' });
  situation.elsewhere.set(BO, ede ? [inEde(ede)] : []);
  join(situation, { email: BO, voornaam: 'Bo' }, true);
  runSync(situation);
  return account.seen.displayName;
}

test.each<[string, Status, Partial<Membership> | null]>([
  ['is gone', 'CONCEPT', null],
  ['is of a deleted organisation', 'CONCEPT', { namingRight: 0 }],
  ['was never approved', 'ACTIEF', { namingRight: 1 }],
  ['is unproven', 'ACTIEF', { proven: false }],
])('when the naming contact %s, the next one names the account', (_why, status, ede) => {
  expect(nameAfterJoining(status, ede)).toBe('Bo');
});

test.each<[Status, number]>([
  ['ACTIEF', 2],
  ['CONCEPT', 1],
  ['CONCEPT', 2],
])('an organisation that is %s does not take the naming from one with right %i', (status, namingRight) =>
  expect(nameAfterJoining(status, { namingRight })).toBe('Koop Nu Pillen'),
);

test('a name that the holder chose outlasts a new naming contact; a blanked one does not', () => {
  expect([nameAfterJoining('ACTIEF', null, 'Boris'), nameAfterJoining('ACTIEF', null, BO)]).toEqual(['Boris', 'Bo']);
});

test('an organisation does not pass the naming between others', () => {
  const { situation } = settled();
  const account = madeForEde(situation, BO);
  situation.elsewhere.set(BO, [inEde({ organisationId: 'epe', contactId: 'in-epe' })]);
  passOnNaming(situation, account, account.seen);
  expect(account.madeFor?.organisationId).toBe('ede');
});
