import { once } from 'node:events';
import { createServer, request, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';

const PREFIX = '/diensten/catalogus';

/** Serves a gateway under a path, as a reverse proxy does. Whatever lacks the prefix is not found. */
export class PrefixProxy {
  /** For PUBLIC_URL. */
  url = '';
  /** The gateway's own address. */
  target = '';
  private readonly sockets = new Set<Duplex>();

  private readonly server = createServer((incoming, response) => {
    const outgoing = this.forward(incoming);
    if (!outgoing) return void response.writeHead(404).end();
    outgoing.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)));
    incoming.pipe(outgoing);
  }).on('upgrade', (incoming, socket) => {
    const outgoing = this.forward(incoming);
    if (!outgoing) return void socket.destroy();
    outgoing.end().on('upgrade', ({ headers }, other) => {
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
      for (const end of [socket, other]) this.sockets.add(end.on('error', () => undefined));
      socket.pipe(other).pipe(socket);
    });
  });

  static async start(): Promise<PrefixProxy> {
    const proxy = new PrefixProxy();
    await once(proxy.server.listen(0, '127.0.0.1'), 'listening');
    proxy.url = `http://127.0.0.1:${(proxy.server.address() as AddressInfo).port}${PREFIX}`;
    return proxy;
  }

  close(): void {
    for (const socket of this.sockets) socket.destroy();
    this.server.close().closeAllConnections();
  }

  private forward({ url = '', method, headers, socket }: IncomingMessage) {
    if (!url.startsWith(`${PREFIX}/`)) return null;
    return request(this.target + url.slice(PREFIX.length), { method, headers }).on('error', () => socket.destroy());
  }
}
