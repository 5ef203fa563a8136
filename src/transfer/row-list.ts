import type { Language } from './message.js';

const MAX_RANGES = 12;
const WORDS = { en: ['row', 'rows'], nl: ['rij', 'rijen'] };

/** Row numbers for a message: "row 3", or "4 rows (3, 7-9)". */
export function rowList(numbers: readonly number[], language: Language = 'en'): string {
  const rows = [...new Set(numbers)].sort((a, b) => a - b);
  const [one, several] = WORDS[language];
  if (rows.length === 1) return `${one} ${rows[0]}`;
  const ranges: [number, number][] = [];
  for (const row of rows) {
    const last = ranges.at(-1);
    if (last?.[1] === row - 1) last[1] = row;
    else ranges.push([row, row]);
  }
  const shown = ranges.slice(0, MAX_RANGES).map(([first, last]) => (first === last ? first : `${first}-${last}`));
  return `${rows.length} ${several} (${shown.join(', ')}${ranges.length > shown.length ? ', …' : ''})`;
}
