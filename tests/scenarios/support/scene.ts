import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, jest } from '@jest/globals';
import type { ContactpersoonInput, OrgsyncClient, RegisterOrganisationInput } from '../../../src/client/index.js';
import type { Status } from '../../../src/domain/catalogue.js';
import { eventually, openHarness, type Harness, type HarnessOptions } from '../../support/harness.js';
import { collect } from '../../support/outcomes.js';
import { isLive } from '../../support/upstream/upstream.js';
import { UpstreamProxy } from './proxy.js';
import { inDutch, spelled } from './spelling.js';

type ContactChanges = Parameters<OrgsyncClient['updateContactpersoon']>[0]['input'];

export const MANAGER_GROUPS = ['aanbod-beheerder', 'organisatie-beheerder'];
/** For POLL_SECONDS and SWEEP_SECONDS. A real server needs room for other calls in between. */
export const OFTEN = isLive ? '3' : '0.5';
export const PATIENCE_MS = isLive ? 300_000 : 60_000;
jest.setTimeout(PATIENCE_MS * 2);

/** Asks a real server less often, since the asking would slow down what is waited for. */
export const soon = <Result>(check: () => Result | Promise<Result>) =>
  eventually(async () => {
    try {
      return await check();
    } catch (error) {
      if (isLive) await setTimeout(1_000);
      throw error;
    }
  }, PATIENCE_MS);

export const refusal = (code: string) => ({ userErrors: [expect.objectContaining({ code })] });

/** An administrator's changes. Each waits until it is carried out, also where a slow server answers PENDING. */
function changes({ admin, settled, upstream, person }: Harness) {
  const done = async <Result>(id: string, change: Promise<Result>) => {
    const result = await change;
    await settled(id, PATIENCE_MS);
    return result;
  };
  /** A slow sync answers PENDING before the organisation shows that, so its effect is waited for. */
  const until = (id: string, change: Promise<unknown>, gone: string) =>
    done(
      id,
      change.then(() =>
        soon(async () => {
          expect((await admin.organisation(id))?.sync?.problems.map(({ code }) => code)).not.toContain(gone);
        }),
      ),
    );
  return {
    done,
    /** As the harness's, with the patience that ten accounts take on a real server. */
    async register(given: Partial<RegisterOrganisationInput> = {}) {
      const usual = { naam: upstream.unique('Voorbeeld'), type: 'LEVERANCIER', status: 'ACTIEF' } as const;
      const input = { ...usual, contactpersonen: [person()], ...given };
      const organisation = await settled((await admin.registerOrganisation({ input })).organisationId!, PATIENCE_MS);
      return { ...organisation, contacts: organisation.contactpersonen! };
    },
    setStatus: (id: string, status: Status) => done(id, admin.setOrganisationStatus({ id, status })),
    sync: (id: string) =>
      soon(async () => expect((await admin.syncOrganisation({ id })).sync?.state).not.toBe('PENDING')),
    adopt: (id: string) => until(id, admin.adoptOrganisation({ id }), 'NOT_ADOPTED'),
    addContact: async (id: string, input: ContactpersoonInput) =>
      (await done(id, admin.addContactpersoon({ organisationId: id, input }))).contactpersoonId!,
    updateContact: (id: string, contactId: string, input: ContactChanges) =>
      done(id, admin.updateContactpersoon({ id: contactId, input })),
    removeContact: (id: string, contactId: string) => done(id, admin.removeContactpersoon({ id: contactId })),

    /** Reads a dry run, and approves what it showed. */
    async approve(id: string) {
      const { fingerprint, steps } = await admin.syncOrganisation({ id, dryRun: true });
      await until(id, admin.syncOrganisation({ id, approve: fingerprint }), 'UNAPPROVED_CHANGE');
      return steps.map(({ kind }) => kind).filter((kind) => kind.startsWith('HELD_'));
    },
  };
}

/** What Nextcloud and OpenRegister themselves hold, in any spelling of the register. */
function upstreamState({ upstream }: Harness) {
  const { properties } = upstream;
  return {
    is2026: upstream.register === '2026',
    /** Properties by their 2025 names and words, as this register spells them. */
    spelled: (values: Record<string, unknown>) => spelled(upstream, values),
    account: async (username: string) => {
      const user = await upstream.getUser(username);
      return user && { ...user, groups: user.groups.toSorted() };
    },
    enabled: (...usernames: string[]) =>
      Promise.all(usernames.map(async (username) => (await upstream.getUser(username))?.enabled)),
    /** Only this run's accounts: a real server has administrators of its own. */
    members: async (id: string) =>
      (await upstream.getEntity(id))?.users.filter((user) => user.includes(upstream.tag)).sort(),
    contactObjects: (id: string) => upstream.listObjects('contact', { [properties.organisation]: id }),
    /** Matches the stored status, in whichever word the schema has for it. */
    inactive: expect.stringMatching(/^(de|in)actief$/),
    storedStatus: async (id: string) => inDutch((await upstream.getObject('organisation', id))?.[properties.status]),
    ownerOf: async (id: string) => (await upstream.getObject('organisation', id))?.['@self'].owner,

    writeStatus: (id: string, status: string) =>
      upstream.patchObject('organisation', id, spelled(upstream, { status })),
    writeRoles: (contactId: string, words: string[]) =>
      upstream.patchObject('contact', contactId, { [properties.roles]: words }),
    writeContact: (id: string, email: string, more: Record<string, unknown> = {}) =>
      upstream.createObject('contact', {
        achternaam: 'Buiten',
        [properties.email]: email,
        [properties.organisation]: id,
        ...more,
      }),
  };
}

function reports({ admin }: Harness) {
  return {
    /** Without those that an organisation has on some servers just for not being active. */
    problems: async (id: string) =>
      (await admin.organisation(id))!.sync!.problems.filter(
        ({ code }) => !/ENTITY_FLAG_REFUSED|STATUS_SUBSTITUTED/.test(code),
      ),
    async events(organisationId: string, action: string) {
      return (await collect(admin.auditEvents({ organisationId }))).filter((event) => event.action === action);
    },
    async actions(organisationId: string) {
      const actions: string[] = [];
      for await (const { action } of admin.auditEvents({ organisationId })) actions.push(action);
      return actions;
    },
  };
}

export type Scene = Harness & { proxy: UpstreamProxy } & ReturnType<typeof changes> &
  ReturnType<typeof upstreamState> &
  ReturnType<typeof reports> & {
    /** Until the function that it gives is called. */
    failWritesTo(id: string): () => void;
  };

/** One gateway for the tests of this block, behind a proxy. It is filled in before the first of them runs. */
export function useScene(options: HarnessOptions = {}): Scene {
  const proxy = new UpstreamProxy();
  const failWritesTo = (id: string) => proxy.fail((call) => call.startsWith('PATCH') && call.includes(id));
  const scene = { proxy, failWritesTo } as Scene;
  beforeAll(async () => {
    await proxy.listen();
    const harness = await openHarness({
      ...options,
      settings: { ...options.settings, NEXTCLOUD_URL: proxy.url },
      before: async (upstream) => {
        proxy.target = upstream.url;
        await options.before?.(upstream);
      },
    });
    Object.assign(scene, harness, changes(harness), upstreamState(harness), reports(harness));
  });
  afterAll(async () => {
    await scene.close?.();
    proxy.close();
  });
  return scene;
}
