import { ID, ObjectType } from 'type-graphql';
import { Role } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';
import { Node } from './node.type.js';
import { DateTime } from './scalars.js';

export const ABOUT = {
  voornaam: 'The first name.',
  tussenvoegsel: 'The prefix of the surname, such as `van der`.',
  achternaam: 'The surname.',
  email: 'The e-mail address. It identifies the person, without regard to letter case.',
  telefoon: 'The telephone number.',
  functie: 'The job title.',
  extra: "The register's other properties, by their own names.",
};

@ObjectType({
  ...plain("A person of an organisation. Only that organisation's people, reviewers and administrators see it."),
  implements: Node,
})
export class Contactpersoon {
  @Required(() => ID, 'The UUID of its object in OpenRegister.') id!: string;
  @Text(ABOUT.voornaam) voornaam?: string;
  @Text(ABOUT.tussenvoegsel) tussenvoegsel?: string;
  @Text(ABOUT.achternaam) achternaam?: string;
  @Required(() => String, 'The full name, or the address where there is none.') displayName!: string;
  @Text(ABOUT.email) email?: string;
  @Text(ABOUT.telefoon) telefoon?: string;
  @Text(ABOUT.functie) functie?: string;
  @Required(() => [Role], 'The roles in this organisation, as last approved.') roles!: string[];
  @Required(() => Boolean, 'While true, this contact gives no rights, membership or groups. Its roles are kept.')
  suspended!: boolean;
  @Optional(() => DateTime, 'When their access was last confirmed; null if never.') accessReviewedAt?: Date;
}
