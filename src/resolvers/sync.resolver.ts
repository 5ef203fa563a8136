import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { SyncView } from '../domain/views.js';
import { DryRun, OptionalArg, OrganisationId } from '../schema/arguments.js';
import { SweepPayload, SyncPayload } from '../schema/payloads.js';
import { Sync, SyncProblem } from '../schema/sync.type.js';
import { problemsAsSeenBy } from '../services/audit/hidden-names.js';
import type { Context } from '../services/services.js';

@Resolver(() => Sync)
export class SyncResolver {
  @FieldResolver(() => [SyncProblem], { description: 'What is wrong now.' })
  problems(@Root() { problems }: SyncView, @Ctx() { caller }: Context) {
    return problemsAsSeenBy(caller, problems);
  }

  @Mutation(() => SyncPayload, {
    description: 'Compares one organisation with Nextcloud and OpenRegister now, and mends it. For administrators.',
  })
  syncOrganisation(
    @Ctx() { caller, services }: Context,
    @OrganisationId() id: string,
    @DryRun() dryRun: boolean,
    @OptionalArg(
      'approve',
      () => String,
      "A dry run's fingerprint: lets its held changes through. CONFLICT if outdated.",
    )
    fingerprint: string | null,
  ) {
    return services.syncs.sync(caller, id, dryRun, fingerprint);
  }

  @Mutation(() => SyncPayload, {
    description:
      'Takes over an organisation that was there before the gateway, as it stands. Of one that is adopted, it ' +
      'takes over the accounts that the gateway no longer knows, as after a restored backup. For administrators.',
  })
  adoptOrganisation(@Ctx() { caller, services }: Context, @OrganisationId() id: string, @DryRun() dryRun: boolean) {
    return services.syncs.adopt(caller, id, dryRun);
  }

  @Mutation(() => SweepPayload, {
    description: 'Compares all organisations now, and syncs those that differ. For administrators.',
  })
  sweep(@Ctx() { caller, services }: Context, @DryRun() dryRun: boolean) {
    return services.syncs.sweep(caller, dryRun);
  }
}
