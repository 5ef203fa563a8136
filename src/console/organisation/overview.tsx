import { organisationPath } from '../api/paths.js';
import { Problems } from '../attention/problems.js';
import { OrganisationLine, OrganisationLink } from '../directory/organisation-name.js';
import { JoinRequests } from '../joining/join-requests.js';
import { Decision } from '../review/decision.js';
import { useVisitor } from '../shell/visitor.js';
import { Alert } from '../ui/alert.js';
import { ButtonLink, Buttons } from '../ui/button.js';
import { Facts } from '../ui/facts.js';
import { MailLink, WebsiteLink } from '../ui/link.js';
import { Section } from '../ui/page.js';
import { SignInLink } from '../ui/sign-in.js';
import { day } from '../words/format.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';
import { EndParticipation } from './members.js';
import { OrganisationActions } from './organisation-actions.js';
import { OrganisationPage, viewsOf, type Organisation } from './organisation-page.js';

/** What asks for a decision comes first: the mails for reviewers and managers lead here. */
export function Overview({ of }: { of: Organisation }) {
  const { user, places } = useVisitor();
  const isMine = places.some(({ organisation }) => organisation.id === of.id);
  return (
    <OrganisationPage of={of}>
      <Fate of={of} />
      {of.review?.state === 'WAITING' && of.viewerCanSetStatus && <Decision on={of} />}
      {!!of.joinRequests?.length && <JoinRequests requests={of.joinRequests} organisation={of} />}
      {(of.viewerCanManage || of.viewerCanSetStatus) && !!of.sync?.problems.length && (
        <Section look={of.sync.state === 'DEGRADED' ? 'task' : 'card'} title={say('Meldingen', 'Problems')}>
          <Problems of={of} />
        </Section>
      )}
      <div className="columns">
        <Details of={of} />
        <div className="stack">
          {of.deelnames.length > 0 && <Participations of={of} />}
          <OrganisationActions of={of} />
          {of.status === 'ACTIEF' && !isMine && !of.viewerCanManage && (
            <Section look="card" title={say('Werkt u hier?', 'Do you work here?')}>
              <p>
                {say(
                  'Vraag toegang om namens deze organisatie in de catalogus te werken.',
                  'Ask for access to work in the catalogue for this organisation.',
                )}
              </p>
              <Buttons>
                <ButtonLink to={organisationPath(of.id, '/join')}>{say('Toegang vragen', 'Ask for access')}</ButtonLink>
              </Buttons>
              {!user && (
                <p>
                  {say(
                    'Hebt u al toegang, of moet u over een verzoek beslissen?',
                    'Do you have access already, or a request to decide on?',
                  )}{' '}
                  <SignInLink />
                </p>
              )}
            </Section>
          )}
        </div>
      </div>
    </OrganisationPage>
  );
}

function Fate({ of: { mergedInto, review } }: { of: Organisation }) {
  if (mergedInto) {
    return (
      <Alert kind="info">
        <p>
          {say('Deze organisatie is opgegaan in ', 'This organisation is now part of ')}
          <OrganisationLink of={mergedInto} />.
        </p>
      </Alert>
    );
  }
  if (review?.state !== 'REJECTED') return null;
  const when = review.decidedAt && day(review.decidedAt);
  return (
    <Alert kind="info" title={when ? say(`Afgewezen op ${when}`, `Rejected on ${when}`) : say('Afgewezen', 'Rejected')}>
      {review.reason && <blockquote>{review.reason}</blockquote>}
    </Alert>
  );
}

const Details = ({ of }: { of: Organisation }) => (
  <Section
    look="card"
    title={say('Gegevens', 'Details')}
    actions={
      viewsOf(of).edit && (
        <ButtonLink to={organisationPath(of.id, '/edit')}>{say('Gegevens wijzigen', 'Change details')}</ButtonLink>
      )
    }
  >
    {of.beschrijving && <p className="typed">{of.beschrijving}</p>}
    <Facts
      facts={[
        [FIELDS.website, of.website && <WebsiteLink url={of.website} />],
        [FIELDS.email, of.email && <MailLink address={of.email} />],
        [FIELDS.telefoon, of.telefoon],
        [
          of.adres || of.postcode ? FIELDS.adres : FIELDS.plaats,
          [of.adres, [of.postcode, of.plaats].filter(Boolean).join(' ')].filter(Boolean).join('\n'),
        ],
        [FIELDS.kvkNummer, of.kvkNummer],
        [FIELDS.cbsCode, of.cbsCode],
        [say('Eigenaar', 'Owner'), of.owner?.displayName],
        [say('Aangemeld op', 'Registered on'), of.createdAt && day(of.createdAt)],
      ]}
    />
  </Section>
);

const Participations = ({ of }: { of: Organisation }) => (
  <Section look="card" title={say('Neemt deel aan', 'Takes part in')}>
    <ul className="rows">
      {of.deelnames.map((body) => (
        <li key={body.id}>
          <OrganisationLine of={body} />
          {viewsOf(of).edit && <EndParticipation body={body} member={of} about={body} />}
        </li>
      ))}
    </ul>
  </Section>
);
