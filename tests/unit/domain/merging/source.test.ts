import { describe, expect, test } from '@jest/globals';
import type { Status } from '../../../../src/domain/catalogue.js';
import { eraseContact } from '../../../../src/domain/contact-edits.js';
import { deleteOrganisation } from '../../../../src/domain/edits.js';
import { heldChanges } from '../../../../src/domain/held-changes.js';
import { closeSource } from '../../../../src/domain/merging/merge.js';
import { applyEffect } from '../../../../src/domain/plan/effects.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { statusOf } from '../../../../src/domain/record-state.js';
import { rejectRegistration } from '../../../../src/domain/review.js';
import {
  aReferrer,
  BO,
  CAS,
  colleague,
  editByManager,
  join,
  kinds,
  later,
  NOW,
  runSync,
  SERVICE_ACCOUNT,
} from '../../../support/situations/examples.js';
import { EVA, parties } from '../../../support/situations/merging.js';
import { contactObject, editInRegister } from '../../../support/situations/register.js';
import { aStep } from '../../../support/situations/steps.js';

function merged(status?: Status) {
  const built = parties(status);
  built.ede.stores = ['mergedInto'];
  built.merge();
  return built;
}

describe('until the target has everything, the source', () => {
  test('stays as it is: active, with its members and its owner, and without mail', () => {
    const { ede, source } = merged();
    source.activationAnnounced = false;
    expect([runSync(ede), statusOf(source)]).toEqual([[], 'ACTIEF']);
  });

  test('keeps the object of somebody in both, since others may refer to it, unless they are erased', () => {
    const { bergen, ede, source, merge } = parties();
    const [bo, cas] = [BO, CAS].map((email) => colleague(ede, email).contact);
    for (const email of [BO, CAS]) join(bergen, { email });
    merge();
    eraseContact(source, cas);
    const deleted = () => runSync(ede).flatMap((step) => (step.kind === 'DELETE_CONTACT' ? step.contactId : []));
    expect(deleted()).toEqual([cas.id]);
    closeSource(source, NOW);
    expect(deleted()).toEqual([bo.id]);
  });

  test('does not take back a contact whose object still points at it', () => {
    const { source, eva } = merged();
    editInRegister(source, ({ contacts }) =>
      contacts.push(eva.seen!, contactObject(BO, [], { organisationId: 'ede' })),
    );
    expect(source.contacts.map(({ id }) => id)).toEqual([BO]);
  });
});

describe('a source that is closed', () => {
  test('becomes inactive, loses its members and then names its successor; nobody is disabled', () => {
    const { bergen, ede, source } = merged();
    runSync(bergen);
    closeSource(source, NOW);
    expect(statusOf(source)).toBe('INACTIEF');
    expect(kinds(plan(ede))).not.toContain('RELATE_ORGANISATION');
    runSync(ede);
    expect(source.seen).toMatchObject({ owner: SERVICE_ACCOUNT, fields: { status: 'INACTIEF' } });
    expect([source.seen?.fields.extra, source.rejection]).toEqual([{ mergedInto: 'bergen' }, undefined]);
    expect(source.entity).toMatchObject({ active: false, members: [SERVICE_ACCOUNT] });
    expect(ede.accounts.get(EVA)?.seen?.enabled).toBe(true);
  });

  test.each([[[]], [undefined]])('has its successor only in the ledger where the schema has %j', (stores) => {
    const { ede, source } = merged();
    closeSource(source, NOW);
    expect(kinds(runSync({ ...ede, stores }))).not.toContain('RELATE_ORGANISATION');
  });

  test('names no successor before that, also when it is inactive', () => {
    const { ede, source } = merged();
    editInRegister(source, ({ object }) => (object.fields.status = 'INACTIEF'));
    expect(kinds(runSync(ede))).not.toContain('RELATE_ORGANISATION');
  });

  test.each<[Status, boolean, Status]>([
    ['ACTIEF', false, 'INACTIEF'],
    ['ACTIEF', true, 'INACTIEF'],
    ['CONCEPT', false, 'CONCEPT'],
  ])('stays inactive when %s is written in the register (trusted: %s)', (status, trustRegister, stored) => {
    const { ede, source } = merged();
    closeSource(source, NOW);
    runSync(ede);
    editInRegister(source, ({ object }) => (object.fields.status = status), { trustRegister });
    expect([statusOf(source), heldChanges(source)]).toEqual(['INACTIEF', []]);
    runSync(ede);
    expect(source.seen?.fields.status).toBe(stored);
  });

  test('that was waiting is rejected, and one that was rejected keeps its reason and its time', () => {
    const [waiting, rejected] = [merged('CONCEPT').source, merged('CONCEPT').source];
    rejectRegistration(rejected, 'Dubbel', NOW);
    for (const source of [waiting, rejected]) closeSource(source, later(60));
    expect([waiting.rejection, rejected.rejection]).toEqual([
      { at: later(60).toISOString(), reason: null },
      { at: NOW.toISOString(), reason: 'Dubbel' },
    ]);
  });

  test('loses its members also where they did not move, since it was never approved', () => {
    const { ede, source } = merged('CONCEPT');
    editByManager(source, source.contacts[0], { functie: 'Bode' });
    expect(kinds(runSync(ede))).toEqual(['UPDATE_CONTACT']);
    closeSource(source, NOW);
    expect(runSync(ede)).toContainEqual({ kind: 'REMOVE_MEMBER', username: EVA });
  });

  test('that was deleted meanwhile gets no status', () => {
    const { source } = merged();
    deleteOrganisation(source, 'gone');
    closeSource(source, NOW);
    expect([source.merge?.closed, source.pending]).toEqual([true, {}]);
  });
});

test('an organisation that is no source is not closed', () => {
  const { target } = merged();
  closeSource(target, NOW);
  expect(statusOf(target)).toBe('ACTIEF');
});

describe('objects that refer to a source', () => {
  const others = [aReferrer({ schemaId: 8 }), aReferrer({ objectId: 'contract-2' })];

  test('are each moved once, when the target has its entity', () => {
    const { bergen, target } = parties();
    bergen.referrers = [aReferrer(), ...others];
    const moves = bergen.referrers.map((referrer) => ({ kind: 'MOVE_OBJECT', ...referrer }));
    target.entity = null;
    expect(kinds(plan(bergen))).toEqual(['CREATE_ENTITY']);
    expect(runSync(bergen).filter(({ kind }) => kind === 'MOVE_OBJECT')).toEqual(moves);
  });

  test('are left with what the server did not move', () => {
    const { bergen } = parties();
    const referrers = [...others, aReferrer({ inEntity: true })];
    const left = aReferrer({ properties: [], inEntity: true });
    applyEffect({ ...bergen, referrers }, aStep('MOVE_OBJECT'), NOW, { referrer: left });
    expect(referrers).toEqual([...others, left]);
    for (let times = 0; times < 2; times += 1) applyEffect({ ...bergen, referrers }, aStep('MOVE_OBJECT'), NOW);
    expect(referrers).toEqual(others);
  });
});
