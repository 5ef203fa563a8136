import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { ContactObject, Extra, OrganisationObject, RegisterObject } from '../../domain/catalogue.js';
import { same } from '../../domain/json.js';
import { withReferences } from '../../domain/large-values.js';
import { unique } from '../../domain/lists.js';
import { takesAccess } from '../../domain/plan/drift.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { asIfRead, type RegisterSnapshot } from './register-snapshot.js';
import type { Sweeper } from './sweeper.js';

/** The register's times are whole seconds, and a write can become visible after a later one. */
const OVERLAP_MS = 2_000;
/** An organisation's nested contacts are saved just after it. */
const NEWCOMER_SETTLES_MS = 1_000;

/** So few that take access away need not even wait for each other. */
const FEW_SYNCS = 10;

/** The listed objects of one organisation that differ from its record. */
interface News {
  object?: OrganisationObject;
  contacts: ContactObject[];
}

/** Notices outside changes with two small lists: what changed last, and, by the totals, that something was deleted. */
export class Poller {
  private newest: { at: number; seenAt: number } | null = null;
  private since = 0;
  private strayContacts = 0;
  private explainedDeficit = '0,0';
  /** The syncs that earlier polls began, by organisation and lane. A poll waits for none, so that the next is on time. */
  private readonly underWay = new Set<string>();
  /** For the next poll: what may be the gateway's own writes, and what could not be synced. */
  private carried: News[] = [];

  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly synchroniser: Synchroniser,
    private readonly sweeper: Sweeper,
    private readonly rules: SyncRules,
    private readonly log: Logger,
  ) {}

  get isReady(): boolean {
    return this.newest !== null;
  }

  /** Polls go on from a listing of everything. */
  listener() {
    const startedAt = Date.now();
    return (snapshot: RegisterSnapshot, strayContacts: number) => {
      this.strayContacts = strayContacts;
      if (this.newest) return;
      this.newest = { at: snapshot.newestChange(), seenAt: Date.now() };
      this.since = Math.max(0, this.newest.at - (Date.now() - startedAt) - OVERLAP_MS);
    };
  }

  async poll(): Promise<void> {
    const { register } = await this.upstream.connected();
    const startedAt = Date.now();
    // Counted first: whatever the gateway itself creates meanwhile can only raise the register's totals.
    const expected = await this.store.ledger.objectCounts();
    const since = new Date(this.since).toISOString();
    const organisations = await register.organisations.changedSince(since);
    const contacts = await register.contacts.changedSince(since);
    const readingMs = Date.now() - startedAt;

    const carried = [...this.carried];
    await this.follow(
      latest([...carried.flatMap(({ object }) => object ?? []), ...organisations.objects]),
      latest([...carried.flatMap((news) => news.contacts), ...contacts.objects]),
    );
    this.carried = this.carried.slice(carried.length);
    this.advance([...organisations.objects, ...contacts.objects], startedAt, readingMs);

    // What an import has just made must not make up for what somebody deleted.
    const onTheirWay = new Set(expected.onTheirWay);
    const arrived = (objects: { id: string }[]) => latest(objects).filter(({ id }) => onTheirWay.has(id)).length;
    const deficit = [
      expected.organisations + arrived(organisations.objects) - organisations.total,
      expected.contacts + arrived(contacts.objects) + this.strayContacts - contacts.total,
    ];
    const signature = deficit.map((missing) => Math.max(missing, 0)).join();
    if (signature !== '0,0' && signature !== this.explainedDeficit) {
      const { problems } = await this.sweeper.sweep({ registerOnly: true, onListed: this.listener() });
      this.explainedDeficit = problems.length > 0 ? signature : '0,0';
    }
  }

  private async follow(organisations: OrganisationObject[], contacts: ContactObject[]): Promise<void> {
    const { ledger } = this.store;
    const holders = await ledger.holdersOf(contacts.map(({ id }) => id));
    const concerned = ({ id, organisationId }: ContactObject) =>
      unique(
        [
          organisationId ?? [],
          holders.filter(({ contactId }) => contactId === id).map((holder) => holder.organisationId),
        ].flat(),
      );
    const ids = unique([...organisations.map(({ id }) => id), ...contacts.flatMap(concerned)]);
    const records = new Map((await ledger.organisations(ids)).map((record) => [record.id, record]));

    const news = new Map<string, News>();
    const newsOf = (id: string) => {
      const found = news.get(id) ?? { contacts: [] };
      news.set(id, found);
      return found;
    };
    for (const object of organisations) {
      const record = records.get(object.id);
      if (isNews(asIfRead(object, record?.seen), record?.seen) || record?.life === 'gone')
        newsOf(object.id).object = object;
    }
    for (const object of contacts) {
      for (const record of concerned(object).flatMap((id) => records.get(id) ?? [])) {
        if (isNews(object, record.contacts.find(({ id }) => id === object.id)?.seen))
          newsOf(record.id).contacts.push(object);
      }
    }
    for (const [id, each] of news) this.act(id, records.get(id), each);
  }

  private act(id: string, record: OrganisationRecord | undefined, news: News): void {
    const { object, contacts: found } = news;
    const revoking =
      !!record && takesAccess(structuredClone(record), { object, contacts: { found, goneIds: [] } }, this.rules);
    const key = `${id} ${revoking}`;
    // A sync that is due may be far back in an import's queue, which taking access away cannot wait for.
    if (this.underWay.has(key) || (record && isBeingSynced(record) && !revoking)) return void this.carried.push(news);

    const inBulk = !revoking || this.underWay.size >= FEW_SYNCS;
    this.underWay.add(key);
    void setTimeout(record ? 0 : NEWCOMER_SETTLES_MS)
      .then(() => this.synchroniser.sync(id, { inBulk, revoking }))
      .catch((error: unknown) => {
        this.carried.push(news);
        this.log.warn({ err: error, organisationId: id }, 'a change in the register could not be followed yet');
      })
      .finally(() => this.underWay.delete(key));
  }

  /** Once the newest second is safely past, its objects are not fetched again. */
  private advance(objects: RegisterObject<unknown>[], startedAt: number, readingMs: number): void {
    const at = objects.reduce((newest, { updatedAt }) => Math.max(newest, Date.parse(updatedAt ?? '') || 0), 0);
    if (!this.newest || at > this.newest.at) {
      this.newest = { at, seenAt: Date.now() };
      // The first list lacks what changed while the second was read.
      this.since = Math.max(this.since, at - readingMs - OVERLAP_MS);
    } else if (startedAt - this.newest.seenAt > OVERLAP_MS) this.since = this.newest.at + 1;
  }
}

/** One that waits for a retry is not: a deactivation must not wait for somebody's edit limit. */
const isBeingSynced = ({ progress: { dueAt } }: OrganisationRecord) =>
  dueAt !== null && Date.parse(dueAt) <= Date.now();

const isNews = <Item extends RegisterObject<{ extra: Extra }>>(object: Item, seen: Item | null | undefined) =>
  !seen ||
  ((object.updatedAt ?? '') >= (seen.updatedAt ?? '') &&
    !same({ ...object, fields: withReferences(object.fields) }, seen));

const latest = <Item extends { id: string }>(items: Item[]) => [
  ...new Map(items.map((item) => [item.id, item])).values(),
];
