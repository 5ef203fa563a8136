/** Says how an action went. It takes the focus, since the button that was used is often gone. */
import { useEffect, useRef } from 'react';
import { useLocation } from 'wouter';
import type { SyncState } from '../../client/index.js';
import { signal } from '../api/signal.js';
import { say } from '../words/language.js';
import { Alert } from './alert.js';
import { Secret } from './secret.js';

export interface Outcome {
  text: string;
  kind?: 'ok' | 'warning' | 'error';
  details?: string[];
  secret?: string | null;
}

const current = signal<(Outcome & { path: string }) | null>(null);

export const announce = (outcome: Outcome) => current.set({ ...outcome, path: location.pathname });

export const dismiss = () => current.set(null);

export const hasNotice = () => current.get()?.path === location.pathname;

/** A change is accepted before it is carried out, so the message says how far it has come. */
export function accepted(text: string, { sync }: { sync?: { state: SyncState } | null } = {}): Outcome {
  if (sync?.state === 'PENDING') {
    const rest = say(
      'Dit wordt nog verwerkt. U hoeft niets te doen.',
      'This is still being processed. You need not do anything.',
    );
    return { text, details: [rest] };
  }
  if (sync?.state !== 'DEGRADED') return { text };
  return {
    text,
    kind: 'warning',
    details: [say('Bij deze organisatie staat nog een melding open.', 'This organisation still has an open problem.')],
  };
}

export function Notice() {
  const [path] = useLocation();
  const notice = current.useValue();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus(), [notice]);
  useEffect(() => void (hasNotice() || dismiss()), [path]);
  if (!notice || !hasNotice()) return null;
  return (
    <div ref={element} tabIndex={-1} role="alert" className="notice">
      <Alert kind={notice.kind ?? 'ok'} title={notice.text}>
        {notice.details?.map((detail, index) => (
          <p key={index}>{detail}</p>
        ))}
        {notice.secret && <Secret key={notice.secret} secret={notice.secret} onKept={dismiss} />}
      </Alert>
    </div>
  );
}
