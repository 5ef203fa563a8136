import { hash } from 'node:crypto';
import { fastifyCookie } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** The gateway's cookies, under names without their common prefix. Writing needs the cookie plugin on the route. */
export class Cookies {
  private readonly secure: boolean;
  private readonly prefix: string;

  constructor(publicUrl: string | null) {
    const url = publicUrl === null ? null : new URL(publicUrl);
    this.secure = url?.protocol === 'https:';
    // No other host of the site can plant a __Host- cookie. Its Path must be /, so the name tells gateways on one host apart.
    const place = url && url.pathname !== '/' ? `${hash('sha256', url.pathname).slice(0, 8)}_` : '';
    this.prefix = `${this.secure ? '__Host-' : ''}orgsync_${place}`;
  }

  /** Oldest first, which is how browsers send them. */
  read({ headers: { cookie = '' } }: FastifyRequest): Map<string, string> {
    const own = Object.entries(fastifyCookie.parse(cookie)).filter(([name]) => name.startsWith(this.prefix));
    return new Map(own.map(([name, value]) => [name.slice(this.prefix.length), value]));
  }

  set(reply: FastifyReply, name: string, value: string, seconds: number): void {
    const { prefix, secure } = this;
    reply.setCookie(prefix + name, value, { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge: seconds });
  }

  clear(reply: FastifyReply, name: string): void {
    this.set(reply, name, '', 0);
  }
}
