import { afterEach } from '@jest/globals';

interface Closable {
  close(): unknown;
}

/** Gives a function that takes what a test has opened, and closes it after that test, the last one first. */
export function closingAfterEach(): <Thing extends Closable>(thing: Thing) => Thing {
  const opened: Closable[] = [];
  afterEach(async () => {
    for (const thing of opened.splice(0).reverse()) await thing.close();
  });
  return (thing) => {
    opened.push(thing);
    return thing;
  };
}
