/** How an organisation shows wherever it is named. */
import { gatewayUrl } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import type { ListedFragment, NamedFragment, StandingFragment } from '../generated/operations.js';
import { Badge } from '../ui/badge.js';
import { Link } from '../ui/link.js';
import { STATUSES, TYPES } from '../words/labels.js';
import { say } from '../words/language.js';

export const SEARCH_LABEL = say('Zoek op naam, plaats of KvK-nummer', 'Search by name, town or KvK number');

export const nameOf = ({ naam }: { naam: string }) => naam || say('Organisatie zonder naam', 'Unnamed organisation');

export const kindAndPlace = ({ type, plaats }: ListedFragment) =>
  [type && TYPES[type], plaats].filter(Boolean).join(' · ');

export const OrganisationLink = ({ of }: { of: NamedFragment }) => (
  <Link to={organisationPath(of.id)}>{nameOf(of)}</Link>
);

export function Logo({ of: { naam, logoUrl } }: { of: Pick<ListedFragment, 'naam' | 'logoUrl'> }) {
  // The browser may know the gateway under another name than it knows itself, and loads from its own only.
  if (logoUrl) return <img className="logo" alt="" src={gatewayUrl(logoUrl.split('/').slice(-3).join('/'))} />;
  const initial = /[\p{L}\p{N}]/u.exec(naam.replace(/^gemeente\s+/i, ''))?.[0].toUpperCase();
  return <span className="logo" aria-hidden data-initial={initial} />;
}

export function StatusBadge({ of: { status, deleted, mergedInto, review } }: { of: StandingFragment }) {
  if (deleted) return <Badge tone="danger">{say('Verwijderd', 'Deleted')}</Badge>;
  if (mergedInto) return <Badge tone="neutral">{say('Samengevoegd', 'Merged')}</Badge>;
  if (review?.state === 'REJECTED') return <Badge tone="danger">{say('Afgewezen', 'Rejected')}</Badge>;
  const tone = ({ ACTIEF: 'safe', CONCEPT: 'warning', INACTIEF: 'neutral' } as const)[status];
  return <Badge tone={tone}>{STATUSES[status]}</Badge>;
}

/** With its logo and kind, and its status unless that is active or the list is `plain`. */
export const OrganisationLine = ({
  of,
  as: Name = 'span',
  plain,
}: {
  of: ListedFragment;
  as?: 'span' | 'h2';
  plain?: boolean;
}) => (
  <div className="line">
    <Logo of={of} />
    <div>
      <Name className="line-name">{of.deleted ? nameOf(of) : <OrganisationLink of={of} />}</Name>
      <p className="quiet">
        {kindAndPlace(of)} {!plain && (of.status !== 'ACTIEF' || of.deleted) && <StatusBadge of={of} />}
      </p>
    </div>
  </div>
);
