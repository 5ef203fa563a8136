import { ObjectType } from 'type-graphql';
import { Optional, plain, Required, Text } from './fields.js';
import { Node } from './node.type.js';
import { DateTime } from './scalars.js';

@ObjectType({ ...plain('A Nextcloud account.'), implements: Node })
export class User {
  @Required(() => String, 'The id to sign in with. It never changes.') username!: string;
  @Required(() => String, 'The name that Nextcloud shows.') displayName!: string;
  @Text('The address. A new account has none until its link is followed.') email?: string;
  @Required(() => Boolean, 'Whether it can sign in.') enabled!: boolean;
  @Required(() => Boolean, 'Whether it is an administrator. The gateway never changes those.') admin!: boolean;
  @Required(() => Boolean, 'Whether the gateway enables and disables it.') managed!: boolean;
  @Optional(() => DateTime, 'When it last signed in, as of the last sweep.') lastLogin?: Date;
}
