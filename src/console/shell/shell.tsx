import { Component, useEffect, useMemo, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { cache, useData } from '../api/data.js';
import { gatewayUrl } from '../api/gateway.js';
import { useLiveUpdates } from '../api/live.js';
import { keepDraftsOf } from '../forms/drafts.js';
import { VisitorDocument } from '../generated/operations.js';
import { Link } from '../ui/link.js';
import { Failure, Loading } from '../ui/loaded.js';
import { dismiss, Notice } from '../ui/notice.js';
import { say } from '../words/language.js';
import { Connection, SessionEnd } from './connection.js';
import { Header } from './header.js';
import { VisitorContext, visitorOf } from './visitor.js';

/** What is around every screen, and who is looking. */
export function Shell({ children }: { children: ReactNode }) {
  const [path] = useLocation();
  const { data, error, refetch } = useData(VisitorDocument, {});
  const visitor = useMemo(() => data && visitorOf(data), [data]);
  const username = visitor?.user?.username;
  useLiveUpdates(visitor?.followsEvents ?? false);
  // Before the screens render, since their forms read the drafts.
  useMemo(() => username && keepDraftsOf(username), [username]);
  // What was read for one person is not shown to the next.
  useEffect(
    () => () => {
      cache.removeQueries({ type: 'inactive' });
      dismiss();
    },
    [username],
  );

  return (
    <>
      <a href="#main" className="utrecht-skip-link utrecht-skip-link--visible-on-focus">
        {say('Naar de inhoud', 'Skip to content')}
      </a>
      <Header visitor={visitor} />
      <main id="main" tabIndex={-1}>
        {visitor ? (
          <VisitorContext.Provider value={visitor}>
            <Connection failure={error} />
            <SessionEnd />
            <Notice />
            <Safeguard key={username} path={path}>
              {children}
            </Safeguard>
          </VisitorContext.Provider>
        ) : error ? (
          <Failure error={error} retry={refetch} isPage />
        ) : (
          <Loading />
        )}
      </main>
      <footer className="site-footer">
        <Link to="/help">{say('Hulp bij inloggen', 'Help with signing in')}</Link>
        <a href={gatewayUrl('graphiql')}>{say('Voor ontwikkelaars', 'For developers')}</a>
      </footer>
    </>
  );
}

/** A screen can fail to load, as when the gateway was upgraded meanwhile. React would leave a blank page. */
class Safeguard extends Component<{ path: string; children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown) => ({ error });

  override componentDidUpdate({ path }: { path: string }) {
    if (path !== this.props.path && this.state.error) this.setState({ error: undefined });
  }

  override render() {
    const { error } = this.state;
    return error ? <Failure error={error} retry={() => location.reload()} isPage /> : this.props.children;
  }
}
