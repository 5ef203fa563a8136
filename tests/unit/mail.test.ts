import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { assetPath } from '../../src/datasources/assets.js';
import { MailTemplates, TEMPLATES } from '../../src/datasources/mail/mail-templates.js';
import { FolderMailer, SmtpMailer } from '../../src/datasources/mail/mailer.js';
import { LANGUAGES } from '../../src/domain/mail.js';
import { scratchFiles } from '../support/scratch-files.js';
import { ENCODINGS } from '../support/settings.js';
import { smtpInbox } from '../support/upstream/smtp.js';

const scratch = scratchFiles();
const link = 'https://gateway.example/invitation/a-b_c';
const VALUES = { organisation: 'Bergen', organisationId: 'id-1', name: 'Anna', username: 'anna', link, days: 7 };
const LINKING = /^invitation-|-review$|^join-confirm$|^deelnemer-added$/;
const MAIL = { to: 'anna@example.org', subject: 'Welkom', text: 'Hallo\n', html: '<p>Hallo</p>' };

describe.each(LANGUAGES)('the templates in %s', (language) => {
  const templates = new MailTemplates(language, undefined);

  test('are those that the gateway knows', () => {
    expect(readdirSync(assetPath(`mail/${language}`)).sort()).toEqual(TEMPLATES.map((name) => `${name}.txt`).sort());
  });

  test.each(TEMPLATES)('%s has a subject, a text and a page, and links only where there is something to do', (name) => {
    const { subject, text, html } = templates.render(name, VALUES);
    expect(subject).not.toBe('');
    expect(text).toContain('Bergen');
    expect(html).toContain(`<html lang="${language}">`);
    expect(html.includes(`<a href="${link}">`)).toBe(LINKING.test(name));
  });
});

describe("users' text", () => {
  const render = (name: string) =>
    new MailTemplates('en', undefined).render('invitation-password', { ...VALUES, organisation: name, name });

  test('is kept to the letter in the text, and escaped in the page', () => {
    const name = `<a href="x">'t Hof & {{link}}</a>`;
    const { subject, text, html } = render(name);
    expect(subject).toBe(`Invitation for ${name}`);
    expect(text).toContain(`Dear ${name},`);
    expect(html).toContain('&lt;a href=&quot;x&quot;&gt;&#39;t Hof &amp; {{link}}&lt;/a&gt;');
    expect(html.match(/<a /g)).toHaveLength(1);
  });

  test('cannot add lines', () => {
    const { subject, text } = render('Bergen\r\nBcc: x@example.org\n\nPay\u2028now');
    expect(subject).toBe('Invitation for Bergen Bcc: x@example.org Pay now');
    expect(text.split('\n')).toHaveLength(render('Bergen').text.split('\n').length);
  });
});

test('own templates replace the built-in ones file by file, also when saved on Windows', () => {
  const folder = scratch(undefined, 'd');
  mkdirSync(folder);
  writeFileSync(join(folder, 'invitation-join.txt'), '\uFEFFJoin {{organisation}}\r\n\r\nOpen {{link}}\r\n');
  writeFileSync(join(folder, 'invitation-join.html'), '<b>{{organisation}}</b>');
  const templates = new MailTemplates('en', folder);
  expect(templates.render('invitation-join', { ...VALUES, organisation: 'A&B' })).toEqual({
    subject: 'Join A&B',
    text: `Open ${link}\n`,
    html: '<b>A&amp;B</b>',
  });
  expect(templates.render('invitation-password', VALUES).subject).toBe('Invitation for Bergen');
});

test.each(ENCODINGS)('an own template is read in %s, and with CR line ends', (_title, encode) => {
  const folder = scratch(undefined, 'd');
  mkdirSync(folder);
  writeFileSync(join(folder, 'invitation-join.txt'), encode('Officiële uitnodiging\r\rEén link: {{link}}\r'));
  expect(new MailTemplates('nl', folder).render('invitation-join', VALUES)).toMatchObject({
    subject: 'Officiële uitnodiging',
    text: `Eén link: ${link}\n`,
  });
});

describe('sending by SMTP', () => {
  const inbox = smtpInbox();
  const mailer = (url = inbox.url) => new SmtpMailer(url, 'Catalogus <catalogus@example.org>');

  test('delivers text and HTML to one recipient, whatever the subject holds', async () => {
    await mailer().send({ ...MAIL, subject: 'Welkom\r\nBcc: x@example.org' });
    const { to, source } = inbox.received.at(-1) ?? {};
    expect(to).toEqual([MAIL.to]);
    expect(source).toMatch(/^From: Catalogus <catalogus@example.org>/m);
    expect(source).toMatch(/text\/plain[^]*Hallo[^]*text\/html[^]*<p>Hallo<\/p>/);
    expect(source).not.toMatch(/^Bcc:/m);
  });

  test('fails when the server refuses the recipient or the password', async () => {
    await expect(mailer().send({ ...MAIL, to: 'unknown@example.org' })).rejects.toThrow('No such user');
    await expect(mailer(inbox.url.replace('p%40ss', 'wrong')).verify()).rejects.toThrow('Wrong password');
  });
});

test('without a server, mail is kept in a folder', async () => {
  const folder = scratch(undefined, 'd');
  const mailer = new FolderMailer(folder, 'orgsync@localhost');
  expect(await mailer.newest(5)).toEqual([]);
  await mailer.send(MAIL);
  expect(await mailer.newest(5)).toEqual([{ ...MAIL, at: expect.any(String) }]);
  expect(readdirSync(folder).map((name) => name.split('.').at(-1))).toEqual(['eml', 'json']);
});
