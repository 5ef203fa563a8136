import { expect, test } from '@jest/globals';
import { describeGateway } from '../support/harness.js';

describeGateway('first sign-in', {}, (harness) => {
  test('14: register anonymously, approve, follow the mail', async () => {
    const { upstream, admin } = harness;
    const anna = harness.person('anna');
    const input = { naam: upstream.unique('Voorbeeld'), type: 'GEMEENTE' as const, contactpersonen: [anna] };
    const { organisationId, organisation } = await harness.client().registerOrganisation({ input });
    const id = organisationId!;
    expect((await harness.settled(id)).sync?.state).toBe('IN_SYNC');
    expect(await upstream.getUser(anna.email)).toMatchObject({ enabled: false, email: null });

    await admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    const as = await harness.firstSignIn(anna.email);

    expect(await upstream.canSignIn(as.user, as.password)).toBe(true);
    expect(await upstream.getUser(as.user)).toMatchObject({ email: anna.email });
    const owned = { '@self': { owner: as.user, organisation: id } };
    expect(await upstream.getObject('organisation', id)).toMatchObject(owned);
    expect(await upstream.getObject('contact', organisation!.contactpersonen![0].id)).toMatchObject(owned);
    expect((await harness.client({ as }).viewer())?.organisations).toMatchObject([{ id, status: 'ACTIEF' }]);
  });
});
