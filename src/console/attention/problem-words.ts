/** Each problem in plain words, and what mends it. The API's own message names commands and mutations. */
import { say } from '../words/language.js';

export type Remedy =
  'adopt' | 'resend' | 'person' | 'link' | 'invite' | 'nextcloud' | 'retry' | 'discard' | 'confirmDeletion';

interface ProblemWords {
  title: string;
  advice: string;
  remedies: Remedy[];
}

const NOTHING_TO_DO = say('U hoeft niets te doen.', 'You need not do anything.');

export const PROBLEMS: Record<string, ProblemWords> = {
  UNAPPROVED_CHANGE: {
    title: say('Een wijziging wacht op goedkeuring', 'A change awaits approval'),
    advice: say('Een beheerder van de catalogus beslist erover.', 'An administrator of the catalogue decides on it.'),
    remedies: [],
  },
  NOT_ADOPTED: {
    title: say('Nog niet overgenomen', 'Not adopted yet'),
    advice: say(
      'Deze organisatie stond al in het register. Haar accounts volgen haar status pas als ze is overgenomen.',
      'This organisation was in the register already. Its accounts follow its status only once it is adopted.',
    ),
    remedies: ['adopt'],
  },
  ACCOUNT_NOT_ADOPTED: {
    title: say('Account nog niet overgenomen', 'Account not adopted yet'),
    advice: say(
      'Dit account volgt de status van de organisatie nu niet.',
      "This account does not follow the organisation's status now.",
    ),
    remedies: ['adopt'],
  },
  MAIL_REFUSED: {
    title: say('Uitnodiging niet bezorgd', 'Invitation not delivered'),
    advice: say('Controleer het e-mailadres, en nodig opnieuw uit.', 'Check the e-mail address, and invite again.'),
    remedies: ['person', 'resend'],
  },
  UNUSABLE_ADDRESS: {
    title: say('Geen bruikbaar e-mailadres', 'No usable e-mail address'),
    advice: say(
      'Vul een e-mailadres in. Dan krijgt deze persoon een account.',
      'Enter an e-mail address. This person then gets an account.',
    ),
    remedies: ['person'],
  },
  DUPLICATE_CONTACT: {
    title: say('Twee keer contactpersoon', 'A contact twice'),
    advice: say('Verwijder een van de twee.', 'Remove one of the two.'),
    remedies: ['person'],
  },
  UNPROVEN_USERNAME: {
    title: say('Onzeker van wie het account is', 'Unsure whose account it is'),
    advice: say(
      'Het register noemt een account bij deze persoon. Koppel het als het klopt, of verwijder de persoon.',
      'The register names an account for this person. Link it if that is right, or remove the person.',
    ),
    remedies: ['link', 'person'],
  },
  UNKNOWN_MEMBER: {
    title: say('Lid dat geen contactpersoon is', 'A member who is no contact'),
    advice: say(
      'Nodig deze persoon uit, of haal het account in OpenRegister uit de organisatie.',
      'Invite this person, or take the account out of the organisation in OpenRegister.',
    ),
    remedies: ['invite', 'retry'],
  },
  DISABLED_BY_HAND: {
    title: say('Account uitgeschakeld in Nextcloud', 'Account disabled in Nextcloud'),
    advice: say(
      'Schakel het daar weer in, of verwijder de persoon hier.',
      'Enable it there again, or remove the person here.',
    ),
    remedies: ['nextcloud', 'person', 'retry'],
  },
  ACCOUNT_MISSING: {
    title: say('Account verwijderd in Nextcloud', 'Account deleted in Nextcloud'),
    advice: say(
      'Verwijder de persoon. Wie u opnieuw uitnodigt, krijgt een nieuw account.',
      'Remove the person. Whoever you invite again gets a new account.',
    ),
    remedies: ['person'],
  },
  ENTITY_FLAG_REFUSED: {
    title: say('OpenRegister toont de organisatie anders', 'OpenRegister shows the organisation otherwise'),
    advice: say('De accounts volgen de status wel. ', 'The accounts do follow the status. ') + NOTHING_TO_DO,
    remedies: [],
  },
  STATUS_SUBSTITUTED: {
    title: say('Het register toont een andere status', 'The register shows another status'),
    advice: say('De accounts zijn wel uitgeschakeld. ', 'The accounts are disabled all the same. ') + NOTHING_TO_DO,
    remedies: [],
  },
  STATUS_NOT_STORED: {
    title: say('Status niet opgeslagen in het register', 'Status not stored in the register'),
    advice: say(
      'De accounts volgen de status wel. Laat het schema in OpenRegister aanpassen, en controleer opnieuw.',
      'The accounts do follow the status. Have the schema in OpenRegister changed, and check again.',
    ),
    remedies: ['retry'],
  },
  VALUE_NOT_STORED: {
    title: say('Waarde niet opgeslagen in het register', 'Value not stored in the register'),
    advice: say('Vul iets anders in, of geef de wijziging op.', 'Enter something else, or give the change up.'),
    remedies: ['retry', 'discard'],
  },
  SWEEP_STOPPED: {
    title: say('Verdwenen uit het register', 'Vanished from the register'),
    advice: say(
      'Er verdwenen veel organisaties tegelijk, dus de accounts zijn niet uitgeschakeld. Zet ze terug in OpenRegister, of bevestig de verwijdering.',
      'Many organisations vanished at once, so their accounts were not disabled. Restore them in OpenRegister, or confirm the deletion.',
    ),
    remedies: ['confirmDeletion'],
  },
  ERASURE_WAITS: {
    title: say('Het wissen van een persoon wacht', 'The erasure of a person is waiting'),
    advice: say(
      'Handel eerst de andere meldingen van deze organisatie af.',
      "Deal with this organisation's other problems first.",
    ),
    remedies: ['retry'],
  },
  UPSTREAM_UNAVAILABLE: {
    title: say('Nextcloud is niet bereikbaar', 'Nextcloud cannot be reached'),
    advice: say('De catalogus blijft het proberen. ', 'The catalogue keeps trying. ') + NOTHING_TO_DO,
    remedies: ['retry'],
  },
  UPSTREAM_BUSY: {
    title: say('Nextcloud heeft het druk', 'Nextcloud is busy'),
    advice: say('De catalogus gaat later vanzelf verder. ', 'The catalogue goes on later by itself. ') + NOTHING_TO_DO,
    remedies: [],
  },
  UPSTREAM_FAILED: {
    title: say('Fout in Nextcloud', 'An error in Nextcloud'),
    advice: say(
      'De catalogus probeert het opnieuw. Blijft dit staan? Geef de technische melding dan door aan wie Nextcloud beheert.',
      'The catalogue tries again. If this stays, pass the technical message on to whoever runs Nextcloud.',
    ),
    remedies: ['retry'],
  },
  UPSTREAM_REFUSED: {
    title: say('Nextcloud weigert een wijziging', 'Nextcloud refuses a change'),
    advice: say('Controleer de gegevens, of geef de wijziging op.', 'Check the details, or give the change up.'),
    remedies: ['retry', 'discard'],
  },
  CREDENTIAL_REFUSED: {
    title: say('De catalogus mag Nextcloud niet in', 'The catalogue is not let into Nextcloud'),
    advice: say(
      'Geef de technische melding door aan wie de servers beheert.',
      'Pass the technical message on to whoever runs the servers.',
    ),
    remedies: ['retry'],
  },
};
