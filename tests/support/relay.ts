import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Stands on loopback between a gateway and a server of the tests, so that a test can cut the line. */
export class Relay {
  /** The target's URL, with this relay's port. */
  url = '';
  /** While this gives true, the target's replies are lost. */
  losesReply: () => boolean = () => false;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((client) => this.join(client));

  private constructor(private readonly target: URL) {}

  static async to(target: string): Promise<Relay> {
    const relay = new Relay(new URL(target));
    await relay.open();
    return relay;
  }

  /** On the same port as before. */
  async open(): Promise<void> {
    if (this.server.listening) return;
    await once(this.server.listen(this.url ? Number(new URL(this.url).port) : 0, '127.0.0.1'), 'listening');
    this.url = Object.assign(new URL(this.target), { port: (this.server.address() as AddressInfo).port }).href;
  }

  /** Breaks the connections, and refuses new ones. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    for (const socket of this.sockets) socket.destroy();
    await closed;
  }

  private join(client: Socket): void {
    const target = connect(Number(this.target.port), '127.0.0.1');
    for (const socket of [client, target]) {
      this.sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined);
      socket.on('close', () => {
        this.sockets.delete(socket);
        client.end();
        target.end();
      });
    }
    client.pipe(target);
    target.on('data', (data) => this.losesReply() || client.write(data));
  }
}
