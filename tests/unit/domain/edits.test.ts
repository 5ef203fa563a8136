import { describe, expect, test } from '@jest/globals';
import {
  approveStatus,
  deleteOrganisation,
  editOrganisation,
  markChanged,
  noteReading,
  restoreOrganisation,
} from '../../../src/domain/edits.js';
import { isActive } from '../../../src/domain/record-state.js';
import { ANNA, BO, colleague, join, kinds, NOW, runSync, settled } from '../../support/situations/examples.js';
import { editInRegister, unadopted } from '../../support/situations/register.js';

describe('a status', () => {
  test.each(['INACTIEF', 'CONCEPT'] as const)('of %s takes access away at once, before it is written', (status) => {
    const { organisation } = settled('ACTIEF');
    editOrganisation(organisation, { status });
    expect(isActive(organisation)).toBe(false);
    expect(organisation).toMatchObject({ pending: { status }, wasActive: true, progress: { revoking: true } });
  });

  test('that activates, or that follows another inactive one, takes nothing away', () => {
    const { organisation } = settled('CONCEPT');
    editOrganisation(organisation, { status: 'INACTIEF' });
    expect(organisation).toMatchObject({ wasActive: false, progress: { revoking: false } });
    editOrganisation(organisation, { status: 'ACTIEF' });
    expect(organisation).toMatchObject({ approvedStatus: 'ACTIEF', wasActive: true, progress: { revoking: false } });
  });

  test('takes nothing away in an organisation that is not adopted', () => {
    const { organisation } = unadopted();
    approveStatus(organisation, 'INACTIEF');
    expect(organisation.progress.revoking).toBe(false);
  });

  test('of ACTIEF that is sent back does not undo a deactivation in the register', () => {
    const { organisation } = settled('ACTIEF');
    editOrganisation(organisation, { status: 'ACTIEF', naam: 'Bergen' });
    expect(organisation.pending).toEqual({});
  });

  test('stays as it is when only details are edited, which add up', () => {
    const { organisation } = settled('ACTIEF');
    editOrganisation(organisation, { plaats: 'Bergen' });
    editOrganisation(organisation, { naam: 'Bergen NH' });
    expect([isActive(organisation), organisation.pending]).toEqual([true, { plaats: 'Bergen', naam: 'Bergen NH' }]);
  });

  test('is announced again at each activation', () => {
    const { situation, organisation } = settled('ACTIEF');
    editOrganisation(organisation, { status: 'INACTIEF' });
    editOrganisation(organisation, { status: 'ACTIEF' });
    expect(kinds(runSync(situation))).toContain('MAIL_ACTIVATION');
  });
});

describe('a deleted organisation', () => {
  test('loses only its object; its entity and contacts stay, and its accounts are disabled', () => {
    const { situation, organisation, account } = settled('ACTIEF');
    deleteOrganisation(organisation);
    expect(organisation.progress.revoking).toBe(true);
    expect(kinds(runSync(situation))).toEqual(['DELETE_ORGANISATION', 'SWITCH_ENTITY', 'DISABLE_ACCOUNT']);
    expect([organisation.life, organisation.approvedStatus, account.seen.enabled]).toEqual(['gone', 'INACTIEF', false]);
  });

  test('drops an activation that was under way', () => {
    const { organisation } = settled('CONCEPT');
    editOrganisation(organisation, { status: 'ACTIEF' });
    deleteOrganisation(organisation);
    expect(organisation.pending).toEqual({});
  });

  test('comes back as INACTIEF with its data, and gets back the contacts that lost their reference', () => {
    const { situation, organisation, contact, account } = settled('ACTIEF');
    deleteOrganisation(organisation);
    runSync(situation);
    restoreOrganisation(organisation);
    editInRegister(organisation, (register) => {
      Object.assign(register, { object: null });
      register.contacts[0].organisationId = null;
    });
    runSync(situation);
    expect(organisation).toMatchObject({ life: 'present', seen: { fields: { naam: 'Bergen', status: 'INACTIEF' } } });
    expect([contact.seen?.organisationId, contact.returning, account.seen.enabled]).toEqual(['bergen', null, false]);
  });

  test('has no contact to get back that was never made', () => {
    const { situation, organisation } = settled('ACTIEF');
    const unwritten = join(situation, { email: BO });
    deleteOrganisation(organisation, 'gone');
    restoreOrganisation(organisation);
    expect(unwritten.returning).toBeNull();
  });
});

test("an accepted change makes a sync due now, in its caller's name, and starts the tries afresh", () => {
  const { organisation } = settled();
  Object.assign(organisation.progress, { version: 3, attempts: 9, stuck: true });
  markChanged(organisation, 'root', NOW, 'staff');
  const due = { version: 4, actor: 'root', cause: 'staff', dueAt: NOW.toISOString(), attempts: 0, stuck: false };
  expect(organisation.progress).toMatchObject(due);
});

describe("an account's name", () => {
  const stepsAfterRenaming = (displayName: string) => {
    const { situation, account } = settled();
    noteReading(account, { ...account.seen, displayName });
    return kinds(runSync(situation));
  };

  test('is put back when it was blanked', () => expect(stepsAfterRenaming(ANNA)).toEqual(['RENAME_ACCOUNT']));
  test('stays when its holder chose it', () => expect(stepsAfterRenaming('Annie')).toEqual([]));

  test('that was its id all along was not blanked', () => {
    const { account } = colleague(settled().situation, BO);
    noteReading(account, { ...account.seen });
    expect(account.givenName).toBe(BO);
  });
});

test('an account that was deleted, and is there again without a name, is read', () => {
  const { account } = settled();
  const again = { ...account.seen, displayName: ANNA };
  Object.assign(account, { seen: null });
  noteReading(account, again);
  expect([account.seen, account.givenName]).toEqual([again, null]);
});
