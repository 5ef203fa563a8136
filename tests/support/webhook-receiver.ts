import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

export interface Received {
  id: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  type: string;
  data: Record<string, string | null>;
}

/** A webhook's endpoint on loopback, which keeps all that it is sent. */
export class Receiver {
  url = '';
  readonly received: Received[] = [];
  connections = 0;
  /** A status, or a function that answers when it likes. */
  answer: number | ((response: ServerResponse, message: Received) => unknown) = 204;

  private readonly server = createServer(async (request, response) => {
    // A sender that is killed halfway has sent nothing.
    const body = await text(request).catch(() => null);
    if (body === null) return;
    const { headers, url: path } = request;
    const message = { id: headers['webhook-id'], path, headers, body, ...JSON.parse(body) };
    this.received.push(message);
    if (typeof this.answer === 'number') response.writeHead(this.answer).end();
    else this.answer(response, message);
  }).on('connection', () => (this.connections += 1));

  static async start(): Promise<Receiver> {
    const receiver = new Receiver();
    await once(receiver.server.listen(0, '127.0.0.1'), 'listening');
    receiver.url = `http://127.0.0.1:${(receiver.server.address() as AddressInfo).port}/hook`;
    return receiver;
  }

  /** In the order in which each first came. */
  get withoutRepeats(): Received[] {
    return [...new Map(this.received.map((message) => [message.id, message])).values()];
  }

  async close(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }
}

export function verifies(secret: string, { body, headers }: Pick<Received, 'body' | 'headers'>): boolean {
  try {
    new Webhook(secret).verify(body, headers as Record<string, string>);
    return true;
  } catch {
    return false;
  }
}
