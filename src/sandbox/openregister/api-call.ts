import { json, Refusal, type Reply } from '../http/reply.js';
import type { SandboxRequest } from '../http/request.js';
import type { Routes } from '../http/router.js';
import type { SandboxState } from '../state/sandbox-state.js';
import type { User } from '../state/users.js';
import type { Behaviour, Profile } from '../types.js';

/** A call to OpenRegister. Some routes of 1.0 take one without a caller. */
export interface ApiCall {
  state: SandboxState;
  profile: Profile;
  behaviour: Behaviour;
  request: SandboxRequest;
  caller: User | null;
}

export type ApiRoutes = Routes<ApiCall, Reply | Promise<Reply>>;

export function requireCaller({ caller }: ApiCall): User {
  if (!caller) throw new Refusal(json(401, { message: 'Current user is not logged in' }));
  return caller;
}
