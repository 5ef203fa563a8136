import { describe, expect, test } from '@jest/globals';
import type { ContactObject, OrganisationObject } from '../../../../src/domain/catalogue.js';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import { deleteOrganisation, editOrganisation } from '../../../../src/domain/edits.js';
import { planObjects } from '../../../../src/domain/plan/objects.js';
import type { ContactRecord } from '../../../../src/domain/records.js';
import type { Situation } from '../../../../src/domain/situation.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  kinds,
  outsider,
  runSync,
  SERVICE_ACCOUNT,
  settled,
} from '../../../support/situations/examples.js';
import { editInRegister } from '../../../support/situations/register.js';

test('nothing else is written before the organisation object is made', () => {
  const { situation, organisation, contact } = settled();
  organisation.life = 'creating';
  contact.seen!.owner = 'stranger';
  expect(kinds(planObjects(situation))).toEqual(['CREATE_ORGANISATION']);
});

test('nothing is written to an organisation object that is gone', () => {
  const { situation, organisation } = settled();
  editOrganisation(organisation, { plaats: 'Bergen' });
  organisation.seen!.owner = 'stranger';
  deleteOrganisation(organisation, 'gone');
  expect(planObjects(situation)).toEqual([]);
});

test("a contact's unknown roles are written back with a change", () => {
  const { situation, organisation, contact } = settled();
  contact.seen!.otherRoles = ['Bode'];
  editByManager(organisation, contact, { functie: 'Griffier' });
  expect(planObjects(situation)).toEqual([
    { kind: 'UPDATE_CONTACT', contactId: contact.id, patch: { functie: 'Griffier' }, otherRoles: ['Bode'] },
  ]);
});

test('a contact that has moved is not written to, and leaves the list', () => {
  const { situation, organisation, contact } = settled();
  editByManager(organisation, contact, { functie: 'Griffier' });
  editInRegister(organisation, ({ contacts: [anna] }) =>
    Object.assign(anna, { organisationId: 'ede', entityId: 'ede' }),
  );
  expect(planObjects(situation)).toMatchObject([{ kind: 'LINK_ORGANISATION', contactIds: [] }]);
});

describe('the organisation object', () => {
  test.each<[Partial<OrganisationObject>, boolean]>([
    [{ owner: 'stranger' }, true],
    [{ entityId: 'ede' }, false],
    [{ contactIds: [] }, false],
  ])('with %j is put right', (rest, newOwner) => {
    const { situation, organisation, contact } = settled();
    Object.assign(organisation.seen!, rest);
    expect(runSync(situation)).toEqual([
      { kind: 'LINK_ORGANISATION', owner: ANNA, newOwner, contactIds: [contact.id] },
    ]);
  });

  test('may list its contacts in any order, or have no list', () => {
    const { situation, organisation } = settled();
    colleague(situation, BO);
    organisation.seen!.contactIds?.reverse();
    expect(planObjects(situation)).toEqual([]);
    organisation.seen!.contactIds = null;
    expect(planObjects(situation)).toEqual([]);
  });

  describe.each<[string, (situation: Situation, contact: ContactRecord) => unknown]>([
    ['is not made', (_, contact) => (contact.life = 'creating')],
    ['is on its way back', (_, contact) => (contact.returning = { from: null })],
    ['awaits its account', ({ accounts }) => (accounts.get(BO)!.origin = 'claimed')],
  ])('while a contact %s', (_what, arrange) => {
    function linksWith(rest: Partial<OrganisationObject>) {
      const { situation, organisation } = settled();
      arrange(situation, colleague(situation, BO).contact);
      Object.assign(organisation.seen!, rest);
      return planObjects(situation);
    }

    test('waits for its list and its first owner', () => {
      expect([linksWith({ contactIds: [] }), linksWith({ owner: SERVICE_ACCOUNT })]).toEqual([[], []]);
    });

    test('is taken from a wrong owner at once', () => {
      expect(linksWith({ owner: 'stranger' })).toMatchObject([{ kind: 'LINK_ORGANISATION', owner: ANNA }]);
    });
  });

  test('is taken from a removed owner at once, and lists that contact no more', () => {
    const { situation, organisation, contact } = settled();
    removeContact(organisation, contact);
    contact.seen!.entityId = null;
    expect(planObjects(situation)).toMatchObject([
      { kind: 'DELETE_CONTACT' },
      { owner: SERVICE_ACCOUNT, contactIds: [] },
    ]);
  });

  test('is not given to an account that is not made yet', () => {
    const { situation, organisation, account } = settled();
    account.origin = 'claimed';
    organisation.seen!.owner = 'stranger';
    expect(planObjects(situation)).toMatchObject([{ owner: SERVICE_ACCOUNT }]);
  });

  test.each([
    ['named', ANNA, ANNA],
    ['named', 'stranger', SERVICE_ACCOUNT],
    ['invited', ANNA, SERVICE_ACCOUNT],
  ] as const)('whose owner’s account is only %s goes from %s to %s', (standing, owner, next) => {
    const { situation, organisation, contact } = settled();
    contact.link!.standing = standing;
    organisation.seen!.owner = owner;
    runSync(situation);
    expect(organisation.seen?.owner).toBe(next);
  });
});

describe('a contact object', () => {
  test.each<[Partial<ContactObject>, boolean]>([
    [{ owner: 'stranger' }, true],
    [{ entityId: 'ede' }, false],
    [{ username: 'root' }, false],
  ])('with %j is put right', (rest, newOwner) => {
    const { situation, contact } = settled();
    Object.assign(contact.seen!, rest);
    expect(runSync(situation)).toEqual([
      { kind: 'LINK_CONTACT', contactId: contact.id, owner: ANNA, newOwner, username: ANNA },
    ]);
  });

  test("whose account has not joined is the service account's, and names nobody", () => {
    const { situation } = settled();
    outsider(situation, BO);
    expect(colleague(situation, BO).contact.seen).toMatchObject({ owner: SERVICE_ACCOUNT, username: null });
  });

  test.each<[string, Partial<ContactRecord>]>([
    ['is held', { approved: null }],
    ['only names its account', { link: { username: BO, address: BO, standing: 'named', announced: true } }],
  ])('that %s is left as it is', (_what, rest) => {
    const { situation } = settled();
    Object.assign(colleague(situation, BO).contact, rest);
    expect(planObjects(situation)).toEqual([]);
  });

  test.each([
    [CAS, [CAS], []],
    [CAS, [], ['LINK_CONTACT']],
    [ANNA, [CAS], ['LINK_CONTACT']],
  ])(
    'keeps a foreign username only as the trace of a held address: %s, with unknown members %j',
    (email, members, steps) => {
      const { situation, organisation } = settled();
      editInRegister(organisation, ({ contacts: [anna], entity }) => {
        [anna.fields.email, anna.username] = [email, CAS];
        entity.members.push(...members);
      });
      expect(kinds(planObjects(situation))).toEqual(steps);
    },
  );
});
