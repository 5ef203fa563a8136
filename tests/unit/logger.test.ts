import { expect, test } from '@jest/globals';
import { createLogger, gatheringRequests } from '../../src/server/logger.js';
import { eventually } from '../support/eventually.js';

function recordingLogger() {
  const writes: string[][] = [];
  const write = (lines: string) => void writes.push(lines.match(/(?<="msg":")\w+/g)!);
  return { writes, log: createLogger('info', gatheringRequests({ write })) };
}

test('the lines for requests are written together, a moment later', async () => {
  const { writes, log } = recordingLogger();
  for (const status of [200, 404]) log.info({ status }, 'request');
  expect(writes).toEqual([]);
  await eventually(() => expect(writes).toEqual([['request', 'request']]));
});

test('any other line is written at once, after those that were waiting', () => {
  const { writes, log } = recordingLogger();
  log.info('request');
  log.info('migrating');
  expect(writes).toEqual([['request', 'migrating']]);
});
