import { InputType } from 'type-graphql';
import { Optional, Text } from './fields.js';
import { DateTime } from './scalars.js';

@InputType({ description: 'Which events to list. All conditions must hold; an empty list is no condition.' })
export class AuditEventFilter {
  @Optional(() => [String], 'Any of these, such as `organisation.status`.') actions?: string[] | null;
  @Text('The whole `actor` as the caller is shown it, without regard to letter case.') actor?: string | null;
  @Optional(() => DateTime, 'At this moment or later.') since?: Date | null;
  @Optional(() => DateTime, 'Before this moment.') until?: Date | null;
}
