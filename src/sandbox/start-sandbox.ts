import { SandboxServer } from './http/sandbox-server.js';
import { Installation } from './installation.js';
import { workingSignIns } from './nextcloud/listed-sign-ins.js';
import { SandboxState } from './state/sandbox-state.js';
import { StateFile } from './state/state-file.js';
import type { Sandbox, SandboxOptions } from './types.js';

/** Starts the stand-in for Nextcloud and OpenRegister on loopback, with administrator `admin` / `admin`. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const state = new SandboxState();
  const file = options.stateFile === undefined ? null : new StateFile(options.stateFile, state.tables);
  if (!file?.load()) state.install(options.register ?? 'setup', options.profile);

  const installation = new Installation(state, options.profile ?? '0.2', options.signIns);
  const server = new SandboxServer(installation, () => file?.flush());
  server.latencyMs = options.latencyMs ?? 0;
  // The port first: a second start with the same settings must fail before it touches the first one's file.
  const url = await server.listen(options.port ?? 0);
  try {
    file?.follow();
  } catch (error) {
    await server.close();
    throw error;
  }

  return {
    url,
    state,
    calls: server.calls,
    behaviour: installation.behaviour,
    sessions: installation.sessions,
    oauth: installation.oauth,
    signIns: () => workingSignIns(state.users, installation.signIns),
    flush: () => file?.flush(),
    intercept: (handler) => void (server.interceptor = handler),
    setMaintenance: (on) => void (installation.maintenance = on),
    setLatency: (ms) => void (server.latencyMs = ms),
    resetLimits() {
      installation.edits.clear();
      installation.failedSignIns.clear();
      installation.failedConfirmations.clear();
      installation.failedCodes.clear();
    },
    exhaustEditLimit() {
      for (const id of state.users.administrators()) installation.edits.exhaust(id);
    },
    async close() {
      await server.close();
      file?.close();
    },
  };
}
