import { describe, expect, test } from '@jest/globals';
import { distrustOrganisation } from '../../../src/domain/backup.js';
import type { Status } from '../../../src/domain/catalogue.js';
import { deleteOrganisation, editOrganisation, restoreOrganisation } from '../../../src/domain/edits.js';
import { heldChanges } from '../../../src/domain/held-changes.js';
import { mergeInto } from '../../../src/domain/merging/merge.js';
import { statusOf } from '../../../src/domain/record-state.js';
import type { OrganisationRecord } from '../../../src/domain/records.js';
import {
  accessCheckedAt,
  clearOut,
  noteDecision,
  registrantOf,
  rejectRegistration,
  retainedSince,
  reviewStateOf,
} from '../../../src/domain/review.js';
import { ANNA, BO, emptySituation, join, later, NOW, runSync, settled } from '../../support/situations/examples.js';
import { editInRegister, heldContact, unadopted } from '../../support/situations/register.js';

type Edit = (record: OrganisationRecord) => unknown;
const setStatus = (status: Status) => (record: OrganisationRecord) => editOrganisation(record, { status });
const writeStatus = (status: Status) => (record: OrganisationRecord) =>
  editInRegister(record, ({ object }) => (object.fields.status = status));
const reject: Edit = (record) => rejectRegistration(record, 'Dubbel', NOW);

function rejected() {
  const built = settled('CONCEPT');
  reject(built.organisation);
  runSync(built.situation);
  return built;
}

test('a registration waits, also when it is switched off, and one that was ever active is approved', () => {
  const [waiting, approved] = [settled('CONCEPT').organisation, settled('ACTIEF').organisation];
  [waiting, approved].forEach(setStatus('INACTIEF'));
  expect([waiting, approved].map(reviewStateOf)).toEqual(['WAITING', 'APPROVED']);
});

describe('a rejected registration', () => {
  test('is inactive in the register, which does not get the reason', () => {
    const { organisation } = rejected();
    expect(organisation.rejection).toEqual({ at: NOW.toISOString(), reason: 'Dubbel' });
    expect(organisation.seen?.fields.status).toBe('INACTIEF');
    expect(JSON.stringify(organisation.seen)).not.toContain('Dubbel');
  });

  test.each<[string, Edit, string, Status]>([
    ['an activation', setStatus('ACTIEF'), 'APPROVED', 'ACTIEF'],
    ['going back to CONCEPT', setStatus('CONCEPT'), 'WAITING', 'CONCEPT'],
    ['a deactivation', setStatus('INACTIEF'), 'REJECTED', 'INACTIEF'],
    ['CONCEPT in the register', writeStatus('CONCEPT'), 'REJECTED', 'INACTIEF'],
    ['ACTIEF in the register', writeStatus('ACTIEF'), 'REJECTED', 'INACTIEF'],
  ])('after %s', (_title, edit, state, status) => {
    const { organisation } = rejected();
    edit(organisation);
    expect([reviewStateOf(organisation), statusOf(organisation)]).toEqual([state, status]);
    expect('rejection' in organisation).toBe(state === 'REJECTED');
  });

  test('is kept from the time of its rejection', () => {
    expect([rejected(), settled('CONCEPT')].map(({ organisation }) => retainedSince(organisation))).toEqual([
      NOW.getTime(),
      null,
    ]);
  });

  test.each<[string, Edit]>([
    ['is activated', setStatus('ACTIEF')],
    ['has a held activation', writeStatus('ACTIEF')],
    ['has a held contact', (record) => heldContact(record, BO)],
    ['is deleted already', (record) => deleteOrganisation(record)],
    ['is restored', (record) => [deleteOrganisation(record), restoreOrganisation(record)]],
    ['comes from a backup', (record) => distrustOrganisation(record, NOW)],
    ['is being merged', (record) => mergeInto(settled().organisation, record, NOW)],
  ])('is not cleared out when it %s', (_title, edit) => {
    const { organisation } = rejected();
    edit(organisation);
    expect(retainedSince(organisation)).toBeNull();
  });

  test('that was restored is cleared out once it is rejected again', () => {
    const { organisation } = rejected();
    restoreOrganisation(organisation);
    rejectRegistration(organisation, null, later(60));
    expect([heldChanges(organisation), retainedSince(organisation)]).toEqual([[], later(60).getTime()]);
  });

  test('is cleared out by deleting it, and blanking its contacts before they go', () => {
    const { situation, organisation, contact } = rejected();
    clearOut(organisation);
    expect(runSync(situation)).toContainEqual({ kind: 'DELETE_CONTACT', contactId: contact.id, blankFirst: true });
    expect(organisation).toMatchObject({ life: 'gone', contacts: [] });
  });
});

describe('the time of a decision', () => {
  /** The edits are stored a minute apart, the first a minute after NOW. */
  function timesAfter(record: OrganisationRecord, ...edits: Edit[]) {
    edits.forEach((edit, index) => {
      const before = structuredClone(record);
      edit(record);
      noteDecision(record, before, later(60 * (index + 1)));
    });
    const minuteOf = (time?: string) => time && (Date.parse(time) - NOW.getTime()) / 60_000;
    return { approved: minuteOf(record.approvedAt), decided: minuteOf(record.decidedAt) };
  }

  test.each<[string, Edit[], object]>([
    ['a deactivation', [setStatus('INACTIEF')], {}],
    ['an activation', [setStatus('ACTIEF')], { approved: 1, decided: 1 }],
    ['a second activation', (['ACTIEF', 'CONCEPT', 'ACTIEF'] as const).map(setStatus), { approved: 1, decided: 1 }],
    ['a rejection', [reject], { decided: 1 }],
    [
      'a rejection that is taken back',
      [reject, setStatus('CONCEPT'), setStatus('ACTIEF')],
      { approved: 3, decided: 1 },
    ],
  ])('after %s', (_title, edits, expected) => {
    expect(timesAfter(settled('CONCEPT').organisation, ...edits)).toEqual(expected);
  });

  test('is none for one that began as active, and so never waited', () => {
    const { organisation } = settled('ACTIEF');
    noteDecision(organisation, undefined, NOW);
    expect(timesAfter(organisation, setStatus('INACTIEF'))).toEqual({ approved: 0 });
  });

  test('is not known for one that the gateway has not adopted', () => {
    const { organisation } = unadopted(null, { status: 'CONCEPT' });
    expect(timesAfter(organisation, writeStatus('ACTIEF'))).toEqual({});
    expect(reviewStateOf(organisation)).toBe('APPROVED');
  });
});

test("a contact's access counts from when it was confirmed, or else made; a held or unwritten one has none", () => {
  const { situation, organisation, contact } = settled();
  editInRegister(organisation, ({ contacts }) => (contacts[0].createdAt = NOW.toISOString()));
  expect(accessCheckedAt(contact)).toBe(NOW.getTime());
  contact.accessReviewedAt = later(60).toISOString();
  expect(accessCheckedAt(contact)).toBe(later(60).getTime());

  const held = heldContact(organisation, BO, [], { createdAt: NOW.toISOString() });
  expect([held, join(situation, { email: 'cas@bergen.example' })].map(accessCheckedAt)).toEqual([null, null]);
});

test("mail about a registration goes to its first contact, or else to the organisation's address", () => {
  const situation = emptySituation('CONCEPT');
  const { organisation } = situation;
  expect(registrantOf(organisation)).toBeNull();
  editOrganisation(organisation, { email: 'Info@Bergen.example' });
  expect(registrantOf(organisation)).toBe('info@bergen.example');
  for (const email of [ANNA, BO]) join(situation, { email });
  expect(registrantOf(organisation)).toBe(ANNA);
});
