import { expect, test } from '@jest/globals';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { diagnose } from '../../../../src/domain/plan/diagnose.js';
import { planEntity } from '../../../../src/domain/plan/entity.js';
import {
  ANNA,
  BO,
  CAS,
  join,
  outsider,
  runSync,
  SERVICE_ACCOUNT,
  settled,
} from '../../../support/situations/examples.js';

test('the entity follows the name and the status', () => {
  const { situation, organisation } = settled('ACTIEF');
  editOrganisation(organisation, { naam: 'Ede', status: 'INACTIEF' });
  expect(planEntity(situation)).toEqual([
    { kind: 'RENAME_ENTITY', name: 'Ede' },
    { kind: 'SWITCH_ENTITY', active: false },
  ]);
});

test('an administrator is a member for as long as they are one', () => {
  const { situation } = settled();
  situation.administrators.push('root');
  expect(runSync(situation)).toEqual([{ kind: 'ADD_MEMBER', username: 'root' }]);
  situation.administrators.pop();
  expect(runSync(situation)).toEqual([{ kind: 'REMOVE_MEMBER', username: 'root' }]);
});

test('an account is no member before it is made, or before its holder accepts', () => {
  const { situation } = settled();
  outsider(situation, CAS);
  for (const email of [BO, CAS]) join(situation, { email });
  expect(planEntity(situation)).toEqual([]);
});

test('a stranger stays, and one who has left is not removed again', () => {
  const { situation, organisation, contact } = settled();
  removeContact(organisation, contact);
  organisation.entity!.members = [SERVICE_ACCOUNT, 'stranger'];
  expect(planEntity(situation)).toEqual([]);
});

test("a contact's membership in other letter case gives way to the account's own spelling", () => {
  const { situation, organisation } = settled('ACTIEF');
  organisation.entity = { name: 'Bergen', active: true, members: [ANNA.toUpperCase(), SERVICE_ACCOUNT] };
  runSync(situation);
  expect(organisation.entity.members).toEqual([ANNA, SERVICE_ACCOUNT]);
  expect(diagnose(situation)).toEqual([]);
});
