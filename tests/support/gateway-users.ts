/** What tests do with a gateway, as its users would: through the typed client and the mail. */
import { join } from 'node:path';
import { OrgsyncClient, type ContactpersoonInput, type RegisterOrganisationInput } from '../../src/client/index.js';
import { FolderMailer, type KeptMail } from '../../src/datasources/mail/mailer.js';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import type { CliEnvironment } from './cli.js';
import { eventually } from './eventually.js';
import { GOOD_PASSWORD, type Upstream } from './upstream/upstream.js';

export interface SignIn {
  user: string;
  password: string;
}

type Requester = Parameters<OrgsyncClient['requestToJoin']>[0]['input'];

export interface Caller {
  as?: SignIn;
  /** Default: an address that no other client has. */
  from?: string;
  /** Default: the harness's first gateway. */
  via?: { url: string };
}

const LINKS = { invitation: /\/invitation\/([\w-]+)/, join: /\/join\/([\w-]+)/ };
const anyByte = () => Math.floor(Math.random() * 256);

/** From the range that is set aside for tests, and large enough that no limit is shared by chance. */
export const newClientAddress = () => `198.${18 + (anyByte() % 2)}.${anyByte()}.${anyByte()}`;

export function gatewayUsers(gateway: { url: string; settings: CliEnvironment }, upstream: Upstream) {
  const client = ({ as, from = newClientAddress(), via = gateway }: Caller = {}) =>
    new OrgsyncClient({
      url: `${via.url}/graphql`,
      credentials: as && { username: as.user, password: as.password },
      retries: 0,
      fetch: (url, init) => fetch(url, { ...init, headers: { ...init?.headers, 'x-forwarded-for': from } }),
    });
  const admin = client({ as: upstream });

  /** Oldest first. */
  async function mails(to?: string): Promise<KeptMail[]> {
    const all = await new FolderMailer(join(gateway.settings.DATA_DIR!, 'mail'), '').newest(Infinity);
    return all.reverse().filter((mail) => to === undefined || mail.to === to.toLowerCase());
  }

  /** Waits for the nth link that is mailed to this address. */
  const tokenFor = (address: string, nth = 1, page: keyof typeof LINKS = 'invitation') =>
    eventually(async () => {
      const token = (await mails(address)).flatMap(({ text }) => LINKS[page].exec(text)?.[1] ?? [])[nth - 1];
      if (!token) throw new Error(`Link ${nth} was not mailed to ${address}`);
      return token;
    });

  const mailWith = (address: string, text: string) =>
    eventually(async () => {
      if (!(await mails(address)).some((mail) => mail.text.includes(text)))
        throw new Error(`"${text}" was not mailed to ${address}`);
    });

  const person = (name = 'anna', more: Partial<ContactpersoonInput> = {}): ContactpersoonInput => ({
    voornaam: name,
    achternaam: 'Jansen',
    email: upstream.unique(`${name}@voorbeeld.example`),
    ...more,
  });

  /** Waits until nothing is pending, and gives the organisation as an administrator sees it. */
  const settled = (id: string, withinMs?: number) =>
    eventually(async () => {
      const organisation = await admin.organisation(id);
      if (organisation?.sync?.state === 'PENDING') throw new Error(JSON.stringify(organisation.sync));
      return organisation!;
    }, withinMs);

  /** As a stranger. Gives the token of the link that is mailed. */
  async function askToJoin(organisationId: string, input: Requester): Promise<string> {
    const earlier = (await mails(input.email)).filter(({ text }) => LINKS.join.test(text));
    await client().requestToJoin({ organisationId, input });
    return tokenFor(input.email, earlier.length + 1, 'join');
  }

  return {
    admin,
    client,
    mails,
    mailWith,
    tokenFor,
    person,
    settled,
    askToJoin,

    /** Asks, and follows the link. Gives the request's id. */
    async provenRequest(organisationId: string, input: Requester): Promise<string> {
      await client().confirmJoinRequest({ token: await askToJoin(organisationId, input) });
      return (await admin.joinRequests(organisationId))!.find(({ email }) => email === input.email.toLowerCase())!.id;
    },

    /** The whole response, for tests of errors and of queries that the client does not have. */
    async graphql(query: string, variables?: object, { as, from = newClientAddress(), via = gateway }: Caller = {}) {
      const credential = as && { authorization: basicAuthorization(as.user, as.password) };
      const response = await fetch(`${via.url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-forwarded-for': from, ...credential },
        body: JSON.stringify({ query, variables }),
      });
      return { status: response.status, headers: response.headers, ...JSON.parse(await response.text()) };
    },

    /** By an administrator: an active supplier with one contact, unless told otherwise. */
    async register(input: Partial<RegisterOrganisationInput> = {}) {
      const { organisationId } = await admin.registerOrganisation({
        input: {
          naam: upstream.unique('Voorbeeld'),
          type: 'LEVERANCIER',
          status: 'ACTIEF',
          contactpersonen: [person()],
          ...input,
        },
      });
      const organisation = await settled(organisationId!);
      return { ...organisation, contacts: organisation.contactpersonen! };
    },

    /** Follows a new account's link. On a real server that costs two of the 50 edits in 10 minutes. */
    async firstSignIn(address: string): Promise<SignIn> {
      const { username } = await client().acceptInvitation({ token: await tokenFor(address), password: GOOD_PASSWORD });
      return { user: username!, password: GOOD_PASSWORD };
    },
  };
}
