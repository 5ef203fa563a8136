import { describe, expect, test } from '@jest/globals';
import { liveSettings } from '../support/upstream/live.js';

const settingsFor = (url: string, more: Record<string, string> = {}) =>
  liveSettings({ NEXTCLOUD_URL: url, NEXTCLOUD_USER: 'admin', NEXTCLOUD_PASSWORD: 'secret', ...more });

describe('the settings of a live run', () => {
  test.each(['http://127.0.0.1:8080', 'http://localhost/cloud', 'http://[::1]:8080'])('take %s', (url) => {
    expect(settingsFor(`${url}/`)).toEqual({ url, user: 'admin', password: 'secret', register: 'setup' });
  });

  test.each(['https://cloud.example.org', 'http://127.0.0.1.example.org', 'http://localhost@example.org'])(
    'refuse %s unless it is allowed',
    (url) => {
      expect(() => settingsFor(url)).toThrow('LIVE_ALLOW_REMOTE=true');
      expect(() => settingsFor(url, { LIVE_ALLOW_REMOTE: 'false' })).toThrow('not on loopback');
      expect(settingsFor(url, { LIVE_ALLOW_REMOTE: 'true' }).url).toBe(url);
    },
  );

  test('name what is missing or wrong', () => {
    expect(() => liveSettings({})).toThrow('NEXTCLOUD_URL');
    expect(() => settingsFor('http://localhost', { LIVE_REGISTER: 'nope' })).toThrow('other-spelling');
  });
});
