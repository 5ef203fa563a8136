import { describe, expect, test } from '@jest/globals';
import { STATUSES, type Standing, type Status } from '../../../src/domain/catalogue.js';
import { editOrganisation } from '../../../src/domain/edits.js';
import { approveHeldChanges, heldChanges } from '../../../src/domain/held-changes.js';
import { diagnose } from '../../../src/domain/plan/diagnose.js';
import { plan } from '../../../src/domain/plan/plan.js';
import { syncStateOf } from '../../../src/domain/record-state.js';
import { undoingOf } from '../../../src/domain/rejections.js';
import { standingChange, standingOfNew, statusIn } from '../../../src/domain/standing.js';
import { describeStep } from '../../../src/domain/steps.js';
import { kinds, runSync, settled } from '../../support/situations/examples.js';
import { editInRegister, unadopted } from '../../support/situations/register.js';

const NEXT: Record<Status, Status[]> = { CONCEPT: ['ACTIEF'], ACTIEF: ['INACTIEF'], INACTIEF: ['ACTIEF'] };
const USUAL: Record<Status, Partial<Standing>> = {
  CONCEPT: { review: 'pending', published: false },
  ACTIEF: { review: 'active', published: true },
  INACTIEF: { review: 'active', published: false },
};

function under2026(stored: Status, rest: Partial<Standing> = USUAL[stored]) {
  const example = settled(stored);
  example.organisation.seen!.standing = { stored, next: NEXT[stored], ...rest };
  const writeThere = (change: Partial<Standing>) =>
    editInRegister(example.organisation, ({ object }) => {
      const standing = Object.assign(object.standing!, change);
      Object.assign(standing, { next: NEXT[standing.stored], ...change });
      object.fields.status = statusIn(standing);
    });
  return { ...example, writeThere, codes: () => diagnose(example.situation).map(({ code }) => code) };
}

test.each<[Omit<Standing, 'next'>, Status]>([
  [{ stored: 'CONCEPT' }, 'CONCEPT'],
  [{ stored: 'CONCEPT', review: 'pending' }, 'CONCEPT'],
  [{ stored: 'CONCEPT', review: 'active' }, 'ACTIEF'],
  [{ stored: 'CONCEPT', review: 'rejected' }, 'INACTIEF'],
  [{ stored: 'ACTIEF', review: 'pending' }, 'ACTIEF'],
  [{ stored: 'ACTIEF', review: 'rejected' }, 'INACTIEF'],
  [{ stored: 'ACTIEF', merged: true }, 'ACTIEF'],
  [{ stored: 'INACTIEF', review: 'active' }, 'INACTIEF'],
  [{ stored: 'INACTIEF', review: 'pending' }, 'CONCEPT'],
  [{ stored: 'INACTIEF', review: 'pending', merged: true }, 'INACTIEF'],
])('%j reads as %s', (standing, status) => expect(statusIn(standing)).toBe(status));

test.each<[Status, Status, object]>([
  ['CONCEPT', 'CONCEPT', { review: 'pending', published: false }],
  ['ACTIEF', 'CONCEPT', { review: 'active', published: true }],
  ['INACTIEF', 'CONCEPT', { review: 'rejected', published: false }],
  ['INACTIEF', 'INACTIEF', { review: null, published: false }],
])('a new %s organisation that is stored as %s gets %j', (wanted, stored, marks) =>
  expect(standingOfNew(wanted, stored)).toEqual({ stored, ...marks }),
);

describe('a change of status', () => {
  test.each<[Status, Status, object, string[]]>([
    ['CONCEPT', 'ACTIEF', { stored: 'ACTIEF', review: 'active', published: true }, []],
    ['CONCEPT', 'INACTIEF', { review: 'rejected' }, ['STATUS_SUBSTITUTED']],
    ['ACTIEF', 'INACTIEF', { stored: 'INACTIEF', published: false }, []],
    ['ACTIEF', 'CONCEPT', { stored: 'INACTIEF', review: 'pending', published: false }, ['STATUS_SUBSTITUTED']],
    ['INACTIEF', 'ACTIEF', { stored: 'ACTIEF', published: true }, []],
    ['INACTIEF', 'CONCEPT', { review: 'pending' }, ['STATUS_SUBSTITUTED']],
  ])('from %s to %s writes %j', (from, status, change, problems) => {
    const { situation, organisation, account, codes } = under2026(from);
    editOrganisation(organisation, { status });
    expect(standingChange(organisation)).toEqual(change);
    expect(codes()).not.toContain('STATUS_NOT_STORED');

    runSync(situation);
    expect([organisation.approvedStatus, organisation.pending, codes()]).toEqual([status, {}, problems]);
    expect(account.seen.enabled).toBe(status === 'ACTIEF');
    expect(syncStateOf({ ...organisation.progress, dueAt: null, problems: diagnose(situation) })).toBe('IN_SYNC');
  });

  test.each(STATUSES.flatMap((from) => STATUSES.filter((to) => to !== from).map((to) => [from, to])))(
    'from %s to %s governs the accounts where nothing can store it',
    (from, status) => {
      const { situation, organisation, account, codes } = under2026(from, { next: [] });
      editOrganisation(organisation, { status, plaats: 'Bergen' });
      const steps = runSync(situation);

      const writes = steps.filter(({ kind }) => kind === 'UPDATE_ORGANISATION');
      expect(writes).toEqual([{ kind: 'UPDATE_ORGANISATION', patch: { plaats: 'Bergen' } }]);
      expect([organisation.approvedStatus, account.seen.enabled]).toEqual([status, status === 'ACTIEF']);
      expect(kinds(steps).includes('MAIL_ACTIVATION')).toBe(status === 'ACTIEF');
      expect(codes()).toEqual([[from, status].includes('ACTIEF') ? 'STATUS_NOT_STORED' : 'STATUS_SUBSTITUTED']);
    },
  );

  test('takes a draft back to a draft where the lifecycle has that step', () => {
    const { organisation } = under2026('ACTIEF', { next: ['CONCEPT', 'INACTIEF'] });
    editOrganisation(organisation, { status: 'INACTIEF' });
    expect(standingChange(organisation)).toEqual({ stored: 'INACTIEF' });
  });

  test('is announced only once it is written, and says in a dry run that it publishes', () => {
    const { situation, organisation } = under2026('CONCEPT');
    editOrganisation(organisation, { status: 'ACTIEF' });
    const steps = plan(situation);
    expect(kinds(steps)).not.toContain('MAIL_ACTIVATION');
    expect(describeStep(steps[0])).toBe('Write status to the organisation object, and publish it');
  });
});

describe('a change in the register', () => {
  test('that approves is held, and not public until it is approved here', () => {
    const { situation, organisation, writeThere, codes } = under2026('CONCEPT');
    writeThere({ review: 'active', published: true });
    expect([standingChange(organisation), codes()]).toEqual([{ published: false }, ['UNAPPROVED_CHANGE']]);
    expect(describeStep(plan(situation)[0])).toMatch(/end its publication$/);
    runSync(situation);

    approveHeldChanges(organisation);
    expect(standingChange(organisation)).toEqual({ stored: 'ACTIEF', published: true });
  });

  test('that activates is rejected by the nearest status that can be stored', () => {
    const { organisation, writeThere, codes } = under2026('CONCEPT');
    writeThere({ stored: 'ACTIEF' });
    expect([standingChange(organisation), codes()]).toEqual([{}, ['UNAPPROVED_CHANGE']]);
    undoingOf(organisation, heldChanges(organisation)[0], { holders: [], allowsStatus: () => true }).carryOut!();
    expect(standingChange(organisation)).toEqual({ stored: 'INACTIEF', review: 'rejected' });
  });

  test("to an active organisation's review or publication is left as it is", () => {
    const { organisation, writeThere } = under2026('ACTIEF');
    writeThere({ review: null, published: false });
    expect(standingChange(organisation)).toEqual({});
  });

  test.each([
    ['pending', 'CONCEPT'],
    ['active', 'ACTIEF'],
  ] as const)('before adoption: an active one whose review is %s counts as %s', (review, status) => {
    const { organisation } = unadopted();
    editInRegister(organisation, ({ object }) => {
      object.standing = { stored: 'ACTIEF', next: [], review };
      object.fields.status = 'ACTIEF';
    });
    expect(organisation.approvedStatus).toBe(status);
  });
});
