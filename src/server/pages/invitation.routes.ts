import formbody from '@fastify/formbody';
import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { basicAuthorization } from '../../datasources/upstream/upstream-client.js';
import type { UserError } from '../../domain/errors.js';
import type { InvitationOffer } from '../../services/invitations/invitation.service.js';
import { visitorOf } from '../auth/client.js';
import type { Components } from '../components.js';
import { httpFailureOf, type Failure } from '../failures.js';
import { asksConsent, showInvitation, usualLogin, type InvitationState, type Problem } from './invitation-page.js';

export const INVITATION_PATH = '/invitation/';
const MAX_FORM_BYTES = 16_384;

const typed = z.string().catch('');
const formShape = z.object({
  login: typed,
  password: typed,
  repeat: typed,
  current: typed,
  consent: typed,
  /** The page was shown to the holder's session, and so asked for no password. */
  session: typed,
});

type Form = z.infer<typeof formShape>;
type Link = { Params: { '*': string } };

export const invitationRoutes: FastifyPluginAsync<{ components: Components }> = async (app, { components }) => {
  const { invitations } = components.services;
  app.removeAllContentTypeParsers();
  await app.register(formbody, { bodyLimit: MAX_FORM_BYTES });
  app.setErrorHandler((error, request, reply) =>
    showInvitation(reply, components, { problem: problemOfFailure(httpFailureOf(error, request)) }),
  );

  async function open(request: FastifyRequest<Link>): Promise<InvitationState> {
    const token = request.params['*'];
    const { offer, userErrors } = await invitations.describe(token);
    if (!offer) return { problem: problemOfRefusal(userErrors[0]) };
    const caller = offer.needsSignIn ? await components.openCaller(visitorOf(request, components)) : null;
    return { offer, token, visitor: caller?.rights.account?.username };
  }

  async function submit(request: FastifyRequest<Link>, offer: InvitationOffer): Promise<InvitationState> {
    const form = formShape.parse(request.body ?? {});
    const login = form.login.trim() || usualLogin(offer);
    return { ...(await accept(request, offer, { ...form, login })), login };
  }

  async function accept(request: FastifyRequest<Link>, offer: InvitationOffer, form: Form): Promise<InvitationState> {
    const { login, password, repeat, current, consent } = form;
    const { setsPassword, needsSignIn } = offer;
    const bySession = needsSignIn && form.session === 'yes';
    const byPassword = needsSignIn && !bySession;
    // Before anything is tried, so that a slip costs none of the tries.
    if (byPassword && !login) return { offer, problem: { name: 'noLogin', field: 'login' } };
    if (byPassword && !current) return { offer, problem: { name: 'noPassword', field: 'current' } };
    if (setsPassword && !password) return { offer, problem: { name: 'noPassword', field: 'password' } };
    if (setsPassword && password !== repeat) return { offer, problem: { name: 'mismatch', field: 'repeat' } };
    if (asksConsent(offer) && consent !== 'yes') return { offer, problem: { name: 'noConsent', field: 'consent' } };

    try {
      // Any name may sign in. The service accepts only if that turns out to be the invited account.
      const authorization = byPassword ? basicAuthorization(login, current) : undefined;
      const caller = await components.openCaller(
        bySession ? visitorOf(request, components) : { authorization, address: request.ip },
      );
      if (bySession && !caller.rights.account) return { offer, problem: { name: 'signedOut' } };
      const { userErrors } = await invitations.accept(caller, request.params['*'], setsPassword ? password : null);
      if (userErrors.length === 0) return { offer, accepted: true };
      const problem = problemOfRefusal(userErrors[0]);
      return ['deadLink', 'inactive', 'taken'].includes(problem.name) ? { problem } : { offer, problem };
    } catch (error) {
      return { offer, problem: problemOfFailure(httpFailureOf(error, request)) };
    }
  }

  // A wildcard, so that a link that a mail program has mangled gets the page too.
  const url = `${INVITATION_PATH}*`;
  app.get<Link>(url, async (request, reply) => showInvitation(reply, components, await open(request)));
  app.post<Link>(url, async (request, reply) => {
    const { offer, ...state } = await open(request);
    return showInvitation(reply, components, { ...state, ...(offer && (await submit(request, offer))) });
  });
};

function problemOfRefusal(error: UserError | undefined): Problem {
  switch (error?.code) {
    case 'INVALID':
      return { name: 'weakPassword', field: 'password', reason: error.message };
    case 'LIMIT_EXCEEDED':
      return { name: error.field ? 'tooManyTries' : 'busy' };
    case 'CONFLICT':
      return { name: 'inactive' };
    case 'DUPLICATE':
      return { name: 'taken' };
    default:
      return { name: 'deadLink' };
  }
}

function problemOfFailure({ status }: Failure): Problem {
  if (status === 401) return { name: 'wrongSignIn', field: 'current' };
  if (status === 403) return { name: 'otherAccount', field: 'login' };
  if (status === 429) return { name: 'tooManySignIns' };
  if (status === 503) return { name: 'outage' };
  return { name: status < 500 ? 'unreadable' : 'unexpected' };
}
