/** The dialogs that change a contact's own values. */
import { client } from '../api/gateway.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { TextField } from '../forms/fields.js';
import { blanksAsNull, textsOf } from '../forms/input.js';
import type { ColleagueFragment } from '../generated/operations.js';
import { useVisitor } from '../shell/visitor.js';
import { accepted } from '../ui/notice.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';
import { PERSON_FIELDS, PersonFields, RolesField } from './person-fields.js';
import { explainLastManager } from './refusal.js';

const SAVE = say('Opslaan', 'Save');

export function ChangeDetails({ of, withAddress }: { of: ColleagueFragment; withAddress: boolean }) {
  const isSelf = useVisitor().places.some(({ id }) => id === of.id);
  return (
    <ActionDialog
      name={`details ${of.id}`}
      label={say('Gegevens wijzigen', 'Change details')}
      title={say(`Gegevens van ${of.displayName}`, `Details of ${of.displayName}`)}
      confirm={SAVE}
      initial={textsOf(PERSON_FIELDS, of)}
      submit={async (_values, { changed }) =>
        accepted(
          say('De gegevens zijn opgeslagen.', 'The details have been saved.'),
          await client.updateContactpersoon({ id: of.id, input: blanksAsNull(changed) }),
        )
      }
    >
      {(form) => (
        <PersonFields
          field={form.field}
          only={PERSON_FIELDS.filter((name) => withAddress || name !== 'email')}
          isSelf={isSelf}
          emailHint={say(
            'Wijzig dit alleen voor dezelfde persoon. Nodig een opvolger apart uit.',
            'Change this only for the same person. Invite a successor separately.',
          )}
        />
      )}
    </ActionDialog>
  );
}

export const ChangeRoles = ({ of }: { of: ColleagueFragment }) => (
  <ActionDialog
    name={`roles ${of.id}`}
    label={say('Rollen wijzigen', 'Change roles')}
    title={say(`Rollen van ${of.displayName}`, `Roles of ${of.displayName}`)}
    confirm={SAVE}
    initial={{ roles: of.roles }}
    submit={async (_values, { changed }) =>
      accepted(
        say('De rollen zijn opgeslagen.', 'The roles have been saved.'),
        await client.updateContactpersoon({ id: of.id, input: changed }).catch(explainLastManager),
      )
    }
  >
    {(form) => <RolesField {...form.field('roles')} />}
  </ActionDialog>
);

export const NameAccount = ({ of }: { of: Pick<ColleagueFragment, 'id' | 'displayName'> }) => (
  <ActionDialog
    name={`account ${of.id}`}
    label={say('Account koppelen', 'Link an account')}
    title={say(`Een account koppelen aan ${of.displayName}`, `Link an account to ${of.displayName}`)}
    initial={{ username: '' }}
    submit={async (input) =>
      accepted(
        say('Het account is gekoppeld.', 'The account has been linked.'),
        await client.updateContactpersoon({ id: of.id, input }),
      )
    }
  >
    {(form) => (
      <>
        <p>
          {say(
            'Wie met dit account inlogt, krijgt de rollen van deze contactpersoon. Controleer dus eerst of het echt van deze persoon is.',
            "Whoever signs in with this account gets this contact's roles. So check first that it really is this person's.",
          )}
        </p>
        <TextField
          {...form.field('username')}
          label={FIELDS.username}
          hint={say('Zoals in Nextcloud', 'As in Nextcloud')}
          required
        />
      </>
    )}
  </ActionDialog>
);
