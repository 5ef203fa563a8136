/** What makes a write to an object wait. */
import { crash, json, Refusal } from '../http/reply.js';
import type { StoredObject } from '../state/objects.js';
import type { ApiCall } from './api-call.js';

/** Nextcloud's own limiter: it counts no call that it turns away, and does not say how long to wait. */
export function countWrite({ profile, behaviour, request, caller }: ApiCall): void {
  if (profile !== '2.0' || request.method === 'GET') return;
  const key = `${request.method} ${caller?.id ?? ''}`;
  if (behaviour.objectWrites.isExhausted(key)) throw new Refusal(json(429, []));
  behaviour.objectWrites.add(key);
}

/** Administrators are refused too. The answer does not say when the lock ends; the object does. */
export function refuseIfLocked({ caller, profile }: ApiCall, { locked }: StoredObject): void {
  if (!locked || Date.parse(locked.expiration) <= Date.now()) return;
  // 0.2 crashes on asking whose lock it is.
  if (profile === '0.2') throw crash();
  if (locked.user === caller?.id) return;
  const error = `Object is locked by ${locked.user}`;
  throw new Refusal(json(423, { error, lockedBy: locked.user, lockedByRun: null }));
}
