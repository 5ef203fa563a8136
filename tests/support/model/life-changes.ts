/** Random changes of an organisation's later life, to the organisations of an `Author`. They need a gateway in this process. */
import { setTimeout } from 'node:timers/promises';
import { InputError, type OrgsyncClient } from '../../../src/client/index.js';
import { letTimePass } from '../database/inspect.js';
import type { Harness } from '../harness.js';
import { atRest, repeating } from '../resilience.js';
import type { Dice } from '../seeded.js';
import { SHARED_PEOPLE, type Author } from './changes.js';
import { addContract } from './contracts.js';
import { erase, mayAsk, merge, openRequests } from './life-rules.js';
import { approvedErasure, approvedMerge, joinTokenFor } from './life.js';
import { keepOwner, ORDINARY_ROLES, takesChanges, type Model, type ModelOrganisation } from './model.js';

export interface LifeChange {
  anonymous?: boolean;
  /** The manager of this organisation may send it too. */
  forManagerOf?: ModelOrganisation;
  /** Safe to repeat after `UPSTREAM_UNAVAILABLE`. */
  send(client: OrgsyncClient): Promise<unknown>;
}

/** Every change of one kind that could be made now. Only the chosen one throws the dice. */
type Options = (() => LifeChange)[];

/** As often as it is listed. */
const KINDS = [
  ...(['merge', 'merge', 'merge', 'suspend', 'suspend', 'resume', 'erase', 'reject', 'confirmAccess'] as const),
  ...([
    'ask',
    'ask',
    'prove',
    'prove',
    'approve',
    'decline',
    'addDeelnemer',
    'addDeelnemer',
    'removeDeelnemer',
  ] as const),
  ...(['register', 'register', 'register', 'share', 'share', 'share', 'contract'] as const),
];

/** A sync that is still pending can change the facts after a dry run, or have work left in a source. */
const mustWait = (error: unknown) =>
  error instanceof InputError &&
  error.userErrors.every(({ field, message }) => field?.[0] === 'approve' || message.includes('not through yet'));

export class LifeAuthor {
  /** The kinds that were not chosen yet. They go first. */
  unplayed = [...new Set(KINDS)];
  private readonly tokens: string[] = [];

  /** `keep` are no source of a merge, and their first contacts keep their access. */
  constructor(
    private readonly harness: Harness,
    private readonly author: Author,
    private readonly model: Model,
    private readonly dice: Dice,
    private readonly keep: ModelOrganisation[],
  ) {}

  next(): LifeChange {
    const possible = KINDS.filter((kind) => this[kind]().length > 0);
    const lacksRequest = this.unplayed.some((kind) => kind === 'approve' || kind === 'decline');
    const wanted = [...this.unplayed, ...(lacksRequest ? (['prove', 'ask'] as const) : [])];
    const kind = wanted.find((one) => possible.includes(one)) ?? this.dice.pick(possible);
    this.unplayed = this.unplayed.filter((one) => one !== kind);
    return this.dice.pick(this[kind]())();
  }

  private get living() {
    return this.model.organisations.filter(takesChanges);
  }

  private get active() {
    return this.living.filter(({ active }) => active);
  }

  private isFree = ({ email }: { email: string }) => !this.keep.some(({ contacts }) => contacts[0]!.email === email);

  private contacts() {
    return this.living.flatMap((organisation) =>
      organisation.contacts.filter(this.isFree).map((contact) => ({ organisation, contact })),
    );
  }

  private requests(organisations: ModelOrganisation[], proven: boolean) {
    return organisations.flatMap((organisation) =>
      openRequests(organisation).flatMap((request) => (!!request.id === proven ? { organisation, request } : [])),
    );
  }

  private register(): Options {
    const { author, dice, harness } = this;
    const registration = (known?: string): LifeChange => {
      const anonymous = known !== undefined || this.unplayed.includes('reject') || dice.oneIn(3);
      const change = author.register({ anonymous, known, isJointBody: dice.oneIn(3) });
      const send = async (client: OrgsyncClient) => {
        // Whether the address is invited depends on whether its account is there.
        if (known) await letTimePass(harness).then(() => atRest(harness, 90_000));
        await harness.settled((await change.send(client, false)).id, 90_000);
      };
      return { anonymous, send: known ? send : (client) => change.send(client, false) };
    };
    const members = this.contacts().filter(({ contact }) => !contact.invited);
    return [() => registration(members.length > 0 && dice.oneIn(3) ? dice.pick(members).contact.email : undefined)];
  }

  /** So that merges meet people who are in both. */
  private share(): Options {
    return this.living.flatMap((organisation) =>
      this.contacts()
        .filter(({ contact }) => !organisation.contacts.some(({ email }) => email === contact.email))
        .map(({ contact }) => () => {
          const change = this.author.add(organisation, contact.email);
          return { send: (client: OrgsyncClient) => change.send(client, false) };
        }),
    );
  }

  /** Written straight into the register. One that was never approved names only itself in its own. */
  private contract(): Options {
    const { dice, living, harness, model } = this;
    return living.map(({ id: leverancier, review }) => () => {
      const entity = dice.oneIn(2) ? leverancier : undefined;
      const others = entity && review !== 'APPROVED' ? [] : [1, 2, 3].map(() => dice.pick(living).id);
      const contract = { naam: this.author.word(), leverancier, afnemers: [...new Set(others)] };
      const add = () => addContract(harness.upstream.sandbox!.state, contract, entity);
      return { send: () => Promise.resolve(model.contracts.push({ ...contract, entity, id: add() })) };
    });
  }

  private reject(): Options {
    return this.living
      .filter(({ review }) => review !== 'APPROVED')
      .map((organisation) => () => ({
        send: async (client) => {
          await client.rejectRegistration({ id: organisation.id, reason: this.author.word() });
          organisation.review = 'REJECTED';
        },
      }));
  }

  private merge(): Options {
    const { model, dice } = this;
    return this.active.flatMap((target) => {
      const fits = (source: ModelOrganisation) => target.isJointBody || model.deelnemersOf(source).length === 0;
      const possible = this.living.filter((one) => one !== target && !this.keep.includes(one) && fits(one));
      // Two managed ones would otherwise take in nearly all, and there would be no chains.
      return possible.flatMap((source) =>
        Array.from({ length: this.keep.includes(target) ? 1 : 4 }, () => () => {
          const sources = [...new Set([source, dice.oneIn(4) ? dice.pick(possible) : source])];
          return { send: (client: OrgsyncClient) => this.sendMerge(client, sources, target) };
        }),
      );
    });
  }

  private async sendMerge(client: OrgsyncClient, sources: ModelOrganisation[], target: ModelOrganisation) {
    const ids = sources.map(({ id }) => id);
    await letTimePass(this.harness);
    await repeating(async () => client.mergeOrganisations(await approvedMerge(client, ids, target.id)), mustWait);
    for (const email of merge(this.model, sources, target)) await this.noteRequest(target, email);
  }

  private erase(): Options {
    const askers = this.model.organisations.flatMap(({ requests }) => requests.map(({ email }) => email));
    const holders = this.model.organisations.flatMap(({ contacts }) => contacts.map(({ email }) => email));
    return [...this.model.people, ...holders, ...askers]
      .filter((email) => this.isFree({ email }))
      .map((email) => () => ({
        send: async (client) => {
          const erasure = await repeating(async () => {
            const variables = await approvedErasure(client, email);
            return { variables, ...(await client.erasePerson(variables)) };
          }, mustWait);
          // Until it is through, it also takes out what is added for them.
          for (let { sync } = erasure; sync?.state === 'PENDING'; await setTimeout(300))
            ({ sync } = await repeating(() => client.erasePerson(erasure.variables)));
          erase(this.model, email);
        },
      }));
  }

  private addDeelnemer(): Options {
    const { living } = this;
    return living
      .filter(({ isJointBody }) => isJointBody)
      .flatMap((body) =>
        living
          .filter((member) => member !== body && !member.deelnames.includes(body))
          .map((member) => () => ({
            forManagerOf: member.active ? body : undefined,
            send: async (client: OrgsyncClient) => {
              await client.addDeelnemer({ id: body.id, deelnemerId: member.id });
              member.deelnames.push(body);
            },
          })),
      );
  }

  private removeDeelnemer(): Options {
    return this.living.flatMap((member) =>
      member.deelnames.filter(takesChanges).map((body) => () => ({
        forManagerOf: this.dice.pick([body, member]),
        send: async (client: OrgsyncClient) => {
          await client.removeDeelnemer({ id: body.id, deelnemerId: member.id });
          member.deelnames = member.deelnames.filter((other) => other !== body);
        },
      })),
    );
  }

  private ask(): Options {
    return this.active.map((organisation) => () => {
      const email = this.dice.oneIn(3) ? this.author.address() : this.dice.pick(SHARED_PEOPLE);
      const send = async (client: OrgsyncClient) => {
        await letTimePass(this.harness);
        await client.requestToJoin({ organisationId: organisation.id, input: { achternaam: 'Bakker', email } });
        if (mayAsk(organisation, email)) await this.noteRequest(organisation, email);
      };
      return { anonymous: true, send };
    });
  }

  private async noteRequest({ requests }: ModelOrganisation, email: string): Promise<void> {
    const token = await joinTokenFor(this.harness, email, this.tokens);
    this.tokens.push(token);
    requests.push({ email, token });
  }

  private prove(): Options {
    return this.requests(this.active, false).map(({ organisation, request }) => () => ({
      anonymous: true,
      send: async (client) => {
        await client.confirmJoinRequest({ token: request.token });
        const shown = await repeating(() => this.harness.admin.joinRequests(organisation.id));
        request.id = shown!.find(({ email }) => email === request.email)!.id;
        organisation.requests = organisation.requests.filter((one) => one === request || one.email !== request.email);
      },
    }));
  }

  private approve(): Options {
    return this.requests(this.active, true).map(({ organisation, request }) => () => {
      const roles = this.dice.oneIn(2) ? [this.dice.pick(ORDINARY_ROLES)] : undefined;
      const send = async (client: OrgsyncClient) => {
        const id = (await client.approveJoinRequest({ id: request.id!, roles })).contactpersoonId!;
        organisation.requests = organisation.requests.filter((other) => other !== request);
        this.model.addContact(organisation, { id, email: request.email, roles: roles ?? ['GEBRUIK_BEHEERDER'] });
      };
      return { forManagerOf: organisation, send };
    });
  }

  private decline(): Options {
    return this.requests(this.living, true).map(({ organisation, request }) => () => ({
      forManagerOf: organisation,
      send: async (client) => {
        await client.declineJoinRequest({ id: request.id! });
        organisation.requests = organisation.requests.filter((other) => other !== request);
      },
    }));
  }

  private suspend = () => this.setSuspended(true);
  private resume = () => this.setSuspended(false);

  private setSuspended(suspended: boolean): Options {
    return this.contacts()
      .filter(({ contact }) => !!contact.suspended !== suspended)
      .map(({ organisation, contact }) => () => ({
        forManagerOf: organisation,
        send: async (client) => {
          await client.setContactpersoonSuspended({ id: contact.id, suspended });
          contact.suspended = suspended;
          keepOwner(organisation);
        },
      }));
  }

  private confirmAccess(): Options {
    return this.contacts().map(({ organisation, contact }) => () => ({
      forManagerOf: organisation,
      send: async (client) => {
        await client.confirmAccess({ contactpersoonId: contact.id });
        contact.accessConfirmed = true;
      },
    }));
  }
}
