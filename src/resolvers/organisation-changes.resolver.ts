import { Ctx, ID, Mutation, Resolver } from 'type-graphql';
import type { Status } from '../domain/catalogue.js';
import {
  ContactId,
  DryRun,
  IdempotencyKey,
  NewStatus,
  OrganisationId,
  Reason,
  RequiredArg,
} from '../schema/arguments.js';
import {
  ImportOrganisationInput,
  RegisterOrganisationInput,
  UpdateOrganisationInput,
} from '../schema/organisation.inputs.js';
import { BulkPayload, ImportPayload, OrganisationPayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

@Resolver()
export class OrganisationChangesResolver {
  @Mutation(() => OrganisationPayload, {
    description: 'Registers an organisation, with its entity and an account for each contact. Open to anyone.',
  })
  registerOrganisation(
    @Ctx() { caller, services }: Context,
    @RequiredArg('input', () => RegisterOrganisationInput, 'The organisation.') input: RegisterOrganisationInput,
    @IdempotencyKey() key: string | null,
  ) {
    return services.registrations.register(caller, input, key);
  }

  @Mutation(() => OrganisationPayload, {
    description: "Changes an organisation's details. For its ORGANISATIE_BEHEERDER and administrators.",
  })
  updateOrganisation(
    @Ctx() { caller, services }: Context,
    @OrganisationId() id: string,
    @RequiredArg('input', () => UpdateOrganisationInput, 'What to change.') input: UpdateOrganisationInput,
  ) {
    return services.organisations.update(caller, id, input);
  }

  @Mutation(() => OrganisationPayload, {
    description: 'Approves or switches off an organisation; its accounts follow. For reviewers and administrators.',
  })
  setOrganisationStatus(
    @Ctx() { caller, services }: Context,
    @OrganisationId() id: string,
    @NewStatus() status: Status,
    @Reason() reason: string | null,
  ) {
    return services.organisations.setStatus(caller, id, status, reason);
  }

  @Mutation(() => OrganisationPayload, {
    description:
      'Makes a contact the owner, and so an ORGANISATIE_BEHEERDER. For its ORGANISATIE_BEHEERDER and administrators.',
  })
  transferOwnership(
    @Ctx() { caller, services }: Context,
    @OrganisationId() id: string,
    @ContactId('contactpersoonId') contactId: string,
  ) {
    return services.organisations.transferOwnership(caller, id, contactId);
  }

  @Mutation(() => OrganisationPayload, {
    description: 'Deletes its object. Its entity, contacts and accounts stay, as inactive ones. For administrators.',
  })
  deleteOrganisation(@Ctx() { caller, services }: Context, @OrganisationId() id: string) {
    return services.organisations.delete(caller, id);
  }

  @Mutation(() => BulkPayload, {
    description: 'Sets the status of many. One that fails stops no other. For reviewers and administrators.',
  })
  setOrganisationsStatus(
    @Ctx() { caller, services }: Context,
    @RequiredArg('ids', () => [ID], 'At most 200 organisations.') ids: string[],
    @NewStatus() status: Status,
    @Reason() reason: string | null,
  ) {
    return services.organisations.setStatuses(caller, ids, status, reason);
  }

  @Mutation(() => ImportPayload, {
    description: 'Creates or changes organisations and contacts. A row with a mistake fails alone. For administrators.',
  })
  importOrganisations(
    @Ctx() { caller, services }: Context,
    @RequiredArg('organisations', () => [ImportOrganisationInput], 'At most 200 rows.') rows: ImportOrganisationInput[],
    @DryRun() dryRun: boolean,
    @RequiredArg('force', () => Boolean, 'Import rows that undo changes made since their `version` too.', false)
    force: boolean,
  ) {
    return services.imports.import(caller, rows, dryRun, force);
  }
}
