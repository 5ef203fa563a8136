import { describe, expect, test } from '@jest/globals';
import { ORGANISATION_TYPES } from '../../../src/domain/catalogue.js';
import {
  deelnamesOf,
  dropDeelnemer,
  isJointBody,
  joinBody,
  leaveBody,
  listedOnly,
  relatedIds,
} from '../../../src/domain/joint-bodies.js';
import { newOrganisation } from '../../../src/domain/new-records.js';
import { applyEffect } from '../../../src/domain/plan/effects.js';
import { plan } from '../../../src/domain/plan/plan.js';
import { organisationView } from '../../../src/domain/views.js';
import { emptySituation, kinds, NOW, runSync, settled } from '../../support/situations/examples.js';
import { editInRegister } from '../../support/situations/register.js';

const relating = (relations: object) => [{ kind: 'RELATE_ORGANISATION', relations }];

test('a SAMENWERKING and a COMMUNITY are joint bodies', () => {
  const joint = ORGANISATION_TYPES.filter((type) => isJointBody(newOrganisation('regio', NOW, { type })));
  expect(joint).toEqual(['SAMENWERKING', 'COMMUNITY']);
});

describe('a member', () => {
  function member(...deelnames: string[]) {
    const built = settled();
    editInRegister(built.organisation, ({ object }) => (object.deelnames = deelnames));
    return built;
  }

  test('joins and leaves at once, and one write brings the register in step', () => {
    const { situation, organisation } = member('regio', 'ggd');
    joinBody(organisation, 'archief');
    leaveBody(organisation, 'regio');
    expect(organisationView(organisation).deelnameIds).toEqual(['ggd', 'archief']);
    expect(runSync(situation)).toEqual(relating({ deelnames: ['ggd', 'archief'] }));
    expect(organisation).not.toHaveProperty('participation');
  });

  test('that leaves its last body has an empty list written', () => {
    const { situation, organisation } = member('regio');
    leaveBody(organisation, 'regio');
    expect(runSync(situation)).toEqual(relating({ deelnames: [] }));
  });

  test('keeps what somebody else wrote meanwhile, and a change that the register does not show yet', () => {
    const { organisation } = member('regio');
    joinBody(organisation, 'archief');
    leaveBody(organisation, 'regio');
    editInRegister(organisation, ({ object }) => (object.deelnames = ['ggd']));
    expect([organisation.participation, deelnamesOf(organisation)]).toEqual([{ archief: true }, ['ggd', 'archief']]);
  });

  test("goes by the server's answer, so a list that was not stored is written again", () => {
    const { situation, organisation } = member();
    joinBody(organisation, 'regio');
    applyEffect(situation, plan(situation)[0], NOW, { organisation: structuredClone(organisation.seen!) });
    expect(plan(situation)).toEqual(relating({ deelnames: ['regio'] }));
  });

  test('has its object made first, and its list written before any other change', () => {
    const situation = emptySituation('ACTIEF');
    joinBody(situation.organisation, 'regio');
    expect(kinds(runSync(situation)).filter((kind) => kind.endsWith('_ORGANISATION'))).toEqual([
      'CREATE_ORGANISATION',
      'RELATE_ORGANISATION',
    ]);
    leaveBody(situation.organisation, 'regio');
    situation.organisation.pending.plaats = 'Bergen';
    expect(kinds(plan(situation))).toEqual(['RELATE_ORGANISATION', 'UPDATE_ORGANISATION']);
    situation.organisation.life = 'deleting';
    expect(kinds(plan(situation))).not.toContain('RELATE_ORGANISATION');
  });

  test("is audited when somebody else changes its list, and not for another order or the gateway's own write", () => {
    const { organisation } = member('regio', 'ggd');
    const read = (...deelnames: string[]) =>
      editInRegister(organisation, ({ object }) => {
        object.deelnames = deelnames;
        object.fields.extra = { deelnames, deelnemers: deelnames, participants: deelnames, mergedInto: deelnames[0] };
      });
    expect(read('ggd', 'regio')).toEqual([]);
    joinBody(organisation, 'archief');
    expect(read('regio', 'archief', 'ggd')).toEqual([]);
    expect(read('ggd')).toMatchObject([{ action: 'organisation.updated', details: { fields: ['deelnames'] } }]);
  });
});

describe("a body's list", () => {
  function body(members: string[], listed?: string[]) {
    const built = settled();
    editInRegister(built.organisation, ({ object }) => (object.deelnemers = listed));
    Object.assign(built.situation, { deelnemers: members, stores: ['deelnames', 'deelnemers'] });
    return built;
  }

  test('follows its members, and is gone with the last', () => {
    const { situation, organisation } = body(['ede', 'epe']);
    expect(runSync(situation)).toEqual(relating({ deelnemers: ['ede', 'epe'] }));
    situation.deelnemers = ['urk', 'epe'];
    expect(runSync(situation)).toEqual(relating({ deelnemers: ['epe', 'urk'] }));
    situation.deelnemers = [];
    expect(runSync(situation)).toEqual(relating({ deelnemers: [] }));
    expect(organisation.seen).not.toHaveProperty('deelnemers');
  });

  test('is not written for another order, without such a property, or while its members are not known', () => {
    expect(runSync(body(['ede', 'epe'], ['epe', 'ede']).situation)).toEqual([]);
    for (const rest of [{ stores: ['deelnames' as const] }, { stores: undefined }, { deelnemers: undefined }])
      expect(runSync({ ...body(['ede']).situation, ...rest })).toEqual([]);
  });

  test('keeps one that somebody put there by hand, until that one is removed', () => {
    const { situation, organisation } = body(['ede'], ['urk', 'ede']);
    expect(listedOnly(organisation, ['ede'])).toEqual(['urk']);
    expect(plan(situation)).toEqual([]);

    dropDeelnemer(organisation, 'urk', NOW);
    expect([listedOnly(organisation, ['ede']), organisationView(organisation).lastWithdrawal]).toEqual([
      [],
      NOW.getTime(),
    ]);
    expect(runSync(situation)).toEqual(relating({ deelnemers: ['ede'] }));
  });

  test('counts as written, whatever a server that works it out answers', () => {
    const { situation, organisation } = body(['ede']);
    applyEffect(situation, plan(situation)[0], NOW, { organisation: structuredClone(organisation.seen!) });
    expect(plan(situation)).toEqual([]);
  });

  test('is answered for until a reading no longer has a former member', () => {
    const { situation, organisation } = body(['epe', 'ede']);
    runSync(situation);
    situation.deelnemers = ['ede'];
    runSync(situation);
    expect(organisation.ownDeelnemers).toEqual(['ede', 'epe']);
    editInRegister(organisation);
    expect(organisation.ownDeelnemers).toEqual(['ede']);
    editInRegister(organisation, ({ object }) => delete object.deelnemers);
    expect(organisation).not.toHaveProperty('ownDeelnemers');
  });

  test('and its own bodies are the organisations that it refers to', () => {
    const { organisation } = body([], ['ede', 'epe']);
    joinBody(organisation, 'regio');
    expect(relatedIds(organisation, ['epe', 'urk'])).toEqual(['regio', 'ede', 'epe', 'urk']);
    const unwritten = newOrganisation('regio', NOW);
    expect([relatedIds(unwritten), listedOnly(unwritten, [])]).toEqual([[], []]);
  });
});
