/** An administrator's calls about webhooks, and receivers that are cleared away after each test. */
import { afterEach, expect } from '@jest/globals';
import type { Caller } from './gateway-users.js';
import { eventually, type Harness } from './harness.js';
import { collect } from './outcomes.js';
import { Receiver } from './webhook-receiver.js';

const FIELDS = 'id url actions enabled lastError backlog';
const PAYLOAD = `{ webhook { ${FIELDS} } secret userErrors { code field message } }`;

export const ALLOW_PRIVATE = { WEBHOOK_ALLOW_PRIVATE: 'true' };
export const LIST = `{ webhooks { ${FIELDS} } }`;
export const CREATE = `mutation ($input: WebhookInput!) { createWebhook(input: $input) ${PAYLOAD} }`;
export const byId = (mutation: string) => `mutation ($id: ID!) { ${mutation}(id: $id) ${PAYLOAD} }`;

export function webhookCalls(harness: Harness) {
  async function call(query: string, variables?: object, caller: Caller = {}) {
    const { data, errors } = await harness.graphql(query, variables, { as: harness.upstream, ...caller });
    expect(errors).toBeUndefined();
    return data[Object.keys(data)[0]];
  }
  const list = () => call(LIST);
  const read = async (id: string) => (await list()).find((webhook: { id: string }) => webhook.id === id);
  return {
    list,
    read,
    create: (url: string, actions?: string[] | null) => call(CREATE, { input: { url, actions } }),
    resume: (id: string, caller?: Caller) => call(byId('resumeWebhook'), { id }, caller),
    rotate: (id: string, caller?: Caller) => call(byId('rotateWebhookSecret'), { id }, caller),
    remove: (id: string, caller?: Caller) => call(byId('deleteWebhook'), { id }, caller),
    shows: (id: string, expected: Record<string, unknown>, withinMs?: number) =>
      eventually(async () => expect(await read(id)).toMatchObject(expected), withinMs),

    /** The audit events after the webhook's creation. */
    async eventsSince(id: string) {
      const events = await collect(harness.client({ as: harness.upstream }).auditEvents());
      return events.slice(events.findIndex(({ subject }) => subject === id) + 1);
    },
  };
}

export function useWebhooks(harness: Harness) {
  const calls = webhookCalls(harness);
  const receivers: Receiver[] = [];
  afterEach(async () => {
    for (const { id } of await calls.list()) await calls.remove(id);
    await Promise.all(receivers.splice(0).map((receiver) => receiver.close()));
  });

  async function listen(): Promise<Receiver> {
    const receiver = await Receiver.start();
    receivers.push(receiver);
    return receiver;
  }

  async function subscribe(actions?: string[], answer: Receiver['answer'] = 204) {
    const receiver = Object.assign(await listen(), { answer });
    const { webhook, secret } = await calls.create(receiver.url, actions);
    return { receiver, id: webhook.id as string, secret: secret as string };
  }
  return { ...calls, listen, subscribe };
}
