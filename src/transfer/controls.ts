import type { Wording } from '../domain/wording.js';

/** The labels on the console's import form. */
export const CONTROL_LABELS = {
  type: { en: 'Type for rows without one', nl: 'Soort voor rijen zonder soort' },
  sheet: { en: 'Sheet', nl: 'Werkblad' },
  encoding: { en: 'Character set', nl: 'Tekenset' },
  hidden: { en: 'Hidden rows and columns', nl: 'Verborgen rijen en kolommen' },
  map: { en: 'Match columns', nl: 'Kolommen koppelen' },
  force: { en: 'Also undo later changes', nl: 'Ook latere wijzigingen terugdraaien' },
} satisfies Record<string, Wording>;

/** The same, quoted. A message names these where a command would name a flag. */
export const CONTROLS = Object.fromEntries(
  Object.entries(CONTROL_LABELS).map(([control, { en, nl }]) => [control, { en: `"${en}"`, nl: `"${nl}"` }]),
) as typeof CONTROL_LABELS;
