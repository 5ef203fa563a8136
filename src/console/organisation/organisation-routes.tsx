import { Route, Switch } from 'wouter';
import { useData } from '../api/data.js';
import { idIn } from '../api/paths.js';
import { OrganisationLink } from '../directory/organisation-name.js';
import { OrganisationDocument, type NamedFragment } from '../generated/operations.js';
import { History } from '../history/history.js';
import { AskToJoin } from '../joining/ask-to-join.js';
import { Keys } from '../keys/keys.js';
import { Invite } from '../people/invite.js';
import { People } from '../people/people.js';
import { Person } from '../people/person.js';
import { NotFound, OnlyIf, SignInFirst } from '../shell/refusals.js';
import { useVisitor } from '../shell/visitor.js';
import { Loaded } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { apiLanguage, say } from '../words/language.js';
import { Edit } from './edit.js';
import { Members } from './members.js';
import { OrganisationPage, viewsOf, type Organisation } from './organisation-page.js';
import { Overview } from './overview.js';

export function OrganisationRoutes({ id }: { id: string }) {
  const isBusy = (data: { organisation: Organisation | null }) => data.organisation?.sync?.state === 'PENDING';
  const query = useData(OrganisationDocument, { id, language: apiLanguage }, { isBusy });
  return (
    <Loaded query={query} isPage>
      {({ organisation, successor }) => (organisation ? <Views of={organisation} /> : <Absent successor={successor} />)}
    </Loaded>
  );
}

function Views({ of }: { of: Organisation }) {
  const views = viewsOf(of);
  const path = '/organisations/:id';
  return (
    <Switch>
      <Route path={path}>
        <Overview of={of} />
      </Route>
      <Route path={`${path}/join`}>
        <AskToJoin organisation={of} />
      </Route>
      <Route path={`${path}/members`}>{views.members ? <Members of={of} /> : <NotFound />}</Route>
      <Route path={`${path}/edit`}>
        <OnlyIf allowed={views.edit}>
          <Edit organisation={of} />
        </OnlyIf>
      </Route>
      <Route path={`${path}/people`}>
        <OnlyIf allowed={views.people}>
          <People of={of} />
        </OnlyIf>
      </Route>
      <Route path={`${path}/invite`}>
        <OnlyIf allowed={views.edit}>
          <Invite organisation={of} />
        </OnlyIf>
      </Route>
      <Route path={`${path}/people/:contactId`}>
        {({ contactId }) => (
          <OnlyIf allowed={views.people}>
            <Person key={contactId} id={idIn(contactId)} organisation={of} />
          </OnlyIf>
        )}
      </Route>
      <Route path={`${path}/keys`}>
        <OnlyIf allowed={views.keys}>
          <OrganisationPage of={of} view={say('API-sleutels', 'API keys')}>
            <Keys organisation={of} />
          </OrganisationPage>
        </OnlyIf>
      </Route>
      <Route path={`${path}/history`}>
        <OnlyIf allowed={views.history}>
          <OrganisationPage of={of} view={say('Geschiedenis', 'History')}>
            <History organisationId={of.id} />
          </OrganisationPage>
        </OnlyIf>
      </Route>
      <Route component={NotFound} />
    </Switch>
  );
}

/** What a visitor may not see reads as not there. The link in a review mail leads here before they sign in. */
function Absent({ successor }: { successor: NamedFragment | null }) {
  const { user } = useVisitor();
  if (successor) {
    return (
      <Page narrow title={say('Deze organisatie is samengevoegd', 'This organisation was merged')}>
        <p>
          {say('Ze is opgegaan in ', 'It is now part of ')}
          <OrganisationLink of={successor} />.
        </p>
      </Page>
    );
  }
  const why = say(
    'Deze organisatie is niet openbaar, of bestaat niet. Moet u haar beoordelen? Log dan in.',
    'This organisation is not public, or does not exist. Sign in if you are to review it.',
  );
  return user ? <NotFound /> : <SignInFirst why={why} />;
}
