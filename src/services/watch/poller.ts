import { setTimeout } from 'node:timers/promises';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { ContactObject, OrganisationObject, RegisterObject } from '../../domain/catalogue.js';
import { same } from '../../domain/json.js';
import { unique } from '../../domain/lists.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { asIfRead, type RegisterSnapshot } from './register-snapshot.js';
import type { Sweeper } from './sweeper.js';

/** The register's times are whole seconds, and a write can become visible after a later one. */
const OVERLAP_MS = 2_000;
/** An organisation's nested contacts are saved just after it. */
const NEWCOMER_SETTLES_MS = 1_000;

/** Notices outside changes with two small lists: what changed last, and, by the totals, that something was deleted. */
export class Poller {
  private newest: { at: number; seenAt: number } | null = null;
  private since = 0;
  private strayContacts = 0;
  private explainedDeficit = '0,0';
  /** Changes to organisations that were being synced, which may be the gateway's own. */
  private carried: { organisations: OrganisationObject[]; contacts: ContactObject[] } = {
    organisations: [],
    contacts: [],
  };

  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly synchroniser: Synchroniser,
    private readonly sweeper: Sweeper,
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

    await this.follow(
      latest([...this.carried.organisations, ...organisations.objects]),
      latest([...this.carried.contacts, ...contacts.objects]),
    );
    this.advance([...organisations.objects, ...contacts.objects], startedAt, readingMs);

    const deficit = [
      expected.organisations - organisations.total,
      expected.contacts + this.strayContacts - contacts.total,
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

    const toSync = new Set<string>();
    const carried: Poller['carried'] = { organisations: [], contacts: [] };
    const act = <Item>(record: OrganisationRecord, item: Item, carry: Item[]) =>
      isBeingSynced(record) ? carry.push(item) : toSync.add(record.id);
    for (const object of organisations) {
      const record = records.get(object.id);
      if (!record) toSync.add(object.id);
      else if (isNews(asIfRead(object, record.seen), record.seen) || record.life === 'gone')
        act(record, object, carried.organisations);
    }
    for (const object of contacts) {
      for (const record of concerned(object).flatMap((id) => records.get(id) ?? [])) {
        if (isNews(object, record.contacts.find(({ id }) => id === object.id)?.seen))
          act(record, object, carried.contacts);
      }
    }

    if ([...toSync].some((id) => !records.has(id))) await setTimeout(NEWCOMER_SETTLES_MS);
    await Promise.all([...toSync].map((id) => this.synchroniser.sync(id, { inBulk: true })));
    this.carried = carried;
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

const isNews = <Item extends RegisterObject<unknown>>(object: Item, seen: Item | null | undefined) =>
  !seen || ((object.updatedAt ?? '') >= (seen.updatedAt ?? '') && !same(object, seen));

const latest = <Item extends { id: string }>(items: Item[]) => [
  ...new Map(items.map((item) => [item.id, item])).values(),
];
