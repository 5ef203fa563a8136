import { useData } from '../api/data.js';
import { OrganisationLink } from '../directory/organisation-name.js';
import { startOfDay } from '../forms/input.js';
import { HistoryDocument, type EventFragment } from '../generated/operations.js';
import { ChosenFilter, Filters, TypedFilter, useChosenFilter, useTypedFilter } from '../ui/filters.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Paged, usePage } from '../ui/paging.js';
import { counted, day, time } from '../words/format.js';
import { say } from '../words/language.js';
import { reasonOf, sentenceOf } from './sentences.js';
import { actionsOf, MAIN_ACTIONS, TOPICS } from './topics.js';

const SHOWN = { ...TOPICS, all: say('Alles', 'Everything') };

/** One organisation's, or without one the whole audit trail. Newest first. */
export function History({ organisationId }: { organisationId?: string }) {
  const topic = useChosenFilter('topic', SHOWN);
  const filter = {
    actions: topic === 'all' ? undefined : topic ? actionsOf(topic) : MAIN_ACTIONS,
    actor: useTypedFilter('by'),
    since: startOfDay(useTypedFilter('from')),
    until: startOfDay(useTypedFilter('to'), 1),
  };
  const query = useData(HistoryDocument, { organisationId, filter, ...usePage({ fromEnd: true }) }, { isList: true });
  return (
    <>
      <Filters>
        <ChosenFilter
          name="topic"
          label={say('Onderwerp', 'Topic')}
          options={SHOWN}
          none={say('Het belangrijkste', 'What matters most')}
        />
        <TypedFilter name="by" label={say('Door gebruiker', 'By username')} />
        <TypedFilter name="from" label={say('Van', 'From')} type="date" />
        <TypedFilter name="to" label={say('Tot en met', 'Up to and including')} type="date" />
      </Filters>
      <Loaded query={query}>
        {({ auditEvents: { nodes, pageInfo } }) => {
          const count = counted(nodes.length, ['gebeurtenis', 'gebeurtenissen'], ['event', 'events']);
          return (
            <Paged summary={say(`${count} op deze pagina`, `${count} on this page`)} pageInfo={pageInfo} fromEnd>
              {nodes.length === 0 ? (
                <Empty title={say('Niets gevonden', 'Nothing found')} />
              ) : (
                <Timeline events={nodes.toReversed()} namesOrganisation={!organisationId} />
              )}
            </Paged>
          );
        }}
      </Loaded>
    </>
  );
}

/** The sentence has their name, and the filter takes their username. */
const isNamed = ({ actor, actorName }: EventFragment) => actorName !== null && actorName !== actor;

function Timeline({ events, namesOrganisation }: { events: EventFragment[]; namesOrganisation: boolean }) {
  const days = [...new Set(events.map(({ at }) => day(at)))];
  return (
    <div className="card timeline">
      {days.map((date) => (
        <div key={date}>
          <h2 className="utrecht-heading-3">{date}</h2>
          <ol>
            {events
              .filter(({ at }) => day(at) === date)
              .map((event) => (
                <li key={event.id}>
                  <time dateTime={event.at}>{time(event.at)}</time>
                  <div>
                    <p>{sentenceOf(event)}</p>
                    {reasonOf(event) && <blockquote>{reasonOf(event)}</blockquote>}
                    {namesOrganisation && (
                      <p className="quiet">
                        {event.organisation && <OrganisationLink of={event.organisation} />}
                        {isNamed(event) && ` ${say('door', 'by')} ${event.actor}`}
                      </p>
                    )}
                  </div>
                </li>
              ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
