import { expect, test } from '@jest/globals';
import { approveStatus, editOrganisation } from '../../../../src/domain/edits.js';
import { invitationPurpose, planMail } from '../../../../src/domain/plan/mail.js';
import { isMailStep } from '../../../../src/domain/steps.js';
import {
  ANNA,
  BO,
  CAS,
  editByManager,
  emptySituation,
  join,
  madeForEde,
  outsider,
  runSync,
  settled,
  signIn,
} from '../../../support/situations/examples.js';

function unmailed() {
  const built = settled('ACTIEF');
  built.contact.invitation = null;
  return built;
}
type Arrange = (built: ReturnType<typeof settled>) => unknown;

test('a new contact of an active organisation is mailed a link for a password, once', () => {
  const { situation, contact } = unmailed();
  expect(runSync(situation)).toEqual([
    { kind: 'MAIL_INVITATION', contactId: contact.id, address: ANNA, purpose: 'password' },
  ]);
  expect(planMail(situation)).toEqual([]);
});

test.each<[string, Arrange]>([
  ['the organisation is not active', ({ organisation }) => approveStatus(organisation, 'INACTIEF')],
  ['the organisation is not made yet', ({ organisation }) => (organisation.life = 'creating')],
  ['the activation is not written yet', ({ organisation }) => (organisation.pending.status = 'ACTIEF')],
  ['the contact is not made yet', ({ contact }) => (contact.life = 'creating')],
  ['the contact has moved', ({ contact }) => (contact.seen!.organisationId = 'ede')],
  ['the contact has no address', ({ contact }) => (contact.approved!.address = null)],
  ['the contact has no account', ({ contact }) => (contact.link = null)],
  ['the account is only named', ({ contact }) => (contact.link!.standing = 'named')],
  ['the account is lost', ({ contact }) => (contact.link!.standing = 'lost')],
  ['the account was not read', ({ situation }) => (situation.unread = new Set([ANNA]))],
  ['the account is disabled', ({ account }) => (account.seen.enabled = false)],
  ['the account is not in the entity', ({ organisation }) => (organisation.entity!.members = [])],
  ['there is no entity', ({ organisation }) => (organisation.entity = null)],
  [
    'an invited account is gone',
    ({ contact, account }) => [(contact.link!.standing = 'invited'), Object.assign(account, { seen: null })],
  ],
  [
    'an invitation was for another address',
    ({ contact }) => Object.assign(contact.link!, { standing: 'invited', address: BO }),
  ],
])('nothing is mailed while %s', (_why, arrange) => {
  const built = unmailed();
  built.contact.link!.announced = false;
  arrange(built);
  expect(planMail(built.situation)).toEqual([]);
});

test('an account that exists is asked to join, and is untouched until then', () => {
  const { situation } = settled();
  outsider(situation, BO);
  join(situation, { email: BO });
  expect(runSync(situation).filter(({ kind }) => !/_(CONTACT|ORGANISATION)$/.test(kind))).toMatchObject([
    { kind: 'MAIL_INVITATION', address: BO, purpose: 'join' },
  ]);
});

test('an account that an administrator adds is told so, once', () => {
  const { situation } = settled();
  madeForEde(situation, BO);
  const { id: contactId } = join(situation, { email: BO }, true);
  expect(runSync(situation).filter(isMailStep)).toEqual([{ kind: 'MAIL_MEMBERSHIP', contactId, address: BO }]);
});

test("a used account's new address is mailed a link to prove it, and never one for a password", () => {
  const { situation, organisation, contact, account } = settled();
  signIn(account);
  editByManager(organisation, contact, { email: BO });
  expect(runSync(situation).filter(isMailStep)).toMatchObject([{ address: BO, purpose: 'address' }]);
});

test('a link is for nothing without an account or an approval', () => {
  const { contact, account } = settled();
  expect(invitationPurpose({ ...contact, link: null }, account)).toBeNull();
  expect(invitationPurpose({ ...contact, approved: null }, account)).toBeNull();
});

test.each([
  ['Info@bergen.example', ['no address', BO], 'info@bergen.example'],
  [null, ['no address', BO, CAS], BO],
  [null, [], null],
])('the activation of an organisation with address %s and contacts %j goes to %s', (email, contacts, address) => {
  const situation = emptySituation('ACTIEF');
  editOrganisation(situation.organisation, { email });
  for (const each of contacts) join(situation, { email: each });
  expect(runSync(situation).filter(({ kind }) => kind === 'MAIL_ACTIVATION')).toEqual([
    { kind: 'MAIL_ACTIVATION', address },
  ]);
});
