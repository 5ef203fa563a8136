import type { ContactpersoonFilter } from '../../client/index.js';
import { useData } from '../api/data.js';
import { organisationPath, personPath } from '../api/paths.js';
import { PeopleDocument, type ColleagueFragment } from '../generated/operations.js';
import { OrganisationPage, viewsOf, type Organisation } from '../organisation/organisation-page.js';
import { Badge } from '../ui/badge.js';
import { ButtonLink } from '../ui/button.js';
import { ChosenFilter, Filters, TypedFilter, useChosenFilter, useTypedFilter } from '../ui/filters.js';
import { Link } from '../ui/link.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Paged, usePage } from '../ui/paging.js';
import { Table } from '../ui/table.js';
import { peopleCount } from '../words/format.js';
import { FIELDS, roleList, ROLES } from '../words/labels.js';
import { say } from '../words/language.js';
import { AccessBadge, hasOpenInvitation, isOwner } from './access.js';
import { ConfirmAccess, Resend } from './person-actions.js';

const SHOWN = {
  invited: say('Met open uitnodiging', 'With an open invitation'),
  due: say('Toegang te bevestigen', 'Access to confirm'),
};
const FILTERS: Record<keyof typeof SHOWN, ContactpersoonFilter> = {
  invited: { invitation: ['SENT', 'EXPIRED'] },
  due: { accessReviewDue: true },
};

export function People({ of }: { of: Organisation }) {
  const [role, shown] = [useChosenFilter('role', ROLES), useChosenFilter('show', SHOWN)];
  const filter = {
    organisationId: of.id,
    search: useTypedFilter('search'),
    roles: role && [role],
    ...(shown && FILTERS[shown]),
  };
  const query = useData(
    PeopleDocument,
    { filter, ...usePage() },
    { isList: true, isBusy: () => of.sync?.state === 'PENDING' },
  );
  return (
    <OrganisationPage of={of} view={say('Personen', 'People')}>
      <Filters>
        <TypedFilter name="search" label={say('Zoek op naam of e-mailadres', 'Search by name or e-mail address')} />
        <ChosenFilter name="role" label={say('Rol', 'Role')} options={ROLES} />
        <ChosenFilter name="show" label={say('Toon', 'Show')} options={SHOWN} none={say('Iedereen', 'Everybody')} />
        {viewsOf(of).edit && (
          <ButtonLink look="primary" to={organisationPath(of.id, '/invite')}>
            {say('Collega uitnodigen', 'Invite a colleague')}
          </ButtonLink>
        )}
      </Filters>
      <Loaded query={query}>
        {({ contactpersonen: { nodes, totalCount, pageInfo } }) => (
          <Paged summary={peopleCount(totalCount)} pageInfo={pageInfo}>
            {totalCount === 0 ? (
              <Empty title={say('Niemand gevonden', 'Nobody found')} />
            ) : (
              <PeopleTable people={nodes} at={of} />
            )}
          </Paged>
        )}
      </Loaded>
    </OrganisationPage>
  );
}

const PeopleTable = ({ people, at }: { people: ColleagueFragment[]; at: Organisation }) => (
  <Table
    caption={say('Personen', 'People')}
    rows={people}
    keyOf={({ id }) => id}
    columns={[
      {
        header: FIELDS.naam,
        cell: (person) => (
          <>
            <Link to={personPath(at.id, person.id)}>{person.displayName}</Link>{' '}
            {isOwner(person, at) && <Badge tone="neutral">{say('Eigenaar', 'Owner')}</Badge>}
            <p className="quiet">{person.email}</p>
          </>
        ),
      },
      { header: FIELDS.roles, cell: ({ roles }) => roleList(roles) },
      { header: say('Toegang', 'Access'), cell: (person) => <AccessBadge of={person} at={at} /> },
      viewsOf(at).keys && {
        header: say('Acties', 'Actions'),
        kind: 'actions',
        cell: (person) =>
          hasOpenInvitation(person) ? (
            <Resend to={person} look="subtle" />
          ) : (
            <ConfirmAccess of={person} look="subtle" />
          ),
      },
    ]}
  />
);
