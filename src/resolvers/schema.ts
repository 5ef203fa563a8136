import type { GraphQLSchema } from 'graphql';
import 'reflect-metadata';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { ApiKeyResolver } from './api-key.resolver.js';
import { AuditEventResolver } from './audit-event.resolver.js';
import { AuditResolver } from './audit.resolver.js';
import { boundAnswers } from './bounded-answers.js';
import { boundArguments } from './bounded-arguments.js';
import { ContactpersoonResolver } from './contactpersoon.resolver.js';
import { callFieldResolversDirectly } from './direct-calls.js';
import { DuplicateResolver } from './duplicate.resolver.js';
import { ErasureResolver } from './erasure.resolver.js';
import { enforceFieldRules } from './field-rules.js';
import { InvitationResolver } from './invitation.resolver.js';
import { JoinRequestResolver } from './join-request.resolver.js';
import { JointBodyResolver } from './joint-body.resolver.js';
import { LogoResolver } from './logo.resolver.js';
import { MergeResolver } from './merge.resolver.js';
import { MessageResolver } from './message.resolver.js';
import { NodeResolver } from './node.resolver.js';
import { OrganisationChangesResolver } from './organisation-changes.resolver.js';
import { OrganisationResolver } from './organisation.resolver.js';
import { PeopleResolver } from './people.resolver.js';
import { RepairResolver } from './repair.resolver.js';
import { ReviewResolver } from './review.resolver.js';
import { SiteResolver } from './site.resolver.js';
import { StepResolver } from './step.resolver.js';
import { SyncResolver } from './sync.resolver.js';
import { UserResolver } from './user.resolver.js';
import { WebhookResolver } from './webhook.resolver.js';

function build(): GraphQLSchema {
  const built = buildSchemaSync({
    resolvers: [
      OrganisationResolver,
      OrganisationChangesResolver,
      ContactpersoonResolver,
      InvitationResolver,
      UserResolver,
      SyncResolver,
      RepairResolver,
      DuplicateResolver,
      AuditResolver,
      WebhookResolver,
      LogoResolver,
      ApiKeyResolver,
      ReviewResolver,
      MergeResolver,
      JointBodyResolver,
      JoinRequestResolver,
      PeopleResolver,
      NodeResolver,
      MessageResolver,
      AuditEventResolver,
      StepResolver,
      ErasureResolver,
      SiteResolver,
    ],
    // The services validate, after normalising, and answer with user errors rather than one GraphQL error.
    validate: false,
    // Demanded as soon as there is a subscription, although ours brings its own events.
    pubSub: {} as PubSub,
  });
  const roots = [
    [built.getQueryType(), 'Reads. What the caller may not see reads as not there.'],
    [built.getMutationType(), 'Changes. What the caller can mend comes back in `userErrors`.'],
    [built.getSubscriptionType(), 'Live events, over graphql-ws. Sign in with `connectionParams.authorization`.'],
  ] as const;
  for (const [type, description] of roots) if (type) type.description = description;
  callFieldResolversDirectly(built);
  boundAnswers(built);
  boundArguments(built);
  enforceFieldRules(built);
  return built;
}

export const schema = build();
