import { once } from 'node:events';
import { createServer, request, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

type HeadersHook = (headers: IncomingHttpHeaders, call: string) => void;

/** Stands between a gateway and its upstream, so that calls can be seen and cut on a real server too. */
export class UpstreamProxy {
  url = '';
  target = '';
  /** Each as `METHOD path`. */
  readonly calls: string[] = [];
  unreachable = false;
  /** May note and change the headers of each call, and of its answer. */
  onHeaders: { sent?: HeadersHook; answered?: HeadersHook } = {};
  private readonly failing = new Set<(call: string, body: string) => boolean>();
  /** Runs when the upstream has carried a call out, and before the gateway hears of it. */
  beforeAnswer: ((call: string) => Promise<void>) | null = null;
  private readonly server = createServer({ keepAliveTimeout: 0 }, (incoming, outgoing) => {
    this.forward(incoming, outgoing).catch(() => outgoing.destroy());
  });

  async listen(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  /** Answers such calls with a 500, without passing them on, until the function that it gives is called. */
  fail(matches: (call: string, body: string) => boolean): () => void {
    this.failing.add(matches);
    return () => void this.failing.delete(matches);
  }

  /** The calls other than reads that are made while `work` runs. */
  async writesDuring(work: () => Promise<unknown>): Promise<string[]> {
    const from = this.calls.length;
    await work();
    return this.writes(from);
  }

  writes(from = 0): string[] {
    return this.calls.slice(from).filter((call) => !call.startsWith('GET '));
  }

  private async forward(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    if (this.unreachable) return void outgoing.destroy();
    const { method, url: path = '' } = incoming;
    const call = `${method} ${path}`;
    this.calls.push(call);
    const given = await buffer(incoming);
    if ([...this.failing].some((matches) => matches(decodeURIComponent(call), given.toString())))
      return void outgoing.writeHead(500).end();
    this.onHeaders.sent?.(incoming.headers, call);
    const url = new URL(this.target + path);
    const sent = request(url, { method, headers: { ...incoming.headers, host: url.host } });
    const [reply] = (await once(sent.end(given), 'response')) as [IncomingMessage];
    const body = await buffer(reply);
    await this.beforeAnswer?.(call);
    this.onHeaders.answered?.(reply.headers, call);
    // This server keeps its connections open for longer than the upstream says.
    delete reply.headers['keep-alive'];
    outgoing.writeHead(reply.statusCode!, reply.headers).end(body);
  }
}
