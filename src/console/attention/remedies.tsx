import { Objections, Steps } from '../administration/preview.js';
import { usePreview } from '../api/data.js';
import { client } from '../api/gateway.js';
import { organisationPath, personPath } from '../api/paths.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionButton } from '../forms/action-button.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { AdoptionPreviewDocument, type NamedFragment } from '../generated/operations.js';
import { AffectedPeople } from '../people/affected-people.js';
import { Resend } from '../people/person-actions.js';
import { NameAccount } from '../people/person-edits.js';
import { useVisitor } from '../shell/visitor.js';
import { buttonClass, ButtonLink } from '../ui/button.js';
import { Loaded } from '../ui/loaded.js';
import { accepted } from '../ui/notice.js';
import { apiLanguage, say } from '../words/language.js';
import type { Remedy } from './problem-words.js';

interface Props {
  remedy: Remedy;
  organisation: NamedFragment;
  /** The contact that the problem is about. */
  person?: { id: string; displayName: string };
}

const FOR_MANAGERS_TOO: Remedy[] = ['resend', 'person', 'invite'];

export function RemedyButton({ remedy, organisation, person }: Props) {
  const { isAdmin, site } = useVisitor();
  if (!isAdmin && !FOR_MANAGERS_TOO.includes(remedy)) return null;
  const { id } = organisation;
  const name = nameOf(organisation);
  switch (remedy) {
    case 'resend':
      return person && <Resend to={person} />;
    case 'link':
      return person && <NameAccount of={person} />;
    case 'person':
      return (
        <ButtonLink to={person ? personPath(id, person.id) : organisationPath(id, '/people')}>
          {person
            ? say(`Naar ${person.displayName}`, `Go to ${person.displayName}`)
            : say('Naar de personen', 'Go to the people')}
        </ButtonLink>
      );
    case 'invite':
      return <ButtonLink to={organisationPath(id, '/invite')}>{say('Uitnodigen', 'Invite')}</ButtonLink>;
    case 'nextcloud':
      return (
        site.nextcloudUrl && (
          <a className={buttonClass()} href={`${site.nextcloudUrl}/index.php/settings/users/disabled`} rel="noreferrer">
            {say('Naar Nextcloud', 'Go to Nextcloud')}
          </a>
        )
      );
    case 'retry':
      return (
        <ActionButton
          label={say('Opnieuw controleren', 'Check again')}
          about={name}
          run={async () =>
            accepted(
              say(`${name} is opnieuw gecontroleerd.`, `${name} has been checked again.`),
              await client.syncOrganisation({ id }),
            )
          }
        />
      );
    case 'adopt':
      return <Adopt id={id} name={name} />;
    case 'discard':
      return <Discard id={id} name={name} />;
    case 'confirmDeletion':
      return <ConfirmDeletion id={id} name={name} />;
  }
}

type Subject = { id: string; name: string };

const Adopt = ({ id, name }: Subject) => (
  <ActionDialog
    name={`adopt ${id}`}
    label={say('Overnemen', 'Adopt')}
    about={name}
    look="primary"
    title={say(`${name} overnemen?`, `Adopt ${name}?`)}
    submit={async () =>
      accepted(say(`${name} is overgenomen.`, `${name} has been adopted.`), await client.adoptOrganisation({ id }))
    }
  >
    <p>
      {say(
        'De accounts van haar contactpersonen volgen daarna haar status. U kunt dit niet ongedaan maken. Dit gebeurt er nu:',
        "Its contacts' accounts follow its status from then on. You cannot undo this. This happens now:",
      )}
    </p>
    <AdoptionSteps id={id} />
  </ActionDialog>
);

function AdoptionSteps({ id }: { id: string }) {
  return (
    <Loaded query={usePreview(AdoptionPreviewDocument, { id, language: apiLanguage })}>
      {({ adoptOrganisation: { steps, userErrors } }) =>
        userErrors.length > 0 ? (
          <Objections of={userErrors} />
        ) : steps.length > 0 ? (
          <Steps of={steps} />
        ) : (
          <p>{say('Niets: alles klopt al.', 'Nothing: all is as it should be.')}</p>
        )
      }
    </Loaded>
  );
}

const Discard = ({ id, name }: Subject) => (
  <ActionDialog
    name={`discard ${id}`}
    label={say('Wijziging opgeven', 'Give the change up')}
    about={name}
    look="caution"
    title={say(`De geweigerde wijzigingen van ${name} opgeven?`, `Give up the refused changes of ${name}?`)}
    submit={async () =>
      accepted(
        say('De geweigerde wijzigingen zijn opgegeven.', 'The refused changes have been given up.'),
        await client.discardPendingChanges({ id }),
      )
    }
  >
    <p>
      {say(
        'De catalogus probeert het nog één keer, en houdt anders aan wat in het register staat. Een organisatie of persoon die daar niet in komt, wordt verwijderd. Toegang die was ingetrokken, blijft ingetrokken.',
        'The catalogue tries once more, and otherwise keeps to what the register holds. An organisation or person that does not get in there is deleted. Access that was taken away stays away.',
      )}
    </p>
  </ActionDialog>
);

const ConfirmDeletion = ({ id, name }: Subject) => (
  <ActionDialog
    name={`vanished ${id}`}
    label={say('Verwijdering bevestigen', 'Confirm the deletion')}
    about={name}
    look="caution"
    title={say(`Is ${name} met opzet verwijderd?`, `Was ${name} deleted on purpose?`)}
    submit={async () =>
      accepted(
        say(`${name} is opnieuw gecontroleerd.`, `${name} has been checked again.`),
        await client.syncOrganisation({ id }),
      )
    }
  >
    <p>
      {say(
        'Staat ze nog steeds niet in het register, dan verliezen deze personen hun toegang:',
        'If it is still not in the register, these people lose their access:',
      )}
    </p>
    <AffectedPeople organisationId={id} />
  </ActionDialog>
);
