const nl = {
  title: 'Inloggen bij de sandbox',
  error: 'Fout',
  intro: 'Dit is een oefenomgeving. Deze pagina vervangt de inlogpagina van Nextcloud.',
  grants: (client: string) => `Als u inlogt, krijgt ${client} toegang tot het account.`,
  user: 'Gebruikersnaam of e-mailadres',
  password: 'Wachtwoord',
  submit: 'Inloggen',
  examples: 'Accounts om te proberen',
  exampleUser: 'Gebruikersnaam',
  invited: 'Bent u uitgenodigd? Kies dan eerst een wachtwoord, via de link in uw uitnodiging.',
  problems: {
    wrong: 'De gebruikersnaam of het wachtwoord klopt niet.',
    disabled: 'Dit account is uitgeschakeld.',
    blocked: 'Inloggen is te vaak mislukt. Probeer het over een half uur opnieuw, of start de sandbox opnieuw.',
  },
  unknownClient: {
    title: 'Onbekende toepassing',
    text: 'De sandbox kent deze toepassing niet, of is opnieuw gestart. Ga terug naar de catalogus, en log daar opnieuw in.',
  },
};

const en: typeof nl = {
  title: 'Sign in to the sandbox',
  error: 'Error',
  intro: "This is a place to try things out. This page stands in for Nextcloud's.",
  grants: (client) => `Signing in gives ${client} access to the account.`,
  user: 'Account name or email',
  password: 'Password',
  submit: 'Sign in',
  examples: 'Accounts to try',
  exampleUser: 'Account name',
  invited: 'Were you invited? Then first choose a password, through the link in your invitation.',
  problems: {
    wrong: 'The account name or the password is wrong.',
    disabled: 'This account is disabled.',
    blocked: 'Too many sign-ins have failed. Try again in half an hour, or restart the sandbox.',
  },
  unknownClient: {
    title: 'Unknown client',
    text: 'The sandbox does not know this OAuth client. It forgets its clients when it stops. Go back to the gateway, and sign in again from there.',
  },
};

export const WORDS = { nl, en };
export type Language = keyof typeof WORDS;
export type SignInProblem = keyof typeof nl.problems;

/** Dutch, unless the browser would rather have English. */
export function preferredLanguage(acceptLanguage = ''): Language {
  const [best] = acceptLanguage
    .split(',')
    .filter((range) => /^\s*(nl|en)\b/i.test(range))
    .map((range) => ({ range, weight: Number(/;\s*q=([\d.]+)/i.exec(range)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return best && /^\s*en/i.test(best.range) ? 'en' : 'nl';
}
