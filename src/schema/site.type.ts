import { ObjectType } from 'type-graphql';
import { plain, Required, Text } from './fields.js';

@ObjectType(plain('What a frontend needs to know of this installation.'))
export class Site {
  @Text("Where people's browsers reach Nextcloud. Null on the sandbox.") nextcloudUrl?: string;
  @Text("Nextcloud's login page, which has the button for a forgotten password. Null on the sandbox.")
  passwordResetUrl?: string;

  @Required(() => Boolean, 'True if the gateway runs on its built-in stand-in for Nextcloud.') sandbox!: boolean;
}
