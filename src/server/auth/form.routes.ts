import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { basicAuthorization } from '../../datasources/upstream/upstream-client.js';
import type { Components } from '../components.js';
import { destinationOf, isFromTrustedPage } from './origins.js';
import { startSession } from './session-cookie.js';
import { problemOf, refuse, showForm, showProblem, wantsPage } from './sign-in-page.js';
import type { SignInProblem } from './sign-in-words.js';

const typed = z.string().catch('');
const formShape = z.object({ username: typed, password: typed, next: z.unknown().optional() });

type Query = { Querystring: { next?: unknown } };

/** Signing in with a password, for a gateway that is no OAuth client of Nextcloud. */
export function addFormRoutes(app: FastifyInstance, components: Components): void {
  async function signIn(reply: FastifyReply, login: string, password: string): Promise<string> {
    const clientAddress = reply.request.ip;
    const { loaders } = await components.openCaller({ authorization: undefined, address: clientAddress });
    const authorization = basicAuthorization(login, password);
    const account = await components.authenticator.identify({ authorization, clientAddress }, loaders, {
      afresh: true,
    });
    await startSession(reply, components, account);
    return account.username;
  }

  app.get<Query>('/auth/sign-in', (request, reply) => {
    const next = destinationOf(request.query.next, request, components);
    return next ? showForm(reply, components, { next }) : showProblem(reply, components, 'badNext');
  });

  app.post<Query>('/auth/sign-in', async (request, reply) => {
    if (!isFromTrustedPage(request, components)) return refuse(reply, components, 'otherOrigin');
    const { data: form } = formShape.safeParse(request.body ?? {});
    if (!form) return refuse(reply, components, 'unreadable');
    const next = destinationOf(form.next ?? request.query.next, request, components);
    if (!next) return refuse(reply, components, 'badNext');

    const login = form.username.trim();
    const askAgain = (problem: SignInProblem) =>
      wantsPage(request) ? showForm(reply, components, { next, login, problem }) : refuse(reply, components, problem);
    // Before anything is tried, so that a slip costs none of the tries.
    if (!login) return askAgain('noLogin');
    if (!form.password) return askAgain('noPassword');
    try {
      const username = await signIn(reply, login, form.password);
      return wantsPage(request) ? reply.redirect(next, 303) : { username };
    } catch (error) {
      const problem = problemOf(error, request);
      return askAgain(problem === 'refused' ? 'wrongPassword' : problem);
    }
  });
}
