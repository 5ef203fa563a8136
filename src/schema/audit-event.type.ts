import { ID, ObjectType } from 'type-graphql';
import { Optional, plain, Required, Text } from './fields.js';
import { DateTime, JSONObject } from './scalars.js';

@ObjectType(plain('Who changed what, and when.'))
export class AuditEvent {
  @Required(() => ID, 'Later events have higher ids.') id!: string;
  @Required(() => DateTime, 'When it was recorded.') at!: Date;
  @Required(() => String, 'A username, `anonymous` or `system`; `administrator` for one whom the caller may not see.')
  actor!: string;
  @Required(() => String, 'Such as `organisation.status` or `account.disabled`. More may be added.') action!: string;
  @Optional(() => ID, 'The organisation that it happened in.') organisationId?: string;
  @Text('The username or contact id that it is about.') subject?: string;
  @Optional(() => JSONObject, 'What else there is to know; it depends on the action.') details?: object;
}

@ObjectType(plain('An audit event, as it happens.'))
export class OrganisationEvent {
  @Required(() => AuditEvent, 'What happened.') event!: AuditEvent;
}
