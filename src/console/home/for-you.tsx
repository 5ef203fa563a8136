/** Where a signed-in person lands: on what waits for them. */
import { useQueries } from '@tanstack/react-query';
import { dataQuery, useData } from '../api/data.js';
import { organisationPath } from '../api/paths.js';
import { nameOf, OrganisationLine } from '../directory/organisation-name.js';
import {
  AccessDueDocument,
  OldestWaitingDocument,
  WaitingDocument,
  WebhooksDocument,
  type WaitingQuery,
} from '../generated/operations.js';
import { useVisitor } from '../shell/visitor.js';
import { Link } from '../ui/link.js';
import { Empty, Loaded, Loading } from '../ui/loaded.js';
import { Page, Section } from '../ui/page.js';
import { day, number } from '../words/format.js';
import { roleList } from '../words/labels.js';
import { say } from '../words/language.js';

interface Task {
  count: number;
  /** For one, and for more. */
  label: string[];
  where?: string;
  to: string;
}

export function ForYou({ name }: { name: string }) {
  const { places, isReviewer } = useVisitor();
  const query = useData(WaitingDocument, {});
  return (
    <Page title={say('Dit wacht op u', 'What waits for you')} lead={say(`Welkom, ${name}.`, `Welcome, ${name}.`)}>
      <Loaded query={query}>{(waiting) => <Tasks waiting={waiting} />}</Loaded>
      {isReviewer && <OldestRegistrations />}
      {places.length > 0 && (
        <Section title={say('Uw organisaties', 'Your organisations')}>
          <ul className="tiles">
            {places.map(({ id, organisation, roles }) => (
              <li key={id} className="card">
                <OrganisationLine of={organisation} />
                <p className="quiet">{roleList(roles)}</p>
                <Link to={organisationPath(organisation.id, '/people')}>
                  {say("Bekijk uw collega's", 'See your colleagues')}
                </Link>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </Page>
  );
}

function Tasks({ waiting: { registrations, degraded, asked } }: { waiting: WaitingQuery }) {
  const { places, isAdmin, isReviewer } = useVisitor();
  const managed = places.filter(({ organisation }) => organisation.viewerCanManage);
  const due = useQueries({
    queries: managed.map(({ organisation }) => dataQuery(AccessDueDocument, { organisationId: organisation.id })),
  });
  const webhooks = useData(WebhooksDocument, {}, { enabled: isAdmin });
  if (webhooks.isLoading || due.some(({ isLoading }) => isLoading)) return <Loading />;

  const tasks: Task[] = [
    {
      count: isReviewer ? registrations.totalCount : 0,
      label: say(
        ['aanmelding te beoordelen', 'aanmeldingen te beoordelen'],
        ['registration to review', 'registrations to review'],
      ),
      to: '/review',
    },
    {
      count: isAdmin ? degraded.totalCount : 0,
      label: say(
        ['organisatie vraagt aandacht', 'organisaties vragen aandacht'],
        ['organisation needs attention', 'organisations need attention'],
      ),
      to: '/admin',
    },
    {
      count: webhooks.data?.webhooks.filter(({ enabled }) => !enabled).length ?? 0,
      label: say(['webhook staat uit', 'webhooks staan uit'], ['webhook is off', 'webhooks are off']),
      to: '/admin/webhooks',
    },
    ...asked.nodes.map((organisation) => ({
      count: organisation.joinRequests?.length ?? 0,
      label: say(['verzoek om toegang', 'verzoeken om toegang'], ['request for access', 'requests for access']),
      where: nameOf(organisation),
      to: organisationPath(organisation.id),
    })),
    ...managed.map(({ organisation, accessReviewDue }, index) => ({
      // Nobody confirms their own.
      count: (due[index]?.data?.contactpersonen.totalCount ?? 0) - Number(accessReviewDue ?? false),
      label: say(
        ['collega van wie u de toegang moet bevestigen', "collega's van wie u de toegang moet bevestigen"],
        ['colleague whose access you need to confirm', 'colleagues whose access you need to confirm'],
      ),
      where: nameOf(organisation),
      to: organisationPath(organisation.id, '/people?show=due'),
    })),
    ...degraded.nodes.map((organisation) => ({
      count: Number(!isAdmin && organisation.viewerCanManage),
      label: say(['organisatie met een melding'], ['organisation with a problem']),
      where: nameOf(organisation),
      to: organisationPath(organisation.id),
    })),
  ].filter(({ count }) => count > 0);

  if (tasks.length === 0) {
    return (
      <Empty title={say('Er wacht niets op u', 'Nothing waits for you')}>
        <Link to="/organisations">
          {say('Bekijk de organisaties in de catalogus', 'See the organisations in the catalogue')}
        </Link>
      </Empty>
    );
  }
  return (
    <ul className="tiles">
      {tasks.map(({ count, label, where, to }, index) => (
        <li key={index}>
          <Link to={to} className="card figure">
            <strong>{number(count)}</strong> <span className="figure-label">{label[Number(count > 1)]}</span>{' '}
            {where && <span className="quiet">{where}</span>}
          </Link>
        </li>
      ))}
    </ul>
  );
}

function OldestRegistrations() {
  const oldest = useData(OldestWaitingDocument, {}).data?.organisations.nodes ?? [];
  if (oldest.length === 0) return null;
  return (
    <Section look="card" title={say('Deze aanmeldingen wachten het langst', 'These registrations have waited longest')}>
      <ul className="rows">
        {oldest.map(({ createdAt, ...organisation }) => (
          <li key={organisation.id}>
            <OrganisationLine of={organisation} plain />
            {createdAt && <span className="quiet">{say(`Sinds ${day(createdAt)}`, `Since ${day(createdAt)}`)}</span>}
          </li>
        ))}
      </ul>
    </Section>
  );
}
