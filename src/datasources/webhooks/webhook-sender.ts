import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { setMaxListeners } from 'node:events';
import http, { type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { Webhook } from 'standardwebhooks';
import type { WebhookMessage } from '../../domain/webhooks.js';
import { certificateProblem } from '../certificates.js';
import { asLookup, publicOnly, refusalOfUrl, RefusedDestination, type Resolve } from './destinations.js';

const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES = 65_536;

export interface SenderOptions {
  allowPrivate: boolean;
  timeoutMs?: number;
  resolve?: Resolve;
}

export interface SendFailure {
  /** In the gateway's own words: nothing that the receiver wrote is in it. */
  error: string;
  /** The receiver wants no more. */
  gone: boolean;
}

class TimedOut extends Error {}

export const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

/** Signs and posts messages, as Standard Webhooks describes. */
export class WebhookSender {
  private readonly closing = new AbortController();

  constructor(private readonly options: SenderOptions) {
    setMaxListeners(0, this.closing.signal);
  }

  /** Null when the receiver took it. */
  async send(url: string, { id, body }: WebhookMessage, secrets: string[]): Promise<SendFailure | null> {
    const now = new Date();
    const headers = {
      'content-type': 'application/json',
      'user-agent': 'orgsync',
      'webhook-id': id,
      'webhook-timestamp': Math.floor(now.getTime() / 1000),
      'webhook-signature': secrets.map((secret) => new Webhook(secret).sign(id, now, body)).join(' '),
    };
    try {
      const status = await this.post(new URL(url), headers, body);
      if (status >= 200 && status < 300) return null;
      const hint = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
      return { error: `The endpoint answered ${status}.${hint}`, gone: status === 410 };
    } catch (error) {
      return { error: describe(error), gone: false };
    }
  }

  /** Breaks off what is under way. */
  close(): void {
    this.closing.abort();
  }

  private post(url: URL, headers: OutgoingHttpHeaders, body: string): Promise<number> {
    const { allowPrivate, timeoutMs = TIMEOUT_MS, resolve = (name) => lookup(name, { all: true }) } = this.options;
    // Also here, since the setting may have changed since the webhook was made.
    const refusal = allowPrivate ? null : refusalOfUrl(url);
    if (refusal) throw new RefusedDestination(refusal.en);

    return new Promise((answered, failed) => {
      const request = (url.protocol === 'https:' ? https : http).request(url, {
        method: 'POST',
        headers,
        // A connection of its own: the shared agent may use a proxy, or a socket that was never judged.
        agent: false,
        lookup: asLookup(allowPrivate ? resolve : publicOnly(resolve)),
        signal: this.closing.signal,
      });
      let status: number | undefined;
      const end = (error?: Error) => {
        clearTimeout(timer);
        request.destroy();
        // The status decides, whatever becomes of the answer's body.
        if (status === undefined) failed(error ?? new Error('closed'));
        else answered(status);
      };
      const timer = setTimeout(() => end(new TimedOut(`No answer came in ${timeoutMs / 1000} seconds.`)), timeoutMs);
      request.on('response', (response) => {
        status = response.statusCode;
        let bytes = 0;
        response.on('data', ({ length }: Buffer) => (bytes += length) > MAX_ANSWER_BYTES && end());
      });
      request.on('error', end).on('close', end).end(body);
    });
  }
}

function describe(error: unknown): string {
  if (error instanceof RefusedDestination || error instanceof TimedOut) return error.message;
  const problem = certificateProblem(error);
  if (problem) return `The endpoint's certificate is ${problem}.`;
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return "The endpoint's host name was not found.";
  return `The connection failed${code ? ` (${code})` : ''}.`;
}
