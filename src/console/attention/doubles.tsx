import { useData } from '../api/data.js';
import { mergePath, personPath } from '../api/paths.js';
import { nameOf, OrganisationLine } from '../directory/organisation-name.js';
import { DoublesDocument, type DoublesQuery } from '../generated/operations.js';
import { sharedText } from '../review/hints.js';
import { ButtonLink, Buttons } from '../ui/button.js';
import { Link } from '../ui/link.js';
import { Loaded } from '../ui/loaded.js';
import { Section } from '../ui/page.js';
import { Some } from '../ui/some.js';
import { say } from '../words/language.js';

type Double = NonNullable<DoublesQuery['duplicates']>[number];

export function Doubles() {
  const query = useData(DoublesDocument, {});
  if (query.data?.duplicates?.length === 0) return null;
  return (
    <Loaded query={query}>
      {({ duplicates }) => (
        <Section look="card" title={say('Staat er dubbel in', 'Listed twice')}>
          <Some of={duplicates ?? []} first={5}>
            {(shown) => (
              <ul className="rows">
                {shown.map((double) => (
                  <li key={`${double.field} ${double.key}`} className="problem-item">
                    {double.users.length > 0 ? <TwoAccounts of={double} /> : <TwoOrganisations of={double} />}
                  </li>
                ))}
              </ul>
            )}
          </Some>
        </Section>
      )}
    </Loaded>
  );
}

function TwoOrganisations({ of: { field, organisations } }: { of: Double }) {
  const target = organisations.find(({ status }) => status === 'ACTIEF');
  const source = organisations.find((other) => other !== target);
  return (
    <>
      <h3 className="utrecht-heading-3">
        {say(`Organisaties met ${sharedText([field])}`, `Organisations with ${sharedText([field])}`)}
      </h3>
      {organisations.map((organisation) => (
        <OrganisationLine key={organisation.id} of={organisation} />
      ))}
      {source && target && (
        <Buttons>
          <ButtonLink to={mergePath(source.id, target.id)}>{say('Samenvoegen bekijken', 'Preview a merge')}</ButtonLink>
        </Buttons>
      )}
    </>
  );
}

const TwoAccounts = ({ of: { key, users } }: { of: Double }) => (
  <>
    <h3 className="utrecht-heading-3">{say(`Meer dan één account voor ${key}`, `More than one account for ${key}`)}</h3>
    <p>
      {say(
        'Kies het account dat blijft, en koppel dat bij de andere contactpersonen.',
        'Choose the account to keep, and link it to the other contacts.',
      )}
    </p>
    <ul className="bullets">
      {users.flatMap(({ username, contactpersonen }) =>
        contactpersonen.map(
          ({ id, organisation }) =>
            organisation && (
              <li key={id}>
                <Link to={personPath(organisation.id, id)}>
                  {say(`${username} bij ${nameOf(organisation)}`, `${username} at ${nameOf(organisation)}`)}
                </Link>
              </li>
            ),
        ),
      )}
    </ul>
  </>
);
