import { useRef, type ReactNode } from 'react';
import type { PagingFragment } from '../generated/operations.js';
import { say } from '../words/language.js';
import { buttonClass } from './button.js';
import { hrefWith, useQueryString } from './filters.js';
import { Link } from './link.js';

/** Fills whole rows of two or three tiles. */
export const PAGE_SIZE = 24;

/** The arguments for the page that the URL names. With `fromEnd`, the first page is the end of the list. */
export function usePage({ fromEnd = false } = {}) {
  const query = useQueryString();
  const [after, before] = [query.get('after'), query.get('before')];
  if (after) return { first: PAGE_SIZE, after };
  return before || fromEnd ? { last: PAGE_SIZE, before } : { first: PAGE_SIZE };
}

interface PagedProps {
  /** Such as "12 organisations". A screen reader says it when it changes. */
  summary: string;
  pageInfo: PagingFragment;
  fromEnd?: boolean;
  children: ReactNode;
}

export function Paged({ summary, pageInfo, fromEnd, children }: PagedProps) {
  const query = useQueryString();
  const top = useRef<HTMLParagraphElement>(null);
  const towardStart = pageInfo.hasPreviousPage && pageInfo.startCursor && { before: pageInfo.startCursor };
  const towardEnd = pageInfo.hasNextPage && pageInfo.endCursor && { after: pageInfo.endCursor };
  const links = [
    { place: (query.has('after') || query.has('before')) && {}, label: say('Eerste pagina', 'First page') },
    { place: fromEnd ? towardEnd : towardStart, label: fromEnd ? say('Nieuwer', 'Newer') : say('Vorige', 'Previous') },
    { place: fromEnd ? towardStart : towardEnd, label: fromEnd ? say('Ouder', 'Older') : say('Volgende', 'Next') },
  ].flatMap(({ place, label }) => (place ? { to: `~${hrefWith(place)}`, label } : []));
  return (
    <>
      <p ref={top} tabIndex={-1} role="status" className="list-summary">
        {summary}
      </p>
      {children}
      {links.length > 0 && (
        <nav aria-label={say('Bladeren', 'Pages')} className="utrecht-button-group">
          {links.map(({ to, label }) => (
            <Link key={label} to={to} className={buttonClass()} onClick={() => top.current?.focus()}>
              {label}
            </Link>
          ))}
        </nav>
      )}
    </>
  );
}
