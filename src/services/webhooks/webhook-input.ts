import { refusalOfUrl } from '../../datasources/webhooks/destinations.js';
import { AUDIT_ACTIONS } from '../../domain/audit-actions.js';
import { rejectIfAny, userError, type UserError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { withoutInvisibles } from '../../domain/text.js';
import type { Wording } from '../../domain/wording.js';

const MAX_URL_LENGTH = 2_000;
const MAX_ACTIONS = 200;

export interface WebhookRequest {
  url: string;
  actions?: string[] | null;
}

const cleaned = (text: string) => withoutInvisibles(text).trim();

/** Gives it in the one spelling that is stored, or rejects it with all of its mistakes. */
export function checkWebhook(input: WebhookRequest, allowPrivate: boolean): Required<WebhookRequest> {
  const text = cleaned(input.url);
  const actions = input.actions?.map((action) => cleaned(action).toLowerCase()) ?? null;
  const mistake = mistakeInUrl(text, allowPrivate);
  rejectIfAny([...(mistake ? [userError('INVALID', ['url'], mistake)] : []), ...mistakesInActions(actions)]);
  return { url: Object.assign(new URL(text), { hash: '' }).href, actions: actions && unique(actions).sort() };
}

/** No message repeats the URL, which may hold a token. */
function mistakeInUrl(text: string, allowPrivate: boolean): Wording | null {
  const url = /^https?:\/\/\S+$/i.test(text) ? URL.parse(text) : null;
  if (!url || url.port === '0') {
    return {
      en: 'Give one whole URL without spaces, such as https://example.org/webhook.',
      nl: 'Geef één volledige URL zonder spaties, zoals https://example.org/webhook.',
    };
  }
  if (url.href.length > MAX_URL_LENGTH) {
    return {
      en: `A URL has at most ${MAX_URL_LENGTH} characters.`,
      nl: `Een URL heeft maximaal ${MAX_URL_LENGTH} tekens.`,
    };
  }
  if (url.username || url.password) {
    return {
      en: 'Leave the username and password out of the URL. The signature shows who sent a message.',
      nl: 'Laat de gebruikersnaam en het wachtwoord weg uit de URL. De handtekening toont wie een bericht stuurde.',
    };
  }
  return allowPrivate ? null : refusalOfUrl(url);
}

function mistakesInActions(actions: string[] | null): UserError[] {
  if (actions === null) return [];
  if (actions.length === 0 || actions.length > MAX_ACTIONS) {
    return [
      userError('INVALID', ['actions'], {
        en: `Name 1 to ${MAX_ACTIONS} actions, or leave the list out to get all.`,
        nl: `Noem 1 tot ${MAX_ACTIONS} acties, of laat de lijst weg om ze alle te krijgen.`,
      }),
    ];
  }
  return actions.flatMap((action, index) => {
    if (AUDIT_ACTIONS.includes(action)) return [];
    const related = AUDIT_ACTIONS.filter((known) => known.startsWith(`${action.split('.', 1)[0]}.`));
    const choices = (related.length > 0 ? related : AUDIT_ACTIONS).join(', ');
    return userError('INVALID', ['actions', String(index)], {
      en: `There is no action "${action}". Choose from: ${choices}.`,
      nl: `De actie "${action}" bestaat niet. Kies uit: ${choices}.`,
    });
  });
}
