import { randomUUID } from 'node:crypto';
import { pino } from 'pino';
import { ServerDatabase } from '../../dist/datasources/store/server-database.js';
import { Store } from '../../dist/datasources/store/store.js';

const BATCH = 200;
const HOUR = 3_600_000;

/**
 * Adds copies of an imported organisation and its accounts to a running gateway's ledger, each with its own ids, name,
 * mail domain and dates. They sort after the imported ones. The register does not have them, so no sweep may follow.
 */
export async function fillLedger(stage, count) {
  const database = new ServerDatabase(stage.settings.DATABASE_URL);
  const store = await Store.open(database, pino({ level: 'silent' }));
  try {
    const { nodes } = (await stage.admin.request('{ organisations(first: 1) { nodes { id } } }')).organisations;
    const record = await store.ledger.organisation(nodes[0].id);
    const accounts = await store.ledger.accounts(record.contacts.map(({ link }) => link.username));
    for (let done = 0; done < count; done += BATCH) {
      await store.write((tx) => {
        for (let number = done; number < Math.min(done + BATCH, count); number += 1) {
          const copy = copyOf({ record, accounts }, number);
          tx.addOrganisation(copy.record);
          for (const account of copy.accounts) tx.putAccount(account);
        }
      });
    }
    await database.executeSql('analyze');
  } finally {
    await store.close();
  }
}

function copyOf(original, number) {
  const { id, contacts, seen } = original.record;
  const replacements = [
    ...[id, ...contacts.map((contact) => contact.id)].map((each) => [each, randomUUID()]),
    [seen.fields.naam, `Zusje ${number}`],
    [contacts[0].approved.address.split('@')[1], `zusje-${number}.example`],
  ];
  const copy = JSON.parse(replacements.reduce((text, pair) => text.replaceAll(...pair), JSON.stringify(original)));
  const since = Date.now() - (number + 200) * 4 * HOUR;
  copy.record.firstKnownAt = copy.record.seen.createdAt = new Date(since).toISOString();
  copy.record.decidedAt = new Date(since + (((number * 7_919) % 10_007) * HOUR) / 100).toISOString();
  return copy;
}
