import { describe, expect, test } from '@jest/globals';
import { STATUSES, type Status } from '../../../../src/domain/catalogue.js';
import { addContact } from '../../../../src/domain/contact-edits.js';
import { deleteOrganisation } from '../../../../src/domain/edits.js';
import { diagnose } from '../../../../src/domain/plan/diagnose.js';
import type { ProblemCode } from '../../../../src/domain/problems.js';
import type { AccountRecord } from '../../../../src/domain/records.js';
import { disown, type Situation } from '../../../../src/domain/situation.js';
import {
  accountNamed,
  ANNA,
  BO,
  CAS,
  colleague,
  emptySituation,
  join,
  outsider,
  settled,
} from '../../../support/situations/examples.js';
import { contactObject, discovered, heldContact, unadopted } from '../../../support/situations/register.js';

const reported = (code: ProblemCode, subject: string | null, remedy: RegExp, inDutch: RegExp) => ({
  code,
  subject,
  message: expect.stringMatching(remedy),
  dutch: expect.stringMatching(inDutch),
});

test.each(STATUSES)('an organisation that is %s and in sync has no problem', (status) => {
  expect(diagnose(settled(status).situation)).toEqual([]);
});

test('an organisation that is not adopted says only that, until it is gone', () => {
  const { situation, organisation } = unadopted();
  expect(diagnose(situation)).toEqual([
    reported('NOT_ADOPTED', null, /orgsync adopt bergen/, /stond al in het register.*orgsync adopt bergen/),
  ]);
  deleteOrganisation(organisation, 'gone');
  expect(diagnose(situation)).toEqual([]);
});

test('a held change says what it is, and how to decide it', () => {
  const { situation, organisation } = settled();
  heldContact(organisation, BO);
  expect(diagnose(situation)).toEqual([
    reported(
      'UNAPPROVED_CHANGE',
      BO,
      /was added.*decideHeldChanges.*sync bergen --approve/,
      /toegevoegd.*goedkeuren of afwijzen/,
    ),
  ]);
});

test('a contact without a usable address is reported, and holds up nobody', () => {
  const { situation } = settled();
  const { id } = join(situation, { email: 'no address' });
  expect(colleague(situation, BO).account.seen.enabled).toBe(true);
  expect(diagnose(situation)).toEqual([reported('UNUSABLE_ADDRESS', id, /address/, /Vul een e-mailadres in/)]);
});

test('a deleted account comes with both ways out', () => {
  const { situation } = settled();
  disown(situation, ANNA);
  expect(diagnose(situation)).toEqual([
    reported('ACCOUNT_MISSING', ANNA, /updateContactpersoon.*remove the contact/, /verwijderd.*koppelen.*Verwijder/),
  ]);
});

test('the second contact with an address is the duplicate', () => {
  const { situation } = settled();
  const { contact } = colleague(situation, ANNA);
  expect(diagnose(situation)).toEqual([reported('DUPLICATE_CONTACT', contact.id, /Remove one/, /een van de twee/)]);
});

test("a contact that names another contact's account is the duplicate", () => {
  const { situation, organisation } = settled();
  const contact = addContact(organisation, { email: BO }, { vouched: false });
  contact.link = { username: ANNA, address: BO, standing: 'named', announced: true };
  expect(diagnose(situation)).toMatchObject([{ code: 'DUPLICATE_CONTACT', subject: contact.id }]);
});

test('a refused invitation is a problem, and one that waits is none', () => {
  const { situation, contact } = settled();
  contact.invitation!.undelivered = 'waiting';
  expect(diagnose(situation)).toEqual([]);
  contact.invitation!.undelivered = 'refused';
  expect(diagnose(situation)).toEqual([
    reported('MAIL_REFUSED', contact.id, /resendInvitation/, /niet worden verstuurd.*opnieuw/),
  ]);
});

test.each<[string | null, ProblemCode, RegExp, RegExp]>([
  [ANNA, 'ACCOUNT_NOT_ADOPTED', /restored backup.*adopt bergen --dry-run/, /niet bijgehouden.*back-up.*adopt bergen/],
  [BO, 'UNPROVEN_USERNAME', /does not have.*updateContactpersoon/, /niet het e-mailadres.*koppelen/],
  [null, 'UNPROVEN_USERNAME', /updateContactpersoon/, /noemt een account.*koppelen/],
])('a named member with address %s is %s, and no stranger', (email, code, remedy, inDutch) => {
  const found = [contactObject(ANNA, [], { username: 'awit' }), contactObject(CAS)];
  const { situation } = discovered(found, {
    status: 'CONCEPT',
    entity: { name: 'Bergen', active: false, members: ['awit'] },
  });
  if (email) outsider(situation, 'awit', { email });
  expect(diagnose(situation)).toEqual([reported(code, ANNA, remedy, inDutch)]);
});

test('a stranger in the entity is reported, also one who is only invited', () => {
  const { situation, organisation } = settled();
  outsider(situation, BO);
  colleague(situation, BO);
  organisation.entity!.members.push(BO);
  expect(diagnose(situation)).toEqual([
    reported('UNKNOWN_MEMBER', BO, /remove it/, /geen contactpersoon.*haal het account/),
  ]);
});

describe('a deleted organisation', () => {
  const entity = (...members: string[]) => ({ name: 'Bergen', active: true, members });

  function problemsOnceDeleted(situation: Situation) {
    deleteOrganisation(situation.organisation, 'gone');
    return diagnose(situation).map(({ code, subject }) => [code, subject]);
  }

  test('reports an unknown member, and no longer what gives nobody access', () => {
    const { situation, organisation } = settled();
    heldContact(organisation, CAS);
    organisation.entity!.members.push(BO);
    expect(problemsOnceDeleted(situation)).toEqual([['UNKNOWN_MEMBER', BO]]);
  });

  test('reports an account that waits to be adopted', () => {
    const { situation, organisation } = discovered([contactObject(ANNA, [], { username: ANNA })], {
      entity: entity(ANNA),
    });
    outsider(situation, ANNA);
    organisation.entity = entity();
    expect(problemsOnceDeleted(situation)).toEqual([['ACCOUNT_NOT_ADOPTED', ANNA]]);
  });

  test('reports only the contact that names a member which the ledger does not know', () => {
    const contacts = [contactObject('no address'), contactObject(ANNA, [], { username: BO })];
    const { situation } = discovered(contacts, { entity: entity(BO) });
    expect(problemsOnceDeleted(situation)).toEqual([['UNPROVEN_USERNAME', ANNA]]);
  });
});

test('an organisation that is still being made has no problem', () => {
  const situation = emptySituation('ACTIEF');
  join(situation, { email: ANNA });
  expect(diagnose(situation)).toEqual([]);
  situation.accounts.clear();
  expect(diagnose(situation)).toEqual([]);
});

describe('a disabled account', () => {
  function problemsOf(status: Status, rest: Partial<AccountRecord> = {}, groups: string[] = []) {
    const { situation, account } = settled(status);
    Object.assign(account, { disabledByGateway: false, seen: accountNamed(ANNA, { enabled: false, groups }) }, rest);
    return diagnose(situation);
  }

  test('of an active organisation was disabled by hand', () => {
    expect(problemsOf('ACTIEF')).toEqual([reported('DISABLED_BY_HAND', ANNA, /enabled there/, /weer inschakelt/)]);
  });

  test("is no problem if it is inactive, the gateway's doing, foreign or an administrator", () => {
    expect(problemsOf('INACTIEF')).toEqual([]);
    expect(problemsOf('ACTIEF', { disabledByGateway: true })).toEqual([]);
    expect(problemsOf('ACTIEF', { origin: 'foreign' })).toEqual([]);
    expect(problemsOf('ACTIEF', {}, ['admin'])).toEqual([]);
  });
});
