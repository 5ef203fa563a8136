import { expect, test } from '@jest/globals';
import { messageFor, pauseSeconds, stateOf, WEBHOOK_STATES, webhookEntry } from '../../../src/domain/webhooks.js';

const UUID = '0b9f6c1e-52d4-4a7b-9c3e-7f1a2b3c4d5e';
const event = { id: '42', at: new Date(0), action: 'contact.added', organisationId: 'org', subject: UUID };
const dataOf = (changes: object) => JSON.parse(messageFor('hook', { ...event, ...changes }).body).data;

test('a message has the action, the time and the ids', () => {
  const { id, body } = messageFor('hook', event);
  expect(id).toBe('msg_hook_42');
  expect(JSON.parse(body)).toEqual({
    type: 'contact.added',
    timestamp: '1970-01-01T00:00:00.000Z',
    data: { eventId: '42', organisationId: 'org', contactpersoonId: UUID },
  });
});

test.each([
  ['an address', { subject: 'anna@voorbeeld.example' }],
  ['a username from LDAP', { action: 'account.disabled' }],
  ['the subject of an action that is not known', { action: 'not.known' }],
  ['an actor or details', { subject: null, actor: 'anna', details: { reason: 'Anna', owner: UUID } }],
])('a message does not hold %s', (_what, changes) => {
  expect(dataOf(changes)).toEqual({ eventId: '42', organisationId: 'org' });
});

test('the pause doubles from a second to an hour', () => {
  expect([0, 1, 2, 11, 12, 5_000].map(pauseSeconds)).toEqual([1, 2, 4, 2_048, 3_600, 3_600]);
});

test('a webhook is ok, failing or off', () => {
  const states = [
    { enabled: true, lastError: null },
    { enabled: true, lastError: 'no' },
    { enabled: false, lastError: 'no' },
  ].map(stateOf);
  expect(states).toEqual(['ok', 'failing', 'off']);
  expect(WEBHOOK_STATES).toEqual(states);
});

test("a webhook's audit event has only the origin of its URL", () => {
  const webhook = { id: UUID, url: 'https://partner.example:8443/token?key=token' };
  expect(webhookEntry('admin', 'webhook.disabled', webhook, { reason: 'why' })).toEqual({
    actor: 'admin',
    action: 'webhook.disabled',
    organisationId: null,
    subject: UUID,
    details: { origin: 'https://partner.example:8443', reason: 'why' },
  });
});
