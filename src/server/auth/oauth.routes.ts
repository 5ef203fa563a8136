import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { OAuthApi } from '../../datasources/nextcloud/oauth.api.js';
import type { Components } from '../components.js';
import { languageOf } from '../pages/language.js';
import { CodeExchange } from './code-exchange.js';
import { Cookies } from './cookies.js';
import { destinationOf, homeOf, opensWindow } from './origins.js';
import { PendingSignIns } from './pending-sign-ins.js';
import { startSession } from './session-cookie.js';
import { problemOf, refuse, showProblem } from './sign-in-page.js';

const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]'];

type Query = { Querystring: Record<string, unknown> };

/** Signing in through Nextcloud's oauth2 app. */
export function addOAuthRoutes(app: FastifyInstance, components: Components, oauth: OAuthApi): void {
  const { settings, store } = components;
  const pendingSignIns = new PendingSignIns(new Cookies(settings.publicUrl));
  const exchange = new CodeExchange(oauth, store.rates);

  /** Nextcloud sends the browser back to one address, and a cookie for localhost is none for 127.0.0.1. */
  function isOtherNameForThisMachine(request: FastifyRequest): boolean {
    const names = [homeOf(request, components).hostname, new URL(components.publicUrl()).hostname];
    return names[0] !== names[1] && names.every((name) => THIS_MACHINE.includes(name));
  }

  /** A `next` on the gateway moves along, since the session will be there. */
  function atPublicUrl(request: FastifyRequest): string {
    const [url, asked] = [new URL(components.publicUrl() + request.url), homeOf(request, components).href];
    const next = url.searchParams.get('next');
    if (next?.startsWith(asked)) url.searchParams.set('next', `${components.publicUrl()}/${next.slice(asked.length)}`);
    return url.href;
  }

  app.get<Query>('/auth/sign-in', (request, reply) => {
    // A page's images could otherwise fill the browser with cookies.
    if (!opensWindow(request)) return refuse(reply, components, 'notOpened');
    if (isOtherNameForThisMachine(request)) return reply.redirect(atPublicUrl(request), 303);
    const next = destinationOf(request.query.next, request, components);
    if (!next) return showProblem(reply, components, 'badNext');
    const state = pendingSignIns.begin(reply, next, languageOf(request, settings.mail.language));
    return reply.redirect(oauth.authorizeUrl(state), 303);
  });

  app.post('/auth/sign-in', (_request, reply) => refuse(reply, components, 'noForm'));

  // Not for HEAD, which would use up the code.
  app.get<Query>('/auth/callback', { exposeHeadRoute: false }, async (request, reply) => {
    const { state, code } = request.query;
    const pending = typeof state === 'string' && pendingSignIns.take(reply, state);
    // Checked again: the settings may have changed, and over plain http a cookie can be planted.
    const next = pending && destinationOf(pending.next, request, components);
    if (!pending || !next) return showProblem(reply, components, 'expired');
    const retry = { next, language: pending.language };
    if (typeof code !== 'string' || !code) return showProblem(reply, components, 'refused', retry);
    try {
      const outcome = await exchange.redeem(state, code, request.ip);
      if (typeof outcome === 'string') return showProblem(reply, components, outcome, retry);
      await startSession(reply, components, outcome);
    } catch (error) {
      return showProblem(reply, components, problemOf(error, request), retry);
    }
    return reply.redirect(next, 303);
  });
}
