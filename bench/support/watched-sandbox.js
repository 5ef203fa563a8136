import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { startSandbox } from '../../dist/sandbox/index.js';

/** In the addresses of the people whom the bulk work is about. */
export const CROWD = 'crowd';

/** A sandbox in this process, so that looking at its state costs no call and no latency. */
export class WatchedSandbox {
  /** When the last write about one of the crowd arrived. */
  lastCrowdWrite = 0;
  crowdWrites = 0;
  #sandbox;
  #awaited = null;

  static async use(latencyMs, work) {
    const sandbox = await startSandbox({ latencyMs, register: 'none' });
    try {
      return await work(new WatchedSandbox(sandbox));
    } finally {
      await sandbox.close();
    }
  }

  constructor(sandbox) {
    this.#sandbox = sandbox;
    this.url = sandbox.url;
    sandbox.intercept(async (call) => {
      if (call.method !== 'GET' && JSON.stringify(call).includes(CROWD)) {
        this.lastCrowdWrite = performance.now();
        this.crowdWrites += 1;
      }
      if (!this.#awaited?.matches(call)) return;
      const { hold } = this.#awaited;
      this.#awaited = null;
      await hold();
    });
  }

  /** Holds the first call of the next poll, which lists the latest objects of this schema, until `work` is done. */
  beforeNextPoll(schema, work) {
    const firstPage = new RegExp(`/${this.#sandbox.state.schemas.get(schema).id}\\?.*_offset=0&.*updated`);
    const matches = ({ path }) => firstPage.test(path);
    return new Promise((resolve, reject) => (this.#awaited = { matches, hold: () => work().then(resolve, reject) }));
  }

  enabled(usernames) {
    return usernames.map((username) => this.#sandbox.state.users.get(username)?.enabled);
  }

  untilDisabled(usernames) {
    return until('the accounts were disabled', () => this.enabled(usernames).every((enabled) => enabled === false));
  }

  untilCrowdWrites(count) {
    return until(`the bulk work had made ${count} writes`, () => this.crowdWrites >= count);
  }
}

/** Gives the moment at which it held. */
async function until(what, holds) {
  for (const deadline = performance.now() + 120_000; !holds(); await setTimeout(2)) {
    assert.ok(performance.now() < deadline, `2 minutes passed before ${what}`);
  }
  return performance.now();
}
