import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll } from '@jest/globals';
import { SMTPServer } from 'smtp-server';

export interface SmtpInbox {
  /** With the credentials that the server takes. */
  url: string;
  received: { to: string[]; source: string }[];
}

/** A mail server on loopback for one test file. It refuses addresses that start with `unknown`. */
export function smtpInbox(): SmtpInbox {
  const inbox: SmtpInbox = { url: '', received: [] };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: ({ address }, _session, done) => done(address.startsWith('unknown') ? new Error('No such user') : null),
    onData(stream, { envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      void text(stream).then((source) => {
        inbox.received.push({ to, source });
        done();
      }, done);
    },
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    inbox.url = `smtp://gateway:p%40ss@127.0.0.1:${(server.server.address() as AddressInfo).port}`;
  });
  afterAll(() => new Promise<void>((resolve) => server.close(resolve)));
  return inbox;
}
