import type { Reply } from './reply.js';

const says = (reply: Reply, words: RegExp) => words.test(JSON.stringify(reply.body ?? ''));

export const asksForConfirmation = (reply: Reply) => reply.status === 403 && says(reply, /password confirmation/i);

export function signInRefusal(reply: Reply, hasAppPassword: boolean): string | null {
  if (reply.status !== 401) return null;
  // Where it takes no real password, Nextcloud answers as if none had been sent.
  if (!says(reply, /not logged in/i)) {
    return (
      'Nextcloud refuses the service account. It needs the login name, and an app password the name that it was made ' +
      `under. Check NEXTCLOUD_USER and ${hasAppPassword ? 'NEXTCLOUD_APP_PASSWORD' : 'NEXTCLOUD_PASSWORD'}.`
    );
  }
  return (
    'Nextcloud takes only an app password from the service account, as with two-factor or token_auth_enforced. ' +
    'Set NEXTCLOUD_APP_PASSWORD to a valid one, and NEXTCLOUD_PASSWORD to the real password. ' +
    'If neither is in use, let the web server pass the Authorization header on.'
  );
}

export function confirmationRefusal(reply: Reply): string | null {
  if (reply.status === 429) {
    return (
      "Nextcloud blocks password confirmation from the gateway's address, after too many wrong passwords. " +
      'Check NEXTCLOUD_PASSWORD, and run "occ security:bruteforce:reset ADDRESS".'
    );
  }
  if (reply.status !== 403) return null;
  return (
    "Nextcloud refuses NEXTCLOUD_PASSWORD as password confirmation. Set it to the account's real password. " +
    'An app password goes in NEXTCLOUD_APP_PASSWORD.'
  );
}

export const CONFIRMATION_NOT_KEPT =
  'Nextcloud asks for password confirmation again and again. Let cookies pass between it and the gateway, and let ' +
  'its web servers share their PHP sessions.';
