import { pino, type DestinationStream, type Logger } from 'pino';

/** Only these: a database error also carries the row, and an HTTP error the request. */
function describeError(error: unknown) {
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack };
}

/** Lines are written together: waking a thread for each is a large part of what a quick request costs. */
const standardOutput = () => pino.destination({ sync: false, minLength: 8_192, periodicFlush: 50 });

export function createLogger(level: string, destination: DestinationStream = standardOutput()): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    destination,
  );
}
