import Mustache from 'mustache';
import { empty, type Reply } from '../http/reply.js';
import type { SandboxRequest } from '../http/request.js';
import type { SignIn } from './listed-sign-ins.js';
import type { OAuthClient } from './oauth-grants.js';
import { preferredLanguage, WORDS, type Language, type SignInProblem } from './sign-in-words.js';

const LAYOUT = `<!DOCTYPE html>
<html lang="{{language}}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{#problem}}{{words.error}}: {{/problem}}{{title}}</title>
<style>
  :root { color-scheme: light dark; --page: #fff; --text: #1b1f24; --soft: #4d5661; --line: #d5dae0; --accent: #1d4f7c; --error: #b3261e; }
  @media (prefers-color-scheme: dark) {
    :root { --page: #15191e; --text: #e9ecef; --soft: #b3bcc6; --line: #3a424c; --accent: #9cc7f0; --error: #ffb4ab; }
  }
  body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; }
  main { max-width: 28rem; margin: clamp(1.5rem, 8vw, 3rem) auto; padding: 0 1rem; overflow-wrap: anywhere; }
  h1 { font-size: 1.75rem; line-height: 1.25; }
  h2 { margin: 2.5rem 0 0.5rem; font-size: 1.25rem; }
  label { display: block; margin: 1rem 0 0.25rem; font-weight: 600; }
  input, button { box-sizing: border-box; padding: 0.6rem 0.75rem; border-radius: 0.25rem; font: inherit; }
  input { width: 100%; border: 1px solid var(--soft); background: none; color: inherit; }
  button { margin-top: 1.5rem; padding-inline: 1.5rem; border: 1px solid transparent; background: var(--accent); color: var(--page); font-weight: 600; cursor: pointer; }
  :focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
  [role='alert'] { border-left: 0.3rem solid var(--error); padding-left: 0.7rem; color: var(--error); font-weight: 600; }
  dl, dd { margin: 0; }
  dl div { padding: 0.6rem 0; border-top: 1px solid var(--line); }
  dt { font-weight: 600; }
  dd, .aside { color: var(--soft); }
  dd span { display: inline-block; margin-right: 1rem; }
  code { color: var(--text); font: 1rem ui-monospace, monospace; }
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

const FORM = `<p>{{words.intro}} {{grants}}</p>
{{#problem}}<p id="problem" role="alert">{{problem}}</p>{{/problem}}
<form method="post" action="/index.php/login/flow">
<input type="hidden" name="clientIdentifier" value="{{client.id}}">
<input type="hidden" name="state" value="{{state}}">
<label for="user">{{words.user}}</label>
<input id="user" name="user" value="{{user}}" autocomplete="username" autocapitalize="none" spellcheck="false" required{{#problem}} aria-describedby="problem"{{/problem}}>
<label for="password">{{words.password}}</label>
<input id="password" name="password" type="password" autocomplete="current-password" required{{#problem}} aria-describedby="problem"{{/problem}}>
<button>{{words.submit}}</button>
</form>
<p class="aside">{{words.invited}}</p>
{{#signIns.length}}
<h2>{{words.examples}}</h2>
<dl>
{{#signIns}}
<div><dt>{{who}}</dt><dd><span>{{words.exampleUser}} <code>{{user}}</code></span> <span>{{words.password}} <code>{{password}}</code></span></dd></div>
{{/signIns}}
</dl>
{{/signIns.length}}`;

const UNKNOWN_CLIENT = '<p>{{words.unknownClient.text}}</p>';

const languageOf = ({ headers }: SandboxRequest) => preferredLanguage(headers['accept-language']);

const page = (status: number, language: Language, content: string, view: object): Reply => ({
  status,
  headers: {
    ...empty(status).headers,
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    'referrer-policy': 'no-referrer',
  },
  body: Mustache.render(LAYOUT, { language, words: WORDS[language], ...view }, { content }),
});

interface SignInView {
  client: OAuthClient;
  state: string;
  user: string;
  problem: SignInProblem | undefined;
  signIns: SignIn[];
}

export function signInPage(request: SandboxRequest, status: number, { problem, signIns, ...view }: SignInView): Reply {
  const language = languageOf(request);
  const { title, grants, problems } = WORDS[language];
  return page(status, language, FORM, {
    ...view,
    title,
    grants: grants(view.client.name),
    problem: problem && problems[problem],
    signIns: signIns.map((signIn) => ({ ...signIn, who: signIn.who[language] })),
  });
}

/** Nextcloud, too, says so with status 200. */
export function unknownClientPage(request: SandboxRequest): Reply {
  const language = languageOf(request);
  return page(200, language, UNKNOWN_CLIENT, { title: WORDS[language].unknownClient.title });
}
