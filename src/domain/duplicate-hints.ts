import type { OrganisationFields } from './catalogue.js';
import { unique } from './lists.js';
import { approvedContacts, isDeleted, organisationFields } from './record-state.js';
import type { OrganisationRecord } from './records.js';
import { addressOf, CODES, keyOf, nameKey, partsOf } from './sameness.js';

/** What makes two organisations look alike. The keys are stored, so a change here needs a migration. */

export const HINT_REASONS = ['kvkNummer', 'cbsCode', 'naam', 'website', 'email'] as const;
export type HintReason = (typeof HINT_REASONS)[number];

/** The most hints for one key. A host or a domain that more share than this is a provider's, and says nothing. */
export const MAX_SHARING = 10;

/** As `nameKey` spells them. */
const LEGAL_FORM_BEFORE =
  /^(?:(?:de )?gemeente|stichting|vereniging|cooperatie|(?:gemeenschappelijke )?regeling|gr|openbaar lichaam) /;
const LEGAL_FORM_AFTER = / (?:bv|nv|vof|cv|ua|bvba|gmbh|ltd|inc|llc)$/;

const PUBLIC_MAIL = new Set(
  `gmail.com googlemail.com outlook.com outlook.nl outlook.be hotmail.com hotmail.nl hotmail.be live.com live.nl live.be
  msn.com yahoo.com yahoo.nl ymail.com icloud.com me.com mac.com aol.com gmx.com gmx.net gmx.de mail.com proton.me
  protonmail.com pm.me tutanota.com tuta.io fastmail.com zoho.com ziggo.nl kpnmail.nl kpnplanet.nl planet.nl hetnet.nl
  home.nl casema.nl chello.nl upcmail.nl quicknet.nl xs4all.nl online.nl telfort.nl tele2.nl zonnet.nl caiway.nl
  solcon.nl zeelandnet.nl freedom.nl telenet.be skynet.be`.split(/\s+/),
);

/** These give each customer a path, and no host. */
const PLATFORMS = /(?:^|\.)(?:linkedin|facebook|instagram|twitter|x|youtube|github|gitlab|google)\.com$/;

const coreName = (name: string) =>
  nameKey(name).replace(LEGAL_FORM_BEFORE, '').replace(LEGAL_FORM_AFTER, '').replaceAll(' ', '');

/** `Afvalbeheer Groningen (ARCG)` also goes by either part. Other words in brackets, such as a place, name no body. */
function namesIn(name: string): string[] {
  const [, before = '', inBrackets = ''] = /^([^(]*)\(([^()]*)\)\s*$/.exec(name) ?? [];
  return [name, before, /^[A-Z]{3,}$/.test(inBrackets) ? inBrackets : ''];
}

function hostOf(website: string | null): string | null {
  const url = (website ?? '').trim().replace(/^(?:https?:\/\/)?/i, 'https://');
  const host = URL.parse(url)?.hostname.replace(/^www\.|\.$/g, '') ?? '';
  return host.includes('.') && !PLATFORMS.test(host) ? host : null;
}

function domainOf(email: string | null | undefined): string | null {
  const [, domain] = partsOf(addressOf(email) ?? '');
  return PUBLIC_MAIL.has(domain) ? null : domain;
}

/** What anyone may read of an organisation that they can see. */
export type PublicTraits = Partial<Pick<OrganisationFields, 'naam' | 'kvkNummer' | 'cbsCode' | 'website'>>;

/** Each as `reason:value`. Of its people only the first counts: a consultant is a contact of many. */
export function hintKeys(record: OrganisationRecord): string[] {
  if (isDeleted(record) || record.merge) return [];
  const fields = organisationFields(record);
  return keysOf(fields, [fields.email, approvedContacts(record)[0]?.approved?.address]);
}

/** Without e-mail domains, whose keys would tell where an organisation's first contact has their mail. */
export const publicHintKeys = (traits: PublicTraits) => keysOf(traits, []);

function keysOf(fields: PublicTraits, addresses: (string | null | undefined)[]): string[] {
  const values: [HintReason, string | null][] = [
    ['kvkNummer', keyOf(fields, 'kvkNummer')],
    ['cbsCode', keyOf(fields, 'cbsCode')],
    ...namesIn(fields.naam ?? '').map((name): [HintReason, string] => ['naam', coreName(name)]),
    ['website', hostOf(fields.website ?? null)],
    ...addresses.map((address): [HintReason, string | null] => ['email', domainOf(address)]),
  ];
  return unique(values.flatMap(([reason, value]) => (value ? `${reason}:${value}` : [])));
}

/** Another organisation that has one of these keys too, with its codes. */
export interface SharedKey {
  key: string;
  otherId: string;
  hasOtherCode: boolean;
}

export interface Hint {
  organisationId: string;
  reasons: HintReason[];
}

/** Two bodies can be called Bergen, and a joint body often has its site and its mail at one of its members. */
const outweighsOtherCode = (reasons: HintReason[]) =>
  CODES.some((code) => reasons.includes(code)) || (reasons.includes('naam') && reasons.length > 1);

/** The likeliest first. `shared` holds one more than MAX_SHARING for a key that more have. */
export function hintsFrom(shared: SharedKey[]): Hint[] {
  const reasonOf = (key: string) => key.slice(0, key.indexOf(':'));
  const isCommon = (key: string) =>
    ['website', 'email'].includes(reasonOf(key)) && shared.filter((one) => one.key === key).length > MAX_SHARING;
  const telling = shared.filter(({ key }) => !isCommon(key));
  const hints = unique(telling.map(({ otherId }) => otherId)).flatMap((organisationId) => {
    const matches = telling.filter(({ otherId }) => otherId === organisationId);
    const reasons = HINT_REASONS.filter((reason) => matches.some(({ key }) => reasonOf(key) === reason));
    return matches[0]?.hasOtherCode && !outweighsOtherCode(reasons) ? [] : { organisationId, reasons };
  });
  const rank = ({ reasons }: Hint) => reasons.reduce((sum, reason) => sum + 2 ** -HINT_REASONS.indexOf(reason), 0);
  return hints.sort((a, b) => rank(b) - rank(a)).slice(0, MAX_SHARING);
}
