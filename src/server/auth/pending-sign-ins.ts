import { hash, randomBytes } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { LANGUAGES, type Language } from '../../domain/mail.js';
import type { Cookies } from './cookies.js';

/** Time to find a second factor, or to reset a password. */
export const PENDING_SECONDS = 1_800;
/** Proxies refuse a Cookie header from 8 kB on. */
const MAX_PENDING_BYTES = 4_000;
const NAME = /^sign_in_[\w-]+$/;

const shape = z.object({ nonce: z.string(), startedAt: z.number(), next: z.string(), language: z.enum(LANGUAGES) });

const stateOf = (value: string) => hash('sha256', value, 'base64url');
const nameOf = (state: string) => `sign_in_${state.slice(0, 12)}`;

/**
 * A sign-in that is away at Nextcloud is kept in a cookie of its own, and `state` is that cookie's hash. So it works in
 * no other browser, on every replica and beside another tab's, and starting one stores nothing.
 */
export class PendingSignIns {
  constructor(private readonly cookies: Cookies) {}

  /** Gives the state. */
  begin(reply: FastifyReply, next: string, language: Language): string {
    const pending = { nonce: randomBytes(32).toString('base64url'), startedAt: Date.now(), next, language };
    const value = Buffer.from(JSON.stringify(pending)).toString('base64url');
    this.dropOldest(reply, MAX_PENDING_BYTES - value.length);
    const state = stateOf(value);
    this.cookies.set(reply, nameOf(state), value, PENDING_SECONDS);
    return state;
  }

  /** Null if this browser did not begin it, or too long ago. */
  take(reply: FastifyReply, state: string): { next: string; language: Language } | null {
    const value = this.cookies.read(reply.request).get(nameOf(state));
    if (!value || stateOf(value) !== state) return null;
    this.cookies.clear(reply, nameOf(state));
    const pending = decode(value);
    return pending && Date.now() - pending.startedAt < PENDING_SECONDS * 1_000 ? pending : null;
  }

  private dropOldest(reply: FastifyReply, room: number): void {
    const pending = [...this.cookies.read(reply.request)].filter(([name]) => NAME.test(name));
    for (const [name, value] of pending.reverse()) {
      room -= value.length;
      if (room < 0) this.cookies.clear(reply, name);
    }
  }
}

function decode(value: string) {
  try {
    return shape.parse(JSON.parse(Buffer.from(value, 'base64url').toString()));
  } catch {
    return null;
  }
}
