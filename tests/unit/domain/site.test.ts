import { expect, test } from '@jest/globals';
import { siteOf } from '../../../src/domain/site.js';

const [url, publicUrl] = ['http://nextcloud.internal', 'https://cloud.example'];

test.each([
  [{ url }, url],
  [{ url, publicUrl }, publicUrl],
])('with %j, browsers go to %s', (nextcloud, nextcloudUrl) => {
  const passwordResetUrl = `${nextcloudUrl}/index.php/login?direct=1`;
  expect(siteOf(nextcloud, false)).toEqual({ nextcloudUrl, passwordResetUrl, sandbox: false });
});

test('the sandbox has no page to go to', () => {
  expect(siteOf({ url, publicUrl }, true)).toEqual({ nextcloudUrl: null, passwordResetUrl: null, sandbox: true });
});
