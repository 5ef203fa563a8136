import type { FastifyRequest } from 'fastify';
import { LANGUAGES, type Language } from '../../domain/mail.js';

/** `?lang=` first, then the browser's preferences. It reads the raw URL, since a malformed one has no parsed query. */
export function languageOf({ url, headers }: FastifyRequest, fallback: Language): Language {
  const chosen = new URLSearchParams(url.split('?')[1]).get('lang') ?? '';
  const preferred = (headers['accept-language'] ?? '')
    .split(',')
    .map((range) => ({ tag: range, weight: Number(/;\s*q=([\d.]+)/i.exec(range)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
  const known = [chosen, ...preferred].flatMap((tag) =>
    LANGUAGES.filter(
      (language) =>
        language ===
        tag
          .trim()
          .toLowerCase()
          .split(/[-;\s]/)[0],
    ),
  );
  return known[0] ?? fallback;
}
