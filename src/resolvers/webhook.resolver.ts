import { Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { RequiredArg } from '../schema/arguments.js';
import { Webhook, WebhookInput, WebhookPayload } from '../schema/webhook.type.js';
import type { Context } from '../services/services.js';

const WebhookId = () => RequiredArg('id', () => ID, "The webhook's id.");

@Resolver()
export class WebhookResolver {
  @Query(() => [Webhook], { description: 'The webhooks, oldest first. Empty for others than administrators.' })
  webhooks(@Ctx() { caller, services }: Context) {
    return services.webhooks.all(caller);
  }

  @Mutation(() => WebhookPayload, {
    description: 'Adds an endpoint, which gets the events from now on. For administrators.',
  })
  createWebhook(
    @Ctx() { caller, services }: Context,
    @RequiredArg('input', () => WebhookInput, 'Where to send what.') input: WebhookInput,
  ) {
    return services.webhooks.create(caller, input);
  }

  @Mutation(() => WebhookPayload, {
    description:
      'Goes on at once where a webhook was, whether it is off or waits for its next try. For administrators.',
  })
  resumeWebhook(@Ctx() { caller, services }: Context, @WebhookId() id: string) {
    return services.webhooks.resume(caller, id);
  }

  @Mutation(() => WebhookPayload, {
    description: 'Makes a new secret. The old one signs along for a day. For administrators.',
  })
  rotateWebhookSecret(@Ctx() { caller, services }: Context, @WebhookId() id: string) {
    return services.webhooks.rotateSecret(caller, id);
  }

  @Mutation(() => WebhookPayload, {
    description: 'Removes a webhook. Its backlog is not sent. For administrators.',
  })
  deleteWebhook(@Ctx() { caller, services }: Context, @WebhookId() id: string) {
    return services.webhooks.delete(caller, id);
  }
}
