import type { Language } from '../../domain/mail.js';

const en = {
  title: 'Confirm your request',
  intro:
    'This address was given in a request to become a contact of this organisation. If you confirm, those who decide see the details below.',
  name: 'Name',
  address: 'E-mail address',
  functie: 'Job title',
  message: 'Message',
  consent: 'Yes, this is my request',
  submit: 'Confirm request',
  doneTitle: 'Your request is passed on',
  done: 'You get a mail once it is decided. A request that nobody decides on lapses after 30 days.',
  problems: {
    deadLink: {
      title: 'This link no longer works',
      text: 'It has been used, has expired, or was not copied whole. If you have just used it, your request is passed on. Otherwise ask to join again.',
    },
    noConsent: { title: 'Tick the box to confirm', text: 'Nothing has changed yet. This link stays good.' },
    full: {
      title: 'Too many requests await this organisation',
      text: 'Try again in a few days. This link stays good.',
    },
  },
};

const nl: typeof en = {
  title: 'Bevestig uw verzoek',
  intro:
    'Dit e-mailadres staat in een verzoek om contactpersoon van deze organisatie te worden. Als u bevestigt, gaan de gegevens hieronder naar degene die daarover beslist.',
  name: 'Naam',
  address: 'E-mailadres',
  functie: 'Functie',
  message: 'Bericht',
  consent: 'Ja, dit is mijn verzoek',
  submit: 'Verzoek bevestigen',
  doneTitle: 'Uw verzoek is doorgegeven',
  done: 'U krijgt een e-mail zodra erover is beslist. Beslist niemand, dan vervalt het verzoek na 30 dagen.',
  problems: {
    deadLink: {
      title: 'Deze link werkt niet meer',
      text: 'De link is al gebruikt, verlopen of niet helemaal gekopieerd. Hebt u de link net gebruikt? Dan is uw verzoek doorgegeven. Vraag anders opnieuw om toegang.',
    },
    noConsent: {
      title: 'Vink het vakje aan om te bevestigen',
      text: 'Er is nog niets veranderd. Deze link blijft geldig.',
    },
    full: {
      title: 'Er wachten te veel verzoeken op deze organisatie',
      text: 'Probeer het over een paar dagen opnieuw. Deze link blijft geldig.',
    },
  },
};

export const JOIN_WORDS: Record<Language, typeof en> = { nl, en };
