import { SettingError, UpstreamError } from '../../domain/errors.js';

export interface Verdict {
  outcome: 'ok' | 'warning' | 'failure' | 'skipped';
  /** For a warning or a failure: the cause, then the remedy. */
  message: string;
}

export interface Check extends Verdict {
  name: string;
}

/** By name, in the order in which they run. */
export type Checks<Subject> = Record<string, (subject: Subject) => Verdict | Promise<Verdict>>;

const verdict =
  (outcome: Verdict['outcome']) =>
  (message: string): Verdict => ({ outcome, message });
export const passed = verdict('ok');
export const warned = verdict('warning');
export const failed = verdict('failure');
export const skipped = verdict('skipped');

/** Runs one check. What it found out for later checks is its `value`; an error that names its remedy is its failure. */
export async function attempt<Value>(
  name: string,
  work: () => (Verdict & { value?: Value }) | Promise<Verdict & { value?: Value }>,
): Promise<{ check: Check; value?: Value }> {
  try {
    const { value, ...found } = await work();
    return { check: { name, ...found }, value };
  } catch (error) {
    if (!(error instanceof SettingError || error instanceof UpstreamError)) throw error;
    return { check: { name, ...failed(error.message) } };
  }
}

/** A refused connection to a name with several addresses has a code, but no message. */
export function reasonOf(error: unknown): string {
  const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return (message || code || 'no reason given').replace(/\s+/g, ' ').replace(/\.$/, '');
}
