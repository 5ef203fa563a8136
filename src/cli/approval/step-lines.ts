/** Hundreds of steps as a report: whatever changes somebody's access in full, and the rest by kind. */
import type { SyncStepFieldsFragment as Step } from '../../client/index.js';
import { unique } from '../../domain/lists.js';
import { printable } from '../printable.js';
import { counted } from '../terminal-output.js';

const LONGEST_STEP = 1000;
const EXAMPLES = 3;

const IN_FULL = new Map([
  ['GAIN_ROLE', 'Gain roles'],
  ['ENABLE_ACCOUNT', 'Accounts that are enabled again'],
  ['JOIN_CONTACTS', 'In both, and become one contact'],
  ['ASK_TO_JOIN', 'Do not move, and can ask to join'],
  ['SUSPEND_CONTACT', 'Suspended'],
  ['DISABLE_ACCOUNT', 'Accounts that are disabled'],
  ['DELETE_ACCOUNT', 'Accounts that are deleted'],
  ['REVOKE_KEY', 'API keys that are revoked'],
  ['CLOSE_SOURCE', 'Organisations that end'],
]);

export function stepLines(steps: Step[], allSteps = false): string[] {
  if (steps.length === 0) return [];
  const textsOf = (wanted: string) => {
    const those = steps.filter(({ kind }) => kind === wanted);
    return wanted === 'GAIN_ROLE' ? gainsByPerson(those) : those.map(({ description }) => description);
  };
  const otherKinds = unique(steps.map(({ kind }) => kind)).filter((kind) => !IN_FULL.has(kind));
  const shown = (texts: string[]) => (allSteps || texts.length <= EXAMPLES + 1 ? texts.length : EXAMPLES);
  return [
    ...otherKinds.flatMap((kind) => section(kind, textsOf(kind), shown(textsOf(kind)))),
    // Last, since the top of a long list scrolls out of sight.
    ...[...IN_FULL].flatMap(([kind, title]) => section(title, textsOf(kind))),
    `${counted(steps.length, 'step')} in all.`,
  ];
}

function section(title: string, texts: string[], shown = texts.length): string[] {
  if (texts.length === 0) return [];
  return [
    `${title} (${texts.length}):`,
    ...texts.slice(0, shown).map((text) => `  ${printable(text, LONGEST_STEP)}`),
    ...(shown < texts.length ? [`  and ${texts.length - shown} more; --all-steps lists them`] : []),
  ];
}

/** Each of these steps ends in its role. */
function gainsByPerson(steps: Step[]): string[] {
  const lines = new Map<string | null, string>();
  for (const { subject, description } of steps) {
    const earlier = lines.get(subject);
    lines.set(subject, earlier ? `${earlier}, ${description.split(' ').at(-1)}` : description);
  }
  return [...lines.values()];
}
