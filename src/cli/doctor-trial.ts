import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FolderMailer } from '../datasources/mail/mailer.js';
import { Metrics } from '../datasources/metrics.js';
import { DefinitionsApi } from '../datasources/openregister/definitions.api.js';
import { TrialRegister } from '../datasources/upstream/trial-register.js';
import { UpstreamClient } from '../datasources/upstream/upstream-client.js';
import { startGateway, type GatewayOptions } from '../server/gateway.js';
import { createLogger } from '../server/logger.js';
import type { Settings } from '../server/settings.js';
import { Rights } from '../services/access/rights.js';
import { attempt, failed, passed, type Check } from '../services/doctor/check.js';
import { Trial, type TrialSubject } from '../services/doctor/trial.js';
import { warn } from './terminal-output.js';

const LOOPBACK = '127.0.0.1';
const NEVER_MS = 86_400_000;

/** Says what it will leave behind, makes a copy of the register, runs the trial there, and clears up. */
export async function runTrial(settings: Settings, nextcloud: GatewayOptions['nextcloud']): Promise<Check[]> {
  const client = new UpstreamClient({ ...nextcloud, ...settings.upstream }, new Metrics());
  const register = new TrialRegister(client, `orgsync-trial-${randomBytes(4).toString('hex')}`);
  const subject = { id: randomUUID(), naam: register.name, address: register.address };
  const { ORGANISATIE_BEHEERDER, AANBOD_BEHEERDER } = settings.rules.roleGroups;
  const remains =
    `entity ${subject.id}, since OpenRegister deletes none; groups ${ORGANISATIE_BEHEERDER} and ` +
    `${AANBOD_BEHEERDER}; and what OpenRegister keeps of deleted objects: tables, folders and its audit trail`;
  warn(`The trial makes register ${register.name}, with a copy of your two schemas, and account ${register.address}.`);
  warn('It deletes these at its end; if you interrupt it, delete them yourself. It mails nobody.');
  warn(`This will remain: ${remains}.`);

  const checks: Check[] = [];
  try {
    const { check, value = [] } = await attempt('trial', async () => {
      await register.copy(await new DefinitionsApi(client).require(settings.names));
      const stages = await onOwnGateway({ ...settings, names: register.names }, nextcloud, subject);
      return { ...passed(`It ran in register ${register.name}, on a copy of the schemas.`), value: stages };
    });
    checks.push(check, ...value);
  } finally {
    const left = await register.remove(subject.id).finally(() => client.close());
    const verdict =
      left.length === 0 ? passed(`What remains: ${remains}.`) : failed(`Delete by hand: ${left.join('; ')}.`);
    checks.push({ name: 'trial-clean-up', ...verdict });
  }
  return checks;
}

/** With a database and a mail folder that are thrown away, so that it can run beside the real gateway. */
async function onOwnGateway(given: Settings, nextcloud: GatewayOptions['nextcloud'], subject: TrialSubject) {
  const dataDir = await mkdtemp(join(tmpdir(), 'orgsync-trial-'));
  const settings: Settings = {
    ...given,
    host: LOOPBACK,
    port: 0,
    dataDir,
    databaseUrl: null,
    mail: { ...given.mail, smtpUrl: null },
    every: { pollMs: NEVER_MS, sweepMs: NEVER_MS },
  };
  try {
    const gateway = await startGateway({ settings, nextcloud, log: createLogger('silent') });
    try {
      const { components } = gateway;
      const { services, upstream } = components;
      const openCaller = () => components.openCaller({ authorization: undefined, address: LOOPBACK });
      const [administrator, stranger] = [await openCaller(), await openCaller()];
      // Nextcloud has accepted the service account already, in whichever way that signs in.
      administrator.rights = new Rights(await upstream.accounts.serviceAccount(), [], null);
      const mail = new FolderMailer(join(dataDir, 'mail'), settings.mail.from);
      const { roleGroups } = settings.rules;
      return await new Trial({ services, upstream, administrator, stranger, mail, roleGroups }, subject).run();
    } finally {
      await gateway.close();
    }
  } finally {
    await rm(dataDir, { recursive: true, force: true });
  }
}
