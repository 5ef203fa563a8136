import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { FastifyReply } from 'fastify';
import Mustache from 'mustache';
import { assetPath } from '../../datasources/assets.js';

declare module 'fastify' {
  interface FastifyInstance {
    /** The CSS of THEME_FILE, for every page. */
    theme: string;
  }
}

type PageView = { language: string; site: string; title: string } & Record<string, unknown>;

const texts = new Map<string, string>();

export function assetText(name: string): string {
  const text = texts.get(name) ?? readFileSync(assetPath(name), 'utf8').replaceAll('\r\n', '\n');
  texts.set(name, text);
  return text;
}

export interface PagePolicy {
  /** A POST starts or uses a session only with an Origin, which a page that sends no referrer gives as `null`. */
  showsOrigin?: boolean;
  /** Other origins that the answer to a form may lead to. */
  formLeadsTo?: string[];
  /** Cuts the page off from the window that opened it. Not for signing in, which a frontend may do in a pop-up. */
  isolated?: boolean;
}

const NO_DEVICES = 'camera=(), geolocation=(), microphone=(), payment=(), usb=()';

/** The page can load nothing but what `allowed` names, cannot be framed, and tells nobody its path. */
export function sendHtml(
  reply: FastifyReply,
  html: string,
  allowed: string[],
  { showsOrigin, formLeadsTo = [], isolated }: PagePolicy = {},
): FastifyReply {
  const formAction = ["form-action 'self'", ...formLeadsTo].join(' ');
  const policy = ["default-src 'none'", "base-uri 'none'", "frame-ancestors 'none'", formAction, ...allowed];
  return reply
    .type('text/html; charset=utf-8')
    .headers({
      'content-security-policy': policy.join('; '),
      'permissions-policy': NO_DEVICES,
      'x-robots-tag': 'noindex',
      ...(showsOrigin && { 'referrer-policy': 'strict-origin' }),
      ...(isolated && { 'cross-origin-opener-policy': 'same-origin' }),
    })
    .send(html);
}

/** The neutral tokens, the shared frame, the page's own rules, and last the installation's theme. */
export function inlineStyle({ server: { theme } }: FastifyReply, { own = '', alsoFrom = '' }) {
  const style = [assetText('pages/tokens.css'), assetText('pages/frame.css'), own, theme].join('');
  const sources = `${alsoFrom} 'sha256-${hash('sha256', style, 'base64')}'`.trim();
  return { element: `<style>${style}</style>`, allowed: [`style-src ${sources}`, 'font-src data:'] };
}

/** A page without scripts. Its style is inside it, so it works at any path and behind any proxy. */
export function sendPage(reply: FastifyReply, template: string, view: PageView, policy?: PagePolicy): FastifyReply {
  const style = inlineStyle(reply, { own: assetText('pages/page.css') });
  const values = { ...view, styleElement: style.element };
  const html = Mustache.render(assetText('pages/layout.mustache'), values, {
    content: assetText(`pages/${template}.mustache`),
  });
  return sendHtml(reply, html, [...style.allowed, 'img-src data:'], policy);
}
