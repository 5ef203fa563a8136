import { Ctx, Mutation, Resolver } from 'type-graphql';
import { DryRun, OptionalArg, OrganisationId } from '../schema/arguments.js';
import { SweepPayload, SyncPayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

@Resolver()
export class SyncResolver {
  @Mutation(() => SyncPayload, {
    description: 'Compares one organisation with Nextcloud and OpenRegister now, and mends it. For administrators.',
  })
  syncOrganisation(
    @Ctx() { session, services }: Context,
    @OrganisationId() id: string,
    @DryRun() dryRun: boolean,
    @OptionalArg(
      'approve',
      () => String,
      "A dry run's fingerprint: lets its held changes through. CONFLICT if outdated.",
    )
    fingerprint: string | null,
  ) {
    return services.syncs.sync(session, id, dryRun, fingerprint);
  }

  @Mutation(() => SyncPayload, {
    description: 'Takes over an organisation that was there before the gateway, as it stands. For administrators.',
  })
  adoptOrganisation(@Ctx() { session, services }: Context, @OrganisationId() id: string, @DryRun() dryRun: boolean) {
    return services.syncs.adopt(session, id, dryRun);
  }

  @Mutation(() => SweepPayload, {
    description: 'Compares all organisations now, and syncs those that differ. For administrators.',
  })
  sweep(@Ctx() { session, services }: Context, @DryRun() dryRun: boolean) {
    return services.syncs.sweep(session, dryRun);
  }
}
