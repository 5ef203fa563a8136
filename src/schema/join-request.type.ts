import { ID, InputType, ObjectType } from 'type-graphql';
import { ABOUT } from './contactpersoon.type.js';
import { plain, Required, Text } from './fields.js';
import { Payload } from './payloads.js';
import { DateTime } from './scalars.js';

@ObjectType(plain('Somebody who asks to become a contact, and has proven their address.'))
export class JoinRequest {
  @Required(() => ID, "The request's id.") id!: string;
  @Required(() => String, 'The name that they gave. Nothing has checked it.') displayName!: string;
  @Required(() => String, 'The address that they have proven.') email!: string;
  @Text(ABOUT.functie) functie?: string;
  @Text('What they wrote.') message?: string;
  @Required(() => DateTime, 'When they asked. It lapses 30 days later.') createdAt!: Date;
}

@InputType({ description: 'Who asks to join.' })
export class JoinRequestInput {
  @Text(ABOUT.voornaam) voornaam?: string | null;
  @Text(ABOUT.tussenvoegsel) tussenvoegsel?: string | null;
  @Required(() => String, ABOUT.achternaam) achternaam!: string;
  @Required(() => String, 'The e-mail address. A link to prove it is mailed there.') email!: string;
  @Text(ABOUT.functie) functie?: string | null;
  @Text('For whoever decides, in at most 1,000 characters.') message?: string | null;
}

@ObjectType(plain('The result of asking to join, or of confirming or declining that.'))
export class JoinRequestPayload extends Payload {}
