import { briefStepInDutch } from './dutch-steps.js';
import type { Problem, ProblemCode } from './problems.js';
import type { Step } from './steps.js';

export const NAME_THE_ACCOUNT = 'Dan kan een beheerder van de catalogus het aan de contactpersoon koppelen.';

/**
 * What can be said of any problem with this code. It serves where there is no more to say, where the rest is for
 * whoever runs the servers, and for a problem that was stored in English only.
 */
export const DUTCH_BY_CODE: Record<ProblemCode, string> = {
  NOT_ADOPTED:
    'Deze organisatie stond al in het register en wordt nog niet bijgehouden. Een beheerder van de catalogus kan ' +
    'de organisatie overnemen met "orgsync adopt".',
  ACCOUNT_NOT_ADOPTED:
    'Het account van deze contactpersoon wordt niet bijgehouden en volgt de status van de organisatie niet. Een ' +
    'beheerder van de catalogus kan dat herstellen met "orgsync adopt".',
  MAIL_REFUSED:
    'De uitnodiging voor deze contactpersoon kon niet worden verstuurd. Vul een ander e-mailadres in, of verstuur ' +
    'de uitnodiging opnieuw.',
  UNAPPROVED_CHANGE:
    'Een wijziging in het register wacht op goedkeuring. Een beheerder van de catalogus kan die goedkeuren of ' +
    'afwijzen.',
  UNUSABLE_ADDRESS: 'Deze contactpersoon heeft geen bruikbaar e-mailadres. Vul een e-mailadres in.',
  DUPLICATE_CONTACT: 'Deze persoon is twee keer contactpersoon van de organisatie. Verwijder een van de twee.',
  UNPROVEN_USERNAME:
    'Het register noemt een account bij deze contactpersoon. Is dat account echt van deze persoon? ' +
    `${NAME_THE_ACCOUNT}`,
  UNKNOWN_MEMBER:
    'Dit account hoort in OpenRegister bij de organisatie, maar is geen contactpersoon. Voeg de persoon toe als ' +
    'contactpersoon, of haal het account in OpenRegister uit de organisatie.',
  DISABLED_BY_HAND:
    'Dit account is in Nextcloud uitgeschakeld. Dat blijft zo tot een beheerder van de catalogus het daar weer ' +
    'inschakelt.',
  ACCOUNT_MISSING:
    `Dit account is in Nextcloud verwijderd. Heeft de contactpersoon weer een account? ${NAME_THE_ACCOUNT} ` +
    'Verwijder anders de contactpersoon en voeg die opnieuw toe.',
  ENTITY_FLAG_REFUSED:
    'Deze versie van OpenRegister kan een organisatie niet aan- of uitzetten. De accounts volgen de status wel. U ' +
    'hoeft niets te doen.',
  STATUS_SUBSTITUTED:
    'Het register kan de gekozen status niet opslaan en toont een andere. De accounts zijn wel uitgeschakeld. U ' +
    'hoeft niets te doen.',
  STATUS_NOT_STORED:
    'Het register kan de gekozen status niet opslaan. De accounts volgen die status wel. Vraag een beheerder van ' +
    'de catalogus om het register aan te passen.',
  VALUE_NOT_STORED:
    'Het register heeft een waarde niet opgeslagen. Vul iets anders in, of vraag een beheerder van de catalogus om ' +
    'het register te controleren.',
  SWEEP_STOPPED:
    'Er zijn veel actieve organisaties tegelijk uit het register verdwenen. Hun accounts zijn daarom niet ' +
    'uitgeschakeld. Een beheerder van de catalogus kan de organisaties terugzetten, of elke verwijdering ' +
    'bevestigen met "orgsync sync ID".',
  ERASURE_WAITS:
    'Bij een organisatie staat deze persoon nog in het register. Een beheerder van de catalogus kan de meldingen van ' +
    'die organisatie oplossen, of de persoon in OpenRegister weghalen.',
  UPSTREAM_UNAVAILABLE: 'Nextcloud is nu niet bereikbaar. De catalogus blijft het proberen. U hoeft niets te doen.',
  UPSTREAM_BUSY:
    'Nextcloud kan nu niet alles verwerken. De catalogus gaat later vanzelf verder. U hoeft niets te doen.',
  UPSTREAM_FAILED:
    'Er ging iets mis in Nextcloud of het register. De catalogus probeert het opnieuw. Blijft deze melding staan? ' +
    'Vraag dan een beheerder van de catalogus om hulp.',
  UPSTREAM_REFUSED:
    'Nextcloud of het register heeft een wijziging geweigerd. Controleer de gegevens, of vraag een beheerder van ' +
    'de catalogus om hulp.',
  CREDENTIAL_REFUSED:
    'De catalogus krijgt geen toegang tot Nextcloud, en blijft het proberen. Een beheerder van de catalogus vindt ' +
    'de oorzaak met "orgsync doctor".',
};

export const dutchOf = ({ code, dutch }: Problem) => dutch ?? DUTCH_BY_CODE[code];

export const failedStepInDutch = (step: Step) => `${briefStepInDutch(step)} is niet gelukt.`;
