import { stepInDutch } from './dutch-steps.js';
import { roleInDutch } from './dutch-words.js';
import { describeHeldChange, type HeldChange } from './held-changes.js';
import { describeStep, subjectOf, type Step } from './steps.js';
import type { Wording } from './wording.js';

/** A step as a dry run lists it. */
export interface StepView {
  kind: string;
  subject: string | null;
  description: Wording;
}

export const stepView = (step: Step): StepView => ({
  kind: step.kind,
  subject: subjectOf(step),
  description: { en: describeStep(step), nl: stepInDutch(step) },
});

export const heldStepView = (change: HeldChange): StepView => ({
  kind: `HELD_${change.kind}`,
  subject: change.contactId,
  description: describeHeldChange(change, roleInDutch),
});

export const keyRevocation = ({ id, name }: { id: string; name: string }): StepView => ({
  kind: 'REVOKE_KEY',
  subject: id,
  description: { en: `Revoke API key ${name}`, nl: `De API-sleutel ${name} intrekken` },
});
