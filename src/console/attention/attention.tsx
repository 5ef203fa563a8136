import { useData } from '../api/data.js';
import { OrganisationLine, SEARCH_LABEL } from '../directory/organisation-name.js';
import { AttentionDocument, WebhooksDocument } from '../generated/operations.js';
import { Alert } from '../ui/alert.js';
import { ChosenFilter, Filters, TypedFilter, useChosenFilter, useTypedFilter } from '../ui/filters.js';
import { Link } from '../ui/link.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Section } from '../ui/page.js';
import { Paged, usePage } from '../ui/paging.js';
import { WebhookList } from '../webhooks/webhooks.js';
import { organisationCount } from '../words/format.js';
import { apiLanguage, say } from '../words/language.js';
import { Doubles } from './doubles.js';
import { PROBLEMS } from './problem-words.js';
import { Problems } from './problems.js';

const BEING_PROCESSED = say('Wordt verwerkt', 'Being processed');
const SHOWN: Record<string, string> = {
  ...Object.fromEntries(Object.entries(PROBLEMS).map(([code, { title }]) => [code, title])),
  pending: BEING_PROCESSED,
};

export function Attention() {
  const [shown, search] = [useChosenFilter('show', SHOWN), useTypedFilter('search')];
  const state = shown === 'pending' ? ('PENDING' as const) : ('DEGRADED' as const);
  const filter = { search, ...(shown && shown !== 'pending' ? { problem: [shown] } : { syncState: [state] }) };
  const query = useData(AttentionDocument, { filter, language: apiLanguage, ...usePage() }, { isList: true });
  const failing =
    useData(WebhooksDocument, {}).data?.webhooks.filter(({ enabled, lastError }) => !enabled || lastError) ?? [];
  return (
    <>
      <Filters>
        <TypedFilter name="search" label={SEARCH_LABEL} />
        <ChosenFilter
          name="show"
          label={say('Melding', 'Problem')}
          options={SHOWN}
          none={say('Alle open meldingen', 'All open problems')}
        />
      </Filters>
      <Loaded query={query}>
        {({ organisations: { nodes, totalCount, pageInfo }, pending }) => (
          <Paged summary={organisationCount(totalCount)} pageInfo={pageInfo}>
            {pending.totalCount > 0 && !shown && (
              <Alert kind="info">
                <p>
                  {BEING_PROCESSED}: <Link to="/admin?show=pending">{organisationCount(pending.totalCount)}</Link>.{' '}
                  {say('Dat gaat vanzelf.', 'That needs nobody.')}
                </p>
              </Alert>
            )}
            {nodes.length === 0 && (
              <Empty
                title={
                  shown || search
                    ? say('Niets gevonden', 'Nothing found')
                    : say('Geen organisatie heeft een melding', 'No organisation has a problem')
                }
              />
            )}
            {nodes.map((organisation) => (
              <div key={organisation.id} className="card task">
                <OrganisationLine of={organisation} as="h2" />
                <Problems of={organisation} />
              </div>
            ))}
          </Paged>
        )}
      </Loaded>
      {failing.length > 0 && (
        <Section title={say('Webhooks die niet aankomen', 'Webhooks that do not arrive')}>
          <WebhookList webhooks={failing} />
        </Section>
      )}
      <Doubles />
    </>
  );
}
