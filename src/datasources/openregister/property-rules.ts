/**
 * What OpenRegister refuses of one value while its schema has `hardValidation`. Only what 0.2.11 and 1.0.1 both refuse
 * is here: a keyword that is not listed, or that PHP might read differently, is left for the server to judge.
 */
import { isIPv4, isIPv6 } from 'node:net';
import { createContext, Script } from 'node:vm';
import { formatInDutch, mustBeOfType } from '../../domain/dutch-words.js';
import { canonical, isEmpty, same } from '../../domain/json.js';
import { isUuid } from '../../domain/text.js';
import type { Wording } from '../../domain/wording.js';
import type { Property } from './definitions.api.js';

const MAX_MATCH_MS = 50;

const isMap = (value: unknown): value is Property =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const TYPES = new Map<unknown, (value: unknown) => boolean>([
  ['string', (value) => typeof value === 'string'],
  ['number', (value) => typeof value === 'number'],
  ['integer', Number.isInteger],
  ['boolean', (value) => typeof value === 'boolean'],
  // PHP reads {} as an empty list.
  ['array', (value) => Array.isArray(value) || same(value, {})],
  ['object', isMap],
]);

/** Each takes at least what the server takes. Dates are absent, since 1.0.1 rewrites them first. */
const FORMATS = new Map<unknown, (text: string) => boolean>([
  ['email', (text) => /^\p{ASCII}+$/u.test(text) && text.includes('@')],
  ['uri', (text) => /^[^:/?#]+:/.test(text)],
  ['uuid', (text) => isUuid(text.trimEnd())],
  ['ipv4', isIPv4],
  ['ipv6', isIPv6],
]);

export const isOfType = (value: unknown, type: unknown) => TYPES.get(type)?.(value) ?? true;

/** The keywords of a property that reach the validator. PHP drops those that it finds empty, also `minimum: 0`. */
export const enforcedOf = (definition: Property): Property =>
  Object.fromEntries(Object.entries(definition).filter(([, value]) => value && value !== '0' && !isEmpty(value)));

/** The first rule that a value breaks, in words that follow its name. */
export function brokenRule(value: unknown, rules: Property): Wording | undefined {
  if (rules.$ref) return undefined;
  if (!isOfType(value, rules.type))
    return { en: `must be of type ${String(rules.type)}`, nl: mustBeOfType(rules.type) };
  if (rules.type === 'array' || Array.isArray(value)) return brokenByList(Object.values(value ?? []), rules);
  if (Array.isArray(rules.enum) && rules.enum.length > 0 && !rules.enum.some((word) => same(word, value))) {
    const words = rules.enum.map((word) => JSON.stringify(word)).join(', ');
    return { en: `must be one of ${words}`, nl: `moet een van deze waarden hebben: ${words}` };
  }
  if ('const' in rules && !same(rules.const, value))
    return { en: `must be ${JSON.stringify(rules.const)}`, nl: `moet ${JSON.stringify(rules.const)} zijn` };
  if (typeof value === 'string') return brokenByText(value, rules);
  if (typeof value === 'number') return brokenByNumber(value, rules);
  return isMap(value) ? brokenByParts(value, rules) : undefined;
}

/** Every comparison with NaN is false, so a bound that is no number refuses nothing. */
const bound = (value: unknown) => (typeof value === 'number' ? value : NaN);

function brokenByText(text: string, { minLength, maxLength, format, pattern }: Property) {
  const { length } = [...text];
  if (length < bound(minLength)) {
    return {
      en: `must have at least ${bound(minLength)} characters`,
      nl: `moet minimaal ${bound(minLength)} tekens hebben`,
    };
  }
  if (length > bound(maxLength)) {
    return {
      en: `can have at most ${bound(maxLength)} characters`,
      nl: `mag maximaal ${bound(maxLength)} tekens hebben`,
    };
  }
  if (FORMATS.get(format)?.(text) === false)
    return { en: `must have the format ${String(format)}`, nl: `moet ${formatInDutch(format)} zijn` };
  return typeof pattern === 'string' && isMismatch(text, pattern)
    ? { en: `must match ${pattern}`, nl: `heeft niet de vorm die het register vraagt: ${pattern}` }
    : undefined;
}

function brokenByNumber(number: number, { minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Property) {
  if (number < bound(minimum))
    return { en: `must be at least ${bound(minimum)}`, nl: `moet minimaal ${bound(minimum)} zijn` };
  if (number > bound(maximum))
    return { en: `can be at most ${bound(maximum)}`, nl: `mag maximaal ${bound(maximum)} zijn` };
  if (number <= bound(exclusiveMinimum)) {
    return {
      en: `must be more than ${bound(exclusiveMinimum)}`,
      nl: `moet groter zijn dan ${bound(exclusiveMinimum)}`,
    };
  }
  return number >= bound(exclusiveMaximum)
    ? { en: `must be less than ${bound(exclusiveMaximum)}`, nl: `moet kleiner zijn dan ${bound(exclusiveMaximum)}` }
    : undefined;
}

const values = (count: number) => `${count} ${count === 1 ? 'waarde' : 'waarden'}`;

function brokenByList(list: unknown[], { minItems, maxItems, uniqueItems, items, enum: words }: Property) {
  if (list.length < bound(minItems))
    return { en: `must have at least ${bound(minItems)} items`, nl: `moet minimaal ${values(bound(minItems))} hebben` };
  if (list.length > bound(maxItems))
    return { en: `can have at most ${bound(maxItems)} items`, nl: `mag maximaal ${values(bound(maxItems))} hebben` };
  if (uniqueItems === true && new Set(list.map(canonical)).size < list.length)
    return { en: 'cannot hold an item twice', nl: 'mag niet twee keer dezelfde waarde hebben' };
  const itemRules: Property = { enum: words, ...(isMap(items) && items) };
  // The server puts rules of its own in place of those for items that are objects.
  if (itemRules.type === 'object') return undefined;
  for (const item of list) {
    const broken = brokenRule(item, itemRules);
    if (broken) return { en: `has an item that ${broken.en}`, nl: `heeft een waarde die niet klopt. Die ${broken.nl}` };
  }
  return undefined;
}

function brokenByParts(value: Property, { properties }: Property) {
  for (const [name, rules] of Object.entries(isMap(properties) ? properties : {})) {
    if (!isMap(rules)) continue;
    if (Object.hasOwn(value, name)) {
      const broken = isMap(value[name]) ? undefined : brokenRule(value[name], rules);
      if (broken) {
        return {
          en: `has a part ${name} that ${broken.en}`,
          nl: `heeft een onderdeel "${name}" dat niet klopt. Dat ${broken.nl}`,
        };
      }
    } else if (rules.required === true && !('default' in rules))
      return { en: `must have a part ${name}`, nl: `moet een onderdeel "${name}" hebben` };
  }
  return undefined;
}

const matching = createContext({ text: '', pattern: '' });
const MATCH = new Script('new RegExp(pattern, "u").test(text)');

/** Anyone can send the text, so a pattern that backtracks without end is cut off. */
function isMismatch(text: string, pattern: string): boolean {
  // Beyond ASCII, PHP's \d, \w and \b take more than JavaScript's.
  if (/\P{ASCII}|\r/u.test(text) && /\\[dswb]|\./i.test(pattern)) return false;
  try {
    return MATCH.runInContext(Object.assign(matching, { text, pattern }), { timeout: MAX_MATCH_MS }) === false;
  } catch (error) {
    // PHP gives up on those too, and refuses. Any other error is a pattern that only PHP can read.
    return (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
  }
}
