import { ObjectType } from 'type-graphql';
import { ReviewState } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';
import { Organisation } from './organisation.type.js';
import { DateTime } from './scalars.js';

@ObjectType(plain('The decision on a registration.'))
export class Review {
  @Required(() => ReviewState, 'Where it stands.') state!: string;
  @Text('Why it was rejected.') reason?: string;
  @Optional(() => DateTime, 'When it was rejected or first approved, if the gateway saw that.') decidedAt?: Date;
}

@ObjectType(plain('Another organisation that may be the same one.'))
export class DuplicateHint {
  @Required(() => Organisation, 'The other one.') organisation!: Organisation;
  @Required(() => [String], 'What they share: `kvkNummer`, `cbsCode`, `naam`, `website` or `email`. More may be added.')
  reasons!: string[];
}
