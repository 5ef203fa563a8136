/** An empty, migrated embedded database, made by the build. Unpacking it is much quicker than making one. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';

const THIS_FILE = fileURLToPath(import.meta.url);
const STORE = dirname(THIS_FILE);
/** In one piece, so that zlib has none to join. */
const ROOM_FOR_ALL = 32 * 2 ** 20;

/** Named after the code that decides what is in it, so that one from other code is not found. pg-boss upgrades its own. */
export function templatePath(): string {
  const extension = extname(THIS_FILE);
  const migrations = readdirSync(join(STORE, 'migrations')).filter((name) => name.endsWith(extension));
  const decidedBy = [
    createRequire(import.meta.url).resolve('@electric-sql/pglite'),
    THIS_FILE,
    join(STORE, `jobs${extension}`),
    ...migrations.sort().map((name) => join(STORE, 'migrations', name)),
  ];
  const hash = createHash('sha256');
  for (const file of decidedBy) hash.update(readFileSync(file));
  return join(STORE, 'template', `${hash.digest('hex').slice(0, 16)}.zip.gz`);
}

/** One file, since npm leaves out empty folders. zlib does the compressing: it is quicker, and has a checksum. */
export function packTemplate(data: string, template: string): void {
  const entries = readdirSync(data, { recursive: true, encoding: 'utf8' }).map((path): [string, Uint8Array] => {
    const name = path.replaceAll(sep, '/');
    const file = join(data, path);
    return statSync(file).isDirectory() ? [`${name}/`, new Uint8Array()] : [name, readFileSync(file)];
  });
  mkdirSync(dirname(template), { recursive: true });
  writeFileSync(`${template}.new`, gzipSync(zipSync(Object.fromEntries(entries), { level: 0 })));
  renameSync(`${template}.new`, template);
}

export function unpackTemplate(template: string, data: string): void {
  mkdirSync(data, { mode: 0o700 });
  const zip = gunzipSync(readFileSync(template), { chunkSize: ROOM_FOR_ALL });
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    if (name.endsWith('/')) mkdirSync(join(data, name), { mode: 0o700 });
    else writeFileSync(join(data, name), bytes, { mode: 0o600 });
  }
}
