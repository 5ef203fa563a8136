import { describe, expect, test } from '@jest/globals';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { isActive, organisationFields, statusOf } from '../../../../src/domain/record-state.js';
import type { Step } from '../../../../src/domain/steps.js';
import { kinds, runSync, settled } from '../../../support/situations/examples.js';
import { actions, editInRegister, type RegisterEdit } from '../../../support/situations/register.js';
import { aStep } from '../../../support/situations/steps.js';

const TRUSTED = { trustRegister: true };
const rename: RegisterEdit = ({ entity }) => (entity.name = 'Ede');
const flip: RegisterEdit = ({ entity }) => (entity.active = !entity.active);

describe.each<[string, RegisterEdit, object, Step['kind']]>([
  ['name', rename, { found: 'Ede', kept: 'Bergen' }, 'RENAME_ENTITY'],
  ['active', flip, { found: true }, 'SWITCH_ENTITY'],
])("a change to the entity's %s", (field, edit, details, kind) => {
  test('is put back, and audited once', () => {
    const { situation, organisation } = settled('INACTIEF');
    expect(editInRegister(organisation, edit)).toMatchObject([
      { action: 'entity.overruled', details: { field, ...details } },
    ]);
    expect(editInRegister(organisation)).toEqual([]);
    expect(kinds(runSync(situation))).toEqual([kind]);
  });

  test("is no news if it is the gateway's own unanswered write", () => {
    const { organisation } = settled('INACTIEF');
    organisation.progress.unconfirmed = [aStep(kind)];
    expect([editInRegister(organisation, edit, TRUSTED), organisation.pending]).toEqual([[], {}]);
  });

  test('is ignored in an organisation that is not adopted', () => {
    const organisation = { ...settled('INACTIEF').organisation, adopted: false };
    expect([editInRegister(organisation, edit, TRUSTED), organisation.pending]).toEqual([[], {}]);
  });
});

test('an entity that got the same new name as its object is not overruled', () => {
  const events = editInRegister(
    settled().organisation,
    ({ entity, object }) => (entity.name = object.fields.naam = 'Ede'),
  );
  expect(actions(events)).toEqual(['organisation.updated']);
});

describe('where the register is trusted', () => {
  test("an entity's new name reaches the object, unless it is empty", () => {
    const { organisation } = settled();
    expect(actions(editInRegister(organisation, ({ entity }) => (entity.name = ''), TRUSTED))).toEqual([
      'entity.overruled',
    ]);
    const renamed = settled().organisation;
    expect(editInRegister(renamed, rename, TRUSTED)).toMatchObject([
      { action: 'organisation.updated', details: { fields: ['naam'] } },
    ]);
    expect([organisation.pending, renamed.pending]).toEqual([{}, { naam: 'Ede' }]);
  });

  test.each([
    ['ACTIEF', 'INACTIEF'],
    ['CONCEPT', 'ACTIEF'],
  ] as const)('switching the entity of an organisation that is %s makes it %s', (from, status) => {
    const { organisation } = settled(from);
    editInRegister(organisation, flip, TRUSTED);
    expect([statusOf(organisation), organisation.pending]).toEqual([status, { status }]);
  });

  test('the object wins where both changed', () => {
    const { organisation } = settled('ACTIEF');
    editInRegister(
      organisation,
      ({ object, entity }) => {
        Object.assign(object.fields, { naam: 'Epe', status: 'CONCEPT' });
        Object.assign(entity, { name: 'Ede', active: false });
      },
      TRUSTED,
    );
    expect(organisationFields(organisation)).toMatchObject({ naam: 'Epe', status: 'CONCEPT' });
  });

  test('a change that the gateway has accepted wins too', () => {
    const { organisation } = settled('CONCEPT');
    editOrganisation(organisation, { naam: 'Epe', status: 'INACTIEF' });
    editInRegister(organisation, (register) => [rename(register), flip(register)], TRUSTED);
    expect([organisation.pending, isActive(organisation)]).toEqual([{ naam: 'Epe', status: 'INACTIEF' }, false]);
  });

  test('an entity that never agreed with its object activates nothing', () => {
    const { organisation } = settled('CONCEPT');
    organisation.agreed = {};
    expect([editInRegister(organisation, flip, TRUSTED), isActive(organisation)]).toEqual([[], false]);
  });
});
