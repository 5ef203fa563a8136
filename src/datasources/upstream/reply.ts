import type { Response } from 'got';
import type { ZodType } from 'zod';
import { RegisterLimit, UpstreamError } from '../../domain/errors.js';

const MAX_RETRY_AFTER_MS = 3_600_000;
/**
 * Database errors come as 400 or 403. Only a bad value, a missing one and an unknown column would come again. A
 * duplicate or a missing table is a race: 1.0.1 makes a schema's table at its first write, and a parallel write fails.
 */
const LASTING_DATABASE_ERROR = /SQLSTATE\[(22\w+|23502|23514|42703|42S22)\]|cannot be null/;

export class Reply {
  private constructor(
    private readonly call: string,
    readonly status: number,
    /** Undefined for XML, HTML or an empty body. */
    readonly body: unknown,
    readonly location: string | undefined,
    private readonly retryAfterMs: number,
  ) {}

  /** Throws for the answers that mean the same on every route. */
  static of(call: string, { statusCode, headers, body }: Response<string>): Reply {
    const retryAfterMs = parseRetryAfter(headers['retry-after']);
    if (statusCode === 503) {
      throw new UpstreamError('outage', 'Nextcloud is in maintenance mode or overloaded.', retryAfterMs);
    }
    if (statusCode === 502 || statusCode === 504) {
      throw new UpstreamError('outage', 'Nextcloud cannot be reached through its web server.', retryAfterMs);
    }
    return new Reply(call, statusCode, parseJson(body), headers.location, retryAfterMs);
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** The body of a success, in the expected shape. */
  read<Shape>(shape: ZodType<Shape>): Shape {
    if (!this.ok) throw this.failure();
    const parsed = shape.safeParse(this.body);
    if (!parsed.success) throw this.fault('an answer in a shape that the gateway does not know');
    return parsed.data;
  }

  /** The body of any answer, if it has this shape. */
  match<Shape>(shape: ZodType<Shape>): Shape | undefined {
    return shape.safeParse(this.body).data;
  }

  fault(what = `HTTP ${this.status}`): UpstreamError {
    return new UpstreamError('fault', `${this.call} gave ${what}. Nextcloud's log has the details.`);
  }

  failure(): UpstreamError {
    if (this.status === 429) return this.limit();
    if (this.status >= 300 && this.status < 400) return this.fault('a redirect: check NEXTCLOUD_URL');
    const text = JSON.stringify(this.body ?? '');
    const passing = text.includes('SQLSTATE[') && !LASTING_DATABASE_ERROR.test(text);
    if (passing || this.body === undefined || ![400, 403, 409, 413, 422].includes(this.status)) return this.fault();
    return new UpstreamError(
      'refused',
      `${this.call} was refused (HTTP ${this.status}). Nextcloud's log has the details.`,
    );
  }

  private limit(): UpstreamError {
    const busy = (message: string) => new UpstreamError('busy', message, this.retryAfterMs);
    if (/maximum delay/i.test(JSON.stringify(this.body ?? ''))) {
      return busy("Nextcloud blocks the gateway's address after too many failed sign-ins.");
    }
    return this.call.includes('/openregister/')
      ? new RegisterLimit(this.retryAfterMs)
      : busy('Nextcloud asks to slow down.');
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseRetryAfter(header = ''): number {
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Math.min(Math.max(ms || 0, 0), MAX_RETRY_AFTER_MS);
}
