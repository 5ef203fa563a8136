import type { UserErrorFieldsFragment } from '../client/index.js';
import { CONTROLS } from './controls.js';
import type { Language } from './message.js';

const FORCE = /(?<=(?:or use|of gebruik) )--force(?= [^"]*$)/;
const SYNC_COMMAND = /"orgsync sync \S+ --dry-run"\.$/;

const HELD_CONTACT = {
  en: "This contact awaits approval. Approve or reject the organisation's held change first.",
  nl: 'Deze contactpersoon wacht op goedkeuring. Keur eerst de wijziging bij de organisatie goed, of wijs die af.',
};

/** The gateway words a refusal in the client's language, but its remedy is for somebody at a command line. */
export function refusalText({ message }: UserErrorFieldsFragment, language: Language | undefined): string {
  if (!language) return message;
  return SYNC_COMMAND.test(message) ? HELD_CONTACT[language] : message.replace(FORCE, CONTROLS.force[language]);
}
