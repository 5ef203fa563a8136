import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SettingError } from '../../domain/errors.js';

const LONGEST_SOCKET_PATH = 100;

/**
 * Keeps a second process out of a folder. The lock is a listening socket, so it ends with its process, however
 * that ends. A name in the kernel settles simultaneous starts; a file in the folder is seen from other containers.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const path = await realpath(folder);
  const name = `orgsync-${createHash('sha256').update(path).digest('hex').slice(0, 24)}`;
  const inFolder = join(path, 'lock');
  const file = Buffer.byteLength(inFolder) <= LONGEST_SOCKET_PATH ? inFolder : join(tmpdir(), name);

  const servers: Server[] = [];
  const unlock = async () => void (await Promise.all(servers.map((server) => once(server.close(), 'close'))));
  try {
    if (process.platform === 'win32') {
      servers.push(await listen(`\\\\.\\pipe\\${name}`));
    } else {
      if (process.platform === 'linux') servers.push(await listen(`\0${name}`));
      if (!(await answers(file))) await rm(file, { force: true });
      servers.push(await listen(file));
    }
    return unlock;
  } catch (error) {
    await unlock();
    const { code } = error as NodeJS.ErrnoException;
    throw new SettingError(
      code === 'EADDRINUSE'
        ? `DATA_DIR: another orgsync process uses ${folder}. Stop it, or set DATABASE_URL to run several.`
        : `DATA_DIR: ${folder} cannot be locked (${code}). Use a local disk, or set DATABASE_URL.`,
    );
  }
}

async function listen(address: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(address), 'listening');
  return server;
}

function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
