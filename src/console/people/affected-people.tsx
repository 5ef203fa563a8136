import { useData } from '../api/data.js';
import { PeopleDocument } from '../generated/operations.js';
import { Loaded } from '../ui/loaded.js';
import { peopleCount } from '../words/format.js';
import { say } from '../words/language.js';

const NAMED = 8;

/** Whom a change to a whole organisation affects. */
export function AffectedPeople({ organisationId }: { organisationId: string }) {
  const query = useData(PeopleDocument, { filter: { organisationId }, first: NAMED });
  return (
    <Loaded query={query}>
      {({ contactpersonen: { nodes, totalCount } }) => {
        const others = peopleCount(totalCount - nodes.length);
        return (
          <ul className="bullets">
            {nodes.map(({ id, displayName, email, suspended }) => (
              <li key={id}>
                {displayName} <span className="quiet">{email}</span>{' '}
                {suspended && say('(blijft geschorst)', '(stays suspended)')}
              </li>
            ))}
            {totalCount > nodes.length && <li>{say(`en nog ${others}`, `and another ${others}`)}</li>}
            {totalCount === 0 && (
              <li>{say('Niemand: er zijn geen contactpersonen.', 'Nobody: there are no contacts.')}</li>
            )}
          </ul>
        );
      }}
    </Loaded>
  );
}
