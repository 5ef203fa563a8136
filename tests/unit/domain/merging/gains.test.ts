import { expect, test } from '@jest/globals';
import { linkAccount, suspendContact } from '../../../../src/domain/contact-edits.js';
import { gainsBetween, suspendedBetween } from '../../../../src/domain/merging/gains.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  join,
  MANAGER,
  outsider,
  READER,
  SUPPLIER,
} from '../../../support/situations/examples.js';
import { EVA, parties } from '../../../support/situations/merging.js';

function outcomeOf({ target, merge }: ReturnType<typeof parties>) {
  const before = structuredClone(target);
  merge();
  return { gains: gainsBetween(before, target), suspended: suspendedBetween(before, target).map(({ id }) => id) };
}

test('whoever moves gets in with all their roles, and somebody in both gains only those that are new', () => {
  const world = parties();
  const { bergen, ede, anna, eva } = world;
  colleague(bergen, BO, [READER, SUPPLIER]);
  join(ede, { email: BO, roles: [READER] });
  join(ede, { email: ANNA, roles: [READER, SUPPLIER] });
  expect(outcomeOf(world)).toEqual({
    gains: [
      { contactId: anna.id, address: ANNA, username: ANNA, roles: [SUPPLIER], getsIn: false },
      { contactId: eva.id, address: EVA, username: EVA, roles: [MANAGER, READER], getsIn: true },
    ],
    suspended: [],
  });
});

test('somebody whom the target had only invited gets in with the roles of both', () => {
  const world = parties();
  outsider(world.bergen, BO);
  colleague(world.bergen, BO, [MANAGER]);
  linkAccount(world.source, join(world.ede, { email: BO, roles: [READER] }), BO);
  expect(outcomeOf(world).gains[0]).toMatchObject({ username: BO, roles: [MANAGER, READER], getsIn: true });
});

test('somebody without an address or roles is listed too, by their account or else their contact', () => {
  const world = parties();
  const [named, nameless] = [join(world.ede, {}), join(world.ede, {})];
  linkAccount(world.source, named, 'bwit');
  nameless.approved!.roles = [];
  expect(outcomeOf(world).gains.map(({ address }) => address)).toEqual([EVA, 'bwit', nameless.id]);
});

test('nobody gains while suspended, and those of the target whom that newly hits are listed', () => {
  const world = parties();
  const { bergen, ede, target, source, eva } = world;
  const bo = colleague(bergen, BO).contact;
  suspendContact(target, colleague(bergen, CAS).contact);
  for (const contact of [eva, join(ede, { email: BO, roles: [SUPPLIER] })]) suspendContact(source, contact);
  expect(outcomeOf(world)).toEqual({ gains: [], suspended: [bo.id] });
});
