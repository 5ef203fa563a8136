import type { FastifyBaseLogger, FastifyRequest } from 'fastify';
import { asDatabaseFailure } from '../datasources/store/failure.js';
import { RequestError, type RequestErrorCode } from '../domain/errors.js';
import { MEGABYTE } from './limits.js';

export interface Failure {
  code: RequestErrorCode | 'BAD_REQUEST' | 'INTERNAL_SERVER_ERROR';
  message: string;
  status: number;
}

const STATUS: Record<RequestErrorCode, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  RATE_LIMITED: 429,
  UPSTREAM_UNAVAILABLE: 503,
  DATABASE_UNAVAILABLE: 503,
};

/** What a caller is told of an error. One that was not written for them goes to the log instead. */
export function failureOf(thrown: unknown, log: FastifyBaseLogger): Failure {
  const error = asDatabaseFailure(thrown);
  if (error instanceof RequestError) return { code: error.code, message: error.message, status: STATUS[error.code] };
  log.error({ err: error }, 'request failed');
  const message = "Something went wrong. The gateway's log has the details, under this request's id.";
  return { code: 'INTERNAL_SERVER_ERROR', message, status: 500 };
}

/** Also knows Fastify's own errors, for a body that cannot be read. */
export function httpFailureOf(thrown: unknown, { log, routeOptions }: FastifyRequest): Failure {
  const { statusCode: status = 500, message } = thrown as Error & { statusCode?: number };
  if (status === 413) {
    const limit = `A request body can have at most ${routeOptions.bodyLimit / MEGABYTE} MB.`;
    return { code: 'LIMIT_EXCEEDED', message: limit, status };
  }
  return status < 500 ? { code: 'BAD_REQUEST', message, status } : failureOf(thrown, log);
}
