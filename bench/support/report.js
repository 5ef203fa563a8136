export function percentile(values, fraction) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(Math.floor(sorted.length * fraction), sorted.length - 1)];
}

export const median = (values) => percentile(values, 0.5);

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Each contender once a round, and another goes first each time. Gives their results by name. */
export async function alternating(rounds, contenders) {
  const names = Object.keys(contenders);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round += 1) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length];
      results[name].push(await contenders[name]());
    }
  }
  return results;
}

const shown = (cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(cell >= 1000 ? 4 : 3))) : cell);

export function table(title, header, rows) {
  console.log(`\n${title}\n`);
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.map(shown).join(' | ')} |`);
}

export const atLeast = (what, value, target) => [what, value, `at least ${target}`, value >= target ? 'met' : 'MISSED'];
export const atMost = (what, value, target) => [what, value, `at most ${target}`, value <= target ? 'met' : 'MISSED'];
export const targets = (rows) => table('Targets', ['What', 'Measured', 'Target', ''], rows);
