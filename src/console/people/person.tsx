import { useData } from '../api/data.js';
import { organisationPath } from '../api/paths.js';
import { nameOf } from '../directory/organisation-name.js';
import { PersonDocument, type ColleagueFragment } from '../generated/operations.js';
import { viewsOf, type Organisation } from '../organisation/organisation-page.js';
import { DownloadData } from '../account/download-data.js';
import { NotFound } from '../shell/refusals.js';
import { useVisitor } from '../shell/visitor.js';
import { Badge } from '../ui/badge.js';
import { ButtonLink } from '../ui/button.js';
import { Facts } from '../ui/facts.js';
import { MailLink } from '../ui/link.js';
import { Loaded } from '../ui/loaded.js';
import { Page, Section } from '../ui/page.js';
import { day, moment } from '../words/format.js';
import { FIELDS, roleList } from '../words/labels.js';
import { say } from '../words/language.js';
import { AccessBadge, hasOpenInvitation, isOwner } from './access.js';
import { ChangeDetails, ChangeRoles, NameAccount } from './person-edits.js';
import { ConfirmAccess, HandOver, Remove, Resend, Suspend } from './person-actions.js';

export function Person({ id, organisation }: { id: string; organisation: Organisation }) {
  const query = useData(PersonDocument, { id }, { isBusy: () => organisation.sync?.state === 'PENDING' });
  return (
    <Loaded query={query} isPage>
      {({ contactpersoon }) =>
        contactpersoon?.organisation?.id === organisation.id ? (
          <PersonPage of={contactpersoon} at={organisation} />
        ) : (
          <NotFound />
        )
      }
    </Loaded>
  );
}

interface Props {
  of: ColleagueFragment;
  at: Organisation;
}

function PersonPage({ of, at }: Props) {
  const isSelf = useVisitor().places.some(({ id }) => id === of.id);
  const mayManage = viewsOf(at).edit;
  const { user, invitation, invitationExpiresAt: until } = of;
  return (
    <Page
      title={of.displayName}
      back={{ to: organisationPath(at.id, '/people'), label: nameOf(at) }}
      lead={
        <>
          {of.functie} <AccessBadge of={of} at={at} />{' '}
          {isOwner(of, at) && <Badge tone="neutral">{say('Eigenaar', 'Owner')}</Badge>}
        </>
      }
    >
      <div className="columns">
        <div className="stack">
          <Section
            look="card"
            title={say('Gegevens', 'Details')}
            actions={(mayManage || isSelf) && <ChangeDetails of={of} withAddress={mayManage} />}
          >
            <Facts
              facts={[
                [FIELDS.naam, of.displayName],
                [FIELDS.email, of.email && <MailLink address={of.email} />],
                [FIELDS.telefoon, of.telefoon],
                [FIELDS.functie, of.functie],
              ]}
            />
          </Section>
          <Section look="card" title={say('Toegang', 'Access')} actions={mayManage && <ChangeRoles of={of} />}>
            <Facts
              facts={[
                [FIELDS.roles, roleList(of.roles)],
                [FIELDS.username, user?.username],
                [
                  say('Uitnodiging geldig tot', 'Invitation valid until'),
                  invitation === 'SENT' && until && moment(until),
                ],
                [
                  say('Laatst ingelogd', 'Last signed in'),
                  user && (user.lastLogin ? moment(user.lastLogin) : say('Nog nooit', 'Never')),
                ],
                [say('Toegang bevestigd op', 'Access confirmed on'), of.accessReviewedAt && day(of.accessReviewedAt)],
              ]}
            />
          </Section>
        </div>
        {mayManage && <Actions of={of} at={at} />}
      </div>
    </Page>
  );
}

function Actions({ of, at }: Props) {
  const { isAdmin } = useVisitor();
  return (
    <div className="stack">
      <Section look="card" title={say('Acties', 'Actions')}>
        <div className="actions">
          <ConfirmAccess of={of} look="primary" />
          {at.status === 'ACTIEF' && hasOpenInvitation(of) && <Resend to={of} />}
          {of.user && !of.suspended && !isOwner(of, at) && <HandOver to={of} organisation={at} />}
          <Suspend key={String(of.suspended)} person={of} organisation={at} />
          <Remove person={of} organisation={at} />
        </div>
      </Section>
      {isAdmin && (
        <Section look="card" title={say('Voor beheerders van de catalogus', 'For administrators')}>
          <div className="actions">
            <NameAccount of={of} />
            {of.email && (
              <DownloadData email={of.email} label={say('Persoonsgegevens downloaden', 'Download personal data')} />
            )}
            <ButtonLink look="caution" to={`/admin/erase?person=${encodeURIComponent(of.id)}`}>
              {say('Persoon wissen', 'Erase this person')}
            </ButtonLink>
          </div>
        </Section>
      )}
    </div>
  );
}
