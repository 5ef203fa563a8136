/** What the page behind a mailed link shows. */
import type { FastifyReply } from 'fastify';
import type { InvitationOffer } from '../../services/invitations/invitation.service.js';
import type { Components } from '../components.js';
import { WORDS, type ProblemName } from './invitation-words.js';
import { languageOf } from './language.js';
import { sendPage } from './page.js';

export interface Problem {
  name: ProblemName;
  /** The input that has to be mended. */
  field?: 'login' | 'password' | 'repeat' | 'current' | 'consent';
  /** Nextcloud's own words. */
  reason?: string;
}

/** Without an offer there is only the problem to show. */
export interface InvitationState {
  offer?: InvitationOffer;
  problem?: Problem;
  accepted?: boolean;
  /** As it was typed. */
  login?: string;
  /** The account of the browser's session. */
  visitor?: string;
  token?: string;
}

const STATUS: Record<ProblemName, number> = {
  deadLink: 404,
  inactive: 409,
  taken: 409,
  noLogin: 400,
  noPassword: 400,
  noConsent: 400,
  mismatch: 400,
  weakPassword: 400,
  wrongSignIn: 403,
  signedOut: 403,
  otherAccount: 403,
  tooManyTries: 429,
  tooManySignIns: 429,
  busy: 429,
  outage: 503,
  unreadable: 400,
  unexpected: 500,
};

/** Mail scanners submit forms too. One that asks for no password needs something else that only a person does. */
export const asksConsent = ({ setsPassword, needsSignIn }: InvitationOffer) => !setsPassword && !needsSignIn;

export const usualLogin = ({ username, fromDirectory }: InvitationOffer) => (fromDirectory ? '' : username);

const kindOf = ({ setsPassword, purpose }: InvitationOffer) =>
  setsPassword ? 'password' : purpose === 'address' ? 'address' : 'join';

export function showInvitation(
  reply: FastifyReply,
  components: Components,
  { offer, problem, accepted, login, visitor, token = '' }: InvitationState,
) {
  const language = languageOf(reply.request, components.settings.mail.language);
  const { site, labels, offers, problems, errorPrefix, otherLanguage } = WORDS[language];
  const told = problem && { ...problems[problem.name], ...problem };
  const common = { language, site, labels, otherLanguage, problem: told };
  reply.code(problem ? STATUS[problem.name] : 200);
  if (!offer) return sendPage(reply, 'invitation-problem', { ...common, title: told?.title ?? site });

  const words = offers[kindOf(offer)];
  const view = { ...common, offer, words, changesAddress: offer.purpose === 'address' };
  if (accepted) {
    const { nextcloud } = components.settings;
    const nextcloudUrl = components.sandbox ? null : (nextcloud?.publicUrl ?? nextcloud?.url);
    // The link is used up, so the other language would only show that.
    return sendPage(reply, 'invitation-done', { ...view, title: words.doneTitle, otherLanguage: null, nextcloudUrl });
  }
  const title = told ? `${errorPrefix}: ${told.title}` : words.title;
  const invalid = { [problem?.field ?? '']: true };
  const isHolder = offer.needsSignIn && visitor === offer.username;
  const asksSignIn = offer.needsSignIn && !isHolder;
  const back = new URLSearchParams({ next: `invitation/${token}?lang=${language}`, lang: language });
  const form = {
    ...view,
    title,
    invalid,
    login: login ?? usualLogin(offer),
    asksConsent: asksConsent(offer),
    asksSignIn,
    holder: isHolder && visitor,
    otherVisitor: asksSignIn && visitor,
    signInUrl: asksSignIn && components.oauth && `../auth/sign-in?${back.toString()}`,
    triedPassword: problem?.field !== undefined,
  };
  return sendPage(reply, 'invitation-form', form, { showsOrigin: isHolder });
}
