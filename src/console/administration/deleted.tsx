import { useData } from '../api/data.js';
import { client } from '../api/gateway.js';
import { nameOf, OrganisationLine, SEARCH_LABEL } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { DirectoryDocument, type NamedFragment } from '../generated/operations.js';
import { Filters, TypedFilter, useTypedFilter } from '../ui/filters.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { accepted } from '../ui/notice.js';
import { Paged, usePage } from '../ui/paging.js';
import { counted } from '../words/format.js';
import { say } from '../words/language.js';

export function Deleted() {
  const query = useData(
    DirectoryDocument,
    { filter: { deleted: true, search: useTypedFilter('search') }, ...usePage() },
    { isList: true },
  );
  return (
    <>
      <Filters>
        <TypedFilter name="search" label={SEARCH_LABEL} />
      </Filters>
      <Loaded query={query}>
        {({ organisations: { nodes, totalCount, pageInfo } }) => (
          <Paged
            summary={counted(
              totalCount,
              ['verwijderde organisatie', 'verwijderde organisaties'],
              ['deleted organisation', 'deleted organisations'],
            )}
            pageInfo={pageInfo}
          >
            {nodes.length === 0 ? (
              <Empty title={say('Er is niets om terug te zetten', 'There is nothing to restore')} />
            ) : (
              <ul className="rows card">
                {nodes.map((organisation) => (
                  <li key={organisation.id}>
                    <OrganisationLine of={organisation} plain />
                    <Restore organisation={organisation} />
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        )}
      </Loaded>
    </>
  );
}

function Restore({ organisation }: { organisation: NamedFragment }) {
  const name = nameOf(organisation);
  const done = say(
    `${name} is teruggezet, en is nog niet actief.`,
    `${name} has been restored, and is not active yet.`,
  );
  return (
    <ActionDialog
      name={`restore ${organisation.id}`}
      label={say('Terugzetten', 'Restore')}
      about={name}
      title={say(`${name} terugzetten?`, `Restore ${name}?`)}
      submit={async () => accepted(done, await client.restoreOrganisation({ id: organisation.id }))}
    >
      <p>
        {say(
          'De organisatie komt terug in het register. Niemand krijgt toegang tot u haar activeert.',
          'The organisation comes back into the register. Nobody gets access until you activate it.',
        )}
      </p>
    </ActionDialog>
  );
}
