import { expect } from '@jest/globals';
import { allDone, approvedErasure, joinTokenFor } from '../support/model/life.js';
import type { Play, Stage } from './stage.js';

async function askedToJoin({ given, harness, person, address }: Stage) {
  const { id } = await given([]);
  await harness.client().requestToJoin({ organisationId: id, input: person('bram') });
  return { id, token: await joinTokenFor(harness, address('bram')) };
}

async function provenRequest(stage: Stage) {
  const { harness, endChecks } = stage;
  const { id, token } = await askedToJoin(stage);
  await harness.client().confirmJoinRequest({ token });
  endChecks.push(async () => expect(await harness.admin.joinRequests(id)).toEqual([]));
  return { id: (await harness.admin.joinRequests(id))![0]!.id };
}

export const PEOPLE_PLAYS: Play[] = [
  {
    mutation: 'requestToJoin',
    does: 'mails one link',
    onlySignsIn: true,
    async arrange({ admin, given, person, address, harness, endChecks }) {
      const { id } = await given([]);
      endChecks.push(async () => expect(await harness.mails(address('bram'))).toHaveLength(1));
      return () => admin.requestToJoin({ organisationId: id, input: person('bram') });
    },
  },
  {
    mutation: 'confirmJoinRequest',
    does: 'shows the request',
    onlySignsIn: true,
    async arrange(stage) {
      const { id, token } = await askedToJoin(stage);
      stage.endChecks.push(async () => expect(await stage.harness.admin.joinRequests(id)).toHaveLength(1));
      return () => stage.admin.confirmJoinRequest({ token });
    },
  },
  {
    mutation: 'approveJoinRequest',
    does: 'makes the contact and the account',
    async arrange(stage) {
      const request = await provenRequest(stage);
      stage.endChecks.push(() => expect(stage.state.users.get(stage.address('bram'))?.enabled).toBe(true));
      return () => stage.admin.approveJoinRequest(request);
    },
  },
  {
    mutation: 'declineJoinRequest',
    does: 'mails the reason',
    onlySignsIn: true,
    async arrange(stage) {
      const request = await provenRequest(stage);
      return () => stage.admin.declineJoinRequest({ ...request, reason: 'Niet bekend.' });
    },
  },
  {
    mutation: 'setContactpersoonSuspended',
    does: 'suspends the owner',
    async arrange({ admin, given, state, address, endChecks }) {
      const { contactIds } = await given(['anna']);
      endChecks.push(() => expect(state.users.get(address('anna'))).toMatchObject({ enabled: false, groups: [] }));
      return () => admin.setContactpersoonSuspended({ id: contactIds[0]!, suspended: true });
    },
  },
  {
    mutation: 'setContactpersoonSuspended',
    does: 'lifts a suspension',
    async arrange({ admin, given, harness, state, address, endChecks }) {
      const id = (await given(['anna'])).contactIds[0]!;
      const { groups } = state.users.get(address('anna'))!;
      await allDone(harness);
      await harness.admin.setContactpersoonSuspended({ id, suspended: true });
      endChecks.push(() => {
        const account = state.users.get(address('anna'))!;
        expect([account.enabled, account.groups.toSorted()]).toEqual([true, groups.toSorted()]);
      });
      return () => admin.setContactpersoonSuspended({ id, suspended: false });
    },
  },
  {
    mutation: 'confirmAccess',
    does: 'is recorded once',
    onlySignsIn: true,
    async arrange({ admin, given }) {
      const { contactIds } = await given(['anna']);
      return () => admin.confirmAccess({ contactpersoonId: contactIds[0]! });
    },
  },
  {
    mutation: 'erasePerson',
    does: 'erases an owner with a created account',
    async arrange({ admin, given, harness, state, address, person, endChecks }) {
      const contactpersonen = [person('anna'), { ...person('bram'), roles: ['ORGANISATIE_BEHEERDER' as const] }];
      const { id } = await given([], { contactpersonen });
      await allDone(harness);
      const erasure = await approvedErasure(harness.admin, address('anna'));
      endChecks.push(() => {
        expect(state.organisations.get(id)?.owner).toBe(address('bram'));
        // Deleted objects too: OpenRegister keeps their rows.
        expect(JSON.stringify([state.snapshot(), state.objects.table.all()])).not.toContain(address('anna'));
      });
      return () => admin.erasePerson(erasure);
    },
  },
];
