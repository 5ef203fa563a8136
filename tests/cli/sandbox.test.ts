import { expect, test } from '@jest/globals';
import { runCli, spawnCli } from '../support/cli.js';
import { rawRequest } from '../support/upstream/http.js';
import { detectProfile } from '../support/upstream/live.js';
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
