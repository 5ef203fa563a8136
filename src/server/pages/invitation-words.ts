import type { Language } from '../../domain/mail.js';

const en = {
  otherLanguage: { code: 'nl', name: 'Nederlands' },
  site: 'Software catalogue',
  errorPrefix: 'Error',
  labels: {
    organisation: 'Organisation',
    username: 'Username',
    newAddress: 'New e-mail address',
    password: 'New password',
    passwordHint: 'Use a long password that you use nowhere else. A few unrelated words work well.',
    repeat: 'Repeat the new password',
    login: 'Your Nextcloud login name',
    loginHint:
      'The name that you sign in with. For an app password: the name that you had signed in with when you made it.',
    current: 'Your Nextcloud password',
    currentHint: 'This shows that the account is yours. With two-factor authentication, use an app password.',
    signedInAs: 'You are signed in as',
    signedInAsOther: 'This link is for another account than the one that you are signed in with:',
    switchAccount: 'Sign out in Nextcloud first, and then sign in with the right account.',
    signInFirst: 'First sign in, to show that the account is yours. You then come back to this page.',
    throughNextcloud: 'Sign in with Nextcloud',
    withAppPassword: 'Use an app password instead',
    consent: 'Yes, add my account to this organisation',
    ignore: 'Did you not expect this? Close this page, and nothing changes.',
    toNextcloud: 'Sign in to Nextcloud',
    toConsole: 'Sign in to the catalogue',
  },
  offers: {
    password: {
      title: 'Choose your password',
      intro: 'You are a contact of this organisation. Choose a password to start using your account.',
      submit: 'Save password',
      doneTitle: 'Your account is ready',
      done: 'You can now sign in with this username and your new password.',
    },
    join: {
      title: 'Accept the invitation',
      intro: 'This organisation has named you as a contact. If you accept, your existing account is added to it.',
      submit: 'Accept invitation',
      doneTitle: 'You have accepted the invitation',
      done: 'Your account now belongs to this organisation too. You sign in as before.',
    },
    address: {
      title: 'Confirm your new e-mail address',
      intro:
        "Your account's mail will go to the address below, including links to reset your password. Confirm only if it is yours.",
      submit: 'Confirm address',
      doneTitle: 'Your new address is confirmed',
      done: 'Your username and password stay the same.',
    },
  },
  problems: {
    deadLink: {
      title: 'This link no longer works',
      text: "It has been used, has expired, was replaced by a newer one, or was not copied whole. If you have just used it, you can sign in. Otherwise look for a newer mail, or ask your organisation's manager for a new invitation.",
    },
    inactive: {
      title: 'The organisation is not active',
      text: 'You can use this link once the organisation is active again, if it has not expired by then.',
    },
    taken: {
      title: 'This invitation cannot be accepted',
      text: "The address or the account already belongs to another contact. Ask your organisation's manager to check your details.",
    },
    noLogin: { title: 'Enter your login name', text: 'The field was empty.' },
    noPassword: { title: 'Enter a password', text: 'The field was empty.' },
    noConsent: { title: 'Tick the box to accept', text: 'Nothing has changed yet. This link stays good.' },
    mismatch: { title: 'The passwords differ', text: 'Type the same password in both fields.' },
    weakPassword: { title: 'This password is not accepted', text: 'Choose another one. This link stays good.' },
    wrongSignIn: {
      title: 'Signing in failed',
      text: 'The name or the password is not right, or the account is disabled. Forgotten it? Reset it in Nextcloud, then open this link again.',
    },
    signedOut: { title: 'You are no longer signed in', text: 'Sign in again. This link stays good.' },
    otherAccount: {
      title: 'This is another account',
      text: 'Sign in with the account that this invitation is for. This link stays good.',
    },
    tooManyTries: { title: 'Too many tries', text: 'Try again in an hour. This link stays good.' },
    tooManySignIns: { title: 'Too many failed sign-ins', text: 'Try again in half an hour. This link stays good.' },
    busy: { title: 'Nextcloud is busy', text: 'Try again in ten minutes. This link stays good.' },
    outage: { title: 'The service is not available now', text: 'Try again in a few minutes. This link stays good.' },
    unreadable: { title: 'The form could not be read', text: 'Open the link from the mail again.' },
    unexpected: { title: 'Something went wrong', text: 'Open the link from the mail again in a few minutes.' },
  },
};

const nl: typeof en = {
  otherLanguage: { code: 'en', name: 'English' },
  site: 'Softwarecatalogus',
  errorPrefix: 'Fout',
  labels: {
    organisation: 'Organisatie',
    username: 'Gebruikersnaam',
    newAddress: 'Nieuw e-mailadres',
    password: 'Nieuw wachtwoord',
    passwordHint: 'Kies een lang wachtwoord dat u nergens anders gebruikt, bijvoorbeeld een paar losse woorden.',
    repeat: 'Herhaal het nieuwe wachtwoord',
    login: 'Uw Nextcloud-inlognaam',
    loginHint: 'De naam waarmee u inlogt. Bij een app-wachtwoord: de naam waarmee u was ingelogd toen u het maakte.',
    current: 'Uw Nextcloud-wachtwoord',
    currentHint: 'Zo laat u zien dat het account van u is. Gebruik bij tweestapsverificatie een app-wachtwoord.',
    signedInAs: 'U bent ingelogd als',
    signedInAsOther: 'Deze link is voor een ander account dan dat waarmee u bent ingelogd:',
    switchAccount: 'Log eerst uit bij Nextcloud, en log dan in met het juiste account.',
    signInFirst: 'Log eerst in, om te laten zien dat het account van u is. Daarna komt u terug op deze pagina.',
    throughNextcloud: 'Inloggen met Nextcloud',
    withAppPassword: 'Liever een app-wachtwoord gebruiken',
    consent: 'Ja, voeg mijn account toe aan deze organisatie',
    ignore: 'Verwachtte u dit niet? Sluit deze pagina, dan verandert er niets.',
    toNextcloud: 'Inloggen bij Nextcloud',
    toConsole: 'Inloggen in de catalogus',
  },
  offers: {
    password: {
      title: 'Kies uw wachtwoord',
      intro: 'U bent contactpersoon van deze organisatie. Kies een wachtwoord om uw account in gebruik te nemen.',
      submit: 'Wachtwoord opslaan',
      doneTitle: 'Uw account is klaar',
      done: 'U kunt nu inloggen met deze gebruikersnaam en uw nieuwe wachtwoord.',
    },
    join: {
      title: 'Accepteer de uitnodiging',
      intro:
        'Deze organisatie heeft u opgegeven als contactpersoon. Als u accepteert, wordt uw bestaande account eraan toegevoegd.',
      submit: 'Uitnodiging accepteren',
      doneTitle: 'U hebt de uitnodiging geaccepteerd',
      done: 'Uw account hoort nu ook bij deze organisatie. U logt in zoals u gewend bent.',
    },
    address: {
      title: 'Bevestig uw nieuwe e-mailadres',
      intro:
        'De e-mail voor uw account gaat voortaan naar het adres hieronder, ook links om uw wachtwoord te herstellen. Bevestig alleen als het van u is.',
      submit: 'Adres bevestigen',
      doneTitle: 'Uw nieuwe adres is bevestigd',
      done: 'Uw gebruikersnaam en wachtwoord blijven hetzelfde.',
    },
  },
  problems: {
    deadLink: {
      title: 'Deze link werkt niet meer',
      text: 'De link is al gebruikt, verlopen, vervangen door een nieuwere of niet helemaal gekopieerd. Hebt u de link net gebruikt? Dan kunt u inloggen. Kijk anders of u een nieuwere e-mail hebt, of vraag de beheerder van uw organisatie om een nieuwe uitnodiging.',
    },
    inactive: {
      title: 'De organisatie is niet actief',
      text: 'U kunt deze link gebruiken zodra de organisatie weer actief is, als de link dan nog geldig is.',
    },
    taken: {
      title: 'U kunt deze uitnodiging niet accepteren',
      text: 'Het adres of het account hoort al bij een andere contactpersoon. Vraag de beheerder van uw organisatie om uw gegevens te controleren.',
    },
    noLogin: { title: 'Vul uw inlognaam in', text: 'Het veld was leeg.' },
    noPassword: { title: 'Vul een wachtwoord in', text: 'Het veld was leeg.' },
    noConsent: {
      title: 'Vink het vakje aan om te accepteren',
      text: 'Er is nog niets veranderd. Deze link blijft geldig.',
    },
    mismatch: { title: 'De wachtwoorden verschillen', text: 'Typ in beide velden hetzelfde wachtwoord.' },
    weakPassword: { title: 'Dit wachtwoord is geweigerd', text: 'Kies een ander wachtwoord. Deze link blijft geldig.' },
    wrongSignIn: {
      title: 'Inloggen is niet gelukt',
      text: 'De naam of het wachtwoord klopt niet, of het account is uitgeschakeld. Wachtwoord vergeten? Herstel het in Nextcloud en open daarna deze link opnieuw.',
    },
    signedOut: { title: 'U bent niet meer ingelogd', text: 'Log opnieuw in. Deze link blijft geldig.' },
    otherAccount: {
      title: 'Dit is een ander account',
      text: 'Log in met het account waarvoor deze uitnodiging is. Deze link blijft geldig.',
    },
    tooManyTries: { title: 'Te veel pogingen', text: 'Probeer het over een uur opnieuw. Deze link blijft geldig.' },
    tooManySignIns: {
      title: 'Te veel mislukte inlogpogingen',
      text: 'Probeer het over een half uur opnieuw. Deze link blijft geldig.',
    },
    busy: { title: 'Nextcloud is bezet', text: 'Probeer het over tien minuten opnieuw. Deze link blijft geldig.' },
    outage: {
      title: 'De dienst is nu niet beschikbaar',
      text: 'Probeer het over een paar minuten opnieuw. Deze link blijft geldig.',
    },
    unreadable: { title: 'Het formulier was niet leesbaar', text: 'Open de link uit de e-mail opnieuw.' },
    unexpected: { title: 'Er ging iets mis', text: 'Open de link uit de e-mail over een paar minuten opnieuw.' },
  },
};

export const WORDS: Record<Language, typeof en> = { nl, en };
export type ProblemName = keyof typeof en.problems;
