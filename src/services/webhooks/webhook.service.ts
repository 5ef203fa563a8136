import { randomUUID } from 'node:crypto';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Store } from '../../datasources/store/store.js';
import type { Endpoint } from '../../datasources/store/webhooks.js';
import { newSecret } from '../../datasources/webhooks/webhook-sender.js';
import { rejection, type UserError } from '../../domain/errors.js';
import { MAX_WEBHOOKS, OLD_SECRET_HOURS, webhookEntry, type WebhookView } from '../../domain/webhooks.js';
import type { Caller } from '../access/caller.js';
import { orUserErrors } from '../changes/user-errors.js';
import { checkWebhook, type WebhookRequest } from './webhook-input.js';

/** Each old secret adds a signature to every message. */
const MAX_OLD_SECRETS = 10;

export interface WebhookResult {
  webhook: WebhookView | null;
  secret: string | null;
  userErrors: UserError[];
}

/** Administrators' changes to webhooks. `WebhookDelivery` does the sending. */
export class WebhookService {
  constructor(
    private readonly store: Store,
    private readonly allowPrivate: boolean,
  ) {}

  async all({ rights }: Caller): Promise<WebhookView[]> {
    return rights.may('manageWebhooks') ? this.store.webhooks.views() : [];
  }

  create({ rights }: Caller, input: WebhookRequest): Promise<WebhookResult> {
    return this.record(async (tx) => {
      const endpoint = { id: randomUUID(), ...checkWebhook(input, this.allowPrivate) };
      requireRoom(endpoint, await tx.webhooks.endpoints());
      // Stored first, so that it is not sent its own creation: the receiver cannot have the secret yet.
      await tx.trail.add([webhookEntry(rights.actor, 'webhook.created', endpoint, { actions: endpoint.actions })]);
      const secret = newSecret();
      await tx.webhooks.add(endpoint, secret);
      return { id: endpoint.id, secret };
    });
  }

  resume(caller: Caller, id: string): Promise<WebhookResult> {
    return this.change(caller, id, 'webhook.resumed', (tx, endpoint) => tx.webhooks.resume(endpoint.id));
  }

  rotateSecret(caller: Caller, id: string): Promise<WebhookResult> {
    return this.change(caller, id, 'webhook.rotated', async (tx, endpoint) => {
      if ((await tx.webhooks.secrets(endpoint.id)).length > MAX_OLD_SECRETS) {
        throw rejection('LIMIT_EXCEEDED', ['id'], {
          en: `A secret can be rotated ${MAX_OLD_SECRETS} times in ${OLD_SECRET_HOURS} hours.`,
          nl: `Een geheim kan ${MAX_OLD_SECRETS} keer per ${OLD_SECRET_HOURS} uur worden vervangen.`,
        });
      }
      const secret = newSecret();
      await tx.webhooks.rotate(endpoint.id, secret);
      return secret;
    });
  }

  delete(caller: Caller, id: string): Promise<WebhookResult> {
    return this.change(caller, id, 'webhook.deleted', (tx, endpoint) => tx.webhooks.remove(endpoint.id));
  }

  /** `work` gives the secret to show, if it made one. */
  private change(
    { rights }: Caller,
    id: string,
    action: string,
    work: (tx: LedgerTransaction, endpoint: Endpoint) => Promise<string | void>,
  ): Promise<WebhookResult> {
    return this.record(async (tx) => {
      const endpoint = (await tx.webhooks.endpoints()).find((each) => each.id === id.toLowerCase());
      if (!endpoint) {
        throw rejection('NOT_FOUND', ['id'], {
          en: 'There is no webhook with this id.',
          nl: 'Er is geen webhook met dit id.',
        });
      }
      const secret = (await work(tx, endpoint)) ?? null;
      await tx.trail.add([webhookEntry(rights.actor, action, endpoint)]);
      return { id: endpoint.id, secret };
    });
  }

  /** The answer is read in the transaction too: a read that failed afterwards would lose the secret. */
  private record(work: (tx: LedgerTransaction) => Promise<{ id: string; secret: string | null }>) {
    const transact = async (tx: LedgerTransaction) => {
      const { id, secret } = await work(tx);
      const [webhook = null] = await tx.webhooks.views(id);
      return { webhook, secret };
    };
    return orUserErrors(() => this.store.write(transact), { webhook: null, secret: null });
  }
}

function requireRoom({ url, actions }: Endpoint, others: Endpoint[]): void {
  const twin = others.find((other) => other.url === url && other.actions?.join() === actions?.join());
  if (twin) {
    throw rejection('DUPLICATE', ['url'], {
      en: `Webhook ${twin.id} has this URL and these actions already. If its secret is lost, rotate it.`,
      nl: `Webhook ${twin.id} heeft deze URL en deze acties al. Is het geheim kwijt, vervang het dan.`,
    });
  }
  if (others.length >= MAX_WEBHOOKS) {
    throw rejection('LIMIT_EXCEEDED', null, {
      en: `There can be at most ${MAX_WEBHOOKS} webhooks. Delete one first.`,
      nl: `Er kunnen maximaal ${MAX_WEBHOOKS} webhooks zijn. Verwijder er eerst een.`,
    });
  }
}
