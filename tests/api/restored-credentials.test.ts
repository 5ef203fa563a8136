import { expect, test } from '@jest/globals';
import { makeKey, REVOKE_KEY } from '../support/api-keys.js';
import { backUp } from '../support/database/backup.js';
import { useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';
import { signInWithForm, signOut, viewerWith } from '../support/session.js';

const harness = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { WEBHOOK_ALLOW_PRIVATE: 'true' } });

test('the restore procedure revives no session or key, and pauses webhooks', async () => {
  const { gateway, upstream: as } = harness;
  const [key, session] = [await makeKey(harness, as), await signInWithForm(gateway, as)];
  const input = { url: `${gateway.url}/nothing-here`, actions: ['organisation.deleted'] };
  await harness.graphql(
    'mutation ($input: WebhookInput!) { createWebhook(input: $input) { secret } }',
    { input },
    { as },
  );
  const backup = await backUp(harness);
  await harness.graphql(REVOKE_KEY, { id: key.id }, { as });
  await signOut(gateway, session);
  const working = async () => ({
    key: await key.works(),
    session: (await viewerWith(gateway, session)) !== null,
    webhook: (await harness.graphql('{ webhooks { enabled } }', {}, { as })).data.webhooks[0].enabled,
  });

  await backup.restore({ forgetCommand: true });
  expect(await working()).toEqual({ key: true, session: true, webhook: true });

  expect(await backup.restore()).toMatchObject({
    sessionsEnded: 1,
    keysRevoked: [{ name: 'Koppeling', organisationId: null, maker: as.user }],
    webhooksPaused: 1,
  });
  expect(await working()).toEqual({ key: false, session: false, webhook: false });
});
