import { ADMINISTRATOR_SIGN_IN, type SignIn } from '../../sandbox/index.js';

export const REVIEWER = 'reviewer';
export const MANAGER = 'manager';
export const CONTACT = 'contact';

/** One for each kind of user. The password is the username. */
export const exampleSignIns = (reviewerGroup: string): SignIn[] => [
  ADMINISTRATOR_SIGN_IN,
  {
    user: REVIEWER,
    password: REVIEWER,
    group: reviewerGroup,
    who: { nl: 'Beoordelaar van aanmeldingen', en: 'Reviewer of registrations' },
  },
  {
    user: MANAGER,
    password: MANAGER,
    who: { nl: 'Beheerder van Gemeente Zandvliet', en: 'Manager of Gemeente Zandvliet' },
  },
  {
    user: CONTACT,
    password: CONTACT,
    who: { nl: 'Contactpersoon van Gemeente Zandvliet', en: 'Contact of Gemeente Zandvliet' },
  },
];
