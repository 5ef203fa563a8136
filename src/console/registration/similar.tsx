import { useData } from '../api/data.js';
import { organisationPath } from '../api/paths.js';
import { SimilarDocument, type SimilarQueryVariables } from '../generated/operations.js';
import { Hint } from '../review/hints.js';
import { Alert } from '../ui/alert.js';
import { useSettled } from '../ui/filters.js';
import { Link } from '../ui/link.js';
import { say } from '../words/language.js';

/** A warning only: two bodies can have one name. So a failure to look shows nothing either. */
export function Similar({ to }: { to: SimilarQueryVariables }) {
  const variables = JSON.parse(useSettled(JSON.stringify(to))) as SimilarQueryVariables;
  const enabled = Object.values(variables).some(Boolean);
  const hints = (
    useData(SimilarDocument, variables, { isList: enabled, enabled }).data?.similarOrganisations ?? []
  ).slice(0, 3);
  return (
    <div role="status">
      {hints.length > 0 && (
        <Alert kind="warning" title={say('Staat deze organisatie er al in?', 'Is this organisation listed already?')}>
          <ul className="bullets">
            {hints.map((hint) => (
              <li key={hint.organisation.id}>
                <Hint hint={hint} />{' '}
                {hint.organisation.status === 'ACTIEF' && (
                  <Link to={organisationPath(hint.organisation.id, '/join')}>
                    {say('Vraag toegang', 'Ask for access')}
                  </Link>
                )}
              </li>
            ))}
          </ul>
          <p>{say('Is het een andere organisatie? Ga dan gewoon verder.', 'If yours is another one, just go on.')}</p>
        </Alert>
      )}
    </div>
  );
}
