import { ObjectType } from 'type-graphql';
import { SyncState } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';
import { WithMessage } from './message.type.js';
import { DateTime } from './scalars.js';

@ObjectType(plain('Something that keeps an organisation from being as it should be.'))
export class SyncProblem extends WithMessage {
  @Required(() => String, 'The kind of problem, such as `UNAPPROVED_CHANGE`. More may be added.') code!: string;
  @Text('The username or contact id that it is about.') subject?: string;
}

@ObjectType(plain('Whether Nextcloud and OpenRegister hold what was accepted for an organisation.'))
export class Sync {
  @Required(() => SyncState, 'How far they have followed.') state!: string;
  @Optional(() => DateTime, 'When they were last compared.') checkedAt?: Date;
}

@ObjectType(plain('One thing that a sync did, or in a dry run would do.'))
export class SyncStep {
  @Required(() => String, 'Such as `ENABLE_ACCOUNT`. A dry run also lists changes that await approval, as `HELD_…`.')
  kind!: string;

  @Text('The username or contact id that it is about.') subject?: string;
}
