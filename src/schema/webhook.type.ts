import { ID, InputType, Int, ObjectType } from 'type-graphql';
import { MAX_BACKLOG_COUNTED } from '../domain/webhooks.js';
import { Optional, plain, Required, Text } from './fields.js';
import { Payload } from './payloads.js';

@ObjectType(plain('An endpoint that is sent the audit events, in order, as Standard Webhooks.'))
export class Webhook {
  @Required(() => ID, "The webhook's id.") id!: string;
  @Required(() => String, 'Where the events are posted.') url!: string;
  @Optional(() => [String], 'The actions that it gets; null for all.') actions?: string[];

  @Required(() => Boolean, 'False after a 410, three days of failures or a restored backup, until `resumeWebhook`.')
  enabled!: boolean;

  @Text('Why the last try failed, or why it is off, in English. Null after a success and after `resumeWebhook`.')
  lastError?: string;

  @Required(() => Int, `How many events it has yet to take, counted up to ${MAX_BACKLOG_COUNTED}.`) backlog!: number;
}

@InputType({ description: 'A new webhook.' })
export class WebhookInput {
  @Required(() => String, 'An https URL at a public address, without a username or password.') url!: string;
  @Optional(() => [String], 'Audit actions, such as `organisation.status`. All when left out.') actions?: string[];
}

@ObjectType(plain('The result of a change to a webhook.'))
export class WebhookPayload extends Payload {
  @Optional(() => Webhook, 'The webhook as it is now; null once deleted.') webhook?: Webhook;
  @Text('The secret to verify messages with. Shown once, on creating and on rotating.') secret?: string;
}
