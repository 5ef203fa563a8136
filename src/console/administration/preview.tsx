/** The parts that every dry run has. */
import { InputError } from '../../client/index.js';
import type { ObjectionFragment, StepFragment } from '../generated/operations.js';
import { Alert } from '../ui/alert.js';
import { Bullets } from '../ui/some.js';
import { plainMessage } from '../words/failures.js';
import { withLabels } from '../words/labels.js';
import { say } from '../words/language.js';

interface ObjectionsProps {
  of: ObjectionFragment[];
  /** Names what an objection is about, by its place in the input. */
  subjectAt?: (field: string[]) => string | undefined;
}

export const Objections = ({ of, subjectAt }: ObjectionsProps) => (
  <div role="alert">
    <Alert kind="error" title={say('Dit kan niet', 'This cannot be done')}>
      <Bullets
        of={of.map(({ field, message }) =>
          [subjectAt?.(field ?? []), plainMessage(message)].filter(Boolean).join(': '),
        )}
      />
    </Alert>
  </div>
);

export const Steps = ({ of }: { of: StepFragment[] }) => (
  <Bullets of={of.map(({ description }) => withLabels(description))} />
);

/** The gateway refuses the approval of a preview that is out of date. It is then read anew, to be approved again. */
export const ifOutdated = (readAnew: () => Promise<unknown>) => async (error: unknown) => {
  if (!(error instanceof InputError && error.userErrors.some(({ code }) => code === 'CONFLICT'))) throw error;
  await readAnew();
  return {
    kind: 'warning' as const,
    text: say(
      'Er is niets gedaan, want er is intussen iets veranderd',
      'Nothing was done, since something has changed meanwhile',
    ),
    details: [say('Bekijk het nieuwe overzicht, en bevestig opnieuw.', 'Read the new preview, and confirm again.')],
  };
};
