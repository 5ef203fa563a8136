/** Finds every organisation of a command, and what the gateway would refuse, before the first one is changed. */
import type { OrgsyncClient } from '../../client/index.js';
import { CODE_NAMES, CODES, shares } from '../../domain/sameness.js';
import { isUuid } from '../../domain/text.js';
import { readDetails, type Details } from './organisation-details.js';
import { OrganisationFinder, type Refusal } from './organisation-finder.js';
import { printable } from '../printable.js';
import { titleOf } from '../sync-lines.js';

export type Target = 'ACTIEF' | 'INACTIEF';

export async function chooseOrganisations(client: OrgsyncClient, typed: string[], status: Target) {
  const finder = new OrganisationFinder(client);
  const unquoted = await unquotedName(finder, typed);
  if (unquoted) return { chosen: [], refusals: [unquoted] };

  const chosen: Details[] = [];
  const refusals: Refusal[] = [];
  for (const given of typed) {
    const id = await finder.find(given);
    if (typeof id !== 'string') refusals.push(id);
    else if (!chosen.some((earlier) => earlier.id === id)) {
      const organisation = await readDetails(client, id);
      const message = organisation
        ? (notAdopted(organisation) ??
          (await merged(client, organisation)) ??
          (status === 'ACTIEF' ? await sharedCode(finder, organisation, chosen) : null))
        : await whyMissing(finder, id, status);
      if (message) refusals.push({ given, message, candidates: [] });
      else if (organisation) chosen.push(organisation);
    }
  }
  return { chosen, refusals };
}

/** Without quotes, `Acme Noord` would stand for Acme and for Noord. */
export async function unquotedName(finder: OrganisationFinder, typed: string[]): Promise<Refusal | null> {
  if (typed.length < 2 || typed.some(isUuid)) return null;
  const given = typed.join(' ');
  const { organisation, candidates } = await finder.match(given);
  if (!organisation && candidates.length === 0) return null;
  const message = `Together, these words are one organisation's name. Put it in quotes: "${printable(given)}". For several organisations, give their ids.`;
  return { given, message, candidates: organisation ? [organisation] : candidates };
}

async function whyMissing(finder: OrganisationFinder, id: string, status: Target): Promise<string> {
  const deleted = await finder.deleted(id);
  if (!deleted) return `There is no organisation with id ${id}. Search with \`orgsync list WORDS\`.`;
  return status === 'ACTIEF'
    ? `${titleOf(deleted)} is deleted. An administrator brings it back with restoreOrganisation, in GraphiQL.`
    : `${titleOf(deleted)} is deleted, and so switched off already.`;
}

function notAdopted(organisation: Details): string | null {
  if (!organisation.sync?.problems.some(({ code }) => code === 'NOT_ADOPTED')) return null;
  const { id } = organisation;
  return `${titleOf(organisation)} was there before the gateway, which leaves it alone. Read \`orgsync adopt ${id} --dry-run\`, and adopt it first.`;
}

async function merged(client: OrgsyncClient, organisation: Details): Promise<string | null> {
  const target = organisation.status === 'INACTIEF' && (await client.relations(organisation.id))?.mergedInto;
  return target ? `${titleOf(organisation)} was merged into ${titleOf(target)}, and takes no more changes.` : null;
}

async function sharedCode(finder: OrganisationFinder, organisation: Details, chosen: Details[]) {
  if (organisation.active) return null;
  for (const code of CODES.filter((one) => organisation[one] !== null)) {
    const active = (await finder.everything()).filter((other) => other.active);
    const holder = [...active, ...chosen].find((other) => shares(code, organisation, other));
    if (!holder) continue;
    const why = holder.active ? 'is active' : 'you gave too';
    return `${titleOf(organisation)} has the ${CODE_NAMES[code]} of ${titleOf(holder)}, which ${why}. Only one of them can be active.`;
  }
  return null;
}
