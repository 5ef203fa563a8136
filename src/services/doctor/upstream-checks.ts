import { Metrics } from '../../datasources/metrics.js';
import { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import { requireAdministrator } from '../../datasources/nextcloud/administrator.js';
import { ServerApi } from '../../datasources/nextcloud/server.api.js';
import { UpstreamClient } from '../../datasources/upstream/upstream-client.js';
import { UpstreamError } from '../../domain/errors.js';
import { ACCOUNT_CHECKS } from './account-checks.js';
import { attempt, failed, passed, skipped, warned, type Check, type Checks, type Verdict } from './check.js';
import { CREDENTIAL_CHECKS } from './credential-checks.js';
import type { DoctorSettings } from './examined.js';
import { REGISTER_CHECKS } from './register-checks.js';
import { checkAccess, checkSchemas } from './schema-checks.js';
import { SIGN_IN_CHECKS } from './sign-in-checks.js';
import { checkVersions } from './versions-check.js';

const NEXTCLOUD_CHECKS = { ...CREDENTIAL_CHECKS, ...ACCOUNT_CHECKS, ...SIGN_IN_CHECKS };
const NAMES = [
  'connection',
  'credentials',
  ...Object.keys(NEXTCLOUD_CHECKS),
  'versions',
  'other-sync',
  ...Object.keys(REGISTER_CHECKS),
  'schemas',
  'access',
];
/** The SoftwareCatalog app, by its first and its later id. */
const CATALOGUE_APPS = ['softwarecatalog', 'stackiq'];

export async function checkUpstream(settings: DoctorSettings): Promise<Check[]> {
  if (!settings.nextcloud) {
    const remedy = 'Set NEXTCLOUD_URL, NEXTCLOUD_USER and NEXTCLOUD_PASSWORD to use a real Nextcloud.';
    return [{ name: 'connection', ...warned(`The gateway runs on its built-in sandbox. ${remedy}`) }];
  }
  const client = new UpstreamClient({ ...settings.nextcloud, ...settings.upstream }, new Metrics());
  const checks = await new UpstreamChecks(client, settings).run().finally(() => client.close());
  const unchecked = skipped('Needs a check that failed.');
  return NAMES.map((name) => checks.find((check) => check.name === name) ?? { name, ...unchecked });
}

/** One after the other, stopping where the rest would only repeat a failure: a wrong password is tried once. */
class UpstreamChecks {
  private readonly checks: Check[] = [];
  private readonly accounts: AccountsApi;
  private readonly server: ServerApi;

  constructor(
    private readonly client: UpstreamClient,
    private readonly settings: DoctorSettings,
  ) {
    this.accounts = new AccountsApi(client);
    this.server = new ServerApi(client);
  }

  async run(): Promise<Check[]> {
    const { client, settings } = this;
    const nextcloud = await this.check('connection', () => this.connection());
    if (!nextcloud || !(await this.check('credentials', () => this.credentials()))) return this.checks;
    await this.checkEach(NEXTCLOUD_CHECKS, { client, settings, nextcloud });
    const release = await this.check('versions', () => checkVersions(this.server, nextcloud));
    await this.check('other-sync', () => this.otherSync());
    if (!release) return this.checks;
    const definitions = await this.check('schemas', () => checkSchemas({ client, settings, nextcloud }));
    await this.checkEach(REGISTER_CHECKS, { client, settings, nextcloud, release, definitions });
    if (definitions) await this.check('access', () => checkAccess(definitions, release, settings));
    return this.checks;
  }

  private async check<Value>(...what: Parameters<typeof attempt<Value>>): Promise<Value | undefined> {
    const { check, value } = await attempt(...what);
    this.checks.push(check);
    return value;
  }

  private async checkEach<Subject>(checks: Checks<Subject>, subject: Subject): Promise<void> {
    for (const [name, check] of Object.entries(checks)) await this.check(name, () => check(subject));
  }

  private async connection(): Promise<Verdict & { value?: string }> {
    try {
      const { maintenance, version } = await this.server.status();
      if (maintenance) return failed('Nextcloud is in maintenance mode. End it with "occ maintenance:mode --off".');
      return { ...passed(`Nextcloud answers at ${this.settings.nextcloud?.url}.`), value: version };
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      return failed(
        error.failure === 'outage'
          ? `${error.message} Check NEXTCLOUD_URL, and that the server runs.`
          : 'NEXTCLOUD_URL: what answers there is not Nextcloud. Give the address that Nextcloud itself uses, with ' +
              'its scheme and path, from trusted_domains.',
      );
    }
  }

  private async credentials() {
    const username = await requireAdministrator(this.accounts);
    return { ...passed(`${username} is an administrator.`), value: username };
  }

  private async otherSync(): Promise<Verdict> {
    const app = (await this.server.enabledApps()).find((id) => CATALOGUE_APPS.includes(id));
    if (!app) return passed('The SoftwareCatalog app is not enabled.');
    return warned(
      'The SoftwareCatalog app is enabled. While its own synchronisation runs, both make accounts. Switch that off, ' +
        `or run "occ app:disable ${app}".`,
    );
  }
}
