import type { FastifyPluginCallback } from 'fastify';
import type { KeptMail } from '../../datasources/mail/mailer.js';
import type { Components } from '../components.js';
import { sendPage } from './page.js';

const SHOWN = 50;
const OWN_LINK = /^https?:\/\/\S+\/((?:invitation|join|console\/organisations)\/[\w-]+)$/;

export const mailRoutes: FastifyPluginCallback<{ components: Components }> = (app, { components }, done) => {
  const { keptMail, settings } = components;
  if (keptMail) {
    app.get('/mail', async (_request, reply) => {
      const mails = (await keptMail.newest(SHOWN)).map(viewOf);
      const view = { language: 'en', site: 'orgsync sandbox', title: 'Mail', mailLanguage: settings.mail.language };
      return sendPage(reply, 'mail', { ...view, mails, shown: SHOWN });
    });
  }
  done();
};

function viewOf({ at, to, subject, text }: KeptMail) {
  // The link is made relative: it then leads to this gateway, whatever its address was when the mail was written.
  const paragraphs = text
    .trim()
    .split(/\n{2,}/)
    .map((paragraph) => ({ paragraph, href: OWN_LINK.exec(paragraph)?.[1] }));
  return { at, time: `${at.slice(0, 19).replace('T', ' ')} UTC`, to, subject, paragraphs };
}
