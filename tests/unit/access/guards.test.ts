import { describe, expect, test } from '@jest/globals';
import type { LedgerReader } from '../../../src/datasources/store/ledger-reader.js';
import type { Role, Status } from '../../../src/domain/catalogue.js';
import { removeContact } from '../../../src/domain/contact-edits.js';
import { deleteOrganisation } from '../../../src/domain/edits.js';
import { mergeInto } from '../../../src/domain/merging/merge.js';
import { organisationView, type OrganisationView } from '../../../src/domain/views.js';
import {
  ifVisible,
  managedOrganisation,
  maySee,
  requireActive,
  requireMayGrant,
  visibleContact,
  visibleOrganisation,
} from '../../../src/services/access/guards.js';
import { Rights } from '../../../src/services/access/rights.js';
import type { Caller } from '../../../src/services/access/caller.js';
import { callersWho, ledgerOf, outcomesFor, withCallers } from '../../support/situations/callers.js';
import { CATALOGUE_WIDE, emptySituation, MANAGER, NOW, READER, settled } from '../../support/situations/examples.js';

const everybody = (outcome: string) => ({
  anonymous: outcome,
  outsider: outcome,
  contact: outcome,
  manager: outcome,
  reviewer: outcome,
  administrator: outcome,
});
const STAFF = { reviewer: 'allowed', administrator: 'allowed' };
const callerOf = (rights: Rights) => ({ rights }) as Caller;
const mistake = (code: string, field: string[], words: string) => ({
  userErrors: [{ code, field, message: expect.stringContaining(words) }],
});

function guarded(status: Status = 'ACTIEF') {
  const built = withCallers(status);
  const ledger = ledgerOf(built.situation);
  const outcomes = (guard: (ledger: LedgerReader, rights: Rights, id: string) => unknown, id = 'bergen') =>
    outcomesFor(built.callers, (rights) => guard(ledger, rights, id));
  return { ...built, ledger, outcomes };
}

describe('an organisation', () => {
  test('that is active is there for everybody, also by its id in capitals', async () => {
    expect(await guarded().outcomes(visibleOrganisation, 'BERGEN')).toEqual(everybody('allowed'));
  });

  test('that is not active is there only for reviewers and administrators', async () => {
    expect(await guarded('CONCEPT').outcomes(visibleOrganisation)).toEqual({ ...everybody('NOT_FOUND'), ...STAFF });
  });

  test('that is deleted is there for nobody, like one that never was', async () => {
    const { organisation, ledger, callers, outcomes } = guarded();
    deleteOrganisation(organisation);
    expect(await outcomes(visibleOrganisation)).toEqual(everybody('NOT_FOUND'));
    const notFound = mistake('NOT_FOUND', ['id'], 'no organisation');
    await expect(visibleOrganisation(ledger, callers.administrator, 'ede')).rejects.toMatchObject(notFound);
  });

  test('is managed by its manager and by administrators', async () => {
    expect(await guarded().outcomes(managedOrganisation)).toEqual({
      ...everybody('FORBIDDEN'),
      manager: 'allowed',
      administrator: 'allowed',
    });
  });

  test('that is not adopted cannot be changed, and says how to adopt it', async () => {
    const { organisation, ledger, callers } = guarded();
    organisation.adopted = false;
    const conflict = mistake('CONFLICT', ['id'], 'orgsync adopt bergen');
    await expect(managedOrganisation(ledger, callers.administrator, 'bergen')).rejects.toMatchObject(conflict);
  });
});

test('the source of a merge takes no more changes, and says where it went', async () => {
  const { organisation, ledger, callers } = guarded();
  mergeInto(emptySituation('ACTIEF', 'ede').organisation, organisation, NOW);
  const conflict = mistake('CONFLICT', ['id'], 'merged into ede');
  await expect(managedOrganisation(ledger, callers.administrator, 'bergen')).rejects.toMatchObject(conflict);
});

test('what needs an active organisation is refused for any other', () => {
  expect(() => requireActive(settled().organisation, ['id'])).not.toThrow();
  expect(() => requireActive(settled('INACTIEF').organisation, ['id'])).toThrow(
    expect.objectContaining({ userErrors: [expect.objectContaining({ code: 'CONFLICT', field: ['id'] })] }),
  );
});

describe('a contact', () => {
  test('is there for its colleagues, reviewers and administrators', async () => {
    const { contact, outcomes } = guarded();
    expect(await outcomes(visibleContact, contact.id.toUpperCase())).toEqual({
      ...everybody('allowed'),
      anonymous: 'NOT_FOUND',
      outsider: 'NOT_FOUND',
    });
  });

  test('that is being removed is there for nobody, like one that never was', async () => {
    const { organisation, contact, ledger, callers, outcomes } = guarded();
    removeContact(organisation, contact);
    expect(await outcomes(visibleContact, contact.id)).toEqual(everybody('NOT_FOUND'));
    await expect(visibleContact(ledger, callers.administrator, 'nobody')).rejects.toMatchObject(
      mistake('NOT_FOUND', ['id'], 'no contact'),
    );
  });
});

describe('granting', () => {
  test.each<[{ username?: string; roles?: Role[] }, string]>([
    [{ username: 'root' }, 'username'],
    [{ roles: [READER, 'VNG_RAADPLEGER'] }, 'VNG_RAADPLEGER'],
    [{ roles: ['FUNCTIONEEL_BEHEERDER'] }, 'FUNCTIONEEL_BEHEERDER'],
  ])('%j is for administrators alone', async (input, named) => {
    const { callers } = withCallers();
    expect(await outcomesFor(callers, (rights) => requireMayGrant(rights, input))).toEqual({
      ...everybody('FORBIDDEN'),
      administrator: 'allowed',
    });
    expect(() => requireMayGrant(callers.manager, input)).toThrow(named);
  });

  test('ordinary roles, a blank username and a role that the contact has already need no administrator', () => {
    const { manager } = withCallers().callers;
    expect(() =>
      requireMayGrant(manager, { username: ' ', roles: [MANAGER, CATALOGUE_WIDE] }, [CATALOGUE_WIDE]),
    ).not.toThrow();
    expect(() => requireMayGrant(manager, { username: null, roles: null })).not.toThrow();
  });
});

describe('a view', () => {
  const readers = (status: Status, rest: Partial<OrganisationView> = {}) => {
    const { callers, organisation } = withCallers(status);
    const view = { ...organisationView(organisation), ...rest };
    return callersWho(callers, (rights) => ifVisible(callerOf(rights), view) === view);
  };

  test('is public while it is active, for staff while it is not, and for nobody once it is deleted', () => {
    expect([readers('ACTIEF').length, readers('CONCEPT'), readers('ACTIEF', { deleted: true })]).toEqual([
      6,
      ['reviewer', 'administrator'],
      [],
    ]);
    expect(ifVisible(callerOf(Rights.ANONYMOUS), null)).toBeNull();
  });

  test('that is a receipt shows its registrant the inside, and no more', () => {
    const receipt = { ...organisationView(settled('CONCEPT').organisation), receipt: true };
    const caller = callerOf(Rights.ANONYMOUS);
    expect(ifVisible(caller, receipt)).toBe(receipt);
    expect([maySee(caller, 'seeInside', receipt), maySee(caller, 'seeEntity', receipt)]).toEqual([true, false]);
  });
});
