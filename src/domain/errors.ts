import { worded, type Worded, type Wording } from './wording.js';

export const USER_ERROR_CODES = [
  'INVALID',
  'NOT_FOUND',
  'DUPLICATE',
  'CONFLICT',
  'LIMIT_EXCEEDED',
  'NOT_SUPPORTED',
] as const;
export type UserErrorCode = (typeof USER_ERROR_CODES)[number];

export interface UserError extends Worded {
  code: UserErrorCode;
  field: string[] | null;
}

export const userError = (code: UserErrorCode, field: string[] | null, message: Wording): UserError => ({
  code,
  field,
  ...worded(message),
});

/** What the caller can mend. Thrown so that the transaction rolls back; it ends up in the payload. */
export class Rejection extends Error {
  constructor(readonly userErrors: UserError[]) {
    super(userErrors.map(({ message }) => message).join(' '));
  }
}

export const rejection = (...error: Parameters<typeof userError>) => new Rejection([userError(...error)]);

export function rejectIfAny(userErrors: UserError[]): void {
  if (userErrors.length > 0) throw new Rejection(userErrors);
}

export type RequestErrorCode =
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'BAD_USER_INPUT'
  | 'LIMIT_EXCEEDED'
  | 'RATE_LIMITED'
  | 'UPSTREAM_UNAVAILABLE'
  | 'DATABASE_UNAVAILABLE';

/** A request that cannot be served. Its message is written for the caller. */
export class RequestError extends Error {
  constructor(
    readonly code: RequestErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const forbidden = (message: string) => new RequestError('FORBIDDEN', message);

/**
 * outage: no answer, or maintenance. credential: the service account is not accepted. busy: asked to wait.
 * fault: an answer that makes no sense, and may pass. refused: a clear no.
 */
export type UpstreamFailure = 'outage' | 'credential' | 'busy' | 'fault' | 'refused';

/** Its message is the gateway's own: it holds no upstream SQL or HTML, and no personal details. */
export class UpstreamError extends RequestError {
  /** Null where the cause is for whoever runs the servers. A problem then tells in Dutch what kind of failure it is. */
  readonly dutch: string | null;

  constructor(
    readonly failure: UpstreamFailure,
    message: Wording | string,
    readonly retryAfterMs = 0,
  ) {
    const { en, nl } = typeof message === 'string' ? { en: message, nl: null } : message;
    super('UPSTREAM_UNAVAILABLE', en);
    this.dutch = nl;
  }
}

export const isRefusal = (error: unknown) => error instanceof UpstreamError && error.failure === 'refused';

/** OpenRegister's limit on calls. It holds for every object alike, so it is one problem however many steps wait. */
export class RegisterLimit extends UpstreamError {
  constructor(retryAfterMs: number) {
    const message = {
      en: 'OpenRegister asks to slow down: it limits the writes of a minute. The gateway goes on when it may.',
      nl: 'Het register kan nu niet alles verwerken. De catalogus gaat later vanzelf verder. U hoeft niets te doen.',
    };
    super('busy', message, retryAfterMs);
  }
}

/** Stops the start, with one line that names the setting and the remedy. */
export class SettingError extends Error {}
