import { GatewayError } from '../../client/index.js';
import { Mistaken } from '../forms/use-form.js';
import { say } from '../words/language.js';

const message = say(
  'Dit kan alleen een beheerder van de catalogus. Bent u de laatste beheerder van uw organisatie? Geef die rol dan eerst aan een collega die al kan inloggen.',
  'Only an administrator of the catalogue can do this. If you are the last manager of your organisation, first give that role to a colleague who can already sign in.',
);

/** The refusal that a manager is most likely to meet, with the way out. */
export function explainLastManager(error: unknown): never {
  throw error instanceof GatewayError && error.code === 'FORBIDDEN' ? new Mistaken([{ message }]) : error;
}
