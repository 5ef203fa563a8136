/** What each field may hold. The rules run on normalised input, whichever way it came in. */
import { isURL, ValidateBy, validateSync } from 'class-validator';
import type { Extra } from '../../domain/catalogue.js';
import { sentence, theField } from '../../domain/dutch-words.js';
import { userError, type UserError, type UserErrorCode } from '../../domain/errors.js';
import { addressOf } from '../../domain/sameness.js';
import type { Wording } from '../../domain/wording.js';
import { isPhoneNumber } from './phone-number.js';
import { isPostcode } from './postcode.js';

const MAX_EXTRA_DEPTH = 16;

/** `$property` in a message stands for the field. */
const Holds = <Value>(name: string, holds: (value: Value) => boolean, { en, nl }: Wording, code?: UserErrorCode) =>
  ValidateBy({ name, validator: { validate: (value: Value) => holds(value) } }, { message: en, context: { code, nl } });

/** In code points, as the databases count. */
const AtMost = (length: number) =>
  Holds(
    'length',
    (text: string) => text.length <= length || [...text].length <= length,
    { en: `$property can have at most ${length} characters.`, nl: `$property mag maximaal ${length} tekens hebben.` },
    'LIMIT_EXCEEDED',
  );

const isPlain = (text: string) => text.isWellFormed() && !/[^\P{Cc}\n\t]/u.test(text);

function isPlainJson(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return value.isWellFormed() && !value.includes('\0');
  if (typeof value !== 'object' || value === null) return true;
  return (
    depth < MAX_EXTRA_DEPTH &&
    Object.entries(value).every((entry) => entry.every((part) => isPlainJson(part, depth + 1)))
  );
}

const isWebAddress = (text: string) =>
  isURL(text, {
    protocols: ['https', 'http'],
    require_protocol: true,
    disallow_auth: true,
    allow_underscores: true,
    allow_trailing_dot: true,
  });

const Text = () =>
  Holds('text', isPlain, {
    en: '$property cannot hold control characters.',
    nl: '$property bevat onzichtbare tekens. Typ de tekst opnieuw.',
  });
const Line = () =>
  Holds('line', (text: string) => isPlain(text) && !/[\n\u2028\u2029]/.test(text), {
    en: '$property must be one line of text.',
    nl: '$property moet één regel gewone tekst zijn. Typ de tekst opnieuw.',
  });
const Address = () =>
  Holds('address', (text: string) => addressOf(text) !== null, {
    en: '$property is not an e-mail address.',
    nl: 'Vul een geldig e-mailadres in, zoals naam@voorbeeld.nl.',
  });
const Phone = () =>
  Holds('phone', isPhoneNumber, {
    en: '$property is not a telephone number.',
    nl: 'Vul een geldig telefoonnummer in, zoals 020 123 4567.',
  });
const Postcode = () =>
  Holds('postcode', isPostcode, {
    en: '$property is not a postcode, such as 1234 AB.',
    nl: 'Vul een geldige postcode in, zoals 1234 AB.',
  });
const WebAddress = () =>
  Holds('url', isWebAddress, {
    en: '$property is not a web address.',
    nl: 'Vul een geldig webadres in, zoals https://www.voorbeeld.nl.',
  });
const KvkNumber = () =>
  Holds('kvk', (text: string) => /^\d{8}$/.test(text), {
    en: '$property must have 8 digits.',
    nl: 'Vul een KvK-nummer van 8 cijfers in.',
  });
const CbsCode = () =>
  Holds('cbs', (text: string) => /^([A-Z]{2})?\d{4}$/.test(text), {
    en: '$property must be a code such as 0363 or GR0316.',
    nl: 'Vul een geldige CBS-code in, zoals 0363 of GR0316.',
  });
const Json = () =>
  Holds('json', isPlainJson, {
    en: `$property cannot hold NUL or broken characters, or nest more than ${MAX_EXTRA_DEPTH} deep.`,
    nl: `De extra gegevens bevatten ongeldige tekens, of hebben meer dan ${MAX_EXTRA_DEPTH} niveaus. Pas ze aan.`,
  });

class ExtraRules {
  @Json() extra?: Extra;
}

export class OrganisationRules extends ExtraRules {
  @Line() @AtMost(255) naam?: string;

  @Line() @AtMost(500) @WebAddress() website?: string;

  @Address() email?: string;
  @Phone() telefoon?: string;
  @Text() @AtMost(255) adres?: string;
  @Postcode() postcode?: string;
  @Line() @AtMost(255) plaats?: string;
  @KvkNumber() kvkNummer?: string;
  @CbsCode() cbsCode?: string;
  @Text() @AtMost(10_000) beschrijving?: string;
}

export class ContactRules extends ExtraRules {
  @Line() @AtMost(255) voornaam?: string;
  @Line() @AtMost(255) tussenvoegsel?: string;
  @Line() @AtMost(255) achternaam?: string;
  @Address() email?: string;
  @Phone() telefoon?: string;
  @Line() @AtMost(255) functie?: string;
}

export class ArgumentRules {
  @Text() @AtMost(1_000) reason?: string;
  @Text() @AtMost(1_000) message?: string;
  @Text() @AtMost(255) idempotencyKey?: string;
}

/** One mistake for each field that has any. */
export function mistakesIn(Rules: new () => object, values: object): UserError[] {
  const failures = validateSync(Object.assign(new Rules(), values), { skipMissingProperties: true });
  return failures.map(({ property, constraints = {}, contexts }) => {
    const [name = '', message = ''] = constraints.length
      ? ['length', constraints.length]
      : (Object.entries(constraints)[0] ?? []);
    const { code = 'INVALID', nl } = contexts?.[name] as { code?: UserErrorCode; nl: string };
    return userError(code, [property], { en: message, nl: sentence(nl.replace('$property', theField(property))) });
  });
}
