import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { spawnCli, type CliOptions, type RunningCli } from '../support/cli.js';
import { eventually } from '../support/eventually.js';
import { collect } from '../support/outcomes.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';
import { builtRelease } from './released.js';

const DATA_DIR = await mkdtemp(join(tmpdir(), 'orgsync-test-'));
let running: RunningCli | undefined;
afterAll(async () => {
  await running?.stop('SIGKILL');
  await rm(DATA_DIR, { recursive: true, force: true });
});

test("the release's built-in sandbox opens with its organisations, accounts and passwords", async () => {
  const { main, OrgsyncClient } = await builtRelease();
  async function serve(options: CliOptions) {
    await running?.stop();
    running = spawnCli(['serve'], { PORT: '0', DATA_DIR }, options);
    const [, url] = await running.waitFor(/GraphiQL +(\S+)\/graphiql/);
    const as = (username: string, password: string) =>
      new OrgsyncClient({ url: `${url}/graphql`, credentials: { username, password } });
    return { url, as, admin: as('admin', 'admin') };
  }

  const email = 'anna@voorbeeld.example';
  const released = await serve({ main });
  const { organisationId } = await released.admin.registerOrganisation({
    input: { naam: 'Alfa', type: 'LEVERANCIER', status: 'ACTIEF', contactpersonen: [{ achternaam: 'Wit', email }] },
  });
  const token = await eventually(async () => {
    const mails = (await (await fetch(`${released.url}/mail`)).text()).split('<article');
    return /invitation&#x2F;([\w-]+)/.exec(
      mails.find((mail) => mail.includes(email) && mail.includes('invitation'))!,
    )![1];
  });
  await released.admin.acceptInvitation({ token, password: GOOD_PASSWORD });
  const organisations = await collect(released.admin.organisationsWithContacts());

  const current = await serve({});
  const [banner] = await running!.waitFor(/NEXTCLOUD_URL is not set[^]*afresh/);
  expect(banner.match(/\w+ \/ \w+/g)).toEqual(['admin / admin']);
  // A sweep reads all from the sandbox again, so what that had lost would show.
  expect(await current.admin.sweep()).toMatchObject({ checked: organisations.length, results: [], problems: [] });
  expect(await collect(current.admin.organisationsWithContacts())).toEqual(organisations);
  expect((await current.as(email, GOOD_PASSWORD).viewer())?.organisations).toMatchObject([{ id: organisationId }]);
});
