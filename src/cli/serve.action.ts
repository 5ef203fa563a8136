import { once } from 'node:events';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Logger } from 'pino';
import { startGateway, type Gateway } from '../server/gateway.js';
import { tryListening } from '../server/listening.js';
import { createLogger } from '../server/logger.js';
import type { Settings } from '../server/settings.js';
import { gatewaySettings } from './settings/gateway-settings.js';

export async function serve(): Promise<void> {
  // On a large machine V8 lets the heap grow to four times what is in use, and a sweep makes much garbage.
  setFlagsFromString('--heap-growing-percent=30');
  // As later versions of Node have it. Node 20 spends a second of the start optimising PGlite's code that runs once.
  setFlagsFromString('--wasm-tiering-budget=13000000');
  const settings = gatewaySettings();
  await tryListening(settings);
  const log = createLogger(settings.logLevel);
  // Listened for from the start, so that a signal during it closes the database properly too.
  const signal = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  const gateway = settings.nextcloud
    ? await serveNextcloud(settings, settings.nextcloud, log)
    : await (await import('./serve-sandbox.js')).serveSandbox(settings, log);

  await signal;
  log.info('draining');
  await gateway.close();
  log.info('stopped');
}

async function serveNextcloud(
  settings: Settings,
  nextcloud: NonNullable<Settings['nextcloud']>,
  log: Logger,
): Promise<Gateway> {
  const gateway = await startGateway({ settings, nextcloud, log });
  if (!settings.mail.smtpUrl)
    log.warn(`SMTP_URL is not set: mail is not sent, but written to ${join(settings.dataDir, 'mail')}`);
  else if (!settings.publicUrl) log.warn(`PUBLIC_URL is not set: links in mail lead to ${gateway.url}`);
  log.info({ url: gateway.url }, 'listening');
  return gateway;
}
