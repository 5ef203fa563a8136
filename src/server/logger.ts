import { pino, type DestinationStream, type Logger } from 'pino';

/** Only these: a database error also carries the row, and an HTTP error the request. */
function describeError(error: unknown) {
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack };
}

const END_OF_REQUEST_LINE = '"msg":"request"}\n';
const GATHER_MS = 50;

/**
 * The lines for requests are written together: waking a thread for each is a large part of what a quick request costs.
 * Any other line goes at once, since what follows it may keep this thread busy, as a migration does.
 */
export function gatheringRequests(output: DestinationStream): DestinationStream {
  let gathered = '';
  const flush = () => {
    if (gathered !== '') output.write(gathered);
    gathered = '';
  };
  return {
    write(line) {
      const isFirst = gathered === '';
      gathered += line;
      if (!line.endsWith(END_OF_REQUEST_LINE)) flush();
      else if (isFirst) setTimeout(flush, GATHER_MS);
    },
  };
}

const standardOutput = () => gatheringRequests(pino.destination({ sync: false }));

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
