import { Rejection, RequestError } from '../../domain/errors.js';

/** Socket errors, and the SQLSTATE classes for lost connections, lacking resources and shutdowns. */
const AWAY_CODE = /^(E(?!RR_)[A-Z_]+|08...|53...|57P..|25P03)$/;
const AWAY_MESSAGE = /connection (terminated|error)|not queryable|timeout exceeded when trying to connect/i;

/** Tells a database that is away from a mistake in the gateway, which is passed on as it is. */
export function asDatabaseFailure(error: unknown): unknown {
  if (error instanceof RequestError || error instanceof Rejection) return error;
  const { code = '', message = '' } = error as { code?: string; message?: string };
  if (!AWAY_CODE.test(code) && !AWAY_MESSAGE.test(message)) return error;
  return new RequestError('DATABASE_UNAVAILABLE', "The gateway's database cannot be reached. Try again shortly.", {
    cause: error,
  });
}
