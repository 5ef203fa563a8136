import Mustache from 'mustache';
import { empty, type Reply } from '../http/reply.js';
import type { OAuthClient } from './oauth-grants.js';

const LAYOUT = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{#problem}}Error: {{/problem}}{{title}}</title>
<style>
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
  main { max-width: 26rem; margin: 3rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
  label { display: block; margin-top: 1rem; font-weight: 600; }
  input, button { box-sizing: border-box; width: 100%; padding: 0.6rem; font: inherit; }
  button { margin-top: 1.5rem; }
  [role='alert'] { border-left: 0.3rem solid #d32f2f; padding-left: 0.7rem; font-weight: 600; }
</style>
</head>
<body>
<main>
<h1>{{title}}</h1>
{{> content}}
</main>
</body>
</html>
`;

const FORM = `<p>This page stands in for Nextcloud's. Signing in gives {{client.name}} access to the account.</p>
{{#problem}}<p role="alert">{{problem}}</p>{{/problem}}
<form method="post" action="/index.php/login/flow">
<input type="hidden" name="clientIdentifier" value="{{client.id}}">
<input type="hidden" name="state" value="{{state}}">
<label for="user">Account name or email</label>
<input id="user" name="user" value="{{user}}" autocomplete="username" autocapitalize="none" spellcheck="false" required>
<label for="password">Password</label>
<input id="password" name="password" type="password" autocomplete="current-password" required>
<button>Sign in</button>
</form>
{{#hasDefaultPassword}}<p>The administrator is <code>admin</code>, with the password <code>admin</code>.</p>{{/hasDefaultPassword}}
<p>A contact person first chooses a password, through the link in their invitation.</p>`;

const UNKNOWN_CLIENT = `<p>The sandbox does not know this OAuth client. It forgets its clients when it stops.
Go back to the gateway, and sign in again from there.</p>`;

const page = (status: number, content: string, view: object): Reply => ({
  status,
  headers: {
    ...empty(status).headers,
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    'referrer-policy': 'no-referrer',
  },
  body: Mustache.render(LAYOUT, view, { content }),
});

interface SignInView {
  client: OAuthClient;
  state: string;
  user: string;
  problem: string | undefined;
  hasDefaultPassword: boolean;
}

export const signInPage = (status: number, view: SignInView): Reply =>
  page(status, FORM, { title: 'Sign in to the sandbox', ...view });

/** Nextcloud, too, says so with status 200. */
export const unknownClientPage = (): Reply => page(200, UNKNOWN_CLIENT, { title: 'Unknown client' });
