import { onlineManager } from '@tanstack/react-query';
import { useState, useSyncExternalStore } from 'react';
import { staleness } from '../api/gateway.js';
import { Alert } from '../ui/alert.js';
import { SignInAgain } from '../ui/sign-in.js';
import { failureText, NO_CONNECTION } from '../words/failures.js';
import { say } from '../words/language.js';
import { useVisitor } from './visitor.js';

const followOnline = (listener: () => void) => onlineManager.subscribe(listener);

/** Says so when what is on the screen may be out of date. `failure` is that of the last try to read it anew. */
export function Connection({ failure }: { failure: Error | null }) {
  const isOnline = useSyncExternalStore(followOnline, () => onlineManager.isOnline());
  const isStale = staleness.useValue();
  const cause = !isOnline
    ? NO_CONNECTION
    : failure
      ? failureText(failure)
      : isStale && say('Nextcloud is nu niet bereikbaar.', 'Nextcloud cannot be reached now.');
  return (
    <div role="status">
      {cause && (
        <Alert kind="warning" title={say('Wat u ziet, kan verouderd zijn', 'What you see may be out of date')}>
          {cause}
        </Alert>
      )}
    </div>
  );
}

/** Signing out loads a new page. So whoever turns into a stranger on this one has lost their session. */
export function SessionEnd() {
  const { user } = useVisitor();
  const [wasSignedIn] = useState(user !== null);
  return (
    <div role="status">
      {wasSignedIn && !user && (
        <Alert kind="warning" title={say('U bent niet meer ingelogd', 'You are no longer signed in')}>
          <SignInAgain />
        </Alert>
      )}
    </div>
  );
}
