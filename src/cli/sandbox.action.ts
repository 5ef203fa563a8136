import { startSandbox, type Profile, type Sandbox } from '../sandbox/index.js';

export interface SandboxFlags {
  port: number;
  profile: Profile;
  latency: number;
  gatewayUrl?: string;
}

const PORT_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not allowed: this user may need one of 1024 or higher',
};

export async function runSandbox({ port, profile, latency, gatewayUrl }: SandboxFlags): Promise<void> {
  const sandbox = await startSandbox({ port, profile, latencyMs: latency }).catch((cause: NodeJS.ErrnoException) => {
    const problem = PORT_PROBLEMS[cause.code ?? ''] ?? `cannot be used (${cause.code})`;
    throw new Error(`Port ${port} ${problem}. Choose another with --port.`, { cause });
  });
  // Calls that wait out their latency must not hold up the end.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(0));
  const signIn = gatewayUrl ? ` ${addClient(sandbox, gatewayUrl)}` : '';
  process.stdout.write(
    `The sandbox (profile ${profile}) runs at ${sandbox.url} and keeps nothing. To point a gateway at it:\n` +
      `NEXTCLOUD_URL=${sandbox.url} NEXTCLOUD_USER=admin NEXTCLOUD_PASSWORD=admin${signIn} orgsync serve\n`,
  );
}

/** Gives the gateway's settings for it. */
function addClient(sandbox: Sandbox, gatewayUrl: string): string {
  const { id, secret } = sandbox.oauth.addClient({ redirectUri: `${gatewayUrl}/auth/callback` });
  return `NEXTCLOUD_CLIENT_ID=${id} NEXTCLOUD_CLIENT_SECRET=${secret} PUBLIC_URL=${gatewayUrl}`;
}
