import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { failureText } from '../words/failures.js';
import { say } from '../words/language.js';
import { Alert } from './alert.js';
import { Button } from './button.js';
import { Page } from './page.js';

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  /** The heading is part of what loads. */
  isPage?: boolean;
  children: (data: Data) => ReactNode;
}

/** What was read stays on the screen when a later reading fails: the shell then says that it may be out of date. */
export function Loaded<Data>({
  query: { data, error, refetch, isPlaceholderData },
  isPage,
  children,
}: LoadedProps<Data>) {
  if (data === undefined) return error ? <Failure error={error} retry={refetch} isPage={isPage} /> : <Loading />;
  return (
    <div className="stack" aria-busy={isPlaceholderData}>
      {children(data)}
    </div>
  );
}

export const Loading = () => (
  <p className="loading" role="status" aria-busy>
    <span className="spinner" />
    {say('Bezig met laden…', 'Loading…')}
  </p>
);

export function Failure({ error, retry, isPage }: { error: unknown; retry: () => unknown; isPage?: boolean }) {
  const title = say('Het laden is niet gelukt', 'Loading failed');
  const alert = (
    <div role="alert">
      <Alert kind="error" title={isPage ? undefined : title}>
        <p>{failureText(error)}</p>
        <p>
          <Button onClick={() => void retry()}>{say('Opnieuw proberen', 'Try again')}</Button>
        </p>
      </Alert>
    </div>
  );
  return isPage ? <Page title={title}>{alert}</Page> : alert;
}

export const Empty = ({ title, children }: { title: string; children?: ReactNode }) => (
  <div className="empty">
    <p className="empty-title">{title}</p>
    {children && <p>{children}</p>}
  </div>
);
