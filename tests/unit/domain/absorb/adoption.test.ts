import { describe, expect, test } from '@jest/globals';
import { adopt, belongsTo } from '../../../../src/domain/absorb/adoption.js';
import type { Account, Role, Status } from '../../../../src/domain/catalogue.js';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { foreignAccount } from '../../../../src/domain/new-records.js';
import { usernameOf } from '../../../../src/domain/record-state.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  emptySituation,
  inEde,
  join,
  kinds,
  madeForEde,
  MANAGER,
  NOW,
  outsider,
  READER,
  runSync,
  settled,
} from '../../../support/situations/examples.js';
import { contactObject, discovered, unadopted } from '../../../support/situations/register.js';

const UNUSED = { email: null, lastLogin: null };

function adopting(username: string, seen: Partial<Account> = {}, status: Status = 'ACTIEF') {
  const built = unadopted(username, { status });
  const account = outsider(built.situation, username, seen);
  return { ...built, account, steps: adopt(built.situation) };
}

test('a username in the register is only noted, and one that no account can have is not', () => {
  expect(unadopted('awit').contact.link).toEqual({
    username: 'awit',
    address: ANNA,
    standing: 'named',
    announced: true,
  });
  expect([unadopted(null).contact.link, unadopted('a\0').contact.link]).toEqual([null, null]);
});

describe('a named account', () => {
  test.each<[string, Partial<Account>]>([
    [ANNA, { email: BO }],
    ['awit', { email: ANNA }],
    [`${ANNA}-2`, UNUSED],
  ])('%s with %j becomes managed, and follows the status', (username, seen) => {
    const { situation, contact, account, steps } = adopting(username, seen, 'INACTIEF');
    expect(steps).toEqual([
      { kind: 'LINK_ACCOUNT', username, forContact: contact.id },
      { kind: 'ADOPT_ACCOUNT', username, passwordLink: false },
    ]);
    expect(account).toMatchObject({
      origin: 'adopted',
      address: ANNA,
      madeFor: { organisationId: 'bergen', contactId: contact.id },
    });
    expect(kinds(runSync(situation))).toContain('DISABLE_ACCOUNT');
  });

  test.each<[string, Partial<Account>]>([
    ['awit', UNUSED],
    [`${ANNA}-2`, { ...UNUSED, email: BO }],
    [`${ANNA}-2`, { email: null }],
  ])('%s with %j is unproven, and gets nothing', (username, seen) => {
    const { contact, account, steps } = adopting(username, seen);
    expect([steps, account.origin, contact.link?.standing]).toEqual([[], 'foreign', 'named']);
  });

  test('of an administrator is linked, and not managed', () => {
    const { account, steps } = adopting(ANNA, { groups: ['admin'] });
    expect([kinds(steps), account.origin]).toEqual([['LINK_ACCOUNT'], 'foreign']);
  });

  test.each([
    [ANNA, ['LINK_ACCOUNT']],
    [BO, []],
  ])('that is managed for %s gives %j, whatever address its holder has set', (address, steps) => {
    const { situation } = unadopted();
    const account = Object.assign(madeForEde(situation, ANNA), { address });
    expect([kinds(adopt(situation)), account.origin]).toEqual([steps, 'created']);
  });

  test('that does not exist is forgotten, so that the contact gets a new one', () => {
    const [unread, absent] = [unadopted('awit'), unadopted('awit')];
    absent.situation.accounts.set('awit', foreignAccount('awit', null));
    for (const { situation, contact } of [unread, absent]) expect([adopt(situation), contact.link]).toEqual([[], null]);
  });

  test('goes to the first of two contacts that name it', () => {
    const twins = ['one', 'two'].map((id) => contactObject(ANNA, [], { id, username: ANNA }));
    const { situation, organisation } = discovered(twins, { adopted: false });
    outsider(situation, ANNA);
    adopt(situation);
    expect(organisation.contacts.map(usernameOf)).toEqual([ANNA, null]);
  });

  test('belongs to no contact that is held or has no address, and an absent one to nobody', () => {
    const { account, contact } = settled();
    expect(belongsTo({ ...account, address: null }, { ...contact, approved: { address: null, roles: [] } })).toBe(
      false,
    );
    expect(belongsTo(account, { ...contact, approved: null })).toBe(false);
    expect(belongsTo({ ...account, seen: null }, contact)).toBe(false);
  });
});

describe('a password link', () => {
  test('goes to an unused account with only role groups, whose id is the address', () => {
    const { situation, steps } = adopting(ANNA, { ...UNUSED, groups: ['organisatie-beheerder'] });
    expect(steps[1]).toMatchObject({ passwordLink: true });
    expect(runSync(situation)).toContainEqual(expect.objectContaining({ purpose: 'password', address: ANNA }));
  });

  test.each<Partial<Account>>([
    { email: ANNA },
    { lastLogin: NOW.toISOString() },
    { groups: ['organisatie-beheerder', 'staff'] },
  ])('goes to none with %j', (rest) =>
    expect(adopting(ANNA, { ...UNUSED, ...rest }).account.mayReceivePassword).toBe(false),
  );
});

describe('an adopted account that is disabled', () => {
  test('comes back when its inactive organisation is activated', () => {
    const { situation, organisation } = adopting(ANNA, { enabled: false }, 'INACTIEF');
    editOrganisation(organisation, { status: 'ACTIEF' });
    expect(kinds(runSync(situation))).toContain('ENABLE_ACCOUNT');
  });

  test('stays so if any of its organisations was active', () => {
    const { situation } = unadopted();
    situation.elsewhere.set(ANNA, [inEde({ active: false })]);
    outsider(situation, ANNA, { enabled: false });
    adopt(situation);
    expect(kinds(runSync(situation))).not.toContain('ENABLE_ACCOUNT');
  });

  test('afterwards was not disabled by the gateway', () => {
    expect(adopting(ANNA, {}, 'INACTIEF').account.disabledByGateway).toBe(false);
  });
});

test('adopting an active organisation mails nobody, and renames nobody', () => {
  const { situation } = adopting(ANNA);
  expect(kinds(runSync(situation)).filter((kind) => /MAIL|RENAME_ACCOUNT/.test(kind))).toEqual([]);
});

describe('after adopting, the owner', () => {
  function owned(owner: string, rolesOfBo: Role[], emailOfBo = BO) {
    const found = [
      contactObject(CAS),
      contactObject(ANNA, [MANAGER], { username: ANNA }),
      contactObject(BO, rolesOfBo, { username: 'bo' }),
    ];
    const { situation, organisation } = discovered(found, { adopted: false, object: { owner } });
    outsider(situation, ANNA);
    outsider(situation, 'bo', { email: emailOfBo });
    adopt(situation);
    return { situation, organisation, owner: organisation.ownerContactId };
  }

  test('is the manager whose account owned the object', () => expect(owned('bo', [MANAGER]).owner).toBe(BO));

  test('is the longest-serving manager if that account is no manager, unproven or no contact', () => {
    const outcomes = [owned('bo', [READER]), owned('bo', [MANAGER], CAS), owned('root', [MANAGER])];
    expect(outcomes.map(({ owner }) => owner)).toEqual([ANNA, ANNA, ANNA]);
  });

  test('is not changed by adopting again, and an activation is still announced', () => {
    const { situation, organisation } = owned('bo', [MANAGER]);
    Object.assign(organisation, { ownerContactId: ANNA, activationAnnounced: false });
    expect(adopt(situation)).toEqual([]);
    expect(organisation).toMatchObject({ ownerContactId: ANNA, activationAnnounced: false });
  });
});

test('adopting again is no consent for an invited account', () => {
  const { situation } = settled();
  outsider(situation, BO);
  const { contact } = colleague(situation, BO);
  expect([adopt(situation), contact.link?.standing]).toEqual([[], 'invited']);
});

test('a registration that is not written yet has no account to adopt', () => {
  const situation = emptySituation('CONCEPT');
  join(situation, { email: ANNA });
  join(situation, { email: null });
  expect(adopt(situation)).toEqual([]);
});
