import { expect, test } from '@jest/globals';
import { Turns } from '../../src/server/graphql/turns.js';

test('other work gets in between two turns, which go in the order of arrival', async () => {
  const turns = new Turns();
  const done: string[] = [];
  const request = async (name: string) => {
    await turns.take();
    done.push(name);
    // As the answer to a write's statement would: ready only once this turn has begun.
    if (name === 'first') setImmediate(() => done.push('other work'));
  };
  await Promise.all(['first', 'second', 'third'].map(request));
  expect(done).toEqual(['first', 'other work', 'second', 'third']);
});

test('newcomers wait for those in line, and not for any who join it later', async () => {
  const turns = new Turns();
  const done: string[] = [];
  const note = (name: string) => () => done.push(name);
  await Promise.all([
    turns.take().then(note('in line')),
    turns.gather().then(note('newcomer')),
    turns.take().then(note('later')),
  ]);
  expect(done).toEqual(['in line', 'newcomer', 'later']);
});
