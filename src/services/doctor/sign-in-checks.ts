import { SignInSetupApi } from '../../datasources/nextcloud/sign-in-setup.api.js';
import { failed, passed, skipped, warned, type Checks } from './check.js';
import type { ExaminedNextcloud } from './examined.js';

const CALLBACK = '/auth/callback';
const SECRET = /^[A-Za-z0-9]{64}$/;
const CLIENTS = "Nextcloud's Administration settings, Security, OAuth 2.0 clients";

const normalised = (address: string) => URL.parse(address)?.href ?? address;

export const SIGN_IN_CHECKS: Checks<ExaminedNextcloud> = {
  async 'sign-in'({ client, settings: { nextcloud, publicUrl } }) {
    const callback = (publicUrl ?? 'PUBLIC_URL') + CALLBACK;
    const addOne = `a client under ${CLIENTS}, with the redirection URI ${callback}, and set NEXTCLOUD_CLIENT_ID and NEXTCLOUD_CLIENT_SECRET.`;
    if (!nextcloud?.oauthClient) {
      return passed(
        'Browsers sign in with a form. It cannot ask for a second factor, so an account with two-factor needs an app ' +
          `password there. To sign in through Nextcloud, add ${addOne}`,
      );
    }

    const { id, secret } = nextcloud.oauthClient;
    const found = await new SignInSetupApi(client).redirectAddressOf(id);
    if (found === 'no app') {
      return failed(
        'Nextcloud\'s oauth2 app does not answer. Run "occ app:enable oauth2", and let the web server pass ' +
          '/index.php/apps/oauth2/ on.',
      );
    }
    if (found === 'no client') {
      return failed(
        `NEXTCLOUD_CLIENT_ID: Nextcloud has no such client. Copy the client identifier from ${CLIENTS}; it looks ` +
          'just like the secret.',
      );
    }
    if (secret === id || !SECRET.test(secret)) {
      const mistake =
        secret === id ? 'is the same as the id' : "is not one of Nextcloud's, which are 64 letters and digits";
      return failed(
        `NEXTCLOUD_CLIENT_SECRET: ${mistake}. Nextcloud shows a secret only once: if it is lost, add ${addOne}`,
      );
    }

    const sends = `Nextcloud sends browsers back to ${found.address}`;
    if (publicUrl ? normalised(found.address) !== normalised(callback) : !found.address.endsWith(CALLBACK))
      return failed(`${sends}, and not to ${callback}. That cannot be edited. Correct PUBLIC_URL, or add ${addOne}`);
    if (!publicUrl)
      return warned(`${sends}. If that is this gateway, set PUBLIC_URL=${found.address.slice(0, -CALLBACK.length)}.`);
    return passed(`${sends}. It judges the secret only at a real sign-in, so try one at ${publicUrl}/auth/sign-in.`);
  },

  async 'trusted-proxy'({ client }) {
    const tellsApart = await new SignInSetupApi(client).tellsClientsApart();
    if (tellsApart === null) return skipped('Nextcloud counts no failed sign-ins, so it does not show whom it blames.');
    if (tellsApart) return passed("Nextcloud tells the gateway's callers apart by their address.");
    return warned(
      "Nextcloud takes all the gateway's callers for one address, so a stranger's failed sign-ins can lock everyone " +
        'out. Run "occ config:system:set trusted_proxies FREE_INDEX --value=ADDRESS" with the gateway\'s address, ' +
        'and let a proxy in between keep X-Forwarded-For.',
    );
  },
};
