import { expect, test } from '@jest/globals';
import { stillGood } from '../../src/services/sync/early-readings.js';
import { ledgerOf } from '../support/situations/callers.js';
import { accountNamed, ANNA, settled } from '../support/situations/examples.js';

/** By default it is dated ahead, so that a slow machine cannot age it. */
function readEarly(askedAt = Date.now() + 600_000) {
  const { situation } = settled();
  const record = situation.accounts.get(ANNA)!;
  const reading = { account: accountNamed(ANNA), record: structuredClone(record), askedAt };
  const stage = { locked: [ANNA], toRead: [ANNA], finished: [], isLast: true };
  const kept = async (changes = {}) => [
    ...(await stillGood(ledgerOf(situation), { ...stage, ...changes }, [reading])).keys(),
  ];
  return { record, kept };
}

test('an early reading of an account of its own is used', async () => {
  expect(await readEarly().kept()).toEqual([ANNA]);
});

test('not once somebody else has changed the account', async () => {
  const { record, kept } = readEarly();
  record.disabledByGateway = true;
  expect(await kept()).toEqual([]);
});

test('not for an account that is shared, or that this stage leaves alone', async () => {
  const { kept } = readEarly();
  expect([await kept({ isLast: false }), await kept({ toRead: [] })]).toEqual([[], []]);
});

test('not after a second', async () => {
  expect(await readEarly(Date.now() - 1_001).kept()).toEqual([]);
});
