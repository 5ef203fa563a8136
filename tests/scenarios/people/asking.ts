import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { newClientAddress } from '../../support/gateway-users.js';
import { outcomeOf } from '../../support/outcomes.js';
import { OFTEN, soon, type Scene } from '../support/scene.js';
import { backdate, daysAgo, mailAbout, managed, outsider, REVIEW_EMAIL, subjectsTo, withSettings } from './cast.js';

const ASK = `mutation ($id: ID!, $input: JoinRequestInput!) {
  requestToJoin(organisationId: $id, input: $input) { userErrors { code field message } }
}`;

export function askingRules(s: Scene): void {
  const confirm = (token: string) => outcomeOf(s.client().confirmJoinRequest({ token }));
  const confirmations = async (email: string) =>
    (await subjectsTo(s, email)).filter((subject) => subject.startsWith('Bevestig uw verzoek'));

  test('gets one answer whoever the address is of, and makes nothing upstream', async () => {
    const [colleague, suspended, waiting, unknown] = ['anna', 'bo', 'cas', 'dirk'].map((name) => s.person(name));
    const { id, contacts } = await managed(s, { contactpersonen: [colleague, suspended] });
    await s.done(id, s.admin.setContactpersoonSuspended({ id: contacts[2].id, suspended: true }));
    await s.provenRequest(id, waiting);
    const addresses = [colleague, suspended, waiting, unknown, await outsider(s, 'eva')].map(({ email }) => email);

    const writes = await s.proxy.writesDuring(async () => {
      for (const email of addresses) {
        const { status, data, errors } = await s.graphql(ASK, { id, input: { achternaam: 'Vrager', email } });
        expect([status, data, errors]).toEqual([200, { requestToJoin: { userErrors: [] } }, undefined]);
      }
      const links = [];
      for (const email of addresses) links.push((await confirmations(email)).length);
      expect(links).toEqual([0, 0, 1, 1, 1]);
      expect(await confirm(await s.tokenFor(unknown.email, 1, 'join'))).toBe('ok');
    });
    expect(writes).toEqual([]);
    expect((await s.admin.joinRequests(id))!.map(({ email }) => email)).toEqual([waiting.email, unknown.email]);
  });

  test('reaches the managers only once the address is proven, with a link that works once', async () => {
    const { id, naam, manager } = await managed(s);
    const input = s.person('vera', { tussenvoegsel: 'de', functie: 'Adviseur' });
    const earlier = await subjectsTo(s, manager.email);
    const token = await s.askToJoin(id, { ...input, message: 'Ik werk hier' });
    expect(await mailAbout(s, input.email, `Bevestig uw verzoek om toegang tot ${naam}`)).toContain(
      'is 30 dagen geldig',
    );
    expect([await manager.client.joinRequests(id), await subjectsTo(s, manager.email)]).toEqual([[], earlier]);
    expect((await s.actions(id)).filter((action) => action.startsWith('join.'))).toEqual([]);

    expect([await confirm(token), await confirm(token)]).toEqual(['ok', 'NOT_FOUND token']);
    expect(await manager.client.joinRequests(id)).toMatchObject([
      { displayName: 'vera de Jansen', email: input.email, functie: 'Adviseur', message: 'Ik werk hier' },
    ]);
    const text = await mailAbout(s, manager.email, `Verzoek om toegang tot ${naam}`);
    expect(text).toMatch(new RegExp(`^vera de Jansen wil .*${input.email}.*/console/organisations/${id}`, 's'));
    expect(await subjectsTo(s, REVIEW_EMAIL)).not.toContain(`Verzoek om toegang tot ${naam}`);
  });

  test("is not voided or rewritten by a stranger's request with the same address", async () => {
    const { id } = await s.register();
    const input = s.person('vera');
    const [own, strangers] = [await s.askToJoin(id, input), await s.askToJoin(id, { ...input, voornaam: 'Nep' })];
    expect([await confirm(own), await confirm(strangers)]).toEqual(['ok', 'NOT_FOUND token']);
    expect(await s.admin.joinRequests(id)).toMatchObject([{ displayName: 'vera Jansen' }]);
  });

  test('needs an active organisation, and gets all its mistakes at once', async () => {
    const { id } = await s.register({ status: 'CONCEPT' });
    const input = { achternaam: ' ', email: 'geen adres', message: 'x'.repeat(5_000) };
    for (const organisationId of [id, randomUUID()]) {
      expect((await outcomeOf(s.client().requestToJoin({ organisationId, input }))).split(', ').sort()).toEqual([
        'INVALID achternaam',
        'INVALID email',
        'LIMIT_EXCEEDED message',
        'NOT_FOUND organisationId',
      ]);
    }
  });

  test('is limited for each client, and in the mail that one address gets', () =>
    withSettings(s, { REGISTRATIONS_PER_HOUR: '5' }, async () => {
      const [{ id: organisationId, contacts }, input, from] = [await s.register(), s.person(), newClientAddress()];
      const outcomes = [];
      for (const email of [...Array<string>(4).fill(input.email), contacts[0].email!, s.person().email])
        outcomes.push(
          await outcomeOf(s.client({ from }).requestToJoin({ organisationId, input: { ...input, email } })),
        );
      expect(outcomes).toEqual([...Array(5).fill('ok'), 'LIMIT_EXCEEDED']);
      expect(await confirmations(input.email)).toHaveLength(3);
    }));

  test('lapses after 30 days, proven or not, and is then deleted', async () => {
    const { id } = await s.register();
    const [proven, unproven, recent] = ['anna', 'bo', 'cas'].map((name) => s.person(name));
    const [requestId, token] = [await s.provenRequest(id, proven), await s.askToJoin(id, unproven)];
    await s.provenRequest(id, recent);
    await backdate(s, id, ({ joinRequests }) => {
      for (const request of joinRequests!) request.createdAt = daysAgo(request.address === recent.email ? 29.9 : 30.1);
    });
    expect(await confirm(token)).toBe('NOT_FOUND token');
    expect(await outcomeOf(s.admin.approveJoinRequest({ id: requestId }))).toBe('NOT_FOUND id');
    await soon(async () => expect(await s.admin.joinRequests(id)).toMatchObject([{ email: recent.email }]));

    await withSettings(s, { SWEEP_SECONDS: OFTEN }, () =>
      soon(async () => {
        const record = await s.gateway.inProcess!.components.store.ledger.organisation(id);
        expect(record!.joinRequests).toMatchObject([{ address: recent.email }]);
      }),
    );
  });
}
