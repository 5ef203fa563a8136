import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll } from '@jest/globals';
import { pino } from 'pino';
import type { Database } from '../../../src/datasources/store/database.js';
import { Store } from '../../../src/datasources/store/store.js';
import type { ContactFields, OrganisationFields } from '../../../src/domain/catalogue.js';
import { addContact } from '../../../src/domain/contact-edits.js';
import { newOrganisation } from '../../../src/domain/new-records.js';
import type { OrganisationRecord } from '../../../src/domain/records.js';
import { openTestDatabase, type DatabaseKind, type TestDatabase } from './database.js';

export const openStore = (database: Database) => Store.open(database, pino({ level: 'silent' }));

export interface StoreFixture {
  store: Store;
  /** On a server another replica; embedded, the same store. */
  other: Store;
  database: Database;
  place: TestDatabase;
}

/** One database for the tests of a `describe`. On a server, its two stores start at the same moment. */
export function useStore(kind: DatabaseKind): StoreFixture {
  const fixture = {} as StoreFixture;
  beforeAll(async () => {
    const place = await openTestDatabase(kind);
    const database = await place.open();
    const replica = kind === 'server' ? place.open().then(openStore) : undefined;
    const [store, other] = await Promise.all([openStore(database), replica]);
    Object.assign(fixture, { place, database, store, other: other ?? store });
  });
  afterAll(async () => {
    for (const store of new Set([fixture.store, fixture.other])) await store.close();
    await fixture.place.remove();
  });
  return fixture;
}

export function organisationWith(fields: Partial<OrganisationFields>, ...contacts: Partial<ContactFields>[]) {
  const record = newOrganisation(randomUUID(), new Date(), fields);
  for (const contact of contacts) addContact(record, contact, { vouched: false });
  return record;
}

export async function save(store: Store, ...records: OrganisationRecord[]): Promise<string[]> {
  await store.write((tx) => records.forEach((record) => tx.addOrganisation(record)));
  return records.map(({ id }) => id);
}

export const edit = (store: Store, id: string, change: (record: OrganisationRecord) => void) =>
  store.write(async (tx) => (await tx.organisations([id])).forEach((record) => change(record)));

/** Asks until there is an answer. */
export async function eventually<Value>(look: () => Promise<Value | false | null | undefined>): Promise<Value> {
  for (let tries = 0; tries < 1_200; tries += 1) {
    const value = await look();
    if (value) return value;
    await setTimeout(25);
  }
  throw new Error(`No answer came from ${look.toString()}`);
}

export function gate(): { opened: Promise<void>; open: () => void } {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
