import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import { SettingError } from '../../domain/errors.js';
import { refusedCertificate, TRUST_THROUGH_NODE } from '../certificates.js';
import type { RenderedMail } from './mail-templates.js';

const AUTHENTICATION_REQUIRED = 530;

export interface Mail extends RenderedMail {
  to: string;
}

export interface Mailer {
  send(mail: Mail): Promise<void>;
}

export interface KeptMail extends Mail {
  at: string;
}

/** The address goes in as an address, never as a header for nodemailer to parse. */
const messageOf = (from: string, { to, ...mail }: Mail) => ({ ...mail, from, to: { name: '', address: to } });

function explainCertificate(error: Error & { originalCode?: string }): never {
  const refusal = refusedCertificate(error, 'SMTP_URL', TRUST_THROUGH_NODE);
  // The log and the audit trail give only the code of a failed mail, and nodemailer's is just ESOCKET.
  throw refusal ? Object.assign(new SettingError(refusal), { code: error.originalCode }) : error;
}

export class SmtpMailer implements Mailer {
  private readonly transport;

  constructor(
    url: string,
    private readonly from: string,
  ) {
    this.transport = createTransport({
      url,
      connectionTimeout: 10_000,
      greetingTimeout: 10_000,
      socketTimeout: 30_000,
    });
  }

  async send(mail: Mail): Promise<void> {
    await this.transport.sendMail(messageOf(this.from, mail)).catch(explainCertificate);
  }

  async verify(): Promise<void> {
    await this.transport.verify().catch(explainCertificate);
  }
}

/** Keeps each mail as an .eml for a mail program, and as .json for the /mail page. */
export class FolderMailer implements Mailer {
  private readonly composer = createTransport({ streamTransport: true, buffer: true });

  constructor(
    private readonly folder: string,
    private readonly from: string,
  ) {}

  async send(mail: Mail): Promise<void> {
    const at = new Date().toISOString();
    const path = join(this.folder, `${at.replaceAll(':', '-')}-${randomUUID()}`);
    const { message } = await this.composer.sendMail(messageOf(this.from, mail));
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writeFile(`${path}.eml`, message);
    await writeFile(`${path}.part`, JSON.stringify({ at, ...mail }, null, 2));
    await rename(`${path}.part`, `${path}.json`);
  }

  /** The .json goes last, so that a removal that is cut short is found again. */
  async remove(matches: (mail: KeptMail) => boolean): Promise<void> {
    for (const name of await readdir(this.folder).catch((): string[] => [])) {
      if (!/\.(json|part)$/.test(name)) continue;
      const path = join(this.folder, name);
      const mail = await readFile(path, 'utf8')
        .then((text) => JSON.parse(text) as KeptMail)
        .catch(() => null);
      if (!mail || !matches(mail)) continue;
      await rm(path.replace(/\.\w+$/, '.eml'), { force: true });
      await rm(path, { force: true });
    }
  }

  async newest(count: number): Promise<KeptMail[]> {
    const names = await readdir(this.folder).catch((): string[] => []);
    const newest = names
      .filter((name) => name.endsWith('.json'))
      .sort()
      .reverse()
      .slice(0, count);
    return Promise.all(
      newest.map(async (name) => JSON.parse(await readFile(join(this.folder, name), 'utf8')) as KeptMail),
    );
  }
}

/** A lasting no to this recipient or this message. One to the sender or the sign-in is a setting, and can be mended. */
export function isRefusal(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return (
    responseCode >= 500 && responseCode !== AUTHENTICATION_REQUIRED && (command === 'RCPT TO' || command === 'DATA')
  );
}
