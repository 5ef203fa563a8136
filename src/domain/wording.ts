import type { Language } from './mail.js';

/** One text, in each language that the gateway speaks. */
export type Wording = Record<Language, string>;

/** What carries a message. Logs, commands and reports read the English one. */
export interface Worded {
  message: string;
  dutch: string;
}

export const worded = ({ en, nl }: Wording): Worded => ({ message: en, dutch: nl });
