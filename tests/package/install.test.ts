/** Installs the committed tree as a user would. It needs git, Chromium and the npm registry, and leaves this checkout alone. */
import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { choosePassword, inviteColleague, registerSupplier } from '../browser/console/first-steps.js';
import { act, button, downloaded, link } from '../browser/console/console-page.js';
import { signInAtNextcloud } from '../browser/graphiql-page.js';
import { usePages } from '../browser/watched-page.js';
import { eventually } from '../support/eventually.js';
import { PrefixProxy } from '../support/prefix-proxy.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const INSTALL_WITHIN_MS = 900_000;

const PARTNER = `
import { InputError, OrgsyncClient, type OrganisationStatus } from 'orgsync-gateway/client';

export async function register(url: string): Promise<OrganisationStatus | undefined> {
  const client = new OrgsyncClient({ url, credentials: { username: 'admin', password: 'admin' } });
  const contactpersonen = [{ achternaam: 'Wit', email: 'wit@pakket.example' }];
  const { organisationId } = await client.registerOrganisation({
    input: { naam: 'Pakket BV', type: 'LEVERANCIER', status: 'ACTIEF', contactpersonen },
  });
  return (await client.organisation(organisationId ?? ''))?.status;
}

export async function misuse(client: OrgsyncClient, error: InputError): Promise<void> {
  // @ts-expect-error: not a type of organisation
  await client.registerOrganisation({ input: { naam: 'A', type: 'WINKEL' } });
  // @ts-expect-error: not a field
  for await (const organisation of client.organisations()) console.log(organisation.name);
  // @ts-expect-error: may be null
  console.log(error.userErrors[0]?.field.length);
}
`;
const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  module: 'NodeNext',
  target: 'ES2022',
  types: [],
};

const open = usePages({ strict: true });
let scratch: string;
let clone: string;

/** Gives standard output. A failure shows that too, since tsc reports there. */
const run = (cwd: string, command: string, args: string[], env = process.env) =>
  new Promise<string>((resolve, reject) =>
    execFile(command, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ),
  );

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'orgsync-package-'));
  clone = join(scratch, 'clone');
  await run(scratch, 'git', ['clone', '--quiet', ROOT, clone]);
});
afterAll(() => rm(scratch, { recursive: true, force: true }));

async function tarball(): Promise<string> {
  await symlink(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  await run(clone, 'npm', ['pack', '--pack-destination', scratch]);
  return join(
    scratch,
    (await readdir(scratch)).find((name) => name.endsWith('.tgz'))!,
  );
}

describe.each([
  { source: 'tarball', spec: tarball },
  { source: 'git URL', spec: async () => `git+${pathToFileURL(clone).href}` },
])('installed from a $source', ({ source, spec }) => {
  const bare = { PATH: process.env.PATH };
  let project: string;
  let orgsync: string;
  let server: ChildProcess | undefined;
  let url: string;
  let output = '';
  let proxy: PrefixProxy | undefined;

  beforeAll(async () => {
    project = join(scratch, source);
    orgsync = join(project, 'node_modules/.bin/orgsync');
    await mkdir(project);
    await writeFile(join(project, 'package.json'), '{ "type": "module", "private": true }');
    await run(project, 'npm', [
      'install',
      '--engine-strict',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      await spec(),
    ]);

    proxy = await PrefixProxy.start();
    server = spawn(orgsync, ['serve'], { cwd: project, env: { ...bare, PORT: '0', PUBLIC_URL: proxy.url } });
    for (const stream of [server.stdout, server.stderr]) stream?.on('data', (text) => (output += text));
    url = await eventually(() => {
      const listening = /"url":"([^"]+)".*"listening"/.exec(output);
      if (!listening) throw new Error(`orgsync serve did not start (exit code ${server?.exitCode}): ${output}`);
      return listening[1]!;
    }, 240_000);
    proxy.target = url;
  }, INSTALL_WITHIN_MS);

  afterAll(async () => {
    proxy?.close();
    if (server?.exitCode === null && server.kill()) await once(server, 'exit');
  });

  test('the command has its help', async () => {
    expect(await run(project, orgsync, ['--help'], bare)).toMatch(/serve[^]*import[^]*export/);
  });

  test('the first start used the shipped database', () => {
    expect(output).not.toContain('"migrating"');
  });

  test('GraphiQL is served with all its files', async () => {
    const page = await fetch(`${url}/graphiql`);
    const files = [...(await page.text()).matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)].map(([, path]) => path!);
    expect(files).toContainEqual(expect.stringMatching(/graphiql\.js$/));

    const seen = new Set(files.map((path) => new URL(path, page.url).href));
    for (const file of seen) {
      const response = await fetch(file);
      expect({ file, status: response.status }).toEqual({ file: expect.stringContaining(url), status: 200 });
      const imports = (await response.text()).matchAll(/^import .* from '(\.[^']+)';$/gm);
      for (const [, path] of imports) seen.add(new URL(path!, file).href);
    }
  });

  test("under a path prefix, the console takes a newcomer through the README's first steps", async () => {
    const anna = 'anna@voorbeeld.example';
    const page = await open(`${proxy!.url}/`, { locale: 'nl-NL' });
    await registerSupplier(page, 'Voorbeeld BV', anna);
    await link(page, 'Inloggen').click();
    await signInAtNextcloud(page, 'reviewer', 'reviewer');
    await link(page, 'Beoordelen').click();
    await act(page, 'Goedkeuren : Voorbeeld BV', 'is goedgekeurd');

    await link(page, 'Bekijk de verstuurde e-mail').click();
    const invitation = page.locator('article', { hasText: anna }).getByRole('link');
    await eventually(async () => {
      await page.reload();
      expect(await invitation.count()).toBe(1);
    });
    await invitation.click();
    await choosePassword(page);
    await signInAtNextcloud(page, anna, GOOD_PASSWORD);
    await inviteColleague(page, 'emre@voorbeeld.example');

    // The file writer is a part of its own, which loads only now.
    await link(page, 'Overzicht').click();
    await button(page, 'Exporteren').click();
    await page.getByLabel('CSV').check();
    const { bytes } = await downloaded(page, () => button(page, 'Downloaden').click());
    expect(bytes.toString()).toContain('emre@voorbeeld.example');
  });

  test('a strict TypeScript program compiles against the client, and registers an organisation', async () => {
    await writeFile(join(project, 'partner.ts'), PARTNER);
    await writeFile(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions: STRICT, files: ['partner.ts'] }));
    await run(project, process.execPath, [TSC]);

    const program = `console.log(await (await import('./partner.js')).register('${url}/graphql'))`;
    expect(await run(project, process.execPath, ['--input-type=module', '--eval', program], bare)).toBe('ACTIEF\n');
    // The invitation shows that the mail templates were shipped.
    await eventually(async () => expect(await (await fetch(`${url}/mail`)).text()).toContain('wit@pakket.example'));
  });

  test('a workbook is exported and imported', async () => {
    const env = { ...bare, ORGSYNC_URL: url, ORGSYNC_USER: 'admin', ORGSYNC_PASSWORD: 'admin' };
    await run(project, orgsync, ['export', 'catalogue.xlsx'], env);
    expect(await run(project, orgsync, ['import', 'catalogue.xlsx'], env)).toMatch(/0 updated, [1-9]\d* unchanged/);
  });

  test('schema.graphql is shipped', async () => {
    const shipped = createRequire(join(project, 'package.json')).resolve('orgsync-gateway/schema.graphql');
    expect(await readFile(shipped, 'utf8')).toBe(await readFile(join(clone, 'schema.graphql'), 'utf8'));
  });
});
