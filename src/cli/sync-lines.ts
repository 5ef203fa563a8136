import type { SyncFieldsFragment, SyncStepFieldsFragment } from '../client/index.js';

export function problemLines(problems: SyncFieldsFragment['problems'] = []): string[] {
  return problems.map(({ code, subject, message }) => `  ${code}${subject ? ` (${subject})` : ''}: ${message}`);
}

/** What a sync did, or would do, to one organisation, and what is left. */
export function outcomeLines(
  title: string,
  { steps, sync }: { steps: SyncStepFieldsFragment[]; sync: SyncFieldsFragment | null },
): string[] {
  return [
    sync ? `${title}: ${sync.state}` : title,
    ...steps.map(({ description }) => `  - ${description}`),
    ...problemLines(sync?.problems),
  ];
}

export function isUnfinished({ sync }: { sync: SyncFieldsFragment | null }): boolean {
  return sync !== null && sync.state !== 'IN_SYNC';
}

export const DRY_RUN = 'Dry run: nothing was written.';
