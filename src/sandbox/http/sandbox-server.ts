import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Installation } from '../installation.js';
import { identify } from '../nextcloud/sign-in.js';
import type { Call, Fault, Interceptor } from '../types.js';
import { dispatch } from './dispatch.js';
import { json, type Reply } from './reply.js';
import { readRequest } from './request.js';

const MAX_CALLS = 50_000;

/** The socket side: records calls, adds latency and injects faults around `dispatch`. */
export class SandboxServer {
  readonly calls: Call[] = [];
  interceptor: Interceptor | null = null;
  latencyMs = 0;

  // Room for long URLs, which must get 414 and not Node's 431. Idle sockets stay: closing one races with its reuse.
  private readonly server = createServer({ maxHeaderSize: 1 << 20, keepAliveTimeout: 0 }, (message, response) => {
    this.answer(message).then(
      (reply) => send(response, reply),
      (error: unknown) => send(response, json(500, { sandboxError: String(error) })),
    );
  });

  constructor(
    private readonly installation: Installation,
    private readonly saveState: () => void,
  ) {}

  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private async answer(message: IncomingMessage): Promise<Reply | null> {
    const request = await readRequest(message, this.installation.behaviour.trustsProxy);
    const user = identify(this.installation, request).user?.id ?? null;
    const call = { method: request.method, path: request.url, user, forwardedFor: request.forwardedFor };
    if (this.calls.push(call) > MAX_CALLS) this.calls.splice(0, MAX_CALLS / 10);

    const fault = await this.interceptor?.({ ...call, body: request.body, headers: request.headers });
    // The effect falls halfway, so a reply can be out of date by the time it arrives.
    const { latencyMs } = this;
    await pause(Math.ceil(latencyMs / 2));
    if (fault && fault.when === 'before') return faultReply(fault, user === null ? {} : { 'x-user-id': user });
    const reply = await dispatch(this.installation, request);
    this.saveState();
    await pause(Math.floor(latencyMs / 2));
    return fault
      ? faultReply(fault, request.replyHeaders)
      : { ...reply, headers: { ...request.replyHeaders, ...reply.headers } };
  }
}

const pause = (ms: number): Promise<void> => (ms > 0 ? sleep(ms) : Promise.resolve());

const faultReply = ({ drop, status = 500, headers = {}, body = '' }: Fault, usual: Reply['headers']): Reply | null =>
  drop ? null : { status, headers: { ...usual, ...headers }, body };

function send(response: ServerResponse, reply: Reply | null): void {
  if (reply === null) {
    response.destroy();
    return;
  }
  response.statusCode = reply.status;
  for (const [name, value] of Object.entries(reply.headers)) response.setHeader(name, value);
  response.end(reply.body);
}
