import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { lockFolder } from '../datasources/store/folder-lock.js';
import { basicAuthorization } from '../datasources/upstream/upstream-client.js';
import { newClientCredentials, startSandbox } from '../sandbox/index.js';
import { startGateway, type Gateway } from '../server/gateway.js';
import type { Settings } from '../server/settings.js';
import { EXAMPLE_ORGANISATIONS } from './example-organisations.js';
import { onSandbox } from './settings/sandbox-settings.js';

const ADMINISTRATOR = { user: 'admin', password: 'admin' };
const SEEDED = 'examples added';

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
  const sandbox = await startSandbox({ stateFile: join(dataDir, 'nextcloud.jsonl') });
  const release = () => sandbox.close().finally(unlock);
  const oauthClient = newClientCredentials();
  const nextcloud = { url: sandbox.url, ...ADMINISTRATOR, oauthClient };
  const gateway = await startGateway({ settings, nextcloud, log, sandbox: true }).catch(async (error: unknown) => {
    await release();
    throw error;
  });
  sandbox.oauth.addClient({ ...oauthClient, redirectUri: `${gateway.components.publicUrl()}/auth/callback` });

  await addExamples(gateway);
  log.info({ url: gateway.url, sandbox: sandbox.url }, 'listening');
  process.stderr.write(`
NEXTCLOUD_URL is not set, so orgsync runs on its built-in sandbox. No real Nextcloud is touched.

  GraphiQL   ${gateway.url}/graphiql
  GraphQL    ${gateway.url}/graphql
  Mail       ${gateway.url}/mail
  Sign-in    ${ADMINISTRATOR.user} / ${ADMINISTRATOR.password}
  Nextcloud  ${sandbox.url} (the stand-in)
  State      ${dataDir} (delete it to start afresh)

`);
  return { ...gateway, close: () => gateway.close().finally(release) };
}

async function addExamples({ components }: Gateway): Promise<void> {
  if (await components.store.ledger.memo(SEEDED)) return;
  const authorization = basicAuthorization(ADMINISTRATOR.user, ADMINISTRATOR.password);
  const caller = await components.openCaller({ authorization, address: '127.0.0.1' });
  await components.services.imports.import(caller, EXAMPLE_ORGANISATIONS, false);
  await components.store.write((tx) => tx.setMemo(SEEDED, true));
}
