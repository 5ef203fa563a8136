import Mustache from 'mustache';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language, MailRequest } from '../../domain/mail.js';
import { decode } from '../../text/decode.js';
import { assetPath } from '../assets.js';

export interface MailValues {
  organisation: string;
  organisationId: string;
  name?: string;
  username?: string;
  link?: string;
  days?: number;
  /** The source of a merge, or the joint body. */
  otherOrganisation?: string;
  /** Of somebody who asks to join. */
  email?: string;
  reason?: string;
}

export interface RenderedMail {
  subject: string;
  text: string;
  html: string;
}

export const TEMPLATES = [
  'registration-received',
  'registration-review',
  'registration-rejected',
  'organisation-activated',
  'organisation-merged',
  'deelnemer-added',
  'access-suspended',
  'access-restored',
  'join-confirm',
  'join-review',
  'join-declined',
  'added-to-organisation',
  'invitation-password',
  'invitation-join',
  'invitation-address',
] as const satisfies MailRequest['template'][];

const AS_TEXT = { escape: String };
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
/** Mustache's own escaping also encodes slashes, which makes links unreadable to some mail filters. */
const AS_HTML = { escape: (value: unknown) => String(value).replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark) };

/** A template is a text file whose first line is the subject. Without an .html beside it, the text is laid out. */
export class MailTemplates {
  private readonly folders: string[];

  constructor(
    private readonly language: Language,
    ownFolder: string | undefined,
  ) {
    this.folders = [...(ownFolder ? [ownFolder] : []), assetPath(`mail/${language}`), assetPath('mail')];
  }

  render(template: MailRequest['template'], given: MailValues): RenderedMail {
    // A line break in a name would let its author add paragraphs of their own.
    const values = Object.fromEntries(
      Object.entries(given).map(([key, value]) => [key, String(value ?? '').replace(/[\s\p{Cc}]+/gu, ' ')]),
    );
    const [subject = '', ...lines] = Mustache.render(this.read(`${template}.txt`) ?? '', values, {}, AS_TEXT).split(
      '\n',
    );
    const text = `${lines.join('\n').trim()}\n`;
    const paragraphs = text
      .trim()
      .split(/\n{2,}/)
      .map((paragraph) => ({ paragraph, isLink: paragraph === given.link }));
    const page = this.read(`${template}.html`) ?? this.read('layout.html') ?? '';
    const html = Mustache.render(page, { ...values, subject, paragraphs, language: this.language }, {}, AS_HTML);
    return { subject, text, html };
  }

  private read(name: string): string | undefined {
    const path = this.folders.map((folder) => join(folder, name)).find(existsSync);
    return path && decode(readFileSync(path)).text.replace(/\r\n?/g, '\n');
  }
}
