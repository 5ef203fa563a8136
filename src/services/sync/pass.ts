/** What the parts of a pass have in common. */
import type { Referrer } from '../../domain/catalogue.js';
import type { Reach } from '../../domain/plan/next-round.js';
import type { ServerFacts, SyncRules } from '../../domain/situation.js';
import type { Step } from '../../domain/steps.js';
import type { Applier } from './apply.js';
import type { Attempts } from './attempts.js';
import type { Observer } from './observe.js';
import type { Workspace } from './workspace.js';

export interface PassOptions {
  /** Read every account, also of a large organisation. */
  thorough?: boolean;
  /** Try again what was refused before. */
  insist?: boolean;
  /** The administrator who adopts the organisation, or the accounts that it names, in this pass. */
  adoptedBy?: string;
  /** Where access is to be taken away, do that before looking for the accounts of new contacts. */
  revokeFirst?: boolean;
}

/** What one pass works with. */
export interface Pass {
  id: string;
  options: PassOptions;
  rules: SyncRules;
  workspace: Workspace;
  attempts: Attempts;
  observer: Observer;
  applier: Applier;
  /** The steps that succeeded, so far. */
  taken: Step[];
}

/** What was found in the register, on which the stages plan. */
export interface Basis {
  /** The record's, at that time. Another one means that something new was accepted. */
  version: number;
  facts: ServerFacts;
  reach: Reach;
  /** Only for the target of a merge. The steps that succeed take theirs out of this list. */
  referrers?: Referrer[];
}

/** `again`: something changed meanwhile. `waiting`: a contact has no account yet, and another pass can give it one. */
export type PassEnd = 'concluded' | 'again' | 'waiting';
