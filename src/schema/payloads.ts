import { ID, Int, ObjectType } from 'type-graphql';
import { Contactpersoon } from './contactpersoon.type.js';
import { ImportOutcome, UserErrorCode } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';
import { WithMessage } from './message.type.js';
import { Organisation } from './organisation.type.js';
import { Sync, SyncProblem, SyncStep } from './sync.type.js';

const SYNC = "The organisation's sync, just after this call. PENDING means accepted, and still being carried out.";
const STEPS = 'What was done, or in a dry run would be.';

@ObjectType(plain('A mistake that the caller can mend. Nothing was changed.'))
export class UserError extends WithMessage {
  @Required(() => UserErrorCode, 'The kind of mistake.') code!: string;
  @Optional(() => [String], 'The path in the input, such as `["contactpersonen", "1", "email"]`.') field?: string[];
}

@ObjectType()
export abstract class Payload {
  @Required(() => [UserError], 'All mistakes at once; empty on success.') userErrors!: UserError[];
}

@ObjectType(plain('The result of a change to an organisation.'))
export class OrganisationPayload extends Payload {
  @Optional(() => ID, 'There as soon as the change is accepted.') organisationId?: string;

  @Optional(() => Organisation, 'The organisation as it is now. A registrant sees what they sent; null once deleted.')
  organisation?: Organisation;

  @Optional(() => Sync, SYNC) sync?: Sync;
}

@ObjectType(plain('The result of a change to a contact.'))
export class ContactpersoonPayload extends Payload {
  @Optional(() => ID, 'There as soon as the change is accepted.') contactpersoonId?: string;
  @Optional(() => Contactpersoon, 'The contact as it is now; null once removed.') contactpersoon?: Contactpersoon;
  @Optional(() => Sync, SYNC) sync?: Sync;
}

@ObjectType(plain('The result of following a link.'))
export class InvitationPayload extends Payload {
  @Text('The username to sign in with.') username?: string;
}

@ObjectType(plain('The result of a sync or an adoption.'))
export class SyncPayload extends Payload {
  @Required(() => [SyncStep], STEPS) steps!: SyncStep[];
  @Text('Stands for the changes that await approval. Pass it as `approve` to let exactly those through.')
  fingerprint?: string;

  @Optional(() => Sync, SYNC) sync?: Sync;
}

@ObjectType(plain('What a sweep did in one organisation.'))
export class SweepResult {
  @Required(() => ID, 'The organisation.') organisationId!: string;
  @Required(() => [SyncStep], STEPS) steps!: SyncStep[];
  @Optional(() => Sync, SYNC) sync?: Sync;
}

@ObjectType(plain('The result of comparing everything.'))
export class SweepPayload {
  @Required(() => Int, 'How many organisations the register holds.') checked!: number;
  @Required(() => [SweepResult], 'The organisations that differed.') results!: SweepResult[];
  @Required(() => [SyncProblem], 'Why the sweep is not complete; empty if it is.') problems!: SyncProblem[];
}

@ObjectType(plain('The result of a change to many organisations. Its own errors are about the call as a whole.'))
export class BulkPayload extends Payload {
  @Required(() => [OrganisationPayload], 'One result for each id, in order.') results!: OrganisationPayload[];
}

const VALUE =
  'Roles are joined by commas, and a value of `extra` that is no text is JSON. A text of over 1,000 characters ' +
  'lacks its middle, and of a large value of `extra`, such as a logo, only the size is given.';

@ObjectType(plain('One field that an imported row changes.'))
export class FieldChange {
  @Required(() => [String], 'The path in the row, such as `["contactpersonen", "1", "roles"]`.') field!: string[];
  @Text(`The value before; null if there was none. ${VALUE}`) from?: string;
  @Text('The value after, in the same form.') to?: string;

  @Required(
    () => Boolean,
    "True for an activation, a new contact's address and a role that is gained. " +
      'The last two also count in an organisation that is not active yet.',
  )
  widensAccess!: boolean;
}

@ObjectType(plain('The result of one imported row.'))
export class ImportResult extends Payload {
  @Required(() => ImportOutcome, 'What the row did.') outcome!: string;
  @Optional(() => ID, 'The organisation that it matched or made.') organisationId?: string;

  @Optional(() => ID, 'The merged organisation that the row names. `organisationId` is then its target.')
  mergedFromId?: string;

  @Text("That organisation's name after the row, also where a dry run would make it.") naam?: string;

  @Required(() => [FieldChange], 'What it changed, or in a dry run would. Empty if it is rejected or unchanged.')
  changes!: FieldChange[];

  @Required(() => Int, "How many of its changes are not listed, because the call's changes took more than 4 MB.")
  changesOmitted!: number;

  @Required(() => Int, 'How many people it makes a contact of an active organisation, by activating or adding.')
  contactsLetIn!: number;

  @Required(() => Int, 'How many people stop being a contact of an active organisation, because it is switched off.')
  contactsShutOut!: number;

  @Optional(() => Sync, SYNC) sync?: Sync;
}

@ObjectType(plain('The result of an import. Its own errors are about the call as a whole.'))
export class ImportPayload extends Payload {
  @Required(() => [ImportResult], 'One result for each row, in order.') results!: ImportResult[];
}

@ObjectType()
abstract class ApprovedPayload extends Payload {
  @Required(() => [SyncStep], 'What is to be done. A dry run does none of it.') steps!: SyncStep[];
  @Text('Stands for what the dry run showed. Pass it as `approve` to have exactly that done.') fingerprint?: string;
  @Optional(
    () => Sync,
    'Null in a dry run. PENDING means accepted, and still being carried out: repeat the call to see how far it is.',
  )
  sync?: Sync;
}

@ObjectType(plain('The result of a merge.'))
export class MergePayload extends ApprovedPayload {
  @Optional(() => Organisation, 'The target as it is now.') organisation?: Organisation;
  @Required(() => [String], 'The addresses of the people who get into the target.') gainAccess!: string[];
}

@ObjectType(plain('The result of erasing a person.'))
export class ErasurePayload extends ApprovedPayload {}
