import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

type Query = (statement: string) => Promise<unknown[]>;

const EVERY_TABLE = `
  select format('%I.%I', schemaname, tablename) as name from pg_tables
  where schemaname not in ('pg_catalog', 'information_schema')`;

/** Every row of every table, as `table: row`. */
export async function allRows(query: Query): Promise<string[]> {
  const tables = (await query(EVERY_TABLE)) as { name: string }[];
  const selects = tables.map(({ name }) => `select '${name}: ' || row::text as text from ${name} row`);
  return ((await query(selects.join(' union all '))) as { text: string }[]).map(({ text }) => text);
}

/** Every file of the mail folder, without the line breaks that its encoding added. */
export async function allMail(dataDir: string): Promise<string[]> {
  const folder = join(dataDir, 'mail');
  const names = await readdir(folder).catch((): string[] => []);
  return Promise.all(
    names.map(async (name) => `${name}: ${await readFile(join(folder, name), 'utf8')}`.replaceAll('=\r\n', '')),
  );
}

export const naming = (texts: string[], terms: string[]) =>
  texts.filter((text) => terms.some((term) => text.toLowerCase().includes(term.toLowerCase())));
