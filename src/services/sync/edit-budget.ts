import type { Store } from '../../datasources/store/store.js';
import { UpstreamError } from '../../domain/errors.js';
import type { Step } from '../../domain/steps.js';

/** Nextcloud's ten minutes, and a little for the time between counting an edit here and there. */
const WINDOW_SECONDS = 605;
const SHARE_OF_LIMIT = 1 / 5;
const RENAMES_OF_ONE_ACCOUNT = 3;

/**
 * Passwords, names, addresses and managers share Nextcloud's limit on edits. Somebody is waiting for each password, so the
 * others get only a share. What is over it waits, and is then written once, with its latest value.
 */
export class EditBudget {
  private readonly share: number;

  constructor(
    private readonly store: Store,
    editLimit: number,
  ) {
    this.share = Math.max(1, Math.floor(editLimit * SHARE_OF_LIMIT));
  }

  async spend(step: Step, edit: () => Promise<void>): Promise<void> {
    const limits = [{ key: 'edits', count: this.share, seconds: WINDOW_SECONDS }];
    if (step.kind === 'RENAME_ACCOUNT') {
      const count = Math.max(RENAMES_OF_ONE_ACCOUNT, Math.floor(this.share / 4));
      limits.push({ key: `renames:${step.username}`, count, seconds: WINDOW_SECONDS });
    }
    // A new owner is an edit for each colleague, and must leave room for names and addresses.
    if (step.kind === 'SET_ACCOUNT_MANAGER')
      limits.push({ key: 'managers', count: Math.ceil(this.share / 2), seconds: WINDOW_SECONDS });
    const turn = await this.store.write((tx) => tx.allowances.take(...limits));
    if (turn.id === null) {
      const message = {
        en: "It waits, to leave room for passwords within Nextcloud's limit on edits of accounts (NEXTCLOUD_EDIT_LIMIT).",
        nl:
          'Nextcloud verwerkt maar een paar wijzigingen van accounts achter elkaar. De catalogus gaat later ' +
          'vanzelf verder. U hoeft niets te doen.',
      };
      throw new UpstreamError('busy', message, turn.waitMs);
    }
    await edit().catch(async (error: unknown) => {
      // Nextcloud counts the edits that it turns down too, but not those that it never looked at.
      const wasCounted = error instanceof UpstreamError && (error.failure === 'refused' || error.failure === 'fault');
      if (!wasCounted) await this.store.allowances.giveBack(turn.id);
      throw error;
    });
  }
}
