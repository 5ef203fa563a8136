/** What each caller sends to say who they are, and the two ways to send it. */
import type { SubscribePayload } from 'graphql-ws';
import { basicAuthorization } from '../../../src/datasources/upstream/upstream-client.js';
import { makeKey } from '../../support/api-keys.js';
import { query } from '../../support/database/inspect.js';
import { newClientAddress, type SignIn } from '../../support/gateway-users.js';
import type { Harness } from '../../support/harness.js';
import { signInWithForm, signOut, viewerWith } from '../../support/session.js';
import { answerTo, socketClient } from '../../support/socket.js';
import type { Caller, Person, Transport } from './callers.js';

/** The socket's way to say UNAUTHENTICATED before any operation has begun. */
export const errorsOfClose = (code: number) => [{ extensions: { code: code === 4403 ? 'UNAUTHENTICATED' : code } }];

export class Credentials {
  private readonly headers: Partial<Record<Caller, Record<string, string>>> = {};
  private readonly signIns: Partial<Record<Caller, SignIn>>;

  constructor(
    private readonly harness: Harness,
    people: Record<Person, SignIn | undefined>,
    private readonly organisations: { ours: string; theirs: string },
  ) {
    for (const [person, as] of Object.entries(people))
      this.headers[person as Person] = as && { authorization: basicAuthorization(as.user, as.password) };
    this.signIns = { ...people, "manager's session": people.manager, "administrator's session": people.administrator };
  }

  usernameOf(caller: Caller): string | undefined {
    return this.signIns[caller]?.user;
  }

  /** The ended ones had all the rights that there are for their kind. */
  async issue(): Promise<void> {
    const { harness, organisations } = this;
    const writes = { organisationId: organisations.ours, access: 'WRITE' };
    await harness.admin.revokeApiKey({ id: await this.addKey('revoked key', 'manager', writes) });
    const expiring = await this.addKey('expired key', 'manager', writes);
    await query(harness, `update api_key set expires_at = now() where id = '${expiring}'`);
    this.headers['ended session'] = await signInWithForm(harness.gateway, harness.upstream);
    await signOut(harness.gateway, this.headers['ended session']);

    await this.addKey('key for the catalogue', 'administrator', {});
    await this.addKey('key that writes in another organisation', 'manager of another organisation', {
      ...writes,
      organisationId: organisations.theirs,
    });
    this.headers["administrator's session"] = await signInWithForm(harness.gateway, harness.upstream);
    await this.renew();
  }

  /** What rests on our manager ends for good when a write takes their access away for a moment. */
  async renew(): Promise<void> {
    const { gateway } = this.harness;
    const session = this.headers["manager's session"];
    if (!session || !(await viewerWith(gateway, session)))
      this.headers["manager's session"] = await signInWithForm(gateway, this.signIns.manager!);
    for (const [caller, access] of Object.entries({ 'key that reads': 'READ', 'key that writes': 'WRITE' })) {
      const key = this.headers[caller as Caller];
      if (!key || (await viewerWith(gateway, key)) === 'UNAUTHENTICATED')
        await this.addKey(caller as Caller, 'manager', { organisationId: this.organisations.ours, access });
    }
  }

  socketOf(caller: Caller) {
    const { authorization, ...headers } = this.headers[caller] ?? {};
    return socketClient(this.harness.gateway, { authorization, headers, from: newClientAddress() });
  }

  async ask(caller: Caller, over: Transport, operation: SubscribePayload) {
    if (over === 'WebSocket') {
      const { closed, ...answer } = await answerTo(operation, this.socketOf(caller));
      return closed ? { errors: errorsOfClose(closed) } : answer;
    }
    const response = await fetch(`${this.harness.gateway.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-forwarded-for': newClientAddress(), ...this.headers[caller] },
      body: JSON.stringify(operation),
    });
    return JSON.parse(await response.text());
  }

  private async addKey(caller: Caller, maker: Person, input: object): Promise<string> {
    const { id, authorization, works } = await makeKey(this.harness, this.signIns[maker]!, { name: caller, ...input });
    if (!(await works())) throw new Error(`The ${caller} never worked`);
    this.headers[caller] = { authorization };
    return id;
  }
}
