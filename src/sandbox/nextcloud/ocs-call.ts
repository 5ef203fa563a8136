import type { Routes } from '../http/router.js';
import type { Installation } from '../installation.js';
import { isAdministrator, type User, type Users } from '../state/users.js';
import { text, type Fields } from '../values.js';
import { isConfirmed, type Session } from './sessions.js';

/** A signed-in call to the provisioning API. */
export interface OcsCall {
  installation: Installation;
  users: Users;
  caller: User;
  session: Session;
  /** The calling address. */
  address: string;
  parameters: Fields;
}

/** A handler returns the envelope's `data`, or nothing. */
export type OcsRoutes = Routes<OcsCall, object | void>;

export const NOT_SIGNED_IN = 997;
export const NOT_FOUND = 998;

export class OcsError extends Error {
  constructor(
    readonly code: number,
    message = '',
  ) {
    super(message);
  }
}

export function requireAdministrator({ caller }: OcsCall): void {
  if (!isAdministrator(caller)) throw new OcsError(403, 'Logged in account must be at least a sub admin');
}

export function requireConfirmedPassword({ installation, session }: OcsCall): void {
  const exempt = session.appPassword !== null && !installation.behaviour.passwordConfirmationRequired;
  if (!exempt && !isConfirmed(session)) throw new OcsError(403, 'Password confirmation is required');
}

export function requireWriteAccess(call: OcsCall): void {
  requireAdministrator(call);
  requireConfirmedPassword(call);
}

/** Applies `offset` and `limit`; without a limit a list is complete. */
export function page<Row>(rows: Row[], parameters: Fields): Row[] {
  const offset = Math.max(0, Number(text(parameters.offset)) || 0);
  const limit = Number.parseInt(text(parameters.limit), 10);
  return rows.slice(offset, limit >= 0 ? offset + limit : undefined);
}
