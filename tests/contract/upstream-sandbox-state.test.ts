import { appendFileSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { startSandbox, type Sandbox } from '../../src/sandbox/index.js';
import { accountHelpers, GOOD_PASSWORD } from '../support/upstream/accounts.js';
import { rawRequest } from '../support/upstream/http.js';
import { describeSandboxOnly } from '../support/upstream/suite.js';

describeSandboxOnly("the sandbox's state file", () => {
  let folder: string;
  const running: Sandbox[] = [];
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'orgsync-sandbox-'))));
  afterEach(async () => {
    await Promise.all(running.splice(0).map((sandbox) => sandbox.close()));
    rmSync(folder, { recursive: true });
  });

  async function start(name: string) {
    const sandbox = await startSandbox({ stateFile: join(folder, name) });
    running.push(sandbox);
    return { ...sandbox, ...accountHelpers(rawRequest(sandbox.url, { user: 'admin', password: 'admin' })) };
  }

  test('brings everything back after a restart', async () => {
    const first = await start('state');
    for (let count = 0; count < 1500; count += 1) first.state.contacts.add({ data: { voornaam: `Anna ${count}` } });
    await first.createUser({ id: 'anna', groups: ['kept'] });
    await first.createUser({ id: 'gone' });
    await first.deleteUser('gone');
    first.state.organisations.add({ data: { naam: 'Bergen' } });
    await first.close();

    const second = await start('state');
    expect(second.state.snapshot()).toEqual(first.state.snapshot());
    expect(await second.canSignIn('anna', GOOD_PASSWORD)).toBe(true);
  });

  test('holds every answered write at any moment, and survives a half-written line', async () => {
    const first = await start('state');
    await first.createUser({ id: 'anna' });
    // What a killed process leaves behind.
    copyFileSync(join(folder, 'state'), join(folder, 'killed'));
    appendFileSync(join(folder, 'killed'), '[["users","bo",{"id":"b');

    const second = await start('killed');
    await second.createUser({ id: 'cas' });
    await second.close();
    expect((await start('killed')).state.users.all().map(({ id }) => id)).toEqual(['admin', 'anna', 'cas']);
  });

  test('holds no password', async () => {
    const sandbox = await start('state');
    await sandbox.createUser({ id: 'anna' });
    const appPassword = await sandbox.createAppPassword('anna', GOOD_PASSWORD);

    const content = readFileSync(join(folder, 'state'), 'utf8');
    expect(content).toContain('anna');
    expect(content).not.toContain(GOOD_PASSWORD);
    expect(content).not.toContain(appPassword);
  });

  test('is refused, and left alone, if it is from another version', async () => {
    const content = '{"format":"orgsync-sandbox","version":99}\n';
    writeFileSync(join(folder, 'state'), content);
    await expect(start('state')).rejects.toThrow('another version');
    expect(readFileSync(join(folder, 'state'), 'utf8')).toBe(content);
  });
});
