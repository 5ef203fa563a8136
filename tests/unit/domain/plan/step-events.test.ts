import { expect, test } from '@jest/globals';
import type { Referrer, Status } from '../../../../src/domain/catalogue.js';
import { applyEffect } from '../../../../src/domain/plan/effects.js';
import { eventsForWhatHappened, isAudited } from '../../../../src/domain/plan/step-events.js';
import type { AuditEntry } from '../../../../src/domain/records.js';
import type { Situation } from '../../../../src/domain/situation.js';
import type { Step } from '../../../../src/domain/steps.js';
import {
  ANNA,
  aReferrer,
  BO,
  CAS,
  emptySituation,
  join,
  NOW,
  outsider,
  runSync,
  settled,
} from '../../../support/situations/examples.js';
import { actions } from '../../../support/situations/register.js';
import { aStep } from '../../../support/situations/steps.js';

const ofAnna = (kind: Step['kind'], rest: object = {}) => aStep(kind, { username: ANNA, ...rest });
const audited = (situation: Situation, step: Step) => eventsForWhatHappened(situation, [step]);

test.each<[string, Status, Step, Partial<AuditEntry>]>([
  ['owner.changed', 'ACTIEF', aStep('LINK_ORGANISATION'), { subject: 'root' }],
  ['entity.renamed', 'ACTIEF', aStep('RENAME_ENTITY'), { details: { name: 'Ede' } }],
  ['entity.switched', 'INACTIEF', aStep('SWITCH_ENTITY'), { details: { active: true } }],
  ['member.added', 'ACTIEF', aStep('ADD_MEMBER'), { subject: 'awit' }],
  ['member.removed', 'ACTIEF', ofAnna('REMOVE_MEMBER'), { subject: ANNA }],
  ['account.enabled', 'INACTIEF', ofAnna('ENABLE_ACCOUNT'), { subject: ANNA }],
  ['account.disabled', 'ACTIEF', ofAnna('DISABLE_ACCOUNT'), { subject: ANNA }],
  ['account.renamed', 'ACTIEF', ofAnna('RENAME_ACCOUNT'), { subject: ANNA }],
  ['account.address', 'ACTIEF', ofAnna('SET_ACCOUNT_ADDRESS'), { subject: ANNA }],
  ['account.manager', 'ACTIEF', ofAnna('SET_ACCOUNT_MANAGER'), { subject: ANNA }],
  ['group.added', 'ACTIEF', ofAnna('ADD_TO_GROUP'), { subject: ANNA, details: { group: 'staff' } }],
  [
    'group.removed',
    'ACTIEF',
    ofAnna('REMOVE_FROM_GROUP', { group: 'gebruik-raadpleger' }),
    { subject: ANNA, details: { group: 'gebruik-raadpleger' } },
  ],
])("%s is audited in its caller's name once its result shows, and not before", (action, status, step, rest) => {
  const { situation, organisation } = settled(status);
  organisation.progress.actor = 'root';
  expect([audited(emptySituation(status), step), audited(situation, step)]).toEqual([[], []]);
  applyEffect(situation, step, NOW);
  expect(audited(situation, step)).toEqual([{ actor: 'root', organisationId: 'bergen', action, ...rest }]);
});

test("a contact's new owner is audited once that contact shows it", () => {
  const { situation } = settled();
  const { id: contactId } = join(situation, { email: BO });
  const step = aStep('LINK_CONTACT', { contactId, owner: ANNA });
  expect(audited(situation, step)).toEqual([]);
  runSync(situation);
  applyEffect(situation, step, NOW);
  expect(audited(situation, step)).toMatchObject([
    { action: 'contact.owner', subject: contactId, details: { owner: ANNA } },
  ]);
});

test('an entity is audited as created once it is there', () => {
  expect(audited(emptySituation('ACTIEF'), aStep('CREATE_ENTITY'))).toEqual([]);
  expect(actions(audited(settled().situation, aStep('CREATE_ENTITY')))).toEqual(['entity.created']);
});

test('an account is audited as created only if the gateway made it', () => {
  const { situation } = settled();
  outsider(situation, BO);
  const steps = [ANNA, BO, CAS].map((username) => aStep('CREATE_ACCOUNT', { username }));
  expect(eventsForWhatHappened(situation, steps)).toMatchObject([
    { action: 'account.created', subject: ANNA, details: { groups: ['staff'] } },
  ]);
});

test('an adoption and an invitation are audited as they are taken', () => {
  expect(eventsForWhatHappened(settled().situation, [aStep('ADOPT_ACCOUNT'), aStep('MAIL_INVITATION')])).toMatchObject([
    { action: 'account.adopted', subject: 'awit', details: { passwordLink: false } },
    { action: 'invitation.sent', subject: 'contact-1' },
  ]);
});

test('writing accepted data, or linking without a new owner, has no event of its own', () => {
  const { situation } = settled();
  const quiet = [
    aStep('UPDATE_CONTACT'),
    aStep('LINK_CONTACT', { newOwner: false }),
    aStep('LINK_ORGANISATION', { newOwner: false }),
  ];
  expect([...quiet, aStep('ADD_MEMBER')].map((step) => isAudited(situation, step))).toEqual([
    false,
    false,
    false,
    true,
  ]);
  expect(eventsForWhatHappened(situation, quiet)).toEqual([]);
});

test('an object is audited as moved once a reading no longer has it as it was', () => {
  const { situation } = settled();
  const eventsWith = (referrers?: Referrer[]) => audited({ ...situation, referrers }, aStep('MOVE_OBJECT'));
  const details = { schema: 'contract', properties: ['afnemer'], sourceIds: ['ede'] };
  const moved = [expect.objectContaining({ action: 'object.moved', subject: 'contract-1', details })];
  expect([eventsWith(undefined), eventsWith([aReferrer({ objectId: 'other' }), aReferrer()])]).toEqual([[], []]);
  expect(eventsWith([aReferrer({ objectId: 'other' })])).toEqual(moved);
  expect(eventsWith([aReferrer({ properties: [], inEntity: true })])).toEqual(moved);
});
