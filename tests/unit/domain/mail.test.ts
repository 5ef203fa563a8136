import { expect, test } from '@jest/globals';
import { MAIL_LIMITS, mailboxOf, withoutLinks } from '../../../src/domain/mail.js';

test.each([
  ['https://pillen.example/koop', 'https: pillen[.]example/koop'],
  ['mailto:koop@pillen.example', 'mailto: koop@pillen[.]example'],
  ['pillen\u200b.example', 'pillen[.]example'],
  ['pillen\u3002example', 'pillen[.]example'],
  ['\\\\server', 'server'],
  ['192.0.2.7', '192[.]0[.]2[.]7'],
])('in a mail, the name %j is no link', (name, shown) => expect(withoutLinks(name)).toBe(shown));

test.each(['Jansen B.V.', 'St. Anna: zorg en/of welzijn', 'Alles voor .NET'])('%j stays as it is', (name) =>
  expect(withoutLinks(name)).toBe(name),
);

test('strangers cause at most 3 mails a day to an address, and managers 10 an hour', () => {
  expect(MAIL_LIMITS).toEqual({ anonymous: { count: 3, seconds: 24 * 3600 }, manager: { count: 10, seconds: 3600 } });
});

test.each([
  ['anna@bergen.example', 'anna@bergen.example'],
  ['anna+12@bergen.example', 'anna@bergen.example'],
  ['anna+a+b@bergen.example', 'anna@bergen.example'],
])('mail to %s counts for %s', (address, mailbox) => expect(mailboxOf(address)).toBe(mailbox));
