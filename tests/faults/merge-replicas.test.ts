import { describe, expect, test } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import type { Call } from '../../src/sandbox/index.js';
import { addContract } from '../support/model/contracts.js';
import { allDone, approvedMerge } from '../support/model/life.js';
import { describeReplicas, isWrite, type Request } from './meeting.js';

interface Party {
  id: string;
  contractId: string;
  /** Its manager, and one other. */
  people: { id: string; email: string }[];
}

interface Edit {
  send: Request;
  /** Fails unless the upstream shows it. `holder` is the organisation that has this side's people now. */
  expectIn(holder: Party): void;
  /** Those whose accounts it disables, if it is accepted. */
  disables?: string[];
}

describeReplicas('a merge on one of two replicas', (replicas, harness) => {
  const state = () => harness.upstream.sandbox!.state;
  const emailsOf = ({ people }: Party) => people.map(({ email }) => email);

  async function party(): Promise<Party> {
    const { id, contacts } = await harness.register({ contactpersonen: [harness.person(), harness.person('bram')] });
    const contractId = addContract(state(), { naam: 'Contract', leverancier: id, afnemers: [id] });
    return { id, contractId, people: contacts.map((contact) => ({ id: contact.id, email: contact.email! })) };
  }

  async function merging(source: Party, target: Party): Promise<Request> {
    const variables = await approvedMerge(harness.admin, [source.id], target.id);
    return (admin) => admin.mergeOrganisations(variables);
  }

  /** Everything of these parties is the holder's, and only those who are `disabled` cannot sign in. */
  async function expectHolds(holder: Party, parties: Party[], disabled: string[] = []): Promise<void> {
    const { contacts, objects, users, entities, organisations } = state();
    for (const { id, people, contractId } of parties) {
      const data = { leverancier: holder.id, afnemers: [holder.id] };
      expect(objects.withId(contractId)).toMatchObject([{ data }]);
      for (const { id: contactId, email } of people) {
        expect(contacts.get(contactId)).toMatchObject({ organisation: holder.id, data: { organisatie: holder.id } });
        expect([email, users.get(email)?.enabled]).toEqual([email, !disabled.includes(email)]);
        if (!disabled.includes(email)) expect(entities.get(holder.id)?.users).toContain(email);
      }
      expect((await harness.admin.organisation(id))?.sync?.state).toBe('IN_SYNC');
      expect((await harness.admin.relations(id))?.mergedInto?.id).toBe(id === holder.id ? undefined : holder.id);
      if (id === holder.id) continue;
      expect([organisations.get(id)?.data.status, entities.get(id)?.users]).toEqual(['Deactief', ['admin']]);
    }
  }

  const reads = (source: Party) => (call: Call) => !isWrite(call) && call.path.includes(source.id);

  /** Each gives the outcomes of the merge and of the other request. */
  const MOMENTS: Record<string, (merge: Request, other: Request, source: Party) => Promise<string[]>> = {
    'while the merge reads both sides': (merge, other, source) => replicas.meet(merge, reads(source), other),
    'while the merge is carried out': (merge, other) => replicas.meet(merge, isWrite, other),
    'just before the merge': async (merge, other) => (await replicas.meet(other, isWrite, merge)).reverse(),
  };
  const WITH_AT_ONCE = Object.entries({ ...MOMENTS, 'at once': replicas.atOnce.bind(replicas) });

  test.each(WITH_AT_ONCE)('and the opposite one %s: exactly one is made', async (_moment, race) => {
    const [a, b] = await Promise.all([party(), party()]);
    const outcomes = await race(await merging(a, b), await merging(b, a), a);
    await allDone(harness);

    expect(outcomes.toSorted()).toEqual([expect.stringMatching(/^CONFLICT/), 'ok']);
    await expectHolds(outcomes[0] === 'ok' ? b : a, [a, b]);
  });

  test.each(WITH_AT_ONCE)('and one of its target %s: nothing stays behind in between', async (_moment, race) => {
    const [a, b, c] = await Promise.all([party(), party(), party()]);
    const outcomes = await race(await merging(a, b), await merging(b, c), a);
    await allDone(harness);

    expect(outcomes.toSorted()).toEqual([expect.stringMatching(/^CONFLICT/), 'ok']);
    await (
      await merging(outcomes[0] === 'ok' ? b : a, c)
    )(harness.admin);
    await allDone(harness);
    await expectHolds(c, [a, b, c]);
  });

  test('and its repetition while it reads both sides: both are told that it is made', async () => {
    const [a, b] = await Promise.all([party(), party()]);
    const merge = await merging(a, b);
    expect(await replicas.meet(merge, reads(a), merge)).toEqual(['ok', 'ok']);
    await allDone(harness);
    await expectHolds(b, [a, b]);
  });

  const EDITS: Record<string, (side: Party) => Edit> = {
    details: ({ id }) => ({
      send: (admin) => admin.updateOrganisation({ id, input: { plaats: 'Dalen' } }),
      expectIn: () => expect(state().organisations.get(id)?.data.plaats).toBe('Dalen'),
    }),
    "a contact's roles": ({ people: [, contact] }) => ({
      send: (admin) => admin.updateContactpersoon({ id: contact!.id, input: { roles: ['GEBRUIK_RAADPLEGER'] } }),
      expectIn() {
        expect(state().contacts.get(contact!.id)?.data.rollen).toEqual(['Gebruik-raadpleger']);
        expect(state().users.get(contact!.email)?.groups).toEqual(['gebruik-raadpleger']);
      },
    }),
    'an added contact': (side) => {
      const input = harness.person('cato');
      return {
        async send(admin: OrgsyncClient) {
          const { contactpersoonId } = await admin.addContactpersoon({ organisationId: side.id, input });
          side.people.push({ id: contactpersoonId!, email: input.email! });
        },
        expectIn: ({ id }) => expect(state().entities.get(id)?.users).toContain(input.email),
      };
    },
    'a suspension': ({ people: [, contact] }) => ({
      send: (admin) => admin.setContactpersoonSuspended({ id: contact!.id, suspended: true }),
      expectIn: () =>
        expect(
          state()
            .entities.all()
            .flatMap(({ users }) => users),
        ).not.toContain(contact!.email),
      disables: [contact!.email],
    }),
  };

  describe.each(['source', 'target'] as const)('and an edit of its %s', (side) => {
    describe.each(Object.entries(MOMENTS))('%s', (_moment, race) => {
      test.each(Object.entries(EDITS))('loses neither: %s', async (_edit, editOf) => {
        const [source, target] = await Promise.all([party(), party()]);
        const edit = editOf({ source, target }[side]);
        const [merged, edited] = await race(await merging(source, target), edit.send, source);
        await allDone(harness);

        expect([merged, edited]).toContain('ok');
        expect(merged).toMatch(/^(ok|CONFLICT approve)$/);
        expect(edited).toMatch(side === 'source' ? /^(ok|CONFLICT \w+)$/ : /^ok$/);
        const disabled = (edited === 'ok' && edit.disables) || [];
        if (merged !== 'ok') {
          for (const each of [source, target]) await expectHolds(each, [each], disabled);
          await (
            await merging(source, target)
          )(harness.admin);
          await allDone(harness);
        }
        await expectHolds(target, [source, target], disabled);
        if (edited === 'ok') edit.expectIn(target);
      });

      test('loses neither: a deactivation', async () => {
        const [source, target] = await Promise.all([party(), party()]);
        const { id } = { source, target }[side];
        const deactivate: Request = (admin) => admin.setOrganisationStatus({ id, status: 'INACTIEF' });
        const [merged, edited] = await race(await merging(source, target), deactivate, source);
        await allDone(harness);

        // The dry run did not say that a source's accounts would be enabled again.
        const outcomes = {
          source: ['ok, CONFLICT id', 'CONFLICT approve, ok'],
          target: ['ok, ok', 'CONFLICT targetId, ok'],
        };
        expect(outcomes[side]).toContain(`${merged}, ${edited}`);
        expect(state().organisations.get(id)?.data.status).toBe('Deactief');
        const both = [source, target];
        if (merged === 'ok') await expectHolds(target, both, side === 'target' ? both.flatMap(emailsOf) : []);
        else for (const each of both) await expectHolds(each, [each], each.id === id ? emailsOf(each) : []);
      });
    });
  });
});
