import formbody from '@fastify/formbody';
import type { FastifyPluginAsync, FastifyReply } from 'fastify';
import { z } from 'zod';
import type { UserError } from '../../domain/errors.js';
import type { JoinOffer } from '../../services/joining/join-request.service.js';
import type { Components } from '../components.js';
import { httpFailureOf } from '../failures.js';
import { WORDS } from './invitation-words.js';
import { JOIN_WORDS } from './join-words.js';
import { languageOf } from './language.js';
import { sendPage } from './page.js';

export const JOIN_PATH = '/join/';

const MAX_FORM_BYTES = 1_024;
const STATUS = {
  deadLink: 404,
  inactive: 409,
  noConsent: 400,
  full: 429,
  outage: 503,
  unreadable: 400,
  unexpected: 500,
};
/** Mail scanners submit forms too, so it takes a tick that an untouched form lacks. */
const consenting = z.object({ consent: z.literal('yes') });

interface JoinState {
  offer?: JoinOffer | null;
  problem?: keyof typeof STATUS;
  confirmed?: boolean;
}

type Link = { Params: { '*': string } };

export const joinRoutes: FastifyPluginAsync<{ components: Components }> = async (app, { components }) => {
  const { joinRequests } = components.services;
  app.removeAllContentTypeParsers();
  await app.register(formbody, { bodyLimit: MAX_FORM_BYTES });
  app.setErrorHandler((error, request, reply) => {
    const { status } = httpFailureOf(error, request);
    return showJoinPage(reply, components, {
      problem: status === 503 ? 'outage' : status < 500 ? 'unreadable' : 'unexpected',
    });
  });

  app.get<Link>(`${JOIN_PATH}*`, async ({ params }, reply) => {
    const { offer, userErrors } = await joinRequests.describe(params['*']);
    return showJoinPage(reply, components, { offer, problem: problemAmong(userErrors) });
  });

  app.post<Link>(`${JOIN_PATH}*`, async ({ params, body, ip }, reply) => {
    const { offer, userErrors } = await joinRequests.describe(params['*']);
    if (!offer) return showJoinPage(reply, components, { problem: problemAmong(userErrors) });
    if (!consenting.safeParse(body).success) return showJoinPage(reply, components, { offer, problem: 'noConsent' });
    const caller = await components.openCaller({ authorization: undefined, address: ip });
    const problem = problemAmong((await joinRequests.confirm(caller, params['*'])).userErrors);
    return showJoinPage(reply, components, problem ? { problem } : { offer, confirmed: true });
  });
};

function problemAmong([error]: UserError[]): JoinState['problem'] {
  if (!error) return undefined;
  return error.code === 'CONFLICT' ? 'inactive' : error.code === 'LIMIT_EXCEEDED' ? 'full' : 'deadLink';
}

export function showJoinPage(reply: FastifyReply, { settings }: Components, { offer, problem, confirmed }: JoinState) {
  const language = languageOf(reply.request, settings.mail.language);
  const { site, labels, problems, errorPrefix, otherLanguage } = WORDS[language];
  const words = JOIN_WORDS[language];
  const told = problem && { ...problems, ...words.problems }[problem];
  const view = { language, site, labels, otherLanguage, words, offer, problem: told };
  reply.code(problem ? STATUS[problem] : 200);
  if (!offer) return sendPage(reply, 'invitation-problem', { ...view, title: told?.title ?? site });
  // The link is used up, so the other language would only show that.
  if (confirmed) return sendPage(reply, 'join-done', { ...view, title: words.doneTitle, otherLanguage: null });
  return sendPage(reply, 'join-form', { ...view, title: told ? `${errorPrefix}: ${told.title}` : words.title });
}
