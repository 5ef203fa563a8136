import { join } from 'node:path';
import { MailTemplates, TEMPLATES } from '../../datasources/mail/mail-templates.js';
import { SmtpMailer } from '../../datasources/mail/mailer.js';
import { SettingError } from '../../domain/errors.js';
import type { Language } from '../../domain/mail.js';
import { failed, passed, reasonOf, warned, type Check, type Verdict } from './check.js';
import { canWriteTo } from './database-check.js';

interface MailSettings {
  mail: { smtpUrl: string | null; from: string; language: Language; templatesDir: string | undefined };
  publicUrl: string | null;
  dataDir: string;
}

const SAMPLE = { organisation: 'Bergen', organisationId: '1', link: 'https://gateway.example/invitation/token' };

export async function checkMail(settings: MailSettings): Promise<Check[]> {
  const { language, templatesDir } = settings.mail;
  const delivery = { name: 'mail', ...(await checkDelivery(settings)) };
  if (!templatesDir) return [delivery];
  return [delivery, { name: 'templates', ...checkTemplates(new MailTemplates(language, templatesDir)) }];
}

async function checkDelivery({ mail, publicUrl, dataDir }: MailSettings): Promise<Verdict> {
  if (!mail.smtpUrl) {
    const folder = join(dataDir, 'mail');
    const remedy = 'Set SMTP_URL and MAIL_FROM.';
    if (canWriteTo(folder)) return warned(`Mail is not sent, but written to ${folder}. ${remedy}`);
    return failed(`Mail is not sent, and ${folder} cannot be written. ${remedy}`);
  }
  try {
    await new SmtpMailer(mail.smtpUrl, mail.from).verify();
  } catch (error) {
    if (error instanceof SettingError) return failed(error.message);
    return failed(`SMTP_URL: no session (${reasonOf(error)}). Check its host, port, user and password.`);
  }
  if (publicUrl) return passed('The mail server takes the connection.');
  return warned('Mailed links point at HOST and PORT. Set PUBLIC_URL to the address that people reach the gateway at.');
}

function checkTemplates(templates: MailTemplates): Verdict {
  for (const name of TEMPLATES) {
    const wrong = (what: string) => failed(`MAIL_TEMPLATES_DIR: ${name} ${what}. Correct the file, or remove it.`);
    try {
      const { subject, text, html } = templates.render(name, SAMPLE);
      if (subject.trim() === '') return wrong('has no subject on its first line');
      const linked = text.includes(SAMPLE.link) && html.includes(SAMPLE.link);
      if ((name.startsWith('invitation-') || name === 'join-confirm') && !linked) return wrong('lacks {{link}}');
    } catch (error) {
      return wrong(`cannot be used (${reasonOf(error)})`);
    }
  }
  return passed('All mail templates render.');
}
