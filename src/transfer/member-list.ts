/** The members of a joint body in one cell. */
import { CellError } from './spreadsheet-cell.js';

const SEPARATOR = /[;|\r\n]/;
const NUMBERS = /^\d[\d.,]*$/;
/** A CBS code, or a KvK number, which may have lost its zero. */
const WHOLE_CODE = /^(?:\d{4}|\d{7,8})$/;

export const writeMembers = (ids: string[]) => ids.join('; ');

/** Names hold commas, so those separate only where nothing else does. */
export function parseMembers(text: string): string[] | undefined {
  const members = text
    .split(SEPARATOR.test(text) ? SEPARATOR : ',')
    .map((member) => member.trim())
    .filter(Boolean);
  // 14 may be a count, and a spreadsheet makes 358,12 of 0358,1200. Each would pass for a municipality's code.
  if (NUMBERS.test(text) && !members.every((member) => WHOLE_CODE.test(member))) {
    const cell = text.slice(0, 60);
    throw new CellError({
      en: `"${cell}" may be a count, or codes that a spreadsheet took for a number. Write codes like GM0358; GM0014.`,
      nl: `"${cell}" kan een aantal zijn, of codes waar een spreadsheet een getal van maakte. Schrijf codes als GM0358; GM0014.`,
    });
  }
  return members.length > 0 ? members : undefined;
}
