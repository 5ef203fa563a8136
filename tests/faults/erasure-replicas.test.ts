import { expect, test } from '@jest/globals';
import type { Call } from '../../src/sandbox/index.js';
import { query } from '../support/database/inspect.js';
import { allRows, naming } from '../support/database/traces.js';
import { allDone, approvedErasure } from '../support/model/life.js';
import { describeReplicas, isWrite, nth, type Request } from './meeting.js';

const TIMEOUT_MS = 600_000;
const sweep: Request = (admin) => admin.sweep();
const isAny = () => true;

describeReplicas('an erasure on one of two replicas', (replicas, harness) => {
  const state = () => harness.upstream.sandbox!.state;

  async function ownerToErase() {
    const { id, contacts } = await harness.register();
    const email = contacts[0]!.email!;
    harness.upstream.sandbox!.resetLimits();
    await harness.firstSignIn(email);
    await allDone(harness);
    const variables = await approvedErasure(harness.admin, email);
    const erase: Request = (admin) => admin.erasePerson(variables);
    return { id, email, contactId: contacts[0]!.id, erase };
  }

  async function expectErased(email: string): Promise<void> {
    const upstream = [...state().users.all(), ...state().entities.all(), ...state().objects.table.all()];
    const rows = await allRows((text) => query(harness, text));
    expect(naming([...upstream.map((one) => JSON.stringify(one)), ...rows], [email])).toEqual([]);
  }

  /** Runs `meet` at the first call that counts, then anew at the second, and so on while it says that there is one. */
  async function atEach(counts: (call: Call) => boolean, meet: (at: (call: Call) => boolean) => Promise<boolean>) {
    let count = 1;
    while (await meet(nth(count, counts))) count += 1;
    expect(count).toBeGreaterThan(2);
  }

  test.each([
    { when: 'in the middle of a sweep, whose lists are then out of date', sweepsFirst: true },
    { when: 'with a sweep at each of its writes', sweepsFirst: false },
  ])(
    '$when, leaves nothing',
    ({ sweepsFirst }) =>
      atEach(sweepsFirst ? isAny : isWrite, async (at) => {
        const { id, email, erase } = await ownerToErase();
        const outcomes = await (sweepsFirst
          ? replicas.meet(sweep, at, erase, { untilAnswered: true })
          : replicas.meet(erase, at, sweep));
        if (outcomes.length < 2) return false;
        await allDone(harness);

        expect(outcomes).toEqual(['ok', 'ok']);
        await expectErased(email);
        expect((await harness.admin.organisation(id))?.sync?.state).toBe('IN_SYNC');
        const { results, problems } = await harness.admin.sweep();
        expect([...results.flatMap(({ steps }) => steps), ...problems]).toEqual([]);
        return true;
      }),
    TIMEOUT_MS,
  );

  test.each([
    { when: 'with the same person added at each of its writes', addsFirst: false },
    { when: 'at each write of adding the same person', addsFirst: true },
  ])(
    '$when, takes the new contact along or leaves it whole',
    ({ addsFirst }) =>
      atEach(isWrite, async (at) => {
        const { id: organisationId } = await harness.register({ contactpersonen: [] });
        const { id, email, contactId, erase } = await ownerToErase();
        const add: Request = (admin) =>
          admin.addContactpersoon({ organisationId, input: { achternaam: 'Jansen', email } });
        const outcomes = await (addsFirst ? replicas.meet(add, at, erase) : replicas.meet(erase, at, add));
        if (outcomes.length < 2) return false;
        await allDone(harness);

        const [added, erased] = addsFirst ? outcomes : outcomes.toReversed();
        expect([added, erased]).toEqual(['ok', expect.stringMatching(/^(ok|CONFLICT approve)$/)]);
        const [former, other] = await Promise.all([id, organisationId].map((one) => harness.admin.organisation(one)));
        expect([former?.sync?.state, other?.sync?.state]).toEqual(['IN_SYNC', 'IN_SYNC']);
        expect(state().contacts.get(contactId) === undefined).toBe(erased === 'ok');
        if (erased === 'ok' && other?.contactpersonen?.length === 0) await expectErased(email);
        else {
          expect(other?.contactpersonen).toMatchObject([{ email, user: { username: email, enabled: true } }]);
          expect(state().entities.get(organisationId)?.users).toContain(email);
          // The account of somebody who was erased is a new one.
          expect(state().users.get(email)).toMatchObject({ enabled: true, email: erased === 'ok' ? null : email });
        }
        return true;
      }),
    TIMEOUT_MS,
  );
});
