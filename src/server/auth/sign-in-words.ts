import type { Language } from '../../domain/mail.js';

const en = {
  labels: {
    signIn: 'Sign in',
    again: 'Sign in again',
    intro: 'Use your Nextcloud account.',
    login: 'Username',
    password: 'Password',
    passwordHint: 'With two-factor authentication, use an app password. You make one in Nextcloud, under Security.',
  },
  signedOut: {
    title: 'You are signed out',
    text: 'You can close this page.',
    butNotInNextcloud: 'You may still be signed in to Nextcloud. On a shared computer, sign out there too.',
  },
  problems: {
    noLogin: { title: 'Enter your username', text: 'The field was empty.' },
    noPassword: { title: 'Enter your password', text: 'The field was empty.' },
    wrongPassword: {
      title: 'Signing in failed',
      text: 'Nextcloud does not accept this name and password, or the account is disabled. You can reset your password in Nextcloud.',
    },
    refused: {
      title: 'Signing in was refused',
      text: "Nextcloud did not give access, or the account is disabled. If it happens again, ask your organisation's manager.",
    },
    expired: {
      title: 'This sign-in has expired',
      text: 'It took too long, was already used, or began in another browser. Your browser must allow cookies for this site.',
    },
    tooManyTries: { title: 'Too many failed sign-ins', text: 'Try again in half an hour.' },
    nextcloudAway: {
      title: 'Nextcloud is not available now',
      text: 'It is needed to sign in. Try again in a few minutes.',
    },
    wrongClient: {
      title: 'Signing in is not set up correctly',
      text: "Nextcloud does not recognise this service. Tell the catalogue's administrator; the gateway's log says what to mend.",
    },
    databaseAway: { title: 'The service is not available now', text: 'Try again in a few minutes.' },
    badNext: {
      title: 'This sign-in link is not valid',
      text: 'The address that it leads to afterwards is too long, or does not belong to this service. If that page is yours, add its origin to SESSION_ORIGINS.',
    },
    otherOrigin: {
      title: 'This page may not sign you in or out',
      text: 'It does not belong to this service, so nothing has changed. If the page is yours, check PUBLIC_URL and SESSION_ORIGINS.',
    },
    notOpened: {
      title: 'Signing in needs a window',
      text: 'Open this address with a link, not from a script or in a frame.',
    },
    noForm: { title: 'You sign in through Nextcloud here', text: 'Open /auth/sign-in in a browser.' },
    unreadable: {
      title: 'The form could not be read',
      text: 'It needs a username and a password, as form fields or as JSON.',
    },
    unexpected: { title: 'Something went wrong', text: 'Try again in a few minutes.' },
  },
};

const nl: typeof en = {
  labels: {
    signIn: 'Inloggen',
    again: 'Opnieuw inloggen',
    intro: 'Gebruik uw Nextcloud-account.',
    login: 'Gebruikersnaam',
    password: 'Wachtwoord',
    passwordHint: 'Gebruik bij tweestapsverificatie een app-wachtwoord. Dat maakt u in Nextcloud, onder Beveiliging.',
  },
  signedOut: {
    title: 'U bent uitgelogd',
    text: 'U kunt deze pagina sluiten.',
    butNotInNextcloud: 'Mogelijk bent u nog ingelogd bij Nextcloud. Log op een gedeelde computer ook daar uit.',
  },
  problems: {
    noLogin: { title: 'Vul uw gebruikersnaam in', text: 'Het veld was leeg.' },
    noPassword: { title: 'Vul uw wachtwoord in', text: 'Het veld was leeg.' },
    wrongPassword: {
      title: 'Inloggen is niet gelukt',
      text: 'De naam of het wachtwoord klopt niet, of het account is uitgeschakeld. U kunt uw wachtwoord herstellen in Nextcloud.',
    },
    refused: {
      title: 'Inloggen is geweigerd',
      text: 'Nextcloud gaf geen toegang, of het account is uitgeschakeld. Gebeurt dit opnieuw? Vraag het de beheerder van uw organisatie.',
    },
    expired: {
      title: 'Deze inlogpoging is verlopen',
      text: 'De poging duurde te lang, is al gebruikt of begon in een andere browser. Uw browser moet cookies van deze site toestaan.',
    },
    tooManyTries: { title: 'Te veel mislukte inlogpogingen', text: 'Probeer het over een half uur opnieuw.' },
    nextcloudAway: {
      title: 'Nextcloud is nu niet beschikbaar',
      text: 'Zonder Nextcloud kunt u niet inloggen. Probeer het over een paar minuten opnieuw.',
    },
    wrongClient: {
      title: 'Inloggen is niet goed ingesteld',
      text: 'Nextcloud herkent deze dienst niet. Meld dit aan de beheerder van de catalogus; het logboek van de gateway zegt wat er mis is.',
    },
    databaseAway: { title: 'De dienst is nu niet beschikbaar', text: 'Probeer het over een paar minuten opnieuw.' },
    badNext: {
      title: 'Deze inloglink is niet geldig',
      text: 'Het adres waar de link daarna heen leidt is te lang, of hoort niet bij deze dienst. Is die pagina van u? Zet de origin dan in SESSION_ORIGINS.',
    },
    otherOrigin: {
      title: 'Deze pagina mag u niet in- of uitloggen',
      text: 'De pagina hoort niet bij deze dienst, dus er is niets veranderd. Is de pagina van u? Controleer dan PUBLIC_URL en SESSION_ORIGINS.',
    },
    notOpened: {
      title: 'Inloggen kan alleen in een venster',
      text: 'Open dit adres met een link, niet vanuit een script of in een frame.',
    },
    noForm: { title: 'U logt hier in via Nextcloud', text: 'Open /auth/sign-in in een browser.' },
    unreadable: {
      title: 'Het formulier was niet leesbaar',
      text: 'Het moet username en password bevatten, als formuliervelden of als JSON.',
    },
    unexpected: { title: 'Er ging iets mis', text: 'Probeer het over een paar minuten opnieuw.' },
  },
};

export const WORDS: Record<Language, typeof en> = { nl, en };
export type SignInProblem = keyof typeof en.problems;
