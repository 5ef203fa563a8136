/** The language is fixed for as long as the page lives: the link to the other one loads the page anew. */
type Language = 'nl' | 'en';

const STORED_AS = 'orgsync.language';

function chosenLanguage(): Language {
  const asked = new URLSearchParams(location.search).get('lang')?.toLowerCase();
  const valid = asked === 'nl' || asked === 'en' ? asked : undefined;
  try {
    if (valid) localStorage.setItem(STORED_AS, valid);
    return localStorage.getItem(STORED_AS) === 'en' ? 'en' : 'nl';
  } catch {
    // A browser can refuse storage.
    return valid ?? 'nl';
  }
}

export const language = chosenLanguage();

/** Every text of the console goes through here, so one that lacks a language does not compile. */
export const say = <Text>(nl: Text, en: Text): Text => (language === 'nl' ? nl : en);

export const apiLanguage = say<'NL' | 'EN'>('NL', 'EN');
export const locale = say('nl-NL', 'en-GB');
