import { expect, test } from '@jest/globals';
import { runCli, spawnCli } from '../support/cli.js';
import { rawRequest } from '../support/upstream/http.js';
import { detectProfile } from '../support/upstream/live.js';
import { consent, TOKEN } from '../support/upstream/oauth.js';
import { API } from '../support/upstream/upstream.js';

test('the sandbox serves an empty register in its profile, names a port in use, and ends on a signal', async () => {
  const sandbox = spawnCli(['sandbox', '--port', '0', '--profile', '1.0', '--latency', '1']);
  try {
    const [url, port = ''] = await sandbox.waitFor(/http:\/\/127\.0\.0\.1:(\d+)/);
    const request = rawRequest(url, { user: 'admin', password: 'admin' });
    expect(await detectProfile(request)).toBe('1.0');
    expect((await request('GET', `${API}/objects/voorzieningen/organisatie`)).body).toMatchObject({ total: 0 });

    const stderr = `Port ${port} is in use. Choose another with --port.\n`;
    expect(await runCli(['sandbox', '--port', port])).toEqual({ code: 1, stdout: '', stderr });
  } finally {
    expect(await sandbox.stop()).toMatchObject({ code: 0, stderr: '' });
  }
});

test('with --gateway-url it prints the settings of a client that signs in to that gateway', async () => {
  const sandbox = spawnCli(['sandbox', '--port', '0', '--gateway-url', 'http://localhost:4000/api/']);
  try {
    const [line] = await sandbox.waitFor(/NEXTCLOUD_URL=.*(?= orgsync serve\n)/);
    const settings = Object.fromEntries(line.split(' ').map((pair) => pair.split('=')));
    const { NEXTCLOUD_URL: url, NEXTCLOUD_CLIENT_ID: client_id, NEXTCLOUD_CLIENT_SECRET: client_secret } = settings;
    expect(settings.PUBLIC_URL).toBe('http://localhost:4000/api');

    const admin = { user: 'admin', password: 'admin' };
    const back = await consent(
      `${url}/index.php/apps/oauth2/authorize?response_type=code&client_id=${client_id}`,
      admin,
    );
    expect(back.href).toContain('http://localhost:4000/api/auth/callback?');
    const body = { grant_type: 'authorization_code', code: back.searchParams.get('code'), client_id, client_secret };
    expect((await rawRequest(url, admin)('POST', TOKEN, { as: null, body })).body).toMatchObject({ user_id: 'admin' });
  } finally {
    await sandbox.stop();
  }
});

test.each(['localhost:4000', 'http://localhost:4000/?next=1'])('--gateway-url %s is refused', async (address) => {
  const stderr = expect.stringMatching(/--gateway-url.*Give an address such as/);
  expect(await runCli(['sandbox', '--gateway-url', address])).toMatchObject({ code: 1, stderr });
});
