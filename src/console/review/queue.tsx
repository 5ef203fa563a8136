import { useState } from 'react';
import { useData } from '../api/data.js';
import { kindAndPlace, nameOf, OrganisationLink, SEARCH_LABEL } from '../directory/organisation-name.js';
import { Choice } from '../forms/choices.js';
import { readDraft, saveDraft } from '../forms/drafts.js';
import { QueueDocument, type RegistrationFragment } from '../generated/operations.js';
import { Buttons } from '../ui/button.js';
import { ChosenFilter, Filters, TypedFilter, useChosenFilter, useTypedFilter } from '../ui/filters.js';
import { WebsiteLink } from '../ui/link.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { Paged, usePage } from '../ui/paging.js';
import { day, peopleCount, registrationCount } from '../words/format.js';
import { FIELDS, TYPES } from '../words/labels.js';
import { say } from '../words/language.js';
import { Hints } from './hints.js';
import { Approve, Reject } from './verdicts.js';

const ORDERS = { NEWEST_FIRST: say('Nieuwste eerst', 'Newest first'), NAAM: say('Op naam', 'By name') };
const SELECTION = 'selection';

export function Queue() {
  const [type, search] = [useChosenFilter('type', TYPES), useTypedFilter('search')];
  const orderBy = useChosenFilter('order', ORDERS);
  const query = useData(
    QueueDocument,
    { filter: { review: ['WAITING'], search, type: type && [type] }, orderBy, ...usePage() },
    { isList: true },
  );
  return (
    <Page title={say('Aanmeldingen beoordelen', 'Review registrations')}>
      <Filters>
        <TypedFilter name="search" label={SEARCH_LABEL} />
        <ChosenFilter name="type" label={FIELDS.type} options={TYPES} />
        <ChosenFilter
          name="order"
          label={say('Volgorde', 'Order')}
          options={ORDERS}
          none={say('Oudste eerst', 'Oldest first')}
        />
      </Filters>
      <Loaded query={query}>
        {({ organisations: { nodes, totalCount, pageInfo } }) => (
          <Paged summary={registrationCount(totalCount)} pageInfo={pageInfo}>
            {nodes.length > 0 ? (
              <Registrations registrations={nodes} />
            ) : totalCount > 0 || search || type ? (
              <Empty title={say('Niets gevonden', 'Nothing found')} />
            ) : (
              <Empty title={say('Alles is beoordeeld', 'Everything has been reviewed')}>
                {say('Nieuwe aanmeldingen verschijnen hier vanzelf.', 'New registrations appear here by themselves.')}
              </Empty>
            )}
          </Paged>
        )}
      </Loaded>
    </Page>
  );
}

/** A verdict is only on those that are both ticked and on the screen. One that arrives meanwhile is not ticked. */
function Registrations({ registrations }: { registrations: RegistrationFragment[] }) {
  const [ticked, setTicked] = useState(() => readDraft<string[]>(SELECTION) ?? []);
  const chosen = registrations.filter(({ id }) => ticked.includes(id));
  function choose(some: RegistrationFragment[]) {
    const ids = some.map(({ id }) => id);
    setTicked(ids);
    saveDraft(SELECTION, ids);
  }
  const count = chosen.length;
  return (
    <>
      <div className="selection">
        <Choice
          label={say('Kies alle op deze pagina', 'Select all on this page')}
          checked={count === registrations.length}
          onChange={({ target }) => choose(target.checked ? registrations : [])}
        />
        {count > 0 && (
          <Buttons>
            <Approve registrations={chosen} label={say(`${count} goedkeuren`, `Approve ${count}`)} />
            <Reject registrations={chosen} label={say(`${count} afwijzen`, `Reject ${count}`)} />
          </Buttons>
        )}
      </div>
      <ul className="cards">
        {registrations.map((one) => (
          <li key={one.id} className="card registration">
            <input
              type="checkbox"
              className="utrecht-checkbox utrecht-checkbox--html-input"
              aria-label={say(`Kies ${nameOf(one)}`, `Select ${nameOf(one)}`)}
              checked={chosen.includes(one)}
              onChange={({ target }) =>
                choose(target.checked ? [...chosen, one] : chosen.filter((other) => other !== one))
              }
            />
            <Summary of={one} />
            <Buttons>
              <Approve registrations={[one]} />
              <Reject registrations={[one]} />
            </Buttons>
          </li>
        ))}
      </ul>
    </>
  );
}

function Summary({ of }: { of: RegistrationFragment }) {
  const [first, ...others] = of.contactpersonen ?? [];
  const registrant = of.registeredBy?.displayName;
  const kvk = of.kvkNummer && say(`KvK ${of.kvkNummer}`, `KvK ${of.kvkNummer}`);
  const since = of.createdAt && say(`sinds ${day(of.createdAt)}`, `since ${day(of.createdAt)}`);
  return (
    <div className="summary">
      <h2 className="line-name">
        <OrganisationLink of={of} />
      </h2>
      <p className="quiet">{[kindAndPlace(of), kvk, since].filter(Boolean).join(' · ')}</p>
      <p>
        {first ? `${first.displayName}, ${first.email ?? ''}` : say('Geen contactpersoon', 'No contact')}
        {others.length > 0 &&
          say(`, en nog ${peopleCount(others.length)}`, `, and another ${peopleCount(others.length)}`)}
        {registrant && say(` · aangemeld door ${registrant}`, ` · registered by ${registrant}`)}
        {of.website && (
          <>
            {' · '}
            <WebsiteLink url={of.website} />
          </>
        )}
      </p>
      <Hints of={of} />
    </div>
  );
}
