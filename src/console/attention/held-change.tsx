import { client } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import type { HeldFragment, NamedFragment } from '../generated/operations.js';
import { AffectedPeople } from '../people/affected-people.js';
import { Remove } from '../people/person-actions.js';
import { useVisitor } from '../shell/visitor.js';
import { Buttons } from '../ui/button.js';
import { Link } from '../ui/link.js';
import { accepted } from '../ui/notice.js';
import { roleList, withLabels } from '../words/labels.js';
import { say } from '../words/language.js';

const NONE = say('Geen', 'None');

function wordsFor({ kind, from, to, roles, contactpersoon }: HeldFragment, place: string) {
  const name = contactpersoon?.displayName ?? say('een contactpersoon', 'a contact');
  const plain = { before: withLabels(from ?? '') || NONE, after: withLabels(to ?? '') || NONE };
  switch (kind) {
    case 'ACTIVATION':
      return {
        ...plain,
        title: say('Geactiveerd in het register', 'Activated in the register'),
        approving: say(
          'De organisatie wordt openbaar. Deze personen krijgen toegang:',
          'The organisation becomes public. These people get access:',
        ),
      };
    case 'CONTACT_ADDED':
      return {
        title: say(`Nieuwe contactpersoon: ${name}`, `New contact: ${name}`),
        before: say('Geen contactpersoon', 'Not a contact'),
        after: `${to ?? name}\n${roleList(roles)}`,
        approving: say(`${name} krijgt toegang tot ${place}.`, `${name} gets access to ${place}.`),
        rejecting: say(
          `${name} wordt uit het register verwijderd, of gaat terug naar de vorige organisatie.`,
          `${name} is deleted from the register, or goes back to their former organisation.`,
        ),
      };
    case 'CONTACT_MOVED':
      return {
        title: say(`Verplaatst: ${name}`, `Moved: ${name}`),
        before: place,
        after: to ? (
          <Link to={organisationPath(to)}>{say('Een andere organisatie', 'Another organisation')}</Link>
        ) : (
          NONE
        ),
        approving: say(`${name} hoort dan niet meer bij ${place}.`, `${name} then no longer belongs to ${place}.`),
      };
    case 'ADDRESS_CHANGED':
      return {
        title: say(`Ander e-mailadres voor ${name}`, `Another e-mail address for ${name}`),
        before: from ?? NONE,
        after: to,
        approving: say(
          `Wie de e-mail van ${to} leest, kan dan toegang krijgen als ${name}.`,
          `Whoever reads the mail of ${to} can then get access as ${name}.`,
        ),
      };
    case 'ROLES_ADDED':
      return {
        ...plain,
        title: say(`Meer rollen voor ${name}`, `More roles for ${name}`),
        approving: say(`${name} krijgt er bij: ${roleList(roles)}.`, `${name} also gets: ${roleList(roles)}.`),
      };
    default:
      return { ...plain, title: kind, approving: '' };
  }
}

/** A change that somebody made in the register itself, and that would widen access. */
export function HeldChange({ change, organisation }: { change: HeldFragment; organisation: NamedFragment }) {
  const { isAdmin } = useVisitor();
  const { title, before, after, approving, rejecting } = wordsFor(change, nameOf(organisation));
  const comparison = (
    <dl className="comparison">
      <div>
        <dt>{say('Nu', 'Now')}</dt>
        <dd>{before}</dd>
      </div>
      <div>
        <dt>{say('Na goedkeuring', 'Once approved')}</dt>
        <dd>{after}</dd>
      </div>
    </dl>
  );
  const decide = async (verdict: 'approve' | 'reject', done: string) =>
    accepted(done, await client.decideHeldChanges({ id: organisation.id, [verdict]: [change.id] }));

  return (
    <>
      <h3 className="utrecht-heading-3">{title}</h3>
      <p>
        {say(
          'Dit is buiten de catalogus om gewijzigd, en geldt pas als een beheerder het goedkeurt.',
          'This was changed outside the catalogue, and holds only once an administrator approves it.',
        )}
      </p>
      {comparison}
      {isAdmin && (
        <Buttons>
          <ActionDialog
            name={`approve ${change.id}`}
            label={say('Wijziging goedkeuren', 'Approve the change')}
            about={title}
            look="primary"
            title={title}
            submit={() => decide('approve', say('De wijziging is goedgekeurd.', 'The change has been approved.'))}
          >
            {comparison}
            <p>{approving}</p>
            {change.kind === 'ACTIVATION' && <AffectedPeople organisationId={organisation.id} />}
          </ActionDialog>
          {change.canReject ? (
            <ActionDialog
              name={`reject ${change.id}`}
              label={say('Wijziging afwijzen', 'Reject the change')}
              about={title}
              look="caution"
              title={title}
              submit={() => decide('reject', say('De wijziging is afgewezen.', 'The change has been rejected.'))}
            >
              <p>
                {rejecting ??
                  say(
                    'Het register wordt teruggezet naar wat nu geldt.',
                    'The register is set back to what holds now.',
                  )}
              </p>
            </ActionDialog>
          ) : (
            change.contactpersoon && <Remove person={change.contactpersoon} organisation={organisation} />
          )}
        </Buttons>
      )}
    </>
  );
}
