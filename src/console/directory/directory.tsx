import { useData } from '../api/data.js';
import { DirectoryDocument } from '../generated/operations.js';
import { useVisitor } from '../shell/visitor.js';
import { ButtonLink } from '../ui/button.js';
import { ChosenFilter, Filters, TypedFilter, useChosenFilter, useTypedFilter } from '../ui/filters.js';
import { Link } from '../ui/link.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { Paged, usePage } from '../ui/paging.js';
import { organisationCount } from '../words/format.js';
import { FIELDS, STATUSES, TYPES } from '../words/labels.js';
import { say } from '../words/language.js';
import { OrganisationLine, SEARCH_LABEL } from './organisation-name.js';

const ORDERS = {
  NEWEST_FIRST: say('Nieuwste eerst', 'Newest first'),
  RECENTLY_UPDATED: say('Laatst gewijzigd', 'Last changed'),
};

export function Directory() {
  const { isReviewer } = useVisitor();
  const type = useChosenFilter('type', TYPES);
  const status = useChosenFilter('status', STATUSES);
  const filter = { search: useTypedFilter('search'), type: type && [type], status: status && [status] };
  const orderBy = useChosenFilter('order', ORDERS);
  const query = useData(DirectoryDocument, { filter, orderBy, ...usePage() }, { isList: true });
  return (
    <Page
      title={say('Organisaties', 'Organisations')}
      actions={<ButtonLink to="/register">{say('Organisatie aanmelden', 'Register an organisation')}</ButtonLink>}
    >
      <Filters>
        <TypedFilter name="search" label={SEARCH_LABEL} />
        <ChosenFilter name="type" label={FIELDS.type} options={TYPES} />
        {isReviewer && <ChosenFilter name="status" label={FIELDS.status} options={STATUSES} />}
        <ChosenFilter name="order" label={say('Volgorde', 'Order')} options={ORDERS} none={say('Op naam', 'By name')} />
      </Filters>
      <Loaded query={query}>
        {({ organisations: { nodes, totalCount, pageInfo } }) => (
          <Paged summary={organisationCount(totalCount)} pageInfo={pageInfo}>
            {totalCount === 0 ? (
              <Empty title={say('Niets gevonden', 'Nothing found')}>
                {say('Probeer een ander zoekwoord, of ', 'Try another word, or ')}
                <Link to="/register">{say('meld de organisatie aan', 'register the organisation')}</Link>.
              </Empty>
            ) : (
              <ul className="tiles">
                {nodes.map((organisation) => (
                  <li key={organisation.id} className="card">
                    <OrganisationLine of={organisation} />
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        )}
      </Loaded>
    </Page>
  );
}
