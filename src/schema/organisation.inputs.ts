import { ID, InputType } from 'type-graphql';
import type * as catalogue from '../domain/catalogue.js';
import type * as problems from '../domain/problems.js';
import type * as review from '../domain/review.js';
import { ContactpersoonInput, ImportContactpersoonInput } from './contactpersoon.inputs.js';
import { OrganisationStatus, OrganisationType, ReviewState, SyncState } from './enums.js';
import { Optional, Required, Text } from './fields.js';
import { ABOUT } from './organisation.type.js';
import { DateTime, JSONObject } from './scalars.js';

@InputType()
abstract class OrganisationDetails {
  @Text(`${ABOUT.website} \`https://\` is added where it lacks.`) website?: string | null;
  @Text(ABOUT.email) email?: string | null;
  @Text(ABOUT.telefoon) telefoon?: string | null;
  @Text(ABOUT.adres) adres?: string | null;
  @Text(ABOUT.postcode) postcode?: string | null;
  @Text(ABOUT.plaats) plaats?: string | null;
  @Text(ABOUT.kvkNummer) kvkNummer?: string | null;
  @Text(ABOUT.cbsCode) cbsCode?: string | null;
  @Text(ABOUT.beschrijving) beschrijving?: string | null;
  @Optional(() => JSONObject, `${ABOUT.extra} Those left out stay.`) extra?: catalogue.Extra | null;
}

@InputType({ description: 'A new organisation.' })
export class RegisterOrganisationInput extends OrganisationDetails {
  @Optional(() => ID, 'Administrators only: the UUID to keep.') id?: string | null;
  @Required(() => String, ABOUT.naam) naam!: string;
  @Required(() => OrganisationType, ABOUT.type) type!: catalogue.OrganisationType;
  @Optional(() => OrganisationStatus, 'Administrators only; CONCEPT when left out.') status?: catalogue.Status | null;

  @Optional(() => [ContactpersoonInput], 'Its people: at most 20, or 500 for an administrator.')
  contactpersonen?: ContactpersoonInput[] | null;
}

@InputType({ description: 'Changes to an organisation. A field left out stays; null clears it.' })
export class UpdateOrganisationInput extends OrganisationDetails {
  @Text(ABOUT.naam) naam?: string | null;
  @Text('A data URL of a PNG, JPEG, GIF, WebP, AVIF or SVG image. Null removes the logo.') logo?: string | null;
}

@InputType({
  description:
    'One row of an import. It matches on id, then KvK number or CBS code, then name and type. ' +
    'What is left out or blank stays as it is. The row of a merged organisation only adds contacts to its target.',
})
export class ImportOrganisationInput extends OrganisationDetails {
  @Optional(() => ID, 'The organisation to change, or the UUID for a new one.') id?: string | null;
  @Text(`${ABOUT.naam} A new organisation needs one.`) naam?: string | null;
  @Optional(() => OrganisationType, `${ABOUT.type} A new one needs it.`) type?: catalogue.OrganisationType | null;
  @Optional(() => OrganisationStatus, 'CONCEPT for a new one, when left out.') status?: catalogue.Status | null;

  @Text("The organisation's `version` when it was exported. The row is rejected if it would undo a later change.")
  version?: string | null;

  @Optional(() => [ImportContactpersoonInput], 'Contacts to add or change. None is removed.')
  contactpersonen?: ImportContactpersoonInput[] | null;

  @Optional(
    () => [String],
    'Members to add to a joint body, each by its id, KvK number, CBS code or name. They may stand in any row of this call. None is removed.',
  )
  deelnemers?: string[] | null;
}

@InputType({ description: 'Which organisations to list. All conditions must hold; an empty list is no condition.' })
export class OrganisationFilter {
  @Text('Words that all occur in the name, town, KvK number or CBS code.') search?: string | null;
  @Optional(() => [OrganisationStatus], 'Any of these.') status?: catalogue.Status[] | null;
  @Optional(() => [ReviewState], 'Any of these.') review?: review.ReviewState[] | null;
  @Optional(() => [OrganisationType], 'Any of these.') type?: catalogue.OrganisationType[] | null;

  @Optional(() => [SyncState], 'Any of these, among the organisations whose `sync` the caller may see.')
  syncState?: problems.SyncState[] | null;

  @Optional(
    () => [String],
    'A problem with any of these codes, among the organisations whose `sync` the caller may see.',
  )
  problem?: string[] | null;

  @Text('Words that all occur in the name or address of one contact, among the contacts that the caller may see.')
  contact?: string | null;

  @Optional(() => Boolean, 'True finds those whose `joinRequests` shows the caller a request. False finds all others.')
  hasJoinRequests?: boolean | null;

  @Text('This whole number, however it is spelled.') kvkNummer?: string | null;
  @Text('This whole code, however it is spelled: `GM0363` finds `0363`.') cbsCode?: string | null;
  @Optional(() => DateTime, '`createdAt` is later than this.') createdAfter?: Date | null;
  @Optional(() => DateTime, '`createdAt` is earlier than this.') createdBefore?: Date | null;

  @Optional(
    () => Boolean,
    'True lists the deleted ones, for administrators. Left out, they show only where `syncState` or `problem` asks for unfinished work.',
  )
  deleted?: boolean | null;
}
