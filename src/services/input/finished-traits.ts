import type { PublicTraits } from '../../domain/duplicate-hints.js';
import { organisationPatch } from './normalise.js';
import { mistakesIn, OrganisationRules } from './rules.js';

/** Beyond any valid value, so that a longer one costs no normalising. */
const MAX_LENGTH = 1_000;

/** Of a form that is being filled in, the values that a registration would take. Half a code is not another code. */
export function finishedTraits({ naam, kvkNummer, cbsCode, website }: PublicTraits): PublicTraits {
  const bounded = (text?: string | null) => (text && text.length <= MAX_LENGTH ? text : null);
  const traits = organisationPatch({
    naam: bounded(naam),
    kvkNummer: bounded(kvkNummer),
    // Normalising would make 0036 of the start of 0363.
    cbsCode: /\d{4}/.test(bounded(cbsCode) ?? '') ? cbsCode : null,
    website: bounded(website),
  });
  const invalid = mistakesIn(OrganisationRules, traits).flatMap(({ field }) => field ?? []);
  return Object.fromEntries(Object.entries(traits).filter(([name]) => !invalid.includes(name)));
}
