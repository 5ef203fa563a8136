/** The `oauth2` app. One form stands for the three pages on which Nextcloud signs somebody in and asks for consent. */
import { crash, empty, errorPage, json, redirect, Refusal, type Reply } from '../http/reply.js';
import type { SandboxRequest } from '../http/request.js';
import { createRouter } from '../http/router.js';
import type { Installation } from '../installation.js';
import { matchesPassword } from '../state/secrets.js';
import { isAdministrator } from '../state/users.js';
import { text } from '../values.js';
import { actingFrom } from './configuration.js';
import { workingSignIns } from './listed-sign-ins.js';
import type { OAuthClient } from './oauth-grants.js';
import { signInPage, unknownClientPage } from './sign-in-page.js';
import type { SignInProblem } from './sign-in-words.js';
import { basicCredentials, noteSignIn, signIn } from './sign-in.js';

interface OAuthCall {
  installation: Installation;
  request: SandboxRequest;
}

const PATH = /^(?:\/index\.php)?(\/apps\/oauth2\/.*|\/login\/flow)$/;

const route = createRouter<OAuthCall, Reply>({
  'GET /apps/oauth2/authorize': authorize,
  'GET /login/flow': (call) => form(call, 200),
  'POST /login/flow': grant,
  'POST /apps/oauth2/api/v1/token': exchange,

  'POST /apps/oauth2/clients': (call) => {
    requireAdministrator(call);
    const [name, redirectUri] = [text(call.request.parameters.name), text(call.request.parameters.redirectUri)];
    if (!URL.parse(redirectUri)) return json(400, { message: 'The redirect address must be a full URL' });
    const { number, id, secret } = call.installation.oauth.addClient({ name, redirectUri });
    return json(200, { id: number, name, redirectUri, clientId: id, clientSecret: secret });
  },

  'DELETE /apps/oauth2/clients/:number': (call, number) => {
    requireAdministrator(call);
    if (!call.installation.oauth.removeClient(Number(number))) throw crash();
    return json(200, []);
  },
});

export const isOAuth = ({ path }: SandboxRequest): boolean => PATH.test(path);

export function answerOAuth(installation: Installation, request: SandboxRequest): Reply {
  if (installation.behaviour.apps.oauth2 === null) return errorPage(404);
  return route(request.method, PATH.exec(request.path)?.[1] ?? '', { installation, request });
}

function requireAdministrator({ installation, request }: OAuthCall): void {
  const { user } = signIn(installation, request);
  if (!user) throw new Refusal(json(401, { message: 'Current user is not logged in' }));
  if (!isAdministrator(actingFrom(installation.behaviour, user, request.address)))
    throw new Refusal(json(403, { message: 'Logged in account must be an admin' }));
}

function clientOf({ installation, request }: OAuthCall, parameter = 'clientIdentifier'): OAuthClient {
  const client = installation.oauth.client(text(request.parameters[parameter]));
  if (!client) throw new Refusal(unknownClientPage(request));
  return client;
}

const queryOf = (fields: Record<string, string>) => new URLSearchParams(fields).toString();

function authorize(call: OAuthCall): Reply {
  const { id, redirectUri } = clientOf(call, 'client_id');
  const { parameters, headers } = call.request;
  const state = text(parameters.state);
  if (parameters.response_type !== 'code')
    return redirect(`${redirectUri}?${queryOf({ error: 'unsupported_response_type', state })}`);
  // The state goes along in the address. A cookie would reach the gateway too, which differs only in its port.
  return redirect(`http://${headers.host}/index.php/login/flow?${queryOf({ clientIdentifier: id, state })}`);
}

function form(call: OAuthCall, status: number, problem?: SignInProblem): Reply {
  const { installation, request } = call;
  const { state, user } = request.parameters;
  return signInPage(request, status, {
    client: clientOf(call),
    state: text(state),
    user: text(user),
    problem,
    signIns: workingSignIns(installation.state.users, installation.signIns),
  });
}

function grant(call: OAuthCall): Reply {
  const { installation, request } = call;
  const client = clientOf(call);
  if (installation.failedSignIns.isExhausted(request.address)) return form(call, 429, 'blocked');

  const name = text(request.body.user).trim();
  const user = installation.state.users.byLogin(name);
  if (!user || !matchesPassword(text(request.body.password), user.passwordHash)) {
    installation.failedSignIns.add(request.address);
    return form(call, 403, 'wrong');
  }
  if (!user.enabled) return form(call, 403, 'disabled');

  noteSignIn(installation, user);
  const answer = queryOf({
    state: text(request.parameters.state),
    code: installation.oauth.grant(client, user.id, name),
  });
  return redirect(`${client.redirectUri}${client.redirectUri.includes('?') ? '&' : '?'}${answer}`);
}

/** The code is judged before the client, so a wrong secret shows only beside a good code. */
function exchange({ installation: { oauth, failedCodes }, request }: OAuthCall): Reply {
  const { parameters, address } = request;
  const refused = (error: string) => {
    failedCodes.add(address);
    return failedCodes.isExhausted(address) ? errorPage(429) : json(400, { error });
  };
  if (failedCodes.isExhausted(address)) return errorPage(429);
  if (parameters.grant_type === undefined) return empty(400);
  const isRefresh = parameters.grant_type === 'refresh_token';
  if (!isRefresh && parameters.grant_type !== 'authorization_code') return refused('invalid_grant');

  const code = text(isRefresh ? parameters.refresh_token : parameters.code);
  const found = oauth.find(code);
  if (!found || (!isRefresh && (found.codeExpiresAt ?? 0) < Date.now())) return refused('invalid_request');
  const [id, secret] = basicCredentials(request) ?? [parameters.client_id, parameters.client_secret];
  if (id !== found.client.id || secret !== found.client.secret) return refused('invalid_client');

  const redeemed = oauth.redeem(code, found);
  if (!redeemed) return refused('invalid_request');
  const { token, refreshToken, userId } = redeemed;
  return json(200, {
    access_token: token,
    token_type: 'Bearer',
    expires_in: 3600,
    refresh_token: refreshToken,
    user_id: userId,
  });
}
