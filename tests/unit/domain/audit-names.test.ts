import { expect, test } from '@jest/globals';
import { namesIn, withNames } from '../../../src/domain/audit-names.js';
import type { AuditEntry } from '../../../src/domain/records.js';
import { ANNA, BO } from '../../support/situations/examples.js';

const CONTACT_ID = '0b9f6c1e-52d4-4a7b-9c3e-7f1a2b3c4d5e';
const marked = (event: Partial<AuditEntry>) => withNames({ actor: 'system', ...event }, (name) => `<${name}>`);

test('the actor and the subject are people', () => {
  expect(marked({ actor: 'root', subject: 'awit', action: 'x' })).toEqual({
    actor: '<root>',
    subject: '<awit>',
    action: 'x',
  });
});

test.each(['system', 'anonymous'])('%s is nobody, and neither is the id of a contact', (actor) => {
  expect(namesIn([{ actor, action: 'contact.owner', subject: CONTACT_ID, details: null }])).toEqual([]);
});

test.each(['account.disabled', 'member.added', 'group.removed', 'owner.changed', 'sync.problem'])(
  'the subject of %s is a person, also when their username is a UUID',
  (action) => {
    expect(marked({ action, subject: CONTACT_ID }).subject).toBe(`<${CONTACT_ID}>`);
  },
);

test('an owner, a username and an address are names at any depth, and other values stay', () => {
  const details = { owner: 'a', changes: [{ username: 'b', address: ['c', null] }], group: 'd', count: 1 };
  expect(marked({ details }).details).toEqual({
    ...details,
    owner: '<a>',
    changes: [{ username: '<b>', address: ['<c>', null] }],
  });
});

test('an address is found in any text, without the full stop after it', () => {
  const details = { reason: `Asked by ${ANNA}.`, message: "Mail (rené.o'neil@ede.example) or 1@2" };
  expect(marked({ details }).details).toEqual({
    reason: `Asked by <${ANNA}>.`,
    message: "Mail (<rené.o'neil@ede.example>) or <1@2>",
  });
});

test('a message names its subject as a whole word only', () => {
  const details = { message: `a.b is not axb, xa.b or a.bc but a.b: ask ${BO} for a.b`, reason: 'a.b' };
  expect(marked({ subject: 'a.b', details }).details).toEqual({
    message: `<a.b> is not axb, xa.b or a.bc but <a.b>: ask <${BO}> for <a.b>`,
    reason: 'a.b',
  });
});

test('each name is listed once', () => {
  expect(namesIn([{ actor: 'root', subject: ANNA }, { actor: ANNA }])).toEqual(['root', ANNA]);
});
