import { expect, test } from '@jest/globals';
import { problem } from '../../../src/domain/problems.js';
import type { AuditEvent } from '../../../src/domain/records.js';
import type { Session } from '../../../src/services/access/session.js';
import { eventsAsSeenBy, problemsAsSeenBy } from '../../../src/services/audit/hidden-names.js';
import { withCallers, type Caller } from '../../support/situations/callers.js';
import { ANNA, BO, inEde, NOW } from '../../support/situations/examples.js';

/** Root, Bo and Eva are administrators. Bo is also a contact in Bergen, and Eva one in Ede. */
function sessionOf(caller: Caller): Session {
  const memberships = new Map([
    ['root', []],
    [BO, [inEde(), inEde({ organisationId: 'bergen' })]],
    ['eva', [inEde()]],
  ]);
  const loaders = {
    user: (name: string) => ({ view: name === 'gone' ? null : { admin: memberships.has(name) } }),
    memberships: (name: string) => memberships.get(name) ?? [],
  };
  return { rights: withCallers().callers[caller], loaders } as unknown as Session;
}

const eventBy = (actor: string): AuditEvent => ({
  id: '1',
  at: NOW,
  action: 'x',
  organisationId: 'bergen',
  actor,
  subject: actor,
  details: { owner: actor },
});
const NAMES = ['root', 'eva', BO, ANNA, 'gone'];

test.each<[Caller, string[]]>([
  ['manager', ['administrator', 'administrator', BO, ANNA, 'gone']],
  ['reviewer', ['administrator', 'eva', BO, ANNA, 'gone']],
  ['administrator', NAMES],
])('events name to a %s only the administrators that they can see anyway', async (caller, shown) => {
  expect(await eventsAsSeenBy(sessionOf(caller), NAMES.map(eventBy))).toEqual(shown.map(eventBy));
});

test.each<[Caller, string]>([
  ['contact', 'administrator'],
  ['administrator', 'root'],
])('a problem about an administrator reads to a %s as about %s', async (caller, shown) => {
  const problems = (name: string) => [
    problem('UPSTREAM_FAILED', `Add ${name} to the entity: No.`, name),
    problem('UPSTREAM_BUSY', 'Wait.'),
  ];
  expect(await problemsAsSeenBy(sessionOf(caller), problems('root'))).toEqual(problems(shown));
});

test('problems about nobody are given at once', () => {
  const problems = [problem('UPSTREAM_BUSY', 'Wait.')];
  expect(problemsAsSeenBy(sessionOf('contact'), problems)).toBe(problems);
});
