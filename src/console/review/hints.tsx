import { mergePath } from '../api/paths.js';
import { OrganisationLink, StatusBadge } from '../directory/organisation-name.js';
import type { HintFragment } from '../generated/operations.js';
import { useVisitor } from '../shell/visitor.js';
import { Alert } from '../ui/alert.js';
import { Link } from '../ui/link.js';
import { Some } from '../ui/some.js';
import { listOf } from '../words/format.js';
import { labelIn } from '../words/labels.js';
import { say } from '../words/language.js';

const SHARED = {
  kvkNummer: say('hetzelfde KvK-nummer', 'the same KvK number'),
  cbsCode: say('dezelfde CBS-code', 'the same CBS code'),
  naam: say('dezelfde naam', 'the same name'),
  website: say('dezelfde website', 'the same website'),
  email: say('hetzelfde e-maildomein', 'the same e-mail domain'),
};

export const sharedText = (reasons: readonly string[]) => listOf(reasons.map((reason) => labelIn(SHARED, reason)));

export const Hint = ({ hint: { organisation, reasons } }: { hint: HintFragment }) => (
  <>
    <OrganisationLink of={organisation} /> {organisation.status !== 'ACTIEF' && <StatusBadge of={organisation} />}{' '}
    {say(`heeft ${sharedText(reasons)}.`, `has ${sharedText(reasons)}.`)}
  </>
);

export function Hints({
  of: { id, possibleDuplicates },
}: {
  of: { id: string; possibleDuplicates: HintFragment[] | null };
}) {
  const { isAdmin } = useVisitor();
  if (!possibleDuplicates?.length) return null;
  return (
    <Alert kind="warning" title={say('Mogelijk dubbel', 'Possibly a duplicate')}>
      <Some of={possibleDuplicates} first={3}>
        {(shown) =>
          shown.map((hint) => (
            <p key={hint.organisation.id}>
              <Hint hint={hint} />{' '}
              {isAdmin && hint.organisation.status === 'ACTIEF' && (
                <Link to={mergePath(id, hint.organisation.id)}>{say('Samenvoegen', 'Merge')}</Link>
              )}
            </p>
          ))
        }
      </Some>
    </Alert>
  );
}
