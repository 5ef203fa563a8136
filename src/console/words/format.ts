import { locale, say } from './language.js';

const dates = (options: Intl.DateTimeFormatOptions) => {
  const format = new Intl.DateTimeFormat(locale, options);
  return (at: string) => format.format(new Date(at));
};

export const day = dates({ dateStyle: 'long' });
export const time = dates({ timeStyle: 'short' });
export const moment = dates({ dateStyle: 'long', timeStyle: 'short' });
export const month = dates({ month: 'long', year: 'numeric', timeZone: 'UTC' });
export const shortMonth = dates({ month: 'short', timeZone: 'UTC' });

export const number = (value: number) => value.toLocaleString(locale, { maximumFractionDigits: 1 });
export const listOf = (items: readonly string[]) => new Intl.ListFormat(locale).format(items);

type Noun = [one: string, more: string];

export const counted = (count: number, nl: Noun, en: Noun) => `${number(count)} ${say(nl, en)[count === 1 ? 0 : 1]}`;

export const organisationCount = (count: number) =>
  counted(count, ['organisatie', 'organisaties'], ['organisation', 'organisations']);
export const peopleCount = (count: number) => counted(count, ['persoon', 'personen'], ['person', 'people']);
export const registrationCount = (count: number) =>
  counted(count, ['aanmelding', 'aanmeldingen'], ['registration', 'registrations']);
