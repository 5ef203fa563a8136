import { ID, InputType, ObjectType } from 'type-graphql';
import type * as domain from '../domain/api-keys.js';
import { enumOf } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';
import { Payload } from './payloads.js';
import { DateTime } from './scalars.js';

const ApiKeyAccess = enumOf<domain.ApiKeyAccess>('ApiKeyAccess', 'What an API key can do.', {
  READ: 'It sees what a manager sees in its organisation. For the whole catalogue, it sees what a reviewer sees.',
  WRITE: "It also changes its organisation. It cannot make a manager, or change the owner or a contact's address.",
});

@ObjectType(plain('A credential for a program, sent as `Authorization: Bearer osk_…`.'))
export class ApiKey {
  @Required(() => ID, 'Its id. This is not the secret.') id!: string;
  @Required(() => String, 'What it is for. The audit trail shows its changes as by `key:NAME (ID)`.') name!: string;
  @Required(() => ApiKeyAccess, 'What it can do.') access!: string;
  @Required(() => DateTime, 'When it was made.') createdAt!: Date;
  @Required(() => DateTime, 'When it stops working. It stays listed for 30 days after that.') expiresAt!: Date;
  @Optional(() => DateTime, 'When it was last used, to the minute; null if never.') lastUsedAt?: Date;
}

@InputType({ description: 'A new API key.' })
export class ApiKeyInput {
  @Required(() => String, 'What it is for, in at most 100 characters.') name!: string;
  @Required(() => ApiKeyAccess, 'WRITE needs an `organisationId`.') access!: domain.ApiKeyAccess;

  @Optional(
    () => ID,
    'An active organisation. Left out, the key is for the whole catalogue, which is for administrators.',
  )
  organisationId?: string;

  @Optional(() => DateTime, 'A year from now when left out.') expiresAt?: Date;
}

@ObjectType(plain('The result of making or revoking an API key.'))
export class ApiKeyPayload extends Payload {
  @Optional(() => ApiKey, 'The key that was made or revoked.') apiKey?: ApiKey;
  @Text('What the program sends. It is shown only now.') secret?: string;
}
