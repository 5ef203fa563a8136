/** What the routes for signing in and out answer: a page to a person, and JSON to a script. */
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Language } from '../../domain/mail.js';
import type { Components } from '../components.js';
import { httpFailureOf, type Failure } from '../failures.js';
import { WORDS as SITE_WORDS } from '../pages/invitation-words.js';
import { languageOf } from '../pages/language.js';
import { sendPage } from '../pages/page.js';
import { homeOf } from './origins.js';
import { WORDS, type SignInProblem } from './sign-in-words.js';

const ANSWERS: Record<SignInProblem, [status: number, code: Failure['code']]> = {
  noLogin: [400, 'BAD_USER_INPUT'],
  noPassword: [400, 'BAD_USER_INPUT'],
  badNext: [400, 'BAD_USER_INPUT'],
  unreadable: [400, 'BAD_REQUEST'],
  notOpened: [400, 'BAD_REQUEST'],
  expired: [400, 'BAD_REQUEST'],
  wrongPassword: [401, 'UNAUTHENTICATED'],
  refused: [401, 'UNAUTHENTICATED'],
  otherOrigin: [403, 'FORBIDDEN'],
  noForm: [404, 'BAD_REQUEST'],
  tooManyTries: [429, 'RATE_LIMITED'],
  nextcloudAway: [503, 'UPSTREAM_UNAVAILABLE'],
  wrongClient: [503, 'UPSTREAM_UNAVAILABLE'],
  databaseAway: [503, 'DATABASE_UNAVAILABLE'],
  unexpected: [500, 'INTERNAL_SERVER_ERROR'],
};

const PROBLEM_OF_FAILURE: Partial<Record<Failure['code'], SignInProblem>> = {
  UNAUTHENTICATED: 'refused',
  RATE_LIMITED: 'tooManyTries',
  UPSTREAM_UNAVAILABLE: 'nextcloudAway',
  DATABASE_UNAVAILABLE: 'databaseAway',
  INTERNAL_SERVER_ERROR: 'unexpected',
};

export const problemOf = (error: unknown, request: FastifyRequest): SignInProblem =>
  PROBLEM_OF_FAILURE[httpFailureOf(error, request).code] ?? 'unreadable';

export const wantsPage = ({ headers }: FastifyRequest) => headers.accept?.includes('text/html') ?? false;

function wordsFor({ request }: FastifyReply, { settings }: Components, chosen?: Language) {
  const language = chosen ?? languageOf(request, settings.mail.language);
  const { site, errorPrefix, otherLanguage } = SITE_WORDS[language];
  return { language, site, errorPrefix, otherLanguage, ...WORDS[language] };
}

export function refuse(reply: FastifyReply, components: Components, problem: SignInProblem): FastifyReply {
  if (wantsPage(reply.request)) return showProblem(reply, components, problem);
  const [status, code] = ANSWERS[problem];
  const { title, text } = WORDS[languageOf(reply.request, 'en')].problems[problem];
  return reply.code(status).send({ code, message: `${title}. ${text}` });
}

export function showProblem(
  reply: FastifyReply,
  components: Components,
  problem: SignInProblem,
  retry?: { next: string; language: Language },
): FastifyReply {
  const { language, site, labels, problems } = wordsFor(reply, components, retry?.language);
  const query = new URLSearchParams({ lang: language, ...(retry && { next: retry.next }) });
  // At another address than PUBLIC_URL, trying again would be refused again.
  const folder = problem === 'otherOrigin' ? `${homeOf(reply.request, components).href}auth/` : '';
  const link = { href: `${folder}sign-in?${query.toString()}`, label: labels.again };
  return sendPage(reply.code(ANSWERS[problem][0]), 'notice', { language, site, ...problems[problem], link });
}

export function showSignedOut(reply: FastifyReply, components: Components): FastifyReply {
  const { language, site, labels, signedOut } = wordsFor(reply, components);
  const text = components.oauth ? signedOut.butNotInNextcloud : signedOut.text;
  const link = { href: `sign-in?lang=${language}`, label: labels.again };
  return sendPage(reply, 'notice', { language, site, title: signedOut.title, text, link });
}

export function showForm(
  reply: FastifyReply,
  components: Components,
  { next, login, problem }: { next: string; login?: string; problem?: SignInProblem },
): FastifyReply {
  const { language, site, labels, problems, errorPrefix, otherLanguage } = wordsFor(reply, components);
  const told = problem && problems[problem];
  const view = {
    language,
    site,
    labels,
    next,
    login,
    title: told ? `${errorPrefix}: ${told.title}` : labels.signIn,
    problem: told,
    invalid: { login: problem === 'noLogin', password: problem === 'noPassword' || problem === 'wrongPassword' },
    otherLanguage: { ...otherLanguage, moreQuery: `&next=${encodeURIComponent(next)}` },
  };
  reply.code(problem ? ANSWERS[problem][0] : 200);
  return sendPage(reply, 'sign-in', view, { showsOrigin: true, formLeadsTo: components.settings.sessionOrigins });
}
