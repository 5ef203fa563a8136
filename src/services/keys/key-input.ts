import type { ApiKeyAccess } from '../../domain/api-keys.js';
import { userError } from '../../domain/errors.js';
import { cleanText } from '../input/normalise.js';

export interface RawApiKey {
  name: string;
  access: ApiKeyAccess;
  organisationId?: string | null;
  expiresAt?: Date | null;
}

const MAX_NAME = 100;
const LAST_YEAR = 9999;

const badName = () =>
  userError('INVALID', ['name'], {
    en: `Give the key a name of one line, with at most ${MAX_NAME} characters.`,
    nl: `Geef de sleutel een naam van één regel, met maximaal ${MAX_NAME} tekens.`,
  });

const writesEverywhere = () =>
  userError('INVALID', ['access'], {
    en: 'A key for the whole catalogue can only read. To let it write, give an organisationId.',
    nl: 'Een sleutel voor de hele catalogus kan alleen lezen. Kies een organisatie als hij ook moet wijzigen.',
  });

const badExpiry = () =>
  userError('INVALID', ['expiresAt'], {
    en: `expiresAt must be in the future, and no later than the year ${LAST_YEAR} in UTC.`,
    nl: `Kies een einddatum in de toekomst, uiterlijk in het jaar ${LAST_YEAR}.`,
  });

export function readKeyInput({ name: given, access, organisationId = null, expiresAt: until }: RawApiKey, now: Date) {
  const name = cleanText(given)?.toWellFormed() ?? '';
  const expiresAt = until ?? new Date(new Date(now).setUTCFullYear(now.getUTCFullYear() + 1));
  const errors = [
    (name === '' || [...name].length > MAX_NAME || /[\p{Cc}\p{Zl}\p{Zp}]/u.test(name)) && badName(),
    access === 'WRITE' && organisationId === null && writesEverywhere(),
    (expiresAt <= now || expiresAt.getUTCFullYear() > LAST_YEAR) && badExpiry(),
  ];
  return { fields: { name, access, expiresAt }, errors: errors.filter((error) => error !== false) };
}
