export const withoutAccents = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '');

/** The form in which names are searched and sorted. */
export const folded = (text: string) =>
  withoutAccents(text.toWellFormed())
    .toLowerCase()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

export const isUuid = (text: string) => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);

/** `gr316` becomes `GR0316`, `34` becomes `0034`; anything else is left for validation to judge. */
export function asCbsCode(text: string): string {
  const [, prefix = '', digits] = /^([a-z]{2})?(\d{1,4})$/i.exec(text) ?? [];
  return digits ? prefix.toUpperCase() + digits.padStart(4, '0') : text;
}
