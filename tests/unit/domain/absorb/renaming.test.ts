import { expect, test } from '@jest/globals';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { rolesOf } from '../../../../src/domain/record-state.js';
import { kinds, MANAGER, READER, runSync, settled } from '../../../support/situations/examples.js';
import { editInRegister } from '../../../support/situations/register.js';

function emptied(how: { spelling?: string; updatedAt?: string }, example = settled()) {
  const events = editInRegister(example.organisation, ({ object, contacts: [anna] }) => {
    Object.assign(object, how).fields.naam = null;
    Object.assign(anna, how, { organisationId: null }).fields.roles = [];
  });
  return { ...example, events };
}

test('what a renaming has lost is written again, and nobody loses access', () => {
  const { situation, organisation, contact, account, events } = emptied({ spelling: 'new' });
  expect([events, rolesOf(contact), organisation.progress.revoking]).toEqual([[], [MANAGER, READER], false]);
  expect([organisation.pending, contact.pending]).toEqual([{ naam: 'Bergen' }, { roles: [MANAGER, READER] }]);
  expect(kinds(runSync(situation))).toEqual(['UPDATE_ORGANISATION', 'RETURN_CONTACT', 'UPDATE_CONTACT']);
  expect(account.seen.enabled).toBe(true);
});

test('a change that was on its way goes before the lost value', () => {
  const example = settled();
  editOrganisation(example.organisation, { naam: 'Nieuw Bergen' });
  expect(emptied({ spelling: 'new' }, example).organisation.pending).toEqual({ naam: 'Nieuw Bergen' });
});

test('a renaming that loses nothing writes nothing', () => {
  const { situation, organisation } = settled();
  editInRegister(organisation, ({ object, contacts: [anna] }) => (object.spelling = anna.spelling = 'new'));
  expect(plan(situation)).toEqual([]);
});

test.each([
  ['in the same spelling', {}],
  ['from an object that was edited', { spelling: 'new', updatedAt: '2026-04-01T00:00:00.000Z' }],
])('what is gone %s was removed', (_title, how) => {
  const { situation, organisation } = emptied(how);
  expect([organisation.pending, organisation.contacts]).toEqual([{}, []]);
  expect(kinds(plan(situation))).toContain('DISABLE_ACCOUNT');
});
