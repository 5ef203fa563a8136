import type { Play, Stage } from './stage.js';

const keyInput = (organisationId: string) => ({ name: 'Koppeling', access: 'WRITE' as const, organisationId });

/** `receiver` is read when a play is arranged, so it can be started after the tests are declared. */
export function partnerPlays(receiver: () => { url: string }): Play[] {
  const webhookInput = ({ run }: Stage) => ({ url: `${receiver().url}-${run}`, actions: ['organisation.restored'] });

  const onWebhook = (mutation: 'resumeWebhook' | 'rotateWebhookSecret' | 'deleteWebhook', does: string): Play => ({
    mutation,
    does,
    onlySignsIn: true,
    async arrange(stage) {
      const { webhook } = await stage.harness.admin.createWebhook({ input: webhookInput(stage) });
      return () => stage.admin[mutation]({ id: webhook!.id });
    },
  });

  return [
    {
      mutation: 'createApiKey',
      does: 'makes one key',
      async arrange({ admin, given }) {
        const { id } = await given(['anna']);
        return () => admin.createApiKey({ input: keyInput(id) });
      },
    },
    {
      mutation: 'revokeApiKey',
      does: 'ends a key',
      onlySignsIn: true,
      async arrange({ admin, given, harness }) {
        const { apiKey } = await harness.admin.createApiKey({ input: keyInput((await given(['anna'])).id) });
        return () => admin.revokeApiKey({ id: apiKey!.id });
      },
    },
    {
      mutation: 'createWebhook',
      does: 'makes one webhook',
      onlySignsIn: true,
      arrange: (stage) => () => stage.admin.createWebhook({ input: webhookInput(stage) }),
    },
    onWebhook('resumeWebhook', 'is recorded once'),
    onWebhook('rotateWebhookSecret', 'makes one secret'),
    onWebhook('deleteWebhook', 'removes it'),
  ];
}
