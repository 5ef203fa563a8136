import { Rejection, RequestError } from '../../domain/errors.js';
import { refusedCertificate } from '../certificates.js';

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

const TO_TRUST =
  'write ?sslmode=verify-full&sslrootcert=/path/to/file.pem in DATABASE_URL. ' +
  'Unlike in psql, sslmode=require checks the certificate too.';

/** What to tell the operator if the certificate was refused. Null for any other failure. */
export const refusedDatabaseCertificate = (error: unknown) => refusedCertificate(error, 'DATABASE_URL', TO_TRUST);
