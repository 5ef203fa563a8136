import { ID, InputType } from 'type-graphql';
import type * as catalogue from '../domain/catalogue.js';
import type * as views from '../domain/views.js';
import { ABOUT } from './contactpersoon.type.js';
import { InvitationState, Role } from './enums.js';
import { Optional, Required, Text } from './fields.js';
import { JSONObject } from './scalars.js';

const USERNAME = 'Administrators only: link this existing Nextcloud account, without an invitation.';

@InputType()
abstract class ContactDetails {
  @Text(ABOUT.voornaam) voornaam?: string | null;
  @Text(ABOUT.tussenvoegsel) tussenvoegsel?: string | null;
  @Text(ABOUT.telefoon) telefoon?: string | null;
  @Text(ABOUT.functie) functie?: string | null;

  @Optional(
    () => [Role],
    "All of the contact's roles. A new contact without any gets the default for its organisation.",
  )
  roles?: catalogue.Role[] | null;

  @Optional(() => JSONObject, `${ABOUT.extra} Those left out stay.`) extra?: catalogue.Extra | null;
}

@InputType({ description: "A new contact. An organisation's first is also its ORGANISATIE_BEHEERDER and owner." })
export class ContactpersoonInput extends ContactDetails {
  @Required(() => String, ABOUT.achternaam) achternaam!: string;
  @Required(() => String, ABOUT.email) email!: string;
  @Text(USERNAME) username?: string | null;
}

@InputType()
abstract class ContactChanges extends ContactDetails {
  @Text(ABOUT.achternaam) achternaam?: string | null;
  @Text(ABOUT.email) email?: string | null;
}

@InputType({ description: 'Changes to a contact. A field left out stays; null clears it.' })
export class UpdateContactpersoonInput extends ContactChanges {
  @Text(USERNAME) username?: string | null;
}

@InputType({ description: 'A contact in an imported row, matched by address. What is left out or blank stays.' })
export class ImportContactpersoonInput extends ContactChanges {
  @Text("The contact's `version` when it was exported. The row is rejected if it would undo a later change.")
  version?: string | null;
}

@InputType({ description: 'Which contacts to list. All conditions must hold; an empty list is no condition.' })
export class ContactpersoonFilter {
  @Text('Words that all occur in the name or the address.') search?: string | null;
  @Optional(() => ID, 'Only those of this organisation.') organisationId?: string | null;
  @Optional(() => [Role], 'Any of these.') roles?: catalogue.Role[] | null;
  @Optional(() => [InvitationState], 'Any of these.') invitation?: views.InvitationState[] | null;
  @Optional(() => Boolean, 'Whether they were added or last confirmed more than ACCESS_REVIEW_DAYS ago.')
  accessReviewDue?: boolean | null;
}
