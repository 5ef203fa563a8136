import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';

function withoutPort(hop: string): string {
  if (isIP(hop)) return hop;
  const [, bracketed, bare] = /^(?:\[(.+)\](?::\d+)?|(.+):\d+)$/.exec(hop) ?? [];
  return bracketed ?? bare ?? hop;
}

/** Some proxies write `192.0.2.7:50001`. A client has a new port for each connection, and a proxy has too. */
export function dropForwardedPorts(headers: IncomingHttpHeaders): void {
  const hops = headers['x-forwarded-for'];
  if (typeof hops !== 'string' || !hops.includes(':')) return;
  headers['x-forwarded-for'] = hops
    .split(',')
    .map((hop) => withoutPort(hop.trim()))
    .join(', ');
}
