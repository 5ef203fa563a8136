import { onlineManager } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import { staleness } from '../api/gateway.js';
import { Alert } from '../ui/alert.js';
import { failureText, NO_CONNECTION } from '../words/failures.js';
import { say } from '../words/language.js';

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
