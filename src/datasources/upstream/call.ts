import type { IncomingHttpHeaders } from 'node:http';
import type { Method } from 'got';
import type { Reply } from './reply.js';

export interface Call {
  method: Method;
  /** A path with {placeholders}. It names the call in metrics and messages, where the values must not show. */
  route: string;
  params?: Record<string, string | number>;
  query?: Record<string, string | number>;
  json?: object;
  /** Asks what the service account could do from this address. The sign-in before it is made from the gateway's own. */
  forwardedFor?: string;
  /** For lists of everything. */
  slow?: boolean;
  /** In place of NEXTCLOUD_TIMEOUT_SECONDS. */
  timeoutMs?: number;
}

/** The headers hold cookies, so only the reply goes further than the client. */
export interface Answer {
  reply: Reply;
  headers: IncomingHttpHeaders;
}

export type Send = (call: Call, headers: Record<string, string>) => Promise<Answer>;

export const basicAuthorization = (user: string, password: string) =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
