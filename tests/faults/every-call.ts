/** Runs a mutation cleanly, notes its upstream calls, and then runs it again for each way in which one can fail. */
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { DEFAULT_ROLE_GROUPS } from '../../src/domain/roles.js';
import type { Fault, Profile } from '../../src/sandbox/index.js';
import { newClientAddress } from '../support/gateway-users.js';
import { openHarness, type Harness } from '../support/harness.js';
import { allDone } from '../support/model/life.js';
import { cheapestDatabase, firstSweep, repeating, report } from '../support/resilience.js';
import { watchFootprint, withoutIds } from './footprint.js';
import { stageFor, type Play } from './stage.js';

/** A case mostly waits for its retry. Each lane has its own upstream, so every call there is that case's. */
const LANES = cheapestDatabase === 'server' ? 4 : 3;
const PROFILE = (process.env.PROFILE ?? '0.2') as Profile;
const SETTINGS = { LOG_LEVEL: 'warn', WEBHOOK_ALLOW_PRIVATE: 'true' };
const TIMEOUT_MS = 600_000;

interface Case {
  /** As `GET /path #2`, for the second such call. */
  call: string;
  fault: Fault;
}

/** A read whose socket breaks is repeated by the HTTP client, which would leave the rest of the gateway untried. */
const casesFor = (call: string): Case[] => [
  { call, fault: { when: 'before', status: 500 } },
  { call, fault: call.startsWith('GET') ? { when: 'after', status: 502 } : { when: 'after', drop: true } },
];

let runs = 0;

async function perform(lane: Harness, { arrange }: Play, failing?: Case) {
  const sandbox = lane.upstream.sandbox!;
  const from = newClientAddress();
  sandbox.resetLimits();
  await rm(join(lane.gateway.settings.DATA_DIR!, 'mail'), { recursive: true, force: true });
  const readFootprint = await watchFootprint(lane);
  const stage = stageFor(lane, `run${++runs}`, from);
  sandbox.intercept(stage.refusalOf);
  const act = await arrange(stage);
  await allDone(lane);

  const calls: string[] = [];
  const breaches = new Set<string>();
  const watch = () => stage.watches.flatMap((breachesNow) => breachesNow()).forEach((one) => breaches.add(one));
  sandbox.intercept((sent) => {
    watch();
    const { method, path, forwardedFor } = sent;
    // The gateway's own watch on Nextcloud, and the renewal of somebody else's sign-in.
    if (path.endsWith('status.php') || (forwardedFor ?? from) !== from) return undefined;
    const route = `${method} ${withoutIds(decodeURIComponent(path))} #`;
    calls.push(route + (calls.filter((call) => call.startsWith(route)).length + 1));
    const fault = calls.at(-1) === failing?.call ? failing?.fault : undefined;
    const refusal = stage.refusalOf(sent);
    // A call that is refused has no effect, however its answer is lost.
    return refusal ? { ...(fault ?? refusal), when: 'before' } : fault;
  });
  try {
    await repeating(act);
    await allDone(lane);
  } finally {
    sandbox.intercept(null);
  }
  watch();
  expect([...breaches]).toEqual([]);
  for (const check of stage.endChecks) await check();
  return { calls, footprint: await readFootprint() };
}

export function testEveryCall(subject: string, plays: Play[]): void {
  const lanes: Harness[] = [];
  let passed = 0;

  beforeAll(async () => {
    while (lanes.length < LANES) {
      const lane = await openHarness({ database: cheapestDatabase, profile: PROFILE, settings: SETTINGS });
      lanes.push(lane);
      for (const group of Object.values(DEFAULT_ROLE_GROUPS)) lane.upstream.sandbox!.state.users.addGroup(group);
    }
    await Promise.all(lanes.map(({ gateway }) => firstSweep(gateway)));
  });
  afterAll(async () => {
    await Promise.all(lanes.map((lane) => lane.close()));
    report(`${passed} fault cases for ${subject} ended as the clean run did (sandbox ${PROFILE})`);
  });

  test.each(plays)(
    '$mutation $does, whichever call fails',
    async (play) => {
      const [clean, again] = await Promise.all([perform(lanes[0]!, play), perform(lanes[1]!, play)]);
      expect(again.footprint).toEqual(clean.footprint);
      const cases = clean.calls
        .filter((call) => again.calls.includes(call))
        .flatMap((call, index) => {
          const both = casesFor(call);
          return play.hasManyPasses && call.startsWith('GET') ? both[index % 2]! : both;
        });
      expect(cases.length).toBeGreaterThan(play.onlySignsIn ? 0 : 2);

      const failures: string[] = [];
      const work = async (lane: Harness) => {
        for (let next = cases.shift(); next; next = cases.shift()) {
          try {
            const { calls, footprint } = await perform(lane, play, next);
            expect(footprint).toEqual(clean.footprint);
            if (play.hasManyPasses && next.call.startsWith('GET') && !calls.includes(next.call)) continue;
            expect(calls).toContain(next.call);
            passed += 1;
          } catch (error) {
            failures.push(`${next.call}, failed ${next.fault.when} its effect: ${(error as Error).message}`);
          }
        }
      };
      await Promise.all(lanes.map(work));
      if (failures.length > 0) throw new Error(failures.join('\n\n'));
    },
    TIMEOUT_MS,
  );
}
