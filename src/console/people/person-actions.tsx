/** What a manager does about a colleague's access. */
import { useLocation } from 'wouter';
import { client } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionButton } from '../forms/action-button.js';
import { ActionDialog } from '../forms/action-dialog.js';
import type { ColleagueFragment, NamedFragment } from '../generated/operations.js';
import { useVisitor } from '../shell/visitor.js';
import type { Look } from '../ui/button.js';
import { accepted } from '../ui/notice.js';
import { roleList } from '../words/labels.js';
import { say } from '../words/language.js';
import { explainLastManager } from './refusal.js';

type Named = Pick<ColleagueFragment, 'id' | 'displayName'>;

export const Resend = ({ to: { id, displayName: name }, look }: { to: Named; look?: Look }) => (
  <ActionButton
    label={say('Opnieuw uitnodigen', 'Invite again')}
    about={name}
    look={look}
    run={async () =>
      accepted(
        say(`${name} krijgt een nieuwe uitnodiging.`, `${name} gets a new invitation.`),
        await client.resendInvitation({ contactpersoonId: id }),
      )
    }
  />
);

/** Only there when it is due, and never for oneself. */
export function ConfirmAccess({ of, look }: { of: ColleagueFragment; look: Look }) {
  const { id, displayName: name } = of;
  const isSelf = useVisitor().places.some((place) => place.id === id);
  if (!of.accessReviewDue || isSelf) return null;
  const done = say(`De toegang van ${name} is bevestigd.`, `The access of ${name} has been confirmed.`);
  return (
    <ActionDialog
      name={`confirm ${id}`}
      label={say('Toegang bevestigen', 'Confirm access')}
      about={name}
      look={look}
      title={say(`Heeft ${name} nog toegang nodig?`, `Does ${name} still need access?`)}
      submit={async () => accepted(done, await client.confirmAccess({ contactpersoonId: id }))}
    >
      <p>
        {say(
          `Bevestig alleen als deze persoon hier nog werkt, en deze rollen nodig heeft: ${roleList(of.roles)}.`,
          `Confirm only if this person still works here, and needs these roles: ${roleList(of.roles)}.`,
        )}
      </p>
    </ActionDialog>
  );
}

export function HandOver({ to: { id, displayName: name }, organisation }: { to: Named; organisation: NamedFragment }) {
  const place = nameOf(organisation);
  const done = say(`${name} is nu eigenaar.`, `${name} is now the owner.`);
  return (
    <ActionDialog
      name={`owner ${id}`}
      label={say('Eigenaar maken', 'Make owner')}
      title={say(`${name} eigenaar maken van ${place}?`, `Make ${name} the owner of ${place}?`)}
      submit={async () => accepted(done, await client.transferOwnership({ id: organisation.id, contactpersoonId: id }))}
    >
      <p>
        {say(
          `${name} wordt dan ook beheerder van de organisatie, en kan collega's toegang geven of ontnemen. De huidige eigenaar houdt alle rollen.`,
          `${name} then also becomes a manager of the organisation, and can give or take colleagues' access. The present owner keeps all roles.`,
        )}
      </p>
    </ActionDialog>
  );
}

export function Suspend({ person, organisation }: { person: ColleagueFragment; organisation: NamedFragment }) {
  const { id, displayName: name } = person;
  const place = nameOf(organisation);
  const suspended = !person.suspended;
  const words = suspended
    ? {
        label: say('Schorsen', 'Suspend'),
        title: say(`${name} schorsen?`, `Suspend ${name}?`),
        effect: say(
          `${name} verliest meteen de toegang tot ${place}, tot u de schorsing opheft. Gegevens en rollen blijven bewaard. API-sleutels van deze persoon vervallen voorgoed, en een eigenaar wordt opgevolgd.`,
          `${name} loses access to ${place} at once, until you lift the suspension. Details and roles are kept. This person's API keys end for good, and an owner is succeeded.`,
        ),
        done: say(`${name} is geschorst.`, `${name} has been suspended.`),
      }
    : {
        label: say('Schorsing opheffen', 'Lift suspension'),
        title: say(`De schorsing van ${name} opheffen?`, `Lift the suspension of ${name}?`),
        effect: say(
          `${name} krijgt weer toegang tot ${place}, met deze rollen: ${roleList(person.roles)}.`,
          `${name} gets access to ${place} again, with these roles: ${roleList(person.roles)}.`,
        ),
        done: say(`De schorsing van ${name} is opgeheven.`, `The suspension of ${name} has been lifted.`),
      };
  return (
    <ActionDialog
      name={`suspend ${id}`}
      label={words.label}
      title={words.title}
      look={suspended ? 'caution' : 'secondary'}
      submit={async () =>
        accepted(words.done, await client.setContactpersoonSuspended({ id, suspended }).catch(explainLastManager))
      }
    >
      <p>{words.effect}</p>
    </ActionDialog>
  );
}

export function Remove({
  person: { id, displayName: name },
  organisation,
}: {
  person: Named;
  organisation: NamedFragment;
}) {
  const [path, navigate] = useLocation();
  const place = nameOf(organisation);
  return (
    <ActionDialog
      name={`remove ${id}`}
      label={say('Verwijderen', 'Remove')}
      about={name}
      look="caution"
      title={say(`${name} verwijderen uit ${place}?`, `Remove ${name} from ${place}?`)}
      submit={async () => {
        const result = await client.removeContactpersoon({ id }).catch(explainLastManager);
        if (path.includes('/people/')) navigate(organisationPath(organisation.id, '/people'));
        return accepted(say(`${name} is verwijderd.`, `${name} has been removed.`), result);
      }}
    >
      <p>
        {say(
          `${name} verliest de toegang tot deze organisatie, en kan zonder andere organisatie meestal niet meer inloggen. U kunt dit niet ongedaan maken, wel deze persoon opnieuw uitnodigen.`,
          `${name} loses access to this organisation, and without another one can usually no longer sign in. You cannot undo this, but you can invite this person again.`,
        )}
      </p>
    </ActionDialog>
  );
}
