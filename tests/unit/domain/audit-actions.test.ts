import { expect, test } from '@jest/globals';
import { AUDIT_ACTIONS, subjectIdName } from '../../../src/domain/audit-actions.js';
import { namesIn } from '../../../src/domain/audit-names.js';

test('each action is listed once, in order, as a kind and a word', () => {
  expect(AUDIT_ACTIONS).toEqual([...new Set(AUDIT_ACTIONS)].sort());
  expect(AUDIT_ACTIONS.filter((action) => !/^[a-z]+\.[a-z]+$/.test(action))).toEqual([]);
});

test.each([
  ['contact.added', 'contactpersoonId'],
  ['owner.transferred', 'contactpersoonId'],
  ['mail.failed', 'contactpersoonId'],
  ['contact.suspended', 'contactpersoonId'],
  ['deelnemer.added', 'deelnemerId'],
  ['join.asked', 'joinRequestId'],
  ['merge.started', 'sourceId'],
  ['organisation.merged', 'targetId'],
  ['object.moved', 'objectId'],
  ['key.revoked', 'apiKeyId'],
  ['webhook.disabled', 'webhookId'],
  ['organisation.status', undefined],
  ['not.known', undefined],
])('the subject of %s is: %s', (action, name) => {
  expect(subjectIdName(action)).toBe(name);
});

test('a subject that may be a username is never taken for an id', () => {
  const subject = '0b9f6c1e-52d4-4a7b-9c3e-7f1a2b3c4d5e';
  const aboutAccounts = AUDIT_ACTIONS.filter(
    (action) => namesIn([{ actor: 'system', action, subject, details: null }]).length > 0,
  );
  expect(aboutAccounts).toContain('account.created');
  expect(aboutAccounts.filter(subjectIdName)).toEqual([]);
});
