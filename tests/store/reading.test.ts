import { randomUUID } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { CatalogueCache } from '../../src/datasources/cache/catalogue-cache.js';
import { Loaders } from '../../src/datasources/cache/loaders.js';
import type { Order } from '../../src/datasources/store/listings.js';
import type { OrganisationSearch } from '../../src/datasources/store/searches.js';
import type { Position, Window } from '../../src/datasources/store/windows.js';
import { linkAccount, removeContact } from '../../src/domain/contact-edits.js';
import { editOrganisation } from '../../src/domain/edits.js';
import { foreignAccount } from '../../src/domain/new-records.js';
import { databaseKinds } from '../support/database/database.js';
import { edit, gate, organisationWith, save, useStore } from '../support/database/store.js';

const BY_NAME: Order = { column: 'sort_key' };

async function allPages(page: (window: Window) => Promise<{ id: string; key: string }[]>): Promise<string[]> {
  const ids: string[] = [];
  for (let after: Position | null = null; ;) {
    const rows = await page({ limit: 2, after });
    const last = rows.at(-1);
    if (!last) return ids;
    ids.push(...rows.map(({ id }) => id));
    after = [last.key, last.id];
  }
}

describe.each(databaseKinds())('reading, %s', (kind) => {
  const at = useStore(kind);

  describe('listings', () => {
    const named = (...names: string[]) => save(at.store, ...names.map((naam) => organisationWith({ naam })));
    const found = (within: string[], search: Partial<OrganisationSearch> = {}, order = BY_NAME) =>
      allPages((window) => at.other.listings.organisationPage({ activeOnly: false, within, ...search }, order, window));

    test('pages go by name without regard to case and accents, and lose no namesake', async () => {
      const ids = await named('Zwolle', 'Bergen', 'Échteld', 'bergen', 'Bergen', 'aalten', 'Ede');
      const bergens = [ids[1], ids[3], ids[4]].sort();
      expect(await found(ids)).toEqual([ids[5], ...bergens, ids[2], ids[6], ids[0]]);
    });

    test('pages can go from new to old', async () => {
      const times = ['2024', '2026', '2025', '2025', '2025'].map((year) => new Date(year).toISOString());
      const ids = await save(at.store, ...times.map((firstKnownAt) => ({ ...organisationWith({}), firstKnownAt })));
      expect(await found(ids, {}, { column: 'sort_created', descending: true })).toEqual([
        ids[1],
        ...ids.slice(2).sort().reverse(),
        ids[0],
      ]);
    });

    test('a search wants every word, and knows no wildcards', async () => {
      const ids = await named('Súdwest-Fryslân', 'Noardeast-Fryslân', '100% ICT', 'a_b\\c');
      expect(await found(ids, { search: ' FRYSLAN  súd' })).toEqual([ids[0]]);
      expect(await found(ids, { search: '%' })).toEqual([ids[2]]);
      expect(await found(ids, { search: '_' })).toEqual([ids[3]]);
      expect(await found(ids, { search: '\\' })).toEqual([ids[3]]);
      expect(await found(ids, { search: '\0\ud800"{,}' })).toEqual([]);
    });

    test('a made-up position is just a position', async () => {
      const within = await named('Aalten', 'Zwolle');
      const window: Window = { limit: 9, after: ['m\0\ud800', '\0'] };
      const page = await at.other.listings.organisationPage({ activeOnly: false, within }, BY_NAME, window);
      expect(page).toMatchObject([{ id: within[1] }]);
    });

    test('filters narrow pages and counts alike, and a deleted organisation is in neither', async () => {
      const within = await save(
        at.store,
        organisationWith({ naam: 'a', status: 'ACTIEF', type: 'GEMEENTE' }),
        organisationWith({ naam: 'b', status: 'CONCEPT', type: 'LEVERANCIER' }),
        { ...organisationWith({ naam: 'c', status: 'ACTIEF', type: 'GEMEENTE' }), life: 'deleting' },
      );
      const cases: [Partial<OrganisationSearch>, string[]][] = [
        [{}, within.slice(0, 2)],
        [{ activeOnly: true }, [within[0]]],
        [{ activeOnly: true, status: ['CONCEPT'] }, []],
        [{ type: ['LEVERANCIER', 'COMMUNITY'] }, [within[1]]],
        [{ syncState: ['DEGRADED'] }, []],
        [{ within: [] }, []],
      ];
      for (const [filter, ids] of cases) {
        expect(await found(within, filter)).toEqual(ids);
        expect(await at.other.listings.countOrganisations({ activeOnly: false, within, ...filter })).toBe(ids.length);
      }
    });

    test('contacts go by family name, are found by name or address, and leave when removed', async () => {
      const people = ['Wit', 'Aarts', 'Özdemir'].map((achternaam, i) => ({ achternaam, email: `p${i}@ede.example` }));
      const record = organisationWith({}, ...people);
      const [wit, aarts, ozdemir] = record.contacts.map(({ id }) => id);
      const within = await save(at.store, record);
      const contacts = (search?: string) =>
        allPages((window) => at.other.listings.contactPage({ within, search }, BY_NAME, window));

      expect(await contacts()).toEqual([aarts, ozdemir, wit]);
      expect([await contacts('ozd'), await contacts('P0@')]).toEqual([[ozdemir], [wit]]);
      await edit(at.store, record.id, (stored) => removeContact(stored, stored.contacts[0]));
      expect(await at.other.listings.countContacts({ within })).toBe(2);
    });

    test('a reader who follows the audit trail while others write misses nothing', async () => {
      const { listings } = at.store;
      let cursor = await listings.lastAuditEventId();
      const subjects = Array.from({ length: 40 }, (_, i) => String(i));
      let writing = true;
      const writes = Promise.all(
        subjects.map((subject, i) =>
          (i % 2 ? at.store : at.other).write((tx) => {
            tx.audit({ actor: 'anna', action: 'test', organisationId: null, subject });
            // Work after the event has its id, so that commits could overtake each other.
            if (i % 3 === 0) tx.mail({ template: 'invitation-join', to: 'bo@ede.example', organisationId: subject });
          }),
        ),
      ).finally(() => (writing = false));

      const read = [];
      for (let last = false; !last;) {
        last = !writing;
        for (const { id, subject } of await listings.auditEvents(null, cursor, 100)) {
          read.push(subject);
          cursor = Number(id);
        }
      }
      await writes;
      expect(read.sort()).toEqual(subjects.sort());
    });
  });

  describe('the cache', () => {
    async function newCache() {
      const counts = { hits: 0, misses: 0 };
      const cache = new CatalogueCache(at.other, counts);
      await cache.catchUp();
      return { cache, counts, loaders: new Loaders(cache) };
    }
    const rename = (id: string, naam: string) => edit(at.store, id, (record) => editOrganisation(record, { naam }));

    test('loads what it lacks in one query, and then answers from memory', async () => {
      const ids = await save(at.store, organisationWith({ naam: 'Ede' }), organisationWith({ naam: 'Epe' }));
      const { cache, counts, loaders } = await newCache();
      const load = jest.spyOn(cache, 'loadOrganisations');

      const views = await Promise.all([...ids, randomUUID()].map((id) => loaders.organisation(id)));
      expect(views).toMatchObject([{ naam: 'Ede' }, { naam: 'Epe' }, null]);
      expect(loaders.organisation(ids[0])).toBe(views[0]);
      expect(load).toHaveBeenCalledTimes(1);
      expect(counts).toEqual({ hits: 1, misses: 3 });
    });

    test('drops what any replica changed, and nothing else', async () => {
      const username = randomUUID();
      const record = organisationWith({ status: 'ACTIEF' }, { email: 'anna@ede.example' });
      linkAccount(record, record.contacts[0], username);
      const [changed, same] = await save(at.store, record, organisationWith({}));
      const seen = { username, displayName: 'Anna', email: null, enabled: true, groups: [], lastLogin: null };
      await at.store.write((tx) => tx.putAccount(foreignAccount(username, seen)));
      const { cache, loaders } = await newCache();
      const read = () =>
        Promise.all([loaders.organisation(changed), loaders.user(username), loaders.memberships(username)]);
      const untouched = await loaders.organisation(same);
      expect(await read()).toMatchObject([{ active: true }, { switchedOff: false }, [{ active: true }]]);

      await edit(at.store, changed, (stored) => editOrganisation(stored, { status: 'INACTIEF' }));
      await at.store.write((tx) => tx.putAccount({ ...foreignAccount(username, seen), disabledByGateway: true }));
      await cache.catchUp();
      expect(await read()).toMatchObject([{ active: false }, { switchedOff: true }, [{ active: false }]]);
      expect(cache.organisation(same)).toBe(untouched);
    });

    describe("an account's memberships", () => {
      async function member() {
        const username = randomUUID();
        const seen = { username, displayName: 'Anna', email: null, enabled: true, groups: [], lastLogin: null };
        await at.store.write((tx) => tx.putAccount(foreignAccount(username, seen)));
        return { username, id: await join(username) };
      }
      async function join(username: string) {
        const record = organisationWith({ status: 'ACTIEF' }, { email: 'anna@ede.example' });
        linkAccount(record, record.contacts[0], username);
        return (await save(at.store, record))[0];
      }

      test('are kept when another organisation changes', async () => {
        const [ours, theirs] = [await member(), await member()];
        const { cache, loaders } = await newCache();
        const memberships = await loaders.memberships(ours.username);
        await rename(theirs.id, 'New');
        await cache.catchUp();
        expect(memberships).toMatchObject([{ organisationId: ours.id }]);
        expect(loaders.memberships(ours.username)).toBe(memberships);
      });

      test('follow joining and leaving, though the account itself is not written', async () => {
        const { username, id: first } = await member();
        const { cache, loaders } = await newCache();
        const organisations = async () => {
          await cache.catchUp();
          return (await loaders.memberships(username)).map(({ organisationId }) => organisationId).sort();
        };
        expect(await organisations()).toEqual([first]);
        const second = await join(username);
        expect(await organisations()).toEqual([first, second].sort());
        await edit(at.store, first, (record) => void (record.contacts = []));
        expect(await organisations()).toEqual([second]);
      });

      test('end when the account is no longer known to exist', async () => {
        const { username } = await member();
        const { cache, loaders } = await newCache();
        expect(await loaders.memberships(username)).toHaveLength(1);
        await at.store.write(async (tx) => void ((await tx.account(username))!.seen = null));
        await cache.catchUp();
        expect(await loaders.memberships(username)).toEqual([]);
      });

      test('are not kept from a read that a change has overtaken', async () => {
        const { username, id } = await member();
        const { cache, loaders } = await newCache();
        const [stale, slow] = [await at.other.ledger.memberships([username]), gate()];
        jest.spyOn(at.other.ledger, 'memberships').mockImplementationOnce(() => slow.opened.then(() => stale));

        const reading = cache.loadMemberships([username]);
        await edit(at.store, id, (record) => void (record.contacts = []));
        await cache.catchUp();
        slow.open();
        expect(await reading).toMatchObject([[{ organisationId: id }]]);
        expect(await loaders.memberships(username)).toEqual([]);
      });
    });

    test('lets requests share a read that is under way, but not one from before a change', async () => {
      const stale = organisationWith({ naam: 'Old' });
      await save(at.store, stale);
      const { cache } = await newCache();
      const [begun, slow] = [gate(), gate()];
      jest.spyOn(at.other.ledger, 'organisations').mockImplementationOnce(() => {
        begun.open();
        return slow.opened.then(() => [stale]);
      });
      const request = () => new Loaders(cache).organisation(stale.id);

      const first = request();
      await begun.opened;
      const second = request();
      await rename(stale.id, 'New');
      await cache.catchUp();
      const third = request();
      slow.open();
      const views = await Promise.all([first, second, third]);
      expect(views).toMatchObject([{ naam: 'Old' }, { naam: 'Old' }, { naam: 'New' }]);
      expect(views[1]).toBe(views[0]);
    });

    test('tries again after a shared read has failed', async () => {
      const [id] = await save(at.store, organisationWith({ naam: 'Ede' }));
      const { loaders } = await newCache();
      jest.spyOn(at.other.ledger, 'organisations').mockRejectedValueOnce(new Error('away'));
      await expect(loaders.organisation(id)).rejects.toThrow('away');
      expect(await loaders.organisation(id)).toMatchObject({ naam: 'Ede' });
    });

    test('looks at the clock once for all who come together', async () => {
      const { cache } = await newCache();
      await at.store.write(() => undefined);
      const clock = jest.spyOn(at.other.listings, 'clock').mockClear();
      await Promise.all([cache.catchUp(), cache.catchUp(), cache.catchUp()]);
      expect(clock).toHaveBeenCalledTimes(1);
    });

    test('does not keep a read that a change has overtaken', async () => {
      const stale = organisationWith({ naam: 'Old' });
      await save(at.store, stale);
      const { cache, loaders } = await newCache();
      const slow = gate();
      jest.spyOn(at.other.ledger, 'organisations').mockImplementationOnce(() => slow.opened.then(() => [stale]));

      const reading = cache.loadOrganisations([stale.id]);
      await rename(stale.id, 'New');
      await cache.catchUp();
      slow.open();
      await reading;
      expect(await loaders.organisation(stale.id)).toMatchObject({ naam: 'New' });
    });

    test('shows a caller their write, also when an older check is still under way', async () => {
      const [id] = await save(at.store, organisationWith({ naam: 'Old' }));
      const { cache, loaders } = await newCache();
      await loaders.organisation(id);
      await at.store.write(() => undefined);
      const [clock, slow] = [await at.other.listings.clock(), gate()];
      jest.spyOn(at.other.listings, 'clock').mockImplementationOnce(() => slow.opened.then(() => clock));
      jest.spyOn(at.other.listings, 'changesSince').mockResolvedValueOnce({ organisationIds: [], usernames: [] });

      const older = cache.catchUp();
      await rename(id, 'New');
      const own = cache.catchUp();
      slow.open();
      await Promise.all([older, own]);
      expect(await loaders.organisation(id)).toMatchObject({ naam: 'New' });
    });

    test('shares a computation, but does not keep its failure', async () => {
      const { cache } = await newCache();
      const compute = jest.fn<() => Promise<number>>().mockRejectedValueOnce(new Error('away')).mockResolvedValue(7);
      await expect(cache.derive('count', compute)).rejects.toThrow('away');
      expect(await Promise.all([cache.derive('count', compute), cache.derive('count', compute)])).toEqual([7, 7]);
      expect(compute).toHaveBeenCalledTimes(2);
    });
  });
});
