import { describe, expect, test } from '@jest/globals';
import { deleteOrganisation } from '../../../../src/domain/edits.js';
import { heldChanges } from '../../../../src/domain/held-changes.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { isActive } from '../../../../src/domain/record-state.js';
import { ANNA, BO, colleague, kinds, settled, SUPPLIER } from '../../../support/situations/examples.js';
import { editInRegister, unadopted } from '../../../support/situations/register.js';

test('a reading that shows nothing new is not audited', () => {
  expect(editInRegister(settled().organisation)).toEqual([]);
});

test('changed data is audited by its fields, and a status apart from that', () => {
  const { organisation, contact } = settled('ACTIEF');
  const events = editInRegister(organisation, ({ object, contacts: [anna] }) => {
    Object.assign(object.fields, { plaats: 'Bergen', status: 'INACTIEF' });
    anna.fields.functie = 'Griffier';
  });
  expect(events).toMatchObject([
    { action: 'organisation.updated', details: { fields: ['plaats'] } },
    { action: 'organisation.status', details: { from: 'ACTIEF', to: 'INACTIEF' } },
    { action: 'contact.updated', subject: contact.id, details: { fields: ['functie'] } },
  ]);
});

test('a property that disappears is a change too', () => {
  const { organisation } = settled();
  organisation.seen!.fields.extra = { kleur: 'rood' };
  expect(editInRegister(organisation, ({ object }) => (object.fields.extra = {}))).toMatchObject([
    { details: { fields: ['extra'] } },
  ]);
});

test('the contacts of a deleted organisation stay its own when their references are cleared, but not when they move', () => {
  const { situation, organisation, contact } = settled();
  const bo = colleague(situation, BO).contact;
  deleteOrganisation(organisation, 'gone');
  editInRegister(organisation, (register) => {
    Object.assign(register, { object: null });
    [register.contacts[0].organisationId, register.contacts[1].organisationId] = [null, 'ede'];
  });
  expect(organisation.contacts).toEqual([contact, bo]);
  expect(heldChanges(organisation)).toEqual([{ kind: 'CONTACT_MOVED', contactId: bo.id, to: 'ede' }]);
});

test('a contact on its way back is still expected when its reference is cleared meanwhile', () => {
  const { situation, organisation, contact } = settled();
  contact.returning = { from: 'ede' };
  editInRegister(organisation, ({ contacts: [anna] }) => (anna.organisationId = null));
  expect(kinds(plan(situation))).toEqual(['RETURN_CONTACT']);
});

describe('an organisation that is not adopted', () => {
  test('is as the register has it, also where that is wider', () => {
    const { organisation, contact } = unadopted(ANNA, { status: 'CONCEPT' });
    editInRegister(organisation, ({ object, contacts: [anna] }) => {
      object.fields.status = 'ACTIEF';
      Object.assign(anna.fields, { email: BO, roles: [SUPPLIER] });
    });
    expect([isActive(organisation), contact.approved]).toEqual([true, { address: BO, roles: [SUPPLIER] }]);
  });

  test.each([
    [ANNA, ANNA.toUpperCase(), ANNA],
    [ANNA, BO, undefined],
    [ANNA, null, undefined],
    [null, BO, undefined],
  ])('that named %s and now names %s stands up for %s', (first, username, named) => {
    const { organisation, contact } = unadopted(first);
    editInRegister(organisation, ({ contacts: [anna] }) => (anna.username = username));
    expect(contact.link?.username).toBe(named);
  });
});
