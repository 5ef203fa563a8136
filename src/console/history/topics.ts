/** The actions in a few groups, for filters and webhooks. */
import { say } from '../words/language.js';
import { SENTENCES } from './sentences.js';

export const TOPICS = {
  organisations: say('Organisaties', 'Organisations'),
  people: say('Personen en toegang', 'People and access'),
  problems: say('Meldingen en wijzigingen uit het register', 'Problems, and changes from the register'),
  programs: say('API-sleutels en webhooks', 'API keys and webhooks'),
  servers: say('Stappen in Nextcloud en OpenRegister', 'Steps in Nextcloud and OpenRegister'),
};

export type Topic = keyof typeof TOPICS;

export function topicOf(action: string): Topic {
  if (/^(organisation|merge|deelnemer)\./.test(action)) return 'organisations';
  if (/^(contact\.(?!owner)|owner\.transferred|invitation\.|join\.|erasure\.)/.test(action)) return 'people';
  if (/^(change|backup|sync|mail)\./.test(action)) return 'problems';
  return /^(key|webhook)\./.test(action) ? 'programs' : 'servers';
}

export const actionsOf = (topic: Topic) => Object.keys(SENTENCES).filter((action) => topicOf(action) === topic);

/** Each thing that a person does brings several steps on the servers with it, which would bury it. */
export const MAIN_ACTIONS = Object.keys(SENTENCES).filter((action) => topicOf(action) !== 'servers');
