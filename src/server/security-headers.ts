import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import type { Settings } from './settings.js';

type Headers = Record<string, string>;

/** Right for data. A page names what it may load, and a logo that other sites may show it. */
const STRICTEST = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

/** A year. Not for subdomains, which may be other people's. */
const HTTPS_ONLY = { 'strict-transport-security': 'max-age=31536000' };

const UNREADABLE: Record<string, [status: number, message: string]> = {
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'The request did not arrive in time.'],
  HPE_HEADER_OVERFLOW: [431, "The request's headers are too large."],
};

/** What every answer starts with. */
export const securityHeaders = ({ publicUrl }: Pick<Settings, 'publicUrl'>): Headers =>
  publicUrl?.startsWith('https:') ? { ...STRICTEST, ...HTTPS_ONLY } : STRICTEST;

/** For what Node cannot read as a request, and so reaches no hook. */
export const refuseUnreadable = (headers: Headers) => (error: { code: string }, socket: Duplex) => {
  const [status, message] = UNREADABLE[error.code] ?? [400, 'This is not a valid HTTP request.'];
  refuse(socket, status, message, headers);
};

/** While it drains, Fastify answers 503 before any hook. */
export function secureDrain(app: FastifyInstance, headers: Headers): void {
  app.addHook('preClose', (done) => {
    app.server.prependListener('request', (_request: IncomingMessage, response: ServerResponse) => {
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    });
    done();
  });
}

/** ws writes the answer to a handshake itself, without the reply's headers. */
export function secureHandshakes({ websocketServer }: FastifyInstance, headers: Headers): void {
  const lines = linesOf(headers);
  websocketServer.on('headers', (answer) => answer.push(...lines));
  websocketServer.on('wsClientError', ({ message }, socket, { method }) =>
    refuse(socket, method === 'GET' ? 400 : 405, `${message}.`, { ...headers, 'sec-websocket-version': '13' }),
  );
}

const linesOf = (headers: Headers) => Object.entries(headers).map(([name, value]) => `${name}: ${value}`);

function refuse(socket: Duplex, status: number, message: string, headers: Headers): void {
  const body = JSON.stringify({ message });
  const about = { 'content-type': 'application/json', 'content-length': `${Buffer.byteLength(body)}` };
  const lines = linesOf({ ...headers, ...about, connection: 'close' });
  if (socket.writable) socket.write([`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...lines, '', body].join('\r\n'));
  socket.destroy();
}
