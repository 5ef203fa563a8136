import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import { OrgsyncClient } from '../../dist/client/index.js';
import { Nextcloud } from './nextcloud.js';
import { ORGSYNC, startServer } from './processes.js';

const SURNAMES = ['Jansen', 'de Vries', 'Bakker', 'Yilmaz', 'Visser', 'Smit', 'Meijer'];
const IMPORT_BATCH = 20;

export const REFERENCE = `query ($after: String) { organisations(first: 100, after: $after) {
  nodes { id naam contactpersonen { id displayName user { username enabled } } } pageInfo { endCursor } } }`;

/** A gateway as `orgsync serve` runs it, with a register and a database of its own. */
export class Stage {
  /** A sandbox without latency, and no polls or sweeps beside what is measured. */
  static QUIET = { latency: 0, sandboxOnly: true, settings: { POLL_SECONDS: '3600', SWEEP_SECONDS: '86400' } };

  tag = `b${randomBytes(3).toString('hex')}`;
  folder = mkdtempSync(join(tmpdir(), 'orgsync-bench-'));
  #made = 0;
  #undo = [() => rmSync(this.folder, { recursive: true, force: true })];

  /** Runs `work` on a new stage, and clears it away. */
  static async use(options, work) {
    const stage = new Stage();
    try {
      await stage.#open(options);
      return await work(stage);
    } finally {
      for (const undo of stage.#undo.reverse()) await undo();
    }
  }

  /** `sandbox` is one that runs already. */
  async #open({ latency = 80, keep, sandboxOnly = false, sandbox, settings }) {
    const { NEXTCLOUD_URL, NEXTCLOUD_USER, NEXTCLOUD_PASSWORD, DATABASE_URL } = process.env;
    this.real = Boolean(NEXTCLOUD_URL) && !sandboxOnly && !sandbox;
    if (!this.real) sandbox ??= await this.start([ORGSYNC, 'sandbox', '--port', '0', '--latency', String(latency)]);
    this.settings = {
      ...(sandbox
        ? { NEXTCLOUD_URL: sandbox.url, NEXTCLOUD_USER: 'admin', NEXTCLOUD_PASSWORD: 'admin' }
        : { NEXTCLOUD_URL, NEXTCLOUD_USER, NEXTCLOUD_PASSWORD }),
      OPENREGISTER_REGISTER: `${this.tag}register`,
      OPENREGISTER_ORGANISATIE_SCHEMA: `${this.tag}organisatie`,
      OPENREGISTER_CONTACTPERSOON_SCHEMA: `${this.tag}contactpersoon`,
      DATABASE_URL: DATABASE_URL && (await this.#createDatabase(DATABASE_URL)),
      PORT: '0',
      ...settings,
    };
    this.name = `${this.real ? 'a real Nextcloud' : `the sandbox at ${latency} ms a call`}, ${DATABASE_URL ? 'PostgreSQL' : 'embedded database'}`;
    this.nextcloud = new Nextcloud(this.settings);
    if (this.real) {
      await this.nextcloud.signIn();
      this.#undo.push(() => this.nextcloud.signOut());
    }
    await promisify(execFile)(process.execPath, [ORGSYNC, 'setup'], { cwd: this.folder, env: this.settings });
    if (this.real && !keep) this.#undo.push(() => this.nextcloud.removeTagged(this.tag));
    await this.restart();
  }

  async #createDatabase(serverUrl) {
    const run = async (statement) => {
      const client = new pg.Client(serverUrl);
      await client.connect();
      await client.query(statement).finally(() => client.end());
    };
    await run(`create database orgsync_${this.tag}`);
    this.#undo.push(() => run(`drop database orgsync_${this.tag} with (force)`));
    return Object.assign(new URL(serverUrl), { pathname: `/orgsync_${this.tag}` }).href;
  }

  async start(args, env) {
    const server = await startServer(args, { env, folder: this.folder });
    this.#undo.push(server.stop);
    return server;
  }

  /** Waits for the sweep that every start begins with. */
  async restart(changes) {
    await this.gateway?.stop();
    const since = Date.now() / 1000;
    this.gateway = await this.start([ORGSYNC, 'serve'], Object.assign(this.settings, changes));
    const credentials = { username: this.settings.NEXTCLOUD_USER, password: this.settings.NEXTCLOUD_PASSWORD };
    this.admin = new OrgsyncClient({ url: `${this.gateway.url}/graphql`, credentials, timeoutMs: 0 });
    await this.#until(async () => (await this.metric(/^orgsync_last_sweep/)) > since);
  }

  /** The sum of the matching series. */
  async metric(pattern) {
    const lines = (await (await fetch(`${this.gateway.url}/metrics`)).text()).split('\n');
    return lines.filter((line) => pattern.test(line)).reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
  }

  async callsDuring(work) {
    const count = async () => ({
      calls: await this.metric(/^orgsync_upstream_request_duration_seconds_count/),
      writes: await this.metric(/^orgsync_upstream_request_duration_seconds_count\{route="(?!GET)/),
    });
    const before = await count();
    await work();
    const after = await count();
    return { calls: after.calls - before.calls, writes: after.writes - before.writes };
  }

  /** The same series in every run, but for the tag. The numbers are scattered, so that names arrive unsorted. */
  organisation(contacts) {
    const number = ((this.#made += 1) * 7_919) % 100_003;
    return {
      naam: `Voorbeeld ${number}`,
      type: 'LEVERANCIER',
      status: 'ACTIEF',
      contactpersonen: Array.from({ length: contacts }, (_, index) => this.person(`${number}`, index)),
    };
  }

  person(domain, index) {
    const achternaam = SURNAMES[(this.#made + index) % SURNAMES.length];
    return { voornaam: 'Anna', achternaam, email: `p${index}@${this.tag}-${domain}.example` };
  }

  /** Imports organisations with three contacts each, in batches as `orgsync import` does. */
  async seed(count, detailsOf = () => ({})) {
    for (let done = 0; done < count; done += IMPORT_BATCH) {
      const organisations = Array.from({ length: Math.min(IMPORT_BATCH, count - done) }, () => {
        const input = this.organisation(3);
        return { ...input, ...detailsOf(input) };
      });
      const { results } = await this.admin.importOrganisations({ organisations });
      assert.deepEqual(new Set(results.map(({ outcome }) => outcome)), new Set(['CREATED']));
      if (results.some(({ sync }) => sync.state === 'PENDING')) await this.settled();
    }
    assert.equal(await this.metric(/^orgsync_organisations\{state="degraded"/), 0);
  }

  busy() {
    return this.#until(async () => (await this.metric(/^orgsync_organisations\{state="pending"/)) > 0);
  }

  settled() {
    return this.#until(async () => (await this.metric(/^orgsync_organisations\{state="pending"/)) === 0);
  }

  async #until(holds) {
    for (const deadline = Date.now() + 900_000; !(await holds()); await setTimeout(200)) {
      assert.ok(Date.now() < deadline, 'the gateway did not get there in 15 minutes');
    }
  }
}

export function checkReference({ organisations: { nodes } }) {
  assert.equal(nodes.length, 100);
  for (const { contactpersonen } of nodes) {
    assert.deepEqual(
      contactpersonen.map(({ user }) => user.enabled && user.username.includes('@')),
      [true, true, true],
    );
  }
}
