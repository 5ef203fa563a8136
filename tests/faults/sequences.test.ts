import { describe, expect, test } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import type { Fault } from '../../src/sandbox/index.js';
import { letTimePass } from '../support/database/inspect.js';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { Author, type ModelChange } from '../support/model/changes.js';
import { differencesInApi } from '../support/model/in-api.js';
import { LifeAuthor } from '../support/model/life-changes.js';
import { allDone } from '../support/model/life.js';
import { Model, type ModelOrganisation } from '../support/model/model.js';
import { outcomeOf } from '../support/outcomes.js';
import { cheapestDatabase, firstSweep, repeating } from '../support/resilience.js';
import { Dice, SEED } from '../support/seeded.js';
import { GOOD_PASSWORD, upstreamVariants } from '../support/upstream/upstream.js';
import { overreaches } from './overreach.js';

const ROUNDS = 6;
const STEPS_A_ROUND = 25;
const CALLS_A_FAULT = 20;
const FAULTS: Fault[] = [
  { when: 'before', status: 500 },
  { when: 'after', status: 500 },
  { when: 'before', drop: true },
  { when: 'after', drop: true },
  { when: 'after', status: 504 },
  { when: 'after', status: 200, body: '<html>Proxy</html>' },
  { when: 'before', status: 503, headers: { 'retry-after': '1' } },
];
const REFUSAL = /^(FORBIDDEN|NOT_FOUND|UNAUTHENTICATED)/;
const DISABLES = /users\/([^/]+)\/disable/;

const send = (change: ModelChange, client: OrgsyncClient) => repeating((isRepeat) => change.send(client, isRepeat));

/** A run of changes by the administrator, by registrants, and by the managers of two of the organisations. */
class Sequence {
  readonly model: Model;
  readonly life: LifeAuthor;
  private readonly author: Author;
  private readonly managed: ModelOrganisation[] = [];

  constructor(
    private readonly harness: Harness,
    private readonly dice: Dice,
  ) {
    this.model = new Model(harness.upstream.version);
    this.author = new Author('reeks', this.model, dice);
    this.life = new LifeAuthor(harness, this.author, this.model, dice, this.managed);
  }

  async addManager(): Promise<void> {
    const isJointBody = this.managed.length > 0;
    const organisation = await send(this.author.register({ anonymous: false, isJointBody }), this.harness.admin);
    await this.harness.firstSignIn(organisation.contacts[0]!.email);
    this.managed.push(organisation);
  }

  async step(): Promise<void> {
    const { author, dice, harness, managed } = this;
    const own = dice.pick(managed);
    if (dice.oneIn(2)) {
      const change = this.life.next();
      const manages = managed.find((one) => one === change.forManagerOf && one.active);
      const client = change.anonymous ? harness.client() : manages ? await this.managerOf(manages) : harness.admin;
      await repeating(() => change.send(client));
    } else if (own.active && dice.oneIn(4)) {
      await send(this.changeByManager(own), await this.managerOf(own));
    } else {
      const change = author.next(managed);
      await send(change, change.anonymous ? harness.client() : harness.admin);
    }
    await this.overreach(own);
  }

  /** Adding the other manager's address is allowed, and must leave that account as it is. */
  private changeByManager(own: ModelOrganisation): ModelChange {
    const { email } = this.managed.find((other) => other !== own)!.contacts[0]!;
    if (own.contacts.some((contact) => contact.email === email)) return this.author.withinOrganisation(own);
    return this.author.add(own, email, { invited: true });
  }

  private async overreach(own: ModelOrganisation): Promise<void> {
    const other = this.dice.pick(this.model.organisations.filter((each) => each !== own && each.contacts.length > 0));
    const victim = this.dice.pick(other.contacts);
    const manager = await this.managerOf(own);
    const [attempt, call] = this.dice.pick(Object.entries(overreaches(manager, own, other, victim)));
    expect({ attempt, outcome: await outcomeOf(repeating(call)) }).toEqual({
      attempt,
      outcome: expect.stringMatching(REFUSAL),
    });
    if (own.active) expect(await repeating(() => manager.contactpersoon(victim.id))).toBeNull();
  }

  /** After an activation that met a fault, they can sign in only once the retry has enabled them. */
  private async managerOf({ active, contacts }: ModelOrganisation): Promise<OrgsyncClient> {
    const user = contacts[0]!.email;
    const { users } = this.harness.upstream.sandbox!.state;
    if (active) await eventually(() => expect(users.get(user)?.enabled).toBe(true), 90_000);
    return this.harness.client({ as: { user, password: GOOD_PASSWORD } });
  }
}

describe.each(upstreamVariants())('on $name', ({ name, profile }) => {
  const harness = useHarness({ profile, database: cheapestDatabase, settings: { LOG_LEVEL: 'warn' } });

  test(`random changes amid faults end as the model says, and no manager reaches further (SEED=${SEED})`, async () => {
    const sandbox = harness.upstream.sandbox!;
    const sequence = new Sequence(harness, new Dice(name));
    const { model } = sequence;
    const faults = new Dice(`faults on ${name}`);
    await firstSweep(harness.gateway);
    await sequence.addManager();
    await sequence.addManager();

    for (let round = 0; round < ROUNDS; round += 1) {
      const disabled: string[] = [];
      const wereWithoutAccess = new Set<string>();
      sandbox.intercept(({ path }) => {
        disabled.push(...(DISABLES.exec(decodeURIComponent(path))?.slice(1) ?? []));
        return faults.oneIn(CALLS_A_FAULT) ? faults.pick(FAULTS) : undefined;
      });
      for (let step = 0; step < STEPS_A_ROUND; step += 1) {
        const people = [...model.people];
        // A contact that is accepted but still waits for its account keeps nobody enabled yet.
        const linked = new Set(sandbox.state.contacts.all().flatMap(({ id, data }) => (data.username ? id : [])));
        await sequence.step();
        for (const email of [...people, ...model.people])
          if (!model.isEnabled(email, (id) => linked.has(id))) wereWithoutAccess.add(email);
      }
      sandbox.intercept(null);
      await letTimePass(harness);
      await allDone(harness, 90_000);
      expect(model.differencesFrom(sandbox.state)).toEqual([]);
      expect(await differencesInApi(model, harness)).toEqual([]);
      expect(disabled.filter((email) => !wereWithoutAccess.has(email))).toEqual([]);
    }
    expect(sequence.life.unplayed).toEqual([]);

    const { results, problems } = await harness.admin.sweep();
    expect([...results.flatMap(({ steps }) => steps), ...problems]).toEqual([]);
  }, 600_000);
});
