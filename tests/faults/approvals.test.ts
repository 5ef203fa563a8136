import { describe, expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { cheapestDatabase, report } from '../support/resilience.js';
import { Dice, SEED } from '../support/seeded.js';
import { upstreamVariants } from '../support/upstream/upstream.js';
import { Run } from './approvals/run.js';
import { KINDS, Walk } from './approvals/walk.js';

const RESTORES = 2;
const STEPS_BEFORE_A_BACKUP = 40;
const STEPS_THAT_WAIT = 12;
const STEPS_AFTER_A_BACKUP = 25;

describe.each(upstreamVariants())('on $name', ({ name, profile }) => {
  // The log tells when the sweep after a start is over.
  const harness = useHarness({ profile, database: cheapestDatabase, settings: { LOG_LEVEL: 'debug' } });

  test(`nobody has access without an approved reason, unless an organisation says so (SEED=${SEED})`, async () => {
    const run = new Run(harness, new Dice(`approvals on ${name}`));
    const walk = new Walk(run);
    await run.startupSweep();
    await walk.newCast();

    for (let restores = 0; restores < RESTORES; restores += 1) {
      await walk.draw(STEPS_BEFORE_A_BACKUP);
      if (restores === 0 || run.dice.oneIn(2)) await walk.letChangesWait(STEPS_THAT_WAIT);
      await walk.backUpAndRestore(STEPS_AFTER_A_BACKUP);
      await walk.newCast();
    }
    await walk.drawWhatIsMissing();
    await walk.comeToRest();

    expect(KINDS.filter((kind) => !walk.seen.has(kind))).toEqual([]);
    report(`${walk.steps} steps on ${name} left nobody with access that was not approved or reported`);
  }, 600_000);
});
