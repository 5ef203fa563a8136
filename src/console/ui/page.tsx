import { useEffect, useId, useRef, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { SITE_NAME } from '../words/labels.js';
import { Link } from './link.js';
import { hasNotice } from './notice.js';

let lastPath = location.pathname;
let isGoingBack = false;
addEventListener('popstate', () => (isGoingBack = true));

// A button that removes itself leaves the focus nowhere.
addEventListener('click', ({ target }) =>
  setTimeout(() => {
    const isLost = !(target as Node).isConnected && document.activeElement === document.body;
    if (isLost) document.querySelector('h1')?.focus({ preventScroll: true });
  }),
);

interface PageProps {
  title: string;
  /** For the browser's tab, where the heading alone does not tell views apart. */
  view?: string;
  lead?: ReactNode;
  back?: { to: string; label: string };
  picture?: ReactNode;
  actions?: ReactNode;
  narrow?: boolean;
  children?: ReactNode;
}

/** Does for a new view what a browser does for a new page: its title is set, and reading starts at the top. */
export function Page({ title, view, lead, back, picture, actions, narrow, children }: PageProps) {
  const [path] = useLocation();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = [view, title, SITE_NAME].filter(Boolean).join(' · ');
  }, [view, title]);
  useEffect(() => {
    if (lastPath === location.pathname) return;
    lastPath = location.pathname;
    if (!isGoingBack) scrollTo(0, 0);
    isGoingBack = false;
    if (!hasNotice()) heading.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <div className={narrow ? 'page narrow' : 'page'}>
      {back && (
        <p className="back">
          <Link to={back.to}>{back.label}</Link>
        </p>
      )}
      <div className="page-head">
        {picture}
        <div className="page-title">
          <h1 ref={heading} tabIndex={-1} className="utrecht-heading-1">
            {title}
          </h1>
          {lead && <p className="lead">{lead}</p>}
        </div>
        {actions && <div className="utrecht-button-group">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  actions?: ReactNode;
  /** A card, or one that asks for a decision. */
  look?: 'card' | 'task';
  /** For one that appears in answer to an action. */
  takesFocus?: boolean;
  children: ReactNode;
}

export function Section({ title, actions, look, takesFocus, children }: SectionProps) {
  const id = useId();
  useEffect(() => void (takesFocus && document.getElementById(id)?.focus()), [id, takesFocus]);
  return (
    <section aria-labelledby={id} className={look === 'task' ? 'card task' : look}>
      <div className="section-head">
        <h2 id={id} tabIndex={-1} className="utrecht-heading-2">
          {title}
        </h2>
        {actions}
      </div>
      {children}
    </section>
  );
}
