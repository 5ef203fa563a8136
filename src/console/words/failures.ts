import { ConnectionError, GatewayError, type GatewayErrorCode } from '../../client/index.js';
import { FIELDS, inSentence, labelIn, withLabels } from './labels.js';
import { language, say } from './language.js';

const UNEXPECTED = say(
  'Er ging iets mis. Probeer het opnieuw, of vraag een beheerder van de catalogus om hulp.',
  'Something went wrong. Try again, or ask an administrator of the catalogue for help.',
);

const BY_CODE: Record<GatewayErrorCode, string> = {
  UNAUTHENTICATED: say('U bent niet meer ingelogd.', 'You are no longer signed in.'),
  FORBIDDEN: say(
    'U mag dit niet doen. Vraag een beheerder van de catalogus om hulp.',
    'You are not allowed to do this. Ask an administrator of the catalogue for help.',
  ),
  UPSTREAM_UNAVAILABLE: say(
    'Nextcloud is nu niet bereikbaar. Probeer het over een paar minuten opnieuw.',
    'Nextcloud cannot be reached now. Try again in a few minutes.',
  ),
  DATABASE_UNAVAILABLE: say(
    'De catalogus heeft een storing. Probeer het over een paar minuten opnieuw.',
    'The catalogue is out of order. Try again in a few minutes.',
  ),
  RATE_LIMITED: say(
    'Er waren te veel pogingen. Probeer het later opnieuw.',
    'There were too many tries. Try again later.',
  ),
  LIMIT_EXCEEDED: say(
    'Dit is te veel voor één keer. Probeer het met minder.',
    'This is too much at once. Try with less.',
  ),
  BAD_USER_INPUT: say(
    'Er klopt iets niet aan dit verzoek. Controleer het webadres en wat u hebt ingevuld.',
    'Something is wrong with this request. Check the web address and what you entered.',
  ),
  UNEXPECTED,
};

export const NO_CONNECTION = say(
  'Er is geen verbinding met de catalogus. Controleer uw internetverbinding.',
  'There is no connection to the catalogue. Check your internet connection.',
);

export function failureText(error: unknown): string {
  if (error instanceof ConnectionError) return NO_CONNECTION;
  return error instanceof GatewayError ? BY_CODE[error.code] : UNEXPECTED;
}

/** The API's Dutch is for people already. Its English is for programmers, and starts with the field's own name. */
export function plainMessage(given: string): string {
  const message = given.replace(/ \([\da-f-]{36}\)/g, '');
  if (language === 'nl') return message;
  return withLabels(message)
    .replace(/^Organisation [\da-f-]{36}/, 'Another organisation')
    .replace(/^[a-z]\w*/, (field) => labelIn(FIELDS, field))
    .replace(/\b(kvkNummer|cbsCode|naam|achternaam)\b/g, (field) => inSentence(labelIn(FIELDS, field)))
    .replace(/^./, (first) => first.toUpperCase());
}
