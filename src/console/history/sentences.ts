/** Each action of the audit trail as a sentence. A test keeps this in step with the actions that the gateway writes. */
import { PROBLEMS } from '../attention/problem-words.js';
import type { EventFragment } from '../generated/operations.js';
import { fieldList, roleList } from '../words/labels.js';
import { say } from '../words/language.js';

interface Parts {
  /** The actor, to start a sentence with. */
  who: string;
  whom: string;
  /** The same, for a subject that is an account. */
  account: string;
  text: (detail: string) => string;
  list: (detail: string) => string[];
}

const problemIn = ({ text }: Parts) => PROBLEMS[text('code')]?.title ?? text('code');

function statusChange({ who, text }: Parts): string {
  if (text('to') === 'CONCEPT')
    return say(`${who} zette de organisatie terug in de wachtrij.`, `${who} put the organisation back in the queue.`);
  if (text('to') !== 'ACTIEF')
    return say(`${who} deactiveerde de organisatie.`, `${who} deactivated the organisation.`);
  if (text('from') === 'CONCEPT') return say(`${who} keurde de aanmelding goed.`, `${who} approved the registration.`);
  return say(`${who} activeerde de organisatie.`, `${who} activated the organisation.`);
}

export const SENTENCES: Record<string, (parts: Parts) => string> = {
  'organisation.registered': ({ who }) =>
    say(`${who} meldde de organisatie aan.`, `${who} registered the organisation.`),
  'organisation.updated': ({ who, list }) =>
    say(
      `${who} wijzigde gegevens van de organisatie: ${fieldList(list('fields'))}.`,
      `${who} changed the ${fieldList(list('fields'))}.`,
    ),
  'organisation.status': statusChange,
  'organisation.rejected': ({ who }) => say(`${who} wees de aanmelding af.`, `${who} rejected the registration.`),
  'organisation.deleted': ({ who }) => say(`${who} verwijderde de organisatie.`, `${who} deleted the organisation.`),
  'organisation.restored': ({ who }) => say(`${who} zette de organisatie terug.`, `${who} restored the organisation.`),
  'organisation.adopted': ({ who }) =>
    say(`${who} nam de organisatie over uit het register.`, `${who} adopted the organisation from the register.`),
  'organisation.merged': ({ who }) =>
    say(`${who} liet de organisatie opgaan in een andere.`, `${who} merged the organisation into another.`),
  'merge.started': ({ who }) =>
    say(`${who} voegde een andere organisatie samen met deze.`, `${who} merged another organisation into this one.`),
  'object.moved': () =>
    say(
      'Een gegeven van een samengevoegde organisatie is overgezet.',
      'A record of a merged organisation was moved over.',
    ),
  'deelnemer.added': ({ who }) =>
    say(`${who} legde een deelname aan een samenwerking vast.`, `${who} recorded a participation in a joint body.`),
  'deelnemer.removed': ({ who }) =>
    say(`${who} beëindigde een deelname aan een samenwerking.`, `${who} ended a participation in a joint body.`),

  'contact.added': ({ who, whom }) => say(`${who} voegde ${whom} toe.`, `${who} added ${whom}.`),
  'contact.updated': ({ who, whom, list }) =>
    say(
      `${who} wijzigde gegevens van ${whom}: ${fieldList(list('fields'))}.`,
      `${who} changed the ${fieldList(list('fields'))} of ${whom}.`,
    ),
  'contact.roles': ({ who, whom, list }) =>
    say(
      `${who} wijzigde de rollen van ${whom} in: ${roleList(list('to'))}.`,
      `${who} changed the roles of ${whom} to: ${roleList(list('to'))}.`,
    ),
  'contact.linked': ({ who, whom, text }) =>
    say(
      `${who} koppelde het account ${text('username')} aan ${whom}.`,
      `${who} linked the account ${text('username')} to ${whom}.`,
    ),
  'contact.removed': ({ who, whom }) => say(`${who} verwijderde ${whom}.`, `${who} removed ${whom}.`),
  'contact.suspended': ({ who, whom }) => say(`${who} schorste ${whom}.`, `${who} suspended ${whom}.`),
  'contact.resumed': ({ who, whom }) =>
    say(`${who} hief de schorsing van ${whom} op.`, `${who} lifted the suspension of ${whom}.`),
  'contact.confirmed': ({ who, whom }) =>
    say(`${who} bevestigde de toegang van ${whom}.`, `${who} confirmed the access of ${whom}.`),
  'contact.moved': ({ whom }) =>
    say(
      `Door een samenvoeging hoort ${whom} nu bij deze organisatie.`,
      `A merge brought ${whom} into this organisation.`,
    ),
  'owner.transferred': ({ who, whom }) => say(`${who} maakte ${whom} eigenaar.`, `${who} made ${whom} the owner.`),
  'invitation.sent': ({ whom }) => say(`Er ging een uitnodiging naar ${whom}.`, `An invitation went to ${whom}.`),
  'invitation.accepted': ({ whom }) =>
    say(`De uitnodiging van ${whom} is aangenomen.`, `The invitation of ${whom} was accepted.`),
  'join.asked': () => say('Iemand vroeg toegang tot een organisatie.', 'Somebody asked for access to an organisation.'),
  'join.confirmed': () => say('Er kwam een verzoek om toegang binnen.', 'A request for access came in.'),
  'join.approved': ({ who }) =>
    say(`${who} keurde een verzoek om toegang goed.`, `${who} approved a request for access.`),
  'join.declined': ({ who }) => say(`${who} weigerde een verzoek om toegang.`, `${who} declined a request for access.`),
  'erasure.started': ({ who }) => say(`${who} liet een persoon wissen.`, `${who} had a person erased.`),
  'erasure.finished': () => say('Het wissen van een persoon is klaar.', 'The erasure of a person is complete.'),

  'account.created': ({ account }) =>
    say(`Het account van ${account} is gemaakt.`, `The account of ${account} was made.`),
  'account.adopted': ({ account }) =>
    say(`Het account van ${account} is overgenomen.`, `The account of ${account} was adopted.`),
  'account.enabled': ({ account }) =>
    say(`Het account van ${account} is ingeschakeld.`, `The account of ${account} was enabled.`),
  'account.disabled': ({ account }) =>
    say(`Het account van ${account} is uitgeschakeld.`, `The account of ${account} was disabled.`),
  'account.renamed': ({ account }) =>
    say(`Het account van ${account} kreeg een andere naam.`, `The account of ${account} got another name.`),
  'account.address': ({ account }) =>
    say(
      `Het account van ${account} kreeg een ander e-mailadres.`,
      `The account of ${account} got another e-mail address.`,
    ),
  'account.manager': ({ account }) =>
    say(
      `Het account van ${account} kreeg een andere leidinggevende.`,
      `The account of ${account} got another line manager.`,
    ),
  'account.deleted': () =>
    say('Het account van een gewiste persoon is verwijderd.', 'The account of an erased person was deleted.'),
  'group.added': ({ account, text }) =>
    say(
      `Het account van ${account} kwam in de groep ${text('group')}.`,
      `The account of ${account} joined the group ${text('group')}.`,
    ),
  'group.removed': ({ account, text }) =>
    say(
      `Het account van ${account} ging uit de groep ${text('group')}.`,
      `The account of ${account} left the group ${text('group')}.`,
    ),
  'member.added': ({ account }) =>
    say(
      `In OpenRegister hoort ${account} nu bij de organisatie.`,
      `In OpenRegister, ${account} now belongs to the organisation.`,
    ),
  'member.removed': ({ account }) =>
    say(
      `In OpenRegister hoort ${account} niet meer bij de organisatie.`,
      `In OpenRegister, ${account} no longer belongs to the organisation.`,
    ),
  'owner.changed': ({ account }) =>
    say(
      `In het register is ${account} nu eigenaar van de organisatie.`,
      `In the register, ${account} now owns the organisation.`,
    ),
  'contact.owner': ({ whom }) =>
    say(
      `In het register kregen de gegevens van ${whom} een eigenaar.`,
      `In the register, the details of ${whom} got an owner.`,
    ),
  'entity.created': () =>
    say('De organisatie is in OpenRegister aangemaakt.', 'The organisation was made in OpenRegister.'),
  'entity.renamed': ({ text }) =>
    say(
      `In OpenRegister heet de organisatie nu ${text('name')}.`,
      `In OpenRegister, the organisation is now called ${text('name')}.`,
    ),
  'entity.switched': ({ text }) =>
    text('active') === 'true'
      ? say('De organisatie is in OpenRegister aangezet.', 'The organisation was switched on in OpenRegister.')
      : say('De organisatie is in OpenRegister uitgezet.', 'The organisation was switched off in OpenRegister.'),
  'entity.overruled': () =>
    say(
      'Een wijziging van de organisatie in OpenRegister is teruggedraaid.',
      'A change to the organisation in OpenRegister was undone.',
    ),

  'change.approved': ({ who }) =>
    say(`${who} keurde een wijziging uit het register goed.`, `${who} approved a change from the register.`),
  'change.rejected': ({ who }) =>
    say(`${who} wees een wijziging uit het register af.`, `${who} rejected a change from the register.`),
  'change.discarded': ({ who }) => say(`${who} gaf een geweigerde wijziging op.`, `${who} gave up a refused change.`),
  'change.conflict': ({ text }) =>
    say(
      `Hier en in het register is hetzelfde gegeven gewijzigd: ${fieldList([text('field')])}. Eén van de twee is bewaard.`,
      `The ${fieldList([text('field')])} was changed here and in the register at once. One of the two was kept.`,
    ),
  'backup.restored': () => say('Er is een back-up teruggezet.', 'A backup was restored.'),
  'sync.failed': (parts) =>
    say(`Het bijwerken lukte niet: ${problemIn(parts)}.`, `Updating failed: ${problemIn(parts)}.`),
  'sync.problem': (parts) => say(`Nieuwe melding: ${problemIn(parts)}.`, `New problem: ${problemIn(parts)}.`),
  'mail.limited': () =>
    say(
      'Een e-mail is tegengehouden, omdat er te veel naar één adres gingen.',
      'An e-mail was held back, since too many went to one address.',
    ),
  'mail.failed': () => say('Een e-mail kon niet worden verstuurd.', 'An e-mail could not be sent.'),

  'key.created': ({ who, text }) =>
    say(`${who} maakte de API-sleutel "${text('name')}".`, `${who} made the API key "${text('name')}".`),
  'key.revoked': ({ who, text }) =>
    say(`${who} trok de API-sleutel "${text('name')}" in.`, `${who} revoked the API key "${text('name')}".`),
  'webhook.created': ({ who }) => say(`${who} voegde een webhook toe.`, `${who} added a webhook.`),
  'webhook.resumed': ({ who }) => say(`${who} hervatte een webhook.`, `${who} resumed a webhook.`),
  'webhook.rotated': ({ who }) =>
    say(`${who} gaf een webhook een nieuw geheim.`, `${who} gave a webhook a new secret.`),
  'webhook.disabled': () =>
    say(
      'Een webhook is uitgezet, omdat berichten niet aankwamen.',
      'A webhook was switched off, since messages did not arrive.',
    ),
  'webhook.deleted': ({ who }) => say(`${who} verwijderde een webhook.`, `${who} deleted a webhook.`),
};

type Event = Pick<EventFragment, 'action' | 'actor' | 'actorName' | 'subject' | 'subjectName' | 'details'>;

const ERASED = /^erased-[\da-f]{8}$/;

function actorOf({ actor, actorName, details }: Event): string {
  if (actor.startsWith('key:'))
    return say(`De API-sleutel "${actorName ?? actor}"`, `The API key "${actorName ?? actor}"`);
  if (actorName) return actorName;
  if (details?.source === 'register') return say('Iemand in het register', 'Somebody in the register');
  if (actor === 'system') return say('De catalogus', 'The catalogue');
  if (actor === 'anonymous') return say('Een bezoeker', 'A visitor');
  if (actor === 'administrator') return say('Een beheerder', 'An administrator');
  return ERASED.test(actor) ? say('Een gewiste persoon', 'An erased person') : actor;
}

function accountOf({ subject, subjectName }: Event): string {
  if (subject === 'administrator') return say('een beheerder', 'an administrator');
  return subjectName ?? (subject && !ERASED.test(subject) ? subject : say('een gewiste persoon', 'an erased person'));
}

const textOf = (value: unknown) => (typeof value === 'string' || typeof value === 'boolean' ? String(value) : '');

export const reasonOf = ({ details }: Event) => textOf(details?.reason);

export function sentenceOf(event: Event): string {
  const parts: Parts = {
    who: actorOf(event),
    whom: event.subjectName ?? say('een vroegere contactpersoon', 'a former contact'),
    account: accountOf(event),
    text: (detail) => textOf(event.details?.[detail]),
    list: (detail) => [event.details?.[detail] ?? []].flat().map(textOf),
  };
  return SENTENCES[event.action]?.(parts) ?? `${parts.who}: ${event.action}`;
}
