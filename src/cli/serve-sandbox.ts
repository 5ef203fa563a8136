import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { lockFolder } from '../datasources/store/folder-lock.js';
import { ADMINISTRATOR_SIGN_IN, newClientCredentials, startSandbox } from '../sandbox/index.js';
import type { Components } from '../server/components.js';
import { startGateway, type Gateway } from '../server/gateway.js';
import type { Settings } from '../server/settings.js';
import { addExamples } from './examples/add-examples.js';
import { exampleSignIns } from './examples/sign-ins.js';
import { sandboxBanner } from './sandbox-banner.js';
import { onSandbox } from './settings/sandbox-settings.js';

/** Runs the gateway on a sandbox of its own. Nothing of it touches the state that is kept for a real Nextcloud. */
export async function serveSandbox(given: Settings, log: Logger): Promise<Gateway> {
  const settings = onSandbox(given);
  const { dataDir } = settings;
  if (given.databaseUrl || given.mail.smtpUrl) log.warn('DATABASE_URL and SMTP_URL are not used without NEXTCLOUD_URL');

  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`DATA_DIR: cannot be used (${code}).`);
  });
  // Before the sandbox's file is opened, which a second process would rewrite.
  const unlock = await lockFolder(dataDir);
  const signIns = exampleSignIns(settings.rules.reviewerGroup);
  const sandbox = await startSandbox({ stateFile: join(dataDir, 'nextcloud.jsonl'), signIns });
  const release = () => sandbox.close().finally(unlock);
  const oauthClient = newClientCredentials();
  const { user, password } = ADMINISTRATOR_SIGN_IN;
  const nextcloud = { url: sandbox.url, user, password, oauthClient };
  const prepare = (components: Components) => addExamples(components, sandbox);
  const gateway = await startGateway({ settings, nextcloud, log, sandbox: true, prepare }).catch(
    async (error: unknown) => {
      await release();
      throw error;
    },
  );
  sandbox.oauth.addClient({ ...oauthClient, redirectUri: `${gateway.components.publicUrl()}/auth/callback` });

  log.info({ url: gateway.url, sandbox: sandbox.url }, 'listening');
  process.stderr.write(sandboxBanner(gateway, sandbox));
  return { ...gateway, close: () => gateway.close().finally(release) };
}
