import { describe, expect, test } from '@jest/globals';
import type { Erasure } from '../../src/domain/erasure/erasure.js';
import { replacerOf, termsOf } from '../../src/domain/erasure/person.js';
import { foreignAccount } from '../../src/domain/new-records.js';
import { databaseKinds } from '../support/database/database.js';
import { organisationWith, save, useStore } from '../support/database/store.js';
import { accountNamed, ANNA, BO, CAS, later, NOW } from '../support/situations/examples.js';

const anErasure = (id: string, address: string, dueAt: Date): Erasure => ({
  ...{ id, address, ownAccounts: [], identifiers: [address], names: [], actor: 'root', fingerprint: 'f' },
  ...{ strays: [], onlyIfUnused: false, attempts: 0, dueAt: dueAt.toISOString(), problems: [] },
});

describe.each(databaseKinds())('erasure, %s', (kind) => {
  const at = useStore(kind);

  test('is stored until it is through, and is due in order', async () => {
    const [first, second] = [anErasure('1', ANNA, later(1)), anErasure('2', BO, NOW)];
    const waiting = anErasure('3', CAS, new Date(Date.now() + 3_600_000));
    for (const erasure of [first, second, waiting, { ...first, attempts: 1 }])
      await at.store.write((tx) => tx.erasures.put(erasure));
    const { erasures } = at.other;
    expect(await erasures.dueIds()).toEqual(['2', '1']);
    expect([await erasures.find('address', ANNA), await erasures.find('id', '2')]).toEqual([
      { ...first, attempts: 1 },
      second,
    ]);

    await at.store.write((tx) => tx.erasures.remove('2'));
    expect((await at.store.write((tx) => tx.erasures.removeAll())).sort()).toEqual([ANNA, CAS]);
    expect(await erasures.find('id', '1')).toBeUndefined();
  });

  test('finds the organisations that mention a text in any letter case, and takes no sign in it for a pattern', async () => {
    const [id] = await save(
      at.store,
      organisationWith({ extra: { support: 'Mail "D_Wit"@Ede.example' } }),
      organisationWith({ extra: { support: '"dewit"@ede.example' } }),
    );
    expect(await at.other.ledger.organisationsMentioning(['%', '"d_wit"@EDE.example'])).toMatchObject([{ id }]);
  });

  test('finds an address with an accent, also where it was typed in capitals', async () => {
    const [id] = await save(
      at.store,
      organisationWith({ email: 'ÉMILE@ede.example' }),
      organisationWith({ email: 'emile@ede.example' }),
    );
    await at.store.write((tx) =>
      tx.putAccount(foreignAccount('ewit', accountNamed('ewit', { email: 'Émile@ede.example' }))),
    );
    expect(await at.other.ledger.organisationsMentioning(['Strauß', 'émile@ede.example'])).toMatchObject([{ id }]);
    expect(await at.other.ledger.accountsShowing('émile@ede.example')).toMatchObject([{ username: 'ewit' }]);
  });

  test('finds the accounts that show an address, and not one whose address only ends so', async () => {
    const emails = { dwit: 'Dirk@Ede.example', other: 'ddirk@ede.example' };
    await at.store.write((tx) => {
      for (const [name, email] of Object.entries(emails))
        tx.putAccount(foreignAccount(name, accountNamed(name, { email })));
    });
    expect(await at.other.ledger.accountsShowing('dirk@ede.example')).toMatchObject([{ username: 'dwit' }]);
  });

  describe('forgetting a person', () => {
    const person = { address: ANNA, ownAccounts: ['awit'], identifiers: [ANNA, 'awit'], names: ['Anna Wit'] };
    const terms = termsOf(person);
    const forget = () =>
      at.store.write((tx) => tx.traces.forget(person.identifiers, terms, replacerOf(terms, 'erased'), 'erased'));

    test('keeps their events under a pseudonym, drops their mail and their account, and leaves others', async () => {
      const [organisationId, other] = ['bergen', `jo${ANNA}`];
      await at.store.write((tx) => {
        tx.putAccount({ ...foreignAccount('awit', accountNamed('awit')), origin: 'created', address: ANNA });
        tx.audit(
          { actor: 'awit', action: 'member.added', organisationId, subject: other },
          { actor: other, action: 'account.created', organisationId, subject: 'AWit' },
          { actor: other, action: 'organisation.rejected', organisationId, details: { reason: 'Zei Anna Wit.' } },
        );
        for (const to of [ANNA, other]) tx.mail({ template: 'invitation-join', to, organisationId });
      });
      const { traces, listings, ledger } = at.other;
      expect(await traces.aliasesOf([ANNA])).toEqual(expect.arrayContaining(['awit', 'AWit']));
      expect(await traces.events(['awit'], [])).toMatchObject([{ byThem: false }, { byThem: true }]);

      await forget();
      expect(await listings.auditEvents([organisationId], 0, 9)).toMatchObject([
        { actor: 'erased', subject: other },
        { actor: other, subject: 'erased' },
        { details: { reason: 'Zei erased.' } },
      ]);
      expect([await traces.aliasesOf(person.identifiers), await ledger.account('awit')]).toEqual([[], undefined]);
      expect((await at.database.executeSql(`select id from pgboss.job where name = 'mail'`)).rows).toHaveLength(1);
    });

    test('is not undone by a list of accounts that was read before it', async () => {
      const { revision } = await at.store.listings.clock();
      await forget();
      const note = (asOf: number) => at.store.write((tx) => tx.noteAccounts([accountNamed('awit')], asOf, () => true));
      await note(revision);
      expect(await at.other.ledger.account('awit')).toBeUndefined();
      await note(revision + 1);
      expect(await at.other.ledger.account('awit')).toBeDefined();
    });
  });
});
