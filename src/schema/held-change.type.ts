import { ID, ObjectType } from 'type-graphql';
import { Contactpersoon } from './contactpersoon.type.js';
import { Role } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';

@ObjectType(plain('A change made in the register that would widen access. It has no effect until it is approved.'))
export class HeldChange {
  @Required(() => ID, 'Stands for exactly this change: another value has another id.') id!: string;

  @Required(
    () => String,
    '`ACTIVATION`, `CONTACT_ADDED`, `CONTACT_MOVED`, `ADDRESS_CHANGED` or `ROLES_ADDED`. More may be added.',
  )
  kind!: string;

  @Optional(() => Contactpersoon, 'The contact that it is about.') contactpersoon?: Contactpersoon;
  @Text('What is approved: a status, an address, roles or an organisation id. Null for an added contact.')
  from?: string;
  @Text('What the register has instead. For an added contact, its address.') to?: string;
  @Required(() => [Role], 'The roles that approving only this change gives, defaults included.') roles!: string[];
  @Required(() => String, 'The change in words.') description!: string;
  @Required(() => String, 'What rejecting it would do, or why it cannot be rejected.') onReject!: string;

  @Required(() => Boolean, 'False if it cannot be rejected, even by an administrator. `onReject` then says why.')
  canReject!: boolean;
}
