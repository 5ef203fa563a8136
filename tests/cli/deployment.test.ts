/** Keeps the deployment files in step with the gateway. scripts/check-deployment.sh has their own tools judge them. */
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { CLIENT_SETTING_NAMES } from '../../src/cli/settings/client-settings.js';
import { SECRETS } from '../../src/server/setting-values.js';
import { readSettings, SETTING_NAMES } from '../../src/server/settings.js';
import { spawnCli } from '../support/cli.js';
import { useHarness } from '../support/harness.js';
import { useRoutes } from '../support/routes.js';

const read = (path: string) => readFileSync(path, 'utf8');
const settingsIn = (text: string): Record<string, string> =>
  Object.fromEntries([...text.matchAll(/^#?([A-Z_]+)=(.*)$/gm)].map(([, name, value]) => [name, value]));

const routes = useRoutes();
const harness = useHarness();

describe('.env.example', () => {
  const text = read('.env.example');

  test('has every setting, and no other', () => {
    const names = [...SETTING_NAMES, ...CLIENT_SETTING_NAMES, 'NODE_ENV', 'POSTGRES_PASSWORD'];
    expect(Object.keys(settingsIn(text)).sort()).toEqual(names.sort());
  });

  test('shows the defaults, and examples that are valid', () => {
    const defaults = text.split('\n\n').filter((paragraph) => !paragraph.startsWith('# Example'));
    expect(readSettings(settingsIn(defaults.join('\n')))).toEqual(readSettings({}));
    expect(readSettings({ ...settingsIn(text), NEXTCLOUD_PASSWORD: 'secret' })).toMatchObject({
      mail: { from: 'Softwarecatalogus <catalogus@example.org>' },
    });
  });

  test('a copy of it starts the sandbox, without a warning', async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'orgsync-env-'));
    copyFileSync('.env.example', join(cwd, '.env'));
    const serving = spawnCli(['serve'], { PORT: '0' }, { cwd });
    await serving.waitFor(/built-in sandbox/);
    const { code, stderr } = await serving.stop();
    rmSync(cwd, { recursive: true });
    expect([code, stderr.includes('.env')]).toEqual([0, false]);
  });
});

describe('the Kubernetes manifests', () => {
  test('have valid settings, and no secret', () => {
    const given = settingsIn(read('deploy/kubernetes/settings.env'));
    const open = SETTING_NAMES.filter((name) => !SECRETS.includes(name));
    expect(open).toEqual(expect.arrayContaining(Object.keys(given)));
    const secrets = { NEXTCLOUD_PASSWORD: 'secret', DATABASE_URL: 'postgres://db/x', SMTP_URL: 'smtp://mail' };
    expect(readSettings({ ...given, ...secrets, NODE_ENV: 'production' })).toMatchObject({ trustProxy: 1 });
  });

  test('let every route in, but those for operators', () => {
    const paths = [...read('deploy/kubernetes/ingress.yaml').matchAll(/\bpath: ([^\s,]+)/g)].map(([, path]) => path);
    const isLetIn = (url: string) => paths.some((path) => url === path || url.startsWith(`${path}/`));
    const inside = routes.filter(({ method, url }) => method !== 'HEAD' && !isLetIn(url)).map(({ url }) => url);
    expect(inside.sort()).toEqual(['/healthz', '/metrics', '/readyz']);
  });

  test('probe routes that answer', async () => {
    const probed = [...read('deploy/kubernetes/deployment.yaml').matchAll(/httpGet: \{ path: ([^,]+)/g)];
    const answers = await Promise.all(probed.map(([, path]) => fetch(harness.gateway.url + path)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
  });
});

describe('the alert rules', () => {
  const rules = read('deploy/prometheus/alerts.yaml');

  test('name only metrics and states that /metrics has', async () => {
    const metrics = await (await fetch(`${harness.gateway.url}/metrics`)).text();
    const named = rules.match(/orgsync_\w+(\{state="\w+"\})?/g) ?? [];
    expect(named).toContain('orgsync_organisations{state="degraded"}');
    expect(named.filter((name) => !metrics.includes(`${name} `))).toEqual([]);
    expect(metrics).toMatch(/^orgsync_database_up 1$.*^orgsync_nextcloud_up 1$/ms);
  });

  test('each have a case for promtool, and a remedy in the manual', () => {
    const alerts = [...rules.matchAll(/- alert: (\w+)/g)].map(([, name]) => name);
    const [cases, manual] = [read('deploy/prometheus/alerts.test.yaml'), read('docs/operations.md')];
    expect(alerts).toContain('OrgsyncDown');
    expect(
      alerts.filter((name) => !cases.includes(`- alertname: ${name}\n`) || !manual.includes(`\`${name}\``)),
    ).toEqual([]);
  });
});
