import { describe, expect, test } from '@jest/globals';
import type { RegisterObservation } from '../../../../src/domain/absorb/observation.js';
import { absorbRegister } from '../../../../src/domain/absorb/register.js';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import { deleteOrganisation } from '../../../../src/domain/edits.js';
import { heldChanges } from '../../../../src/domain/held-changes.js';
import { pendingWrites } from '../../../../src/domain/plan/objects.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { findContact, isActive, rolesOf } from '../../../../src/domain/record-state.js';
import type { AccountLink } from '../../../../src/domain/records.js';
import {
  ANNA,
  BO,
  CAS,
  CATALOGUE_WIDE,
  colleague,
  kinds,
  later,
  MANAGER,
  outsider,
  READER,
  settled,
} from '../../../support/situations/examples.js';
import {
  actions,
  contactObject,
  discovered,
  editInRegister,
  heldContact,
  readingAfter,
  RULES,
  unadopted,
} from '../../../support/situations/register.js';

const entityWith = (...members: string[]) => ({ name: 'Bergen', active: true, members });

test('a part that could not be read, or an empty list, changes nothing', () => {
  const { organisation } = settled();
  const before = structuredClone(organisation);
  expect(absorbRegister(organisation, {}, RULES)).toEqual([]);
  expect(absorbRegister(organisation, { contacts: { found: [], goneIds: [] } }, RULES)).toEqual([]);
  expect(absorbRegister(organisation, { entity: organisation.entity }, RULES)).toEqual([]);
  expect(organisation).toEqual(before);
});

test('an entity that is gone is made again', () => {
  const { situation, organisation } = settled();
  absorbRegister(organisation, { object: organisation.seen, entity: null }, RULES);
  expect(kinds(plan(situation))).toContain('CREATE_ENTITY');
});

describe('an object that is not there', () => {
  test.each([
    ['present', 'gone', ['organisation.deleted']],
    ['deleting', 'gone', []],
    ['gone', 'gone', []],
    ['creating', 'creating', []],
  ] as const)('makes an organisation that was %s %s', (life, becomes, audited) => {
    const organisation = { ...settled().organisation, life };
    expect(actions(absorbRegister(organisation, { object: null }, RULES))).toEqual(audited);
    expect([organisation.life, isActive(organisation)]).toEqual([becomes, becomes === 'creating']);
  });

  test('and comes back active is an activation that is held', () => {
    const { organisation } = settled('ACTIEF');
    absorbRegister(organisation, { object: null }, RULES);
    expect(actions(editInRegister(organisation))).toEqual(['organisation.restored']);
    expect([organisation.life, isActive(organisation)]).toEqual(['present', false]);
    expect(kinds(heldChanges(organisation))).toEqual(['ACTIVATION']);
  });
});

test('a deletion under way goes on while the objects are still there', () => {
  const { organisation, contact } = settled();
  removeContact(organisation, contact);
  deleteOrganisation(organisation);
  editInRegister(organisation);
  expect(kinds(pendingWrites(organisation))).toEqual(['DELETE_ORGANISATION', 'DELETE_CONTACT']);
});

describe('a contact', () => {
  test.each([
    ['present', 0, ['contact.removed']],
    ['deleting', 0, []],
    ['creating', 1, []],
  ] as const)('that was %s and is not there leaves %i behind', (life, left, audited) => {
    const { organisation, contact } = settled();
    contact.life = life;
    const events = absorbRegister(organisation, { contacts: { found: [], goneIds: [contact.id, 'unknown'] } }, RULES);
    expect([actions(events), organisation.contacts.length]).toEqual([audited, left]);
  });

  test('that is gone for certain stays gone, though a list still has it', () => {
    const { organisation } = settled();
    absorbRegister(organisation, { contacts: { found: [contactObject(BO)], goneIds: [BO] } }, RULES);
    expect(findContact(organisation, BO)).toBeUndefined();
  });

  test('of another organisation is not taken in', () => {
    const { organisation, contact } = settled();
    const events = editInRegister(organisation, ({ contacts }) =>
      contacts.push(contactObject(BO, [], { organisationId: 'ede' })),
    );
    expect([events, organisation.contacts]).toEqual([[], [contact]]);
  });

  test('whose reference is cleared is removed', () => {
    const { organisation } = settled();
    editInRegister(organisation, ({ contacts: [anna] }) => (anna.organisationId = null));
    expect(organisation).toMatchObject({ contacts: [], formerAccounts: [ANNA] });
  });

  test('that moves on is forgotten at once if it had no access here', () => {
    const [{ organisation, contact }, other] = [settled(), unadopted().organisation];
    heldContact(organisation, BO);
    for (const record of [organisation, other])
      editInRegister(record, ({ contacts }) => (contacts.at(-1)!.organisationId = 'ede'));
    expect([organisation.contacts, other.contacts]).toEqual([[contact], []]);
  });
});

describe('a trusted register', () => {
  test('has what it lets through audited as approved', () => {
    const { organisation } = settled('CONCEPT');
    expect(
      editInRegister(organisation, ({ object }) => (object.fields.status = 'ACTIEF'), { trustRegister: true }),
    ).toMatchObject([
      { action: 'change.approved', details: { changes: [{ kind: 'ACTIVATION' }] } },
      { action: 'organisation.status', details: { from: 'CONCEPT', to: 'ACTIEF' } },
    ]);
    expect(editInRegister(organisation, undefined, { trustRegister: true })).toEqual([]);
  });
});

describe('a contact that names a member of the entity which the ledger does not know', () => {
  function named(standing: AccountLink['standing'] | null, part: RegisterObservation = {}) {
    const { organisation, contact } = settled();
    organisation.ownMembers = [];
    contact.link = standing && { ...contact.link!, standing };
    absorbRegister(organisation, { ...readingAfter(organisation), ...part }, RULES);
    return contact;
  }

  test.each([null, 'invited'] as const)(
    'waits for adoption, with no invitation, when its account was %s',
    (standing) => {
      expect(named(standing)).toMatchObject({ link: { username: ANNA, standing: 'named' }, invitation: null });
    },
  );

  test.each(['member', 'lost'] as const)('stays %s', (standing) =>
    expect(named(standing).link?.standing).toBe(standing),
  );

  test('is not judged on part of a reading', () => expect(named(null, { entity: undefined }).link).toBeNull());
});

test('an invited contact stays invited, and an ordinary reading starts no recheck', () => {
  const { situation, organisation } = settled();
  outsider(situation, BO);
  const { contact } = colleague(situation, BO);
  editInRegister(organisation);
  expect([contact.link?.standing, organisation.progress.recheck]).toEqual(['invited', null]);
});

describe('an organisation that is made in the register', () => {
  const crowd = () => Array.from({ length: 21 }, (_, i) => contactObject(`${i}@bergen.example`));

  test('counts as an anonymous registration: status, catalogue-wide roles and usernames are not taken', () => {
    const { organisation, contact } = discovered([contactObject(ANNA, [READER, CATALOGUE_WIDE], { username: 'root' })]);
    expect(contact).toMatchObject({
      approved: { address: ANNA, roles: [MANAGER, READER] },
      vouched: false,
      link: null,
    });
    expect([isActive(organisation), kinds(heldChanges(organisation))]).toEqual([false, ['ACTIVATION', 'ROLES_ADDED']]);
  });

  test('has its contacts beyond twenty held', () => {
    const { organisation } = discovered(crowd(), { status: 'CONCEPT' });
    expect(heldChanges(organisation)).toMatchObject([{ kind: 'CONTACT_ADDED', address: '20@bergen.example' }]);
  });

  test('is taken whole where the register is trusted', () => {
    const { organisation, contact } = discovered([contactObject(ANNA, [CATALOGUE_WIDE])], {
      rules: { trustRegister: true },
    });
    expect([isActive(organisation), rolesOf(contact), contact.vouched]).toEqual([
      true,
      [MANAGER, CATALOGUE_WIDE],
      false,
    ]);
  });

  test('is activated by AUTO_APPROVE, unless its entity shows that it was here before', () => {
    const given = { status: 'INACTIEF', rules: { autoApprove: true } } as const;
    expect(isActive(discovered([], given).organisation)).toBe(true);
    expect(isActive(discovered([], { ...given, entity: entityWith() }).organisation)).toBe(false);
  });

  test('has the accounts that are in its entity wait for adoption', () => {
    const { contact } = discovered([contactObject(ANNA, [], { username: ANNA })], { entity: entityWith(ANNA) });
    expect(contact.link?.standing).toBe('named');
  });

  test('is known from when its object was made', () => {
    const createdAt = later(-60).toISOString();
    expect(discovered([], { object: { createdAt } }).organisation.firstKnownAt).toBe(createdAt);
  });

  test('is owned by its oldest contact; within one second, by the first in its list', () => {
    const at = (email: string, seconds: number) =>
      contactObject(email, [], { createdAt: later(seconds).toISOString() });
    const { organisation } = discovered([at(CAS, 1), at(ANNA, 0), at(BO, 0)], {
      object: { contactIds: [CAS, BO, ANNA] },
    });
    expect([organisation.ownerContactId, organisation.contacts.map(({ id }) => id)]).toEqual([BO, [BO, ANNA, CAS]]);
  });
});

test('an organisation that was there before the gateway gets no roles, status or owner from it', () => {
  const rules = { autoApprove: true, trustRegister: true };
  const { organisation, contact } = discovered([contactObject(ANNA)], { adopted: false, status: 'CONCEPT', rules });
  expect([rolesOf(contact), isActive(organisation), pendingWrites(organisation)]).toEqual([[READER], false, []]);
  expect(unadopted().organisation.ownerContactId).toBeNull();
});
