import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventually } from '../../support/eventually.js';
import { freePort } from '../../support/free-port.js';
import { GOOD_PASSWORD } from '../../support/upstream/accounts.js';

/** Where Debian puts them. */
const [SLAPD, SLAPADD] = ['/usr/sbin/slapd', '/usr/sbin/slapadd'];
export const hasSlapd = existsSync(SLAPD);
export const BASE = 'dc=voorbeeld,dc=example';
export const AGENT = { name: `cn=agent,${BASE}`, password: 'agent-password' };

export interface DirectoryPerson {
  /** The id of their account. */
  uuid: string;
  uid: string;
  /** Nextcloud shows the first. */
  mail: string[];
  /** The branch that they are in, which has a configuration of its own. */
  unit: string;
}

const configuration = (folder: string) => `
${['core', 'cosine', 'inetorgperson'].map((schema) => `include /etc/ldap/schema/${schema}.schema`).join('\n')}
modulepath /usr/lib/ldap
moduleload back_mdb
database mdb
suffix "${BASE}"
rootdn "${AGENT.name}"
rootpw ${AGENT.password}
directory ${folder}
access to * by users read by anonymous auth
`;

const entries = (people: DirectoryPerson[]) => [
  `dn: ${BASE}\nobjectClass: domain`,
  ...new Set(people.map(({ unit }) => `dn: ou=${unit},${BASE}\nobjectClass: organizationalUnit`)),
  ...people.map(({ uuid, uid, mail, unit }) =>
    [
      `dn: uid=${uid},ou=${unit},${BASE}\nobjectClass: inetOrgPerson\nentryUUID: ${uuid}`,
      `cn: Collega\nsn: Collega\ndisplayName: Collega\nuserPassword: ${GOOD_PASSWORD}`,
      ...mail.map((address) => `mail: ${address}`),
    ].join('\n'),
  ),
];

/** An OpenLDAP server on loopback, in a temporary folder. */
export async function openSlapd(people: DirectoryPerson[]) {
  const [folder, port] = [await mkdtemp(join(tmpdir(), 'orgsync-slapd-')), await freePort()];
  const [settings, data] = [join(folder, 'slapd.conf'), join(folder, 'people.ldif')];
  await writeFile(settings, configuration(folder));
  await writeFile(data, `${entries(people).join('\n\n')}\n`);
  await promisify(execFile)(SLAPADD, ['-f', settings, '-l', data]);

  let server: ChildProcess | null = null;
  async function start(): Promise<void> {
    // With a debug level it stays in the foreground.
    server ??= spawn(SLAPD, ['-d', '0', '-f', settings, '-h', `ldap://127.0.0.1:${port}`], { stdio: 'ignore' });
    await eventually(async () => {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect').finally(() => socket.destroy());
    });
  }
  async function stop(): Promise<void> {
    if (server?.kill()) await once(server, 'exit');
    server = null;
  }
  return { port, start, stop, remove: () => stop().then(() => rm(folder, { recursive: true })) };
}
