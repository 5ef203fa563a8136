import { DuplicatesDocument, type DuplicatesQuery } from '../client/index.js';
import { CODE_NAMES } from '../domain/sameness.js';
import { refuseKey, withGateway } from './gateway-connection.js';
import { printable } from './printable.js';
import { counted, printReport, table } from './terminal-output.js';

type Duplicate = NonNullable<DuplicatesQuery['duplicates']>[number];

const SHARED: Record<string, string> = { ...CODE_NAMES, naam: 'name', email: 'address' };

export async function duplicates({ json }: { json?: boolean }): Promise<void> {
  const { duplicates: found } = await withGateway((client, signIn) => {
    refuseKey(signIn, 'see what is listed twice');
    return client.request(DuplicatesDocument, {});
  });
  if (!found) throw new Error('Only administrators can see what is listed twice. Give one in ORGSYNC_USER.');
  printReport({ count: found.length, duplicates: found }, json, ({ count }) => [
    ...found.flatMap(linesOf),
    count === 0
      ? 'Nothing is listed twice.'
      : `${counted(count, 'thing')} listed twice. The manual has the remedies, in docs/operations.md.`,
  ]);
}

function linesOf({ field, key, organisations, users }: Duplicate): string[] {
  return [
    `The same ${SHARED[field] ?? field}, ${printable(key, 320)}:`,
    ...table([
      ...organisations.map(({ id, status, naam }) => [`  ${id}`, status, printable(naam)]),
      ...users.map(({ username, lastLogin, organisations: theirs }) => [
        `  ${printable(username, 64)}`,
        lastLogin ? `last used ${lastLogin.slice(0, 10)}` : 'never used',
        printable(theirs.map(({ naam }) => naam).join(', ')),
      ]),
    ]),
  ];
}
