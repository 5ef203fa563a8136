import { newClientAddress } from './gateway-users.js';

/** Opens a link's page, or sends its form. The outcome is the status and the title, which says what happened. */
export async function visitInvitation(
  gateway: { url: string },
  token: string,
  form?: Record<string, string>,
  { lang = 'en', from = newClientAddress(), headers = {} } = {},
) {
  const response = await fetch(`${gateway.url}/invitation/${token}?lang=${lang}`, {
    headers: { 'x-forwarded-for': from, ...headers },
    ...(form && { method: 'POST', body: new URLSearchParams(form) }),
  });
  const html = await response.text();
  return { outcome: `${response.status} ${/<title>(.*) · /.exec(html)?.[1]}`, html, headers: response.headers };
}
