import { spawn } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { openTestDatabase } from '../support/database/database.js';
import { freePort } from '../support/free-port.js';

export const PASSWORD = 'pooler-secret';

export interface PgBouncer {
  /** Of an empty database behind it. */
  url: string;
  close(): Promise<void>;
}

/** On loopback, in front of TEST_DATABASE_URL. Apart from `settings`, it has PgBouncer's defaults. */
export async function startPgBouncer(settings: Record<string, string> = {}): Promise<PgBouncer> {
  const database = await openTestDatabase('server');
  const { hostname, port: serverPort, username, password, pathname } = new URL(database.settings.DATABASE_URL!);
  const [port, folder] = await Promise.all([freePort(), mkdtemp(join(tmpdir(), 'orgsync-pgbouncer-'))]);
  const target = { host: hostname, port: serverPort, user: username, password, dbname: pathname.slice(1) };
  const own = { listen_addr: '127.0.0.1', listen_port: port, unix_socket_dir: '', auth_file: 'users', ...settings };
  const ini = [
    '[databases]',
    `orgsync = ${Object.entries(target)
      .flatMap(([name, value]) => (value ? `${name}='${decodeURIComponent(value)}'` : []))
      .join(' ')}`,
    '[pgbouncer]',
    ...Object.entries(own).map(([name, value]) => `${name} = ${value}`),
  ];
  await writeFile(join(folder, 'pgbouncer.ini'), ini.join('\n'));
  await writeFile(join(folder, 'users'), `"gateway" "${PASSWORD}"\n`);

  // It refuses to run as root, and Debian keeps it off other users' PATH.
  const user = process.getuid?.() === 0 ? ['--user=nobody'] : [];
  const env = { PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const child = spawn('pgbouncer', [...user, 'pgbouncer.ini'], { cwd: folder, env });
  const ended = new Promise((resolve) => child.on('close', resolve));
  const close = async () => {
    // On SIGTERM, newer versions wait for their clients.
    child.kill('SIGKILL');
    await ended;
    await Promise.all([database.remove(), rm(folder, { recursive: true })]);
  };
  try {
    await new Promise<void>((resolve, reject) => {
      let log = '';
      child.stderr.on('data', (text) => (log += text).includes('process up') && resolve());
      child.on('error', (cause) => reject(new Error('These tests need pgbouncer. Install it.', { cause })));
      child.on('close', () => reject(new Error(`PgBouncer did not start: ${log}`)));
    });
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `postgres://gateway:${PASSWORD}@127.0.0.1:${port}/orgsync`, close };
}
