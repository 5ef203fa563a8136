import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { load, unrepeated } from '../support/load.js';
import { USERS } from '../support/nextcloud.js';
import { alternating, atLeast, median, percentile, table, targets, timed } from '../support/report.js';
import { checkReference, REFERENCE, Stage } from '../support/stage.js';

const CALLERS = 50;
const CHANGES_A_SECOND = 5;
const SECONDS = 4;
/** So that as many changes end during a run as begin in it. */
const HEAD_START_SECONDS = 1;
const GROUP = 'reviewers';
/** A change leaves a job for a second later, which must not slow down a run without changes. */
const AFTERMATH_MS = 2_000;
/** A change puts its number behind a name. The order stays, so without these every answer is the first one. */
const NUMBERS = / #\d+(?=")/g;

const RENAME = `mutation ($id: ID!, $naam: String!) {
  updateOrganisation(id: $id, input: { naam: $naam }) { userErrors { message } sync { state } } }`;

export const callers = (options) =>
  Stage.use({ ...options, sandboxOnly: true, settings: { REVIEWER_GROUP: GROUP } }, async (stage) => {
    await stage.seed(100);
    const data = await stage.admin.request(REFERENCE);
    checkReference(data);
    const page = new ChangingPage(stage, data);
    const cookies = await signIn(stage);

    const runs = {
      without: () => read(stage, cookies, page),
      with: async () => {
        const reading = setTimeout(1000 * HEAD_START_SECONDS).then(() => read(stage, cookies, page));
        const [run, durations] = await Promise.all([reading, page.keepChanging(HEAD_START_SECONDS + SECONDS)]);
        await page.checkAllChanges();
        await setTimeout(AFTERMATH_MS);
        return { ...run, durations };
      },
    };
    await alternating(1, runs);
    const results = await alternating(options.rounds, runs);

    const perSecond = (name) => median(results[name].map((run) => run.perSecond));
    const changeRate = median(results.with.map((run) => run.changesASecond));
    table(
      `The reference query, worked out anew for ${CALLERS} signed-in callers, on ${stage.name}`,
      ['Changes', 'Requests a second', 'Median ms', 'p99 ms', 'A change: median ms'],
      Object.entries(results).map(([name, rounds]) => {
        const latencies = rounds.flatMap((run) => run.latencies);
        const change = name === 'with' ? median(rounds.flatMap((run) => run.durations)) : '';
        return [name, perSecond(name), median(latencies), percentile(latencies, 0.99), change];
      }),
    );
    console.log(`\nThe gateway took ${Math.round(stage.gateway.megabytes())} MB at the end.`);
    targets([
      atLeast('requests a second with changes, beside without', perSecond('with') / perSecond('without'), 0.7),
      atLeast(
        `changes finished a second meanwhile, of the ${CHANGES_A_SECOND} begun`,
        changeRate,
        0.9 * CHANGES_A_SECOND,
      ),
    ]);
  });

/** Reviewers see every organisation's people. Gives the cookie of a session for each. */
async function signIn({ nextcloud, gateway, tag }) {
  await nextcloud.call('POST', '/ocs/v2.php/cloud/groups', { groupid: GROUP });
  const signInOne = async (_, index) => {
    const [username, password] = [`${tag}-reviewer-${index}`, `${randomBytes(24).toString('base64url')}aZ9!`];
    await nextcloud.call('POST', USERS, { userid: username, password, groups: [GROUP] });
    const body = JSON.stringify({ username, password });
    const response = await fetch(`${gateway.url}/auth/sign-in`, { method: 'POST', headers: fromPage(gateway), body });
    assert.deepEqual(await response.json(), { username });
    return response.headers.getSetCookie()[0].split(';')[0];
  };
  return Promise.all(Array.from({ length: CALLERS }, signInOne));
}

const fromPage = ({ url }) => ({ 'content-type': 'application/json', origin: url });

/** The callers take turns. Each answer must be whole, and show the last change that was confirmed before it was asked for. */
async function read({ gateway }, cookies, page) {
  const [started, confirmed] = [performance.now(), page.confirmed.length];
  let [turn, outdated] = [0, 0];
  const request = {
    setupRequest(built, asked) {
      asked.after = page.confirmed.at(-1);
      const headers = { ...fromPage(gateway), cookie: cookies[(turn += 1) % CALLERS] };
      return { ...built, headers, body: JSON.stringify({ query: REFERENCE, variables: unrepeated({ after: null }) }) };
    },
    onResponse(_status, body, { after }) {
      if (after && !body.includes(`"${after}"`)) outdated += 1;
    },
  };
  const run = await load({
    url: `${gateway.url}/graphql`,
    method: 'POST',
    requests: [request],
    isRight: (body) => body.replace(NUMBERS, '') === page.firstAnswer,
    connections: CALLERS,
    seconds: SECONDS,
  });
  assert.equal(outdated, 0, 'answers lacked a change that had been confirmed');
  return { ...run, changesASecond: (1000 * (page.confirmed.length - confirmed)) / (performance.now() - started) };
}

/** Renames the organisations of the page, one after the other. */
class ChangingPage {
  /** The names that the finished changes gave. */
  confirmed = [];
  #admin;
  #rows;
  #names;
  #made = 0;

  constructor({ admin }, data) {
    this.firstAnswer = `${JSON.stringify({ data })}\n`;
    this.#admin = admin;
    this.#rows = data.organisations.nodes;
    this.#names = this.#rows.map(({ naam }) => naam);
  }

  /** By the clock, so that a slow change holds up no other. Gives how long each took. */
  keepChanging(seconds) {
    const changeAt = (_, index) =>
      setTimeout((1000 * index) / CHANGES_A_SECOND).then(() => timed(() => this.#change()));
    return Promise.all(Array.from({ length: seconds * CHANGES_A_SECOND }, changeAt));
  }

  async checkAllChanges() {
    const { nodes } = (await this.#admin.request(REFERENCE)).organisations;
    assert.deepEqual(
      nodes.map(({ naam }) => naam),
      this.#names,
    );
  }

  async #change() {
    // Not the last row, whose name is in the cursor too.
    const index = this.#made % (this.#rows.length - 1);
    const { id, naam: original } = this.#rows[index];
    const naam = `${original} #${(this.#made += 1)}`;
    const { updateOrganisation } = await this.#admin.request(RENAME, { id, naam });
    assert.deepEqual(updateOrganisation, { userErrors: [], sync: { state: 'IN_SYNC' } });
    this.#names[index] = naam;
    this.confirmed.push(naam);
  }
}
