import { describe, expect, test } from '@jest/globals';
import { entrusts, keepsKeys } from '../../../src/domain/api-keys.js';
import { liftSuspension, suspendContact } from '../../../src/domain/contact-edits.js';
import { diagnose } from '../../../src/domain/plan/diagnose.js';
import { rightsOf } from '../../support/situations/callers.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  foreignColleague,
  inEde,
  join,
  kinds,
  MANAGER,
  outsider,
  READER,
  runSync,
  SERVICE_ACCOUNT,
  settled,
  signIn,
  SUPPLIER,
} from '../../support/situations/examples.js';

describe('a suspended contact', () => {
  function suspended() {
    const built = settled();
    const bo = colleague(built.situation, BO);
    signIn(bo.account);
    suspendContact(built.organisation, bo.contact);
    return { ...built, bo };
  }

  test('loses sign-in, groups and membership before other work, and keeps its roles and its account', () => {
    const { situation, organisation, bo } = suspended();
    expect(organisation.progress.revoking).toBe(true);
    runSync(situation);
    expect(bo.account.seen).toMatchObject({ enabled: false, groups: [] });
    expect(organisation.entity?.members).toEqual([ANNA, SERVICE_ACCOUNT]);
    expect(bo.contact.seen).toMatchObject({ owner: SERVICE_ACCOUNT, username: BO, fields: { roles: [READER] } });
    expect(diagnose(situation)).toEqual([]);
  });

  test('gets all of it back', () => {
    const { situation, organisation, bo } = suspended();
    runSync(situation);
    liftSuspension(organisation, bo.contact);
    runSync(situation);
    expect(bo.account.seen).toMatchObject({ enabled: true, groups: ['gebruik-raadpleger'] });
    expect([organisation.entity?.members, bo.contact.seen?.owner]).toEqual([[ANNA, BO, SERVICE_ACCOUNT], BO]);
  });

  test('keeps what another organisation gives', () => {
    const { situation, bo } = suspended();
    situation.elsewhere.set(BO, [inEde()]);
    runSync(situation);
    expect(bo.account.seen).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
  });

  test('with an account of their own loses only what the gateway gave', () => {
    const { situation, organisation } = settled();
    const { contact, account } = foreignColleague(situation, BO, { groups: ['staff'] });
    suspendContact(organisation, contact);
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled: true, groups: ['staff'] });
    expect(organisation.entity?.members).not.toContain(BO);
  });

  test('has no rights and no keys there, also with memberships that were read before', () => {
    const { organisation, contact, account } = settled();
    const before = rightsOf(ANNA, [], organisation);
    expect(before.contactIn(organisation)).toBe(contact);
    suspendContact(organisation, contact);
    expect(before.contactIn(organisation)).toBeUndefined();
    expect(rightsOf(ANNA, [], organisation).reach('seeInside')).toEqual([]);
    expect(keepsKeys(account.seen, organisation)).toBe(false);
  });

  test('cannot be made a manager by a key, which would count later', () => {
    const { organisation, bo } = suspended();
    const before = structuredClone(organisation);
    editByManager(organisation, bo.contact, { roles: [MANAGER] });
    expect(entrusts(before, organisation)).toBe(true);
  });

  test('loses an open invitation, and is mailed a new one only afterwards', () => {
    const { situation, organisation } = settled();
    outsider(situation, BO);
    const contact = join(situation, { email: BO, roles: [SUPPLIER] });
    runSync(situation);
    suspendContact(organisation, contact);
    expect([runSync(situation), contact.invitation]).toEqual([[], null]);
    liftSuspension(organisation, contact);
    expect(kinds(runSync(situation))).toEqual(['MAIL_INVITATION']);

    contact.invitation!.accepted = true;
    suspendContact(organisation, contact);
    expect(contact.invitation?.accepted).toBe(true);
  });
});

test('ownership passes on from a suspended owner, and comes back only where nobody has it', () => {
  const { situation, organisation, contact: anna } = settled();
  const cas = colleague(situation, CAS, [MANAGER]).contact;
  const ownerAfter = (edit: typeof suspendContact, contact: typeof anna) => {
    edit(organisation, contact);
    runSync(situation);
    return organisation.seen?.owner;
  };
  expect(ownerAfter(suspendContact, anna)).toBe(CAS);
  expect(ownerAfter(suspendContact, cas)).toBe(SERVICE_ACCOUNT);
  expect(ownerAfter(liftSuspension, cas)).toBe(CAS);
  expect(ownerAfter(liftSuspension, anna)).toBe(CAS);
});
