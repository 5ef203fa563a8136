import { ID, ObjectType } from 'type-graphql';
import { OrganisationStatus, OrganisationType } from './enums.js';
import { Optional, plain, Required, Text } from './fields.js';
import { Node } from './node.type.js';
import { DateTime } from './scalars.js';

export const ABOUT = {
  naam: 'The name, of at most 255 characters. Two organisations can have the same.',
  type: 'The kind of organisation.',
  website: 'The website.',
  email: 'The general e-mail address.',
  telefoon: 'The general telephone number.',
  adres: 'Street and number.',
  postcode: 'The postcode, such as `1234 AB`.',
  plaats: 'The town.',
  kvkNummer: 'The 8-digit number at the Chamber of Commerce. Active organisations cannot share one.',
  cbsCode: 'The code at Statistics Netherlands, such as `0363`. Active organisations cannot share one.',
  beschrijving: 'A short description.',
  extra: "The register's other properties, by their own names.",
};

@ObjectType({
  ...plain('A municipality, supplier or other body in the catalogue. Anyone can read the active ones.'),
  implements: Node,
})
export class Organisation {
  @Required(() => ID, 'The UUID of both its object and its entity in OpenRegister.') id!: string;
  @Required(() => String, 'The name; empty where the register has none.') naam!: string;
  @Optional(() => OrganisationType, 'The kind; null where the register holds another value.') type?: string;
  @Required(() => OrganisationStatus, 'The status, as last approved.') status!: string;
  @Required(() => Boolean, 'Whether the status is ACTIEF.') active!: boolean;
  @Required(() => Boolean, 'Whether it is deleted. Administrators find those through the filter of `organisations`.')
  deleted!: boolean;
  @Text(ABOUT.website) website?: string;
  @Text(ABOUT.email) email?: string;
  @Text(ABOUT.telefoon) telefoon?: string;
  @Text(ABOUT.adres) adres?: string;
  @Text(ABOUT.postcode) postcode?: string;
  @Text(ABOUT.plaats) plaats?: string;
  @Text(ABOUT.kvkNummer) kvkNummer?: string;
  @Text(ABOUT.cbsCode) cbsCode?: string;
  @Text(ABOUT.beschrijving) beschrijving?: string;
  @Optional(() => DateTime, 'When its object was made; null until it is.') createdAt?: Date;
  @Optional(() => DateTime, 'When its object was last written.') updatedAt?: Date;
}

@ObjectType(plain("An organisation's tenant in OpenRegister, as last read."))
export class Entity {
  @Required(() => String, "Follows the organisation's name.") name!: string;
  @Required(() => Boolean, 'Follows the status, where the server allows it.') active!: boolean;
  @Required(() => [String], 'The usernames of all members, also those whose account is gone.') members!: string[];
}
