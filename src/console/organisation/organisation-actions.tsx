/** What can be done with an organisation as a whole. */
import { useLocation } from 'wouter';
import { client } from '../api/gateway.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { TextArea } from '../forms/fields.js';
import { AffectedPeople } from '../people/affected-people.js';
import { useVisitor } from '../shell/visitor.js';
import { ExportOrganisation } from '../transfer/export.js';
import { ButtonLink } from '../ui/button.js';
import { accepted } from '../ui/notice.js';
import { Section } from '../ui/page.js';
import { say } from '../words/language.js';
import type { Organisation } from './organisation-page.js';

export function OrganisationActions({ of }: { of: Organisation }) {
  const { isAdmin } = useVisitor();
  const hasStatusToSet = of.viewerCanSetStatus && !of.mergedInto && of.review?.state !== 'WAITING';
  if (!of.viewerCanManage && !hasStatusToSet) return null;
  return (
    <Section look="card" title={say('Acties', 'Actions')}>
      <div className="actions">
        {of.viewerCanManage && <ExportOrganisation organisation={of} />}
        {isAdmin && !of.mergedInto && (
          <ButtonLink to={`/admin/merge?source=${encodeURIComponent(of.id)}`}>
            {say('Samenvoegen met een andere', 'Merge into another')}
          </ButtonLink>
        )}
        {hasStatusToSet && <Switch key={of.status} of={of} />}
        {isAdmin && <Delete of={of} />}
      </div>
    </Section>
  );
}

function Switch({ of }: { of: Organisation }) {
  const name = nameOf(of);
  const status = of.status === 'ACTIEF' ? 'INACTIEF' : 'ACTIEF';
  const words = {
    ACTIEF: {
      label: say('Activeren', 'Activate'),
      title: say(`${name} activeren?`, `Activate ${name}?`),
      effect: say(
        'De organisatie wordt openbaar. Deze personen kunnen dan namens haar werken:',
        'The organisation becomes public. These people can then work for it:',
      ),
      done: say(`${name} is actief.`, `${name} is active.`),
    },
    INACTIEF: {
      label: say('Deactiveren', 'Deactivate'),
      title: say(`${name} deactiveren?`, `Deactivate ${name}?`),
      effect: say(
        'De organisatie is dan niet meer openbaar, en haar API-sleutels vervallen voorgoed. Deze personen verliezen hun toegang, tot u haar weer activeert:',
        'The organisation is then no longer public, and its API keys end for good. These people lose their access until you activate it again:',
      ),
      done: say(`${name} is niet meer actief.`, `${name} is no longer active.`),
    },
  }[status];
  return (
    <ActionDialog
      name={`${status} ${of.id}`}
      label={words.label}
      title={words.title}
      look={status === 'ACTIEF' ? 'secondary' : 'caution'}
      initial={{ reason: '' }}
      submit={async ({ reason }) =>
        accepted(words.done, await client.setOrganisationStatus({ id: of.id, status, reason: reason.trim() || null }))
      }
    >
      {(form) => (
        <>
          <p>{words.effect}</p>
          <AffectedPeople organisationId={of.id} />
          <TextArea
            {...form.field('reason')}
            label={say('Reden', 'Reason')}
            hint={say('Komt in de geschiedenis van de organisatie.', "Goes into the organisation's history.")}
            rows={2}
            optional
          />
        </>
      )}
    </ActionDialog>
  );
}

function Delete({ of }: { of: Organisation }) {
  const [, navigate] = useLocation();
  const name = nameOf(of);
  return (
    <ActionDialog
      name={`delete ${of.id}`}
      label={say('Verwijderen', 'Delete')}
      title={say(`${name} verwijderen?`, `Delete ${name}?`)}
      look="caution"
      submit={async () => {
        const result = await client.deleteOrganisation({ id: of.id });
        navigate('/admin/deleted');
        return accepted(say(`${name} is verwijderd.`, `${name} has been deleted.`), result);
      }}
    >
      <p>
        {say(
          'De organisatie verdwijnt uit het register, en haar API-sleutels vervallen voorgoed. U kunt haar later terugzetten. Deze personen verliezen hun toegang:',
          'The organisation leaves the register, and its API keys end for good. You can restore it later. These people lose their access:',
        )}
      </p>
      <AffectedPeople organisationId={of.id} />
    </ActionDialog>
  );
}
