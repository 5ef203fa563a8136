import { expect, test } from '@jest/globals';
import { problem } from '../../../src/domain/problems.js';
import type { AuditEvent } from '../../../src/domain/records.js';
import type { Caller } from '../../../src/services/access/caller.js';
import { eventsAsSeenBy, problemsAsSeenBy } from '../../../src/services/audit/hidden-names.js';
import { withCallers, type Caller as Kind } from '../../support/situations/callers.js';
import { ANNA, BO, inEde, NOW } from '../../support/situations/examples.js';

/** Root, Bo and Eva are administrators. Bo is also a contact in Bergen, and Eva one in Ede. */
function callerOf(kind: Kind): Caller {
  const memberships = new Map([
    ['root', []],
    [BO, [inEde(), inEde({ organisationId: 'bergen' })]],
    ['eva', [inEde()]],
  ]);
  const loaders = {
    user: (name: string) => ({ view: name === 'gone' ? null : { admin: memberships.has(name) } }),
    memberships: (name: string) => memberships.get(name) ?? [],
  };
  return { rights: withCallers().callers[kind], loaders } as unknown as Caller;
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

test.each<[Kind, string[]]>([
  ['manager', ['administrator', 'administrator', BO, ANNA, 'gone']],
  ['reviewer', ['administrator', 'eva', BO, ANNA, 'gone']],
  ['administrator', NAMES],
])('events name to a %s only the administrators that they can see anyway', async (caller, shown) => {
  expect(await eventsAsSeenBy(callerOf(caller), NAMES.map(eventBy))).toEqual(shown.map(eventBy));
});

test('only an administrator reads where a webhook goes', async () => {
  const event = { ...eventBy(ANNA), action: 'webhook.created', details: { origin: 'https://partner.example' } };
  expect(await eventsAsSeenBy(callerOf('reviewer'), [event])).toEqual([{ ...event, details: null }]);
  expect(await eventsAsSeenBy(callerOf('administrator'), [event])).toEqual([event]);
});

test.each<[Kind, string]>([
  ['contact', 'administrator'],
  ['administrator', 'root'],
])('a problem about an administrator reads to a %s as about %s', async (caller, shown) => {
  const problems = (name: string) => [
    problem(
      'UPSTREAM_FAILED',
      { en: `Add ${name} to the entity: No.`, nl: `Het account ${name} toevoegen is niet gelukt.` },
      name,
    ),
    problem('UPSTREAM_BUSY', { en: 'Wait.', nl: 'Wacht.' }),
  ];
  expect(await problemsAsSeenBy(callerOf(caller), problems('root'))).toEqual(problems(shown));
});

test('problems about nobody are given at once', () => {
  const problems = [problem('UPSTREAM_BUSY', { en: 'Wait.', nl: 'Wacht.' })];
  expect(problemsAsSeenBy(callerOf('contact'), problems)).toEqual(problems);
});

test.each([null, 'root'])('a problem about %s that was stored in English only gets its Dutch', async (subject) => {
  const [seen] = await problemsAsSeenBy(callerOf('contact'), [{ code: 'UPSTREAM_BUSY', message: 'Wait.', subject }]);
  expect(seen).toMatchObject({ message: 'Wait.', dutch: expect.stringContaining('later vanzelf verder') });
});
