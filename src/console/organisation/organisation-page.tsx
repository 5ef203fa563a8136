import type { ReactNode } from 'react';
import { organisationPath } from '../api/paths.js';
import { kindAndPlace, Logo, nameOf, StatusBadge } from '../directory/organisation-name.js';
import type { ProfileFragment } from '../generated/operations.js';
import { Badge } from '../ui/badge.js';
import { Page } from '../ui/page.js';
import { Tabs } from '../ui/tabs.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';

export type Organisation = ProfileFragment;

/** Which views this visitor has. `sync` is there for those who may see inside. */
export function viewsOf({ sync, type, status, mergedInto, viewerCanManage, viewerCanSetStatus }: Organisation) {
  return {
    people: sync !== null,
    edit: viewerCanManage && !mergedInto,
    members: type === 'SAMENWERKING' || type === 'COMMUNITY',
    keys: viewerCanManage && status === 'ACTIEF',
    history: viewerCanManage || viewerCanSetStatus,
  };
}

interface Props {
  of: Organisation;
  view?: string;
  children: ReactNode;
}

/** The heading and tabs around an organisation's views. */
export function OrganisationPage({ of, view, children }: Props) {
  const views = viewsOf(of);
  const tab = (part: string, label: string) => ({ to: organisationPath(of.id, part), label, exact: true });
  return (
    <Page
      title={nameOf(of)}
      view={view}
      picture={<Logo of={of} />}
      lead={
        <>
          {kindAndPlace(of)} {views.people && <StatusBadge of={of} />}{' '}
          {of.sync?.state === 'PENDING' && <Badge tone="neutral">{say('Wordt verwerkt', 'Being processed')}</Badge>}
        </>
      }
    >
      <Tabs
        label={say('Deze organisatie', 'This organisation')}
        tabs={[
          tab('', say('Overzicht', 'Overview')),
          views.people && tab('/people', say('Personen', 'People')),
          views.members && tab('/members', FIELDS.deelnemers),
          views.keys && tab('/keys', say('API-sleutels', 'API keys')),
          views.history && tab('/history', say('Geschiedenis', 'History')),
        ]}
      />
      {children}
    </Page>
  );
}
