import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import pg from 'pg';
import { median, timed } from './report.js';

/** How PostgreSQL ends a reply while a transaction is open. */
const READY_IN_TRANSACTION = Buffer.from('Z\0\0\0\x05T', 'latin1');

/** Stands before a PostgreSQL server, and holds each request back as a network would. */
export class DistantDatabase {
  /** Without the commits. It stays 0 on an encrypted connection. */
  tripsInTransactions = 0;
  #server;

  static async use(serverUrl, delayMs, work) {
    const distant = new DistantDatabase(new URL(serverUrl), delayMs);
    await once(distant.#server.listen(0, '127.0.0.1'), 'listening');
    try {
      return await work(distant);
    } finally {
      distant.#server.close();
    }
  }

  constructor({ hostname, port }, delayMs) {
    this.#server = createServer({ noDelay: true }, (client) => {
      const server = connect({ host: hostname, port: Number(port) || 5432, noDelay: true });
      client.on('data', (bytes) => setTimeout(() => server.write(bytes), delayMs));
      server.pipe(client).on('close', () => server.destroy());
      server.on('data', (bytes) => {
        if (bytes.subarray(-READY_IN_TRANSACTION.length).equals(READY_IN_TRANSACTION)) this.tripsInTransactions += 1;
      });
      for (const socket of [client, server]) socket.on('error', () => client.destroy());
    });
  }

  urlFor(databaseUrl) {
    return Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${this.#server.address().port}` }).href;
  }
}

export async function roundTripMs(databaseUrl) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const times = [];
  while (times.length < 100) times.push(await timed(() => client.query('select')));
  await client.end();
  return median(times);
}
