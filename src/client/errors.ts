import type { UserErrorFieldsFragment } from './generated/operations.js';

const GATEWAY_CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'UPSTREAM_UNAVAILABLE',
  'DATABASE_UNAVAILABLE',
  'RATE_LIMITED',
  'LIMIT_EXCEEDED',
  'BAD_USER_INPUT',
] as const;

export type GatewayErrorCode = (typeof GATEWAY_CODES)[number] | 'UNEXPECTED';

/** One entry of a GraphQL response's `errors`. */
export interface ResponseError {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** The parent of every error that the client throws. */
export abstract class OrgsyncError extends Error {
  abstract readonly code: string;
}

/** No answer came. A mutation may or may not have been accepted. */
export class ConnectionError extends OrgsyncError {
  override readonly name = 'ConnectionError';
  readonly code = 'UNREACHABLE';
}

export interface GatewayErrorDetails {
  status?: number;
  errors?: readonly ResponseError[];
  retryAfterSeconds?: number;
}

/** The gateway refused the request, or could not carry it out. */
export class GatewayError extends OrgsyncError {
  override readonly name = 'GatewayError';
  readonly status: number | undefined;
  readonly errors: readonly ResponseError[];
  readonly retryAfterSeconds: number | undefined;

  constructor(
    readonly code: GatewayErrorCode,
    message: string,
    details: GatewayErrorDetails = {},
  ) {
    super(message);
    this.status = details.status;
    this.errors = details.errors ?? [];
    this.retryAfterSeconds = details.retryAfterSeconds;
  }
}

/** A mutation's input has mistakes that the caller can mend. Nothing was written. */
export class InputError extends OrgsyncError {
  override readonly name = 'InputError';
  readonly code = 'INVALID_INPUT';

  constructor(readonly userErrors: readonly UserErrorFieldsFragment[]) {
    super(
      userErrors.map(({ field, message }) => (field?.length ? `${field.join('.')}: ${message}` : message)).join(' '),
    );
  }
}

const CODE_OF_STATUS: Record<number, GatewayErrorCode> = {
  401: 'UNAUTHENTICATED',
  403: 'FORBIDDEN',
  413: 'LIMIT_EXCEEDED',
  429: 'RATE_LIMITED',
};

const UNFIT_DOCUMENT = /^(GRAPHQL_(PARSE|VALIDATION)_FAILED|OPERATION_RESOLUTION_FAILURE)$/;

/** Takes the code from the first GraphQL error, else from the HTTP status: a proxy may have answered. */
export function gatewayError(fallbackMessage: string, details: GatewayErrorDetails): GatewayError {
  const first = details.errors?.[0];
  const given = UNFIT_DOCUMENT.test(String(first?.extensions?.code)) ? 'BAD_USER_INPUT' : first?.extensions?.code;
  const code = GATEWAY_CODES.find((known) => known === given) ?? CODE_OF_STATUS[details.status ?? 0];
  return new GatewayError(code ?? 'UNEXPECTED', first?.message ?? fallbackMessage, details);
}

/** Throws a payload's `userErrors`, so that a refusal cannot pass for a success. */
export function accepted<Payload extends { userErrors: UserErrorFieldsFragment[] }>(payload: Payload): Payload {
  if (payload.userErrors.length > 0) throw new InputError(payload.userErrors);
  return payload;
}
