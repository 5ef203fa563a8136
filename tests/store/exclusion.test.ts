import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { lockFolder } from '../../src/datasources/store/folder-lock.js';
import { accountLock } from '../../src/datasources/store/locks.js';
import { SettingError } from '../../src/domain/errors.js';
import { databaseKinds, openTestDatabase } from '../support/database/database.js';
import { eventually, gate, openStore, useStore } from '../support/database/store.js';

describe.each(databaseKinds())('locks, %s', (kind) => {
  const at = useStore(kind);
  const isFree = (key: string) => at.other.locks.ifFree(key, () => Promise.resolve());

  test('holders take turns, in whatever order they name their keys', async () => {
    let inside = 0;
    const turns = [at.store, at.other, at.store, at.other].map(({ locks }, i) =>
      locks.holding(i < 2 ? ['a', 'b'] : ['b', 'a', 'a'], async () => {
        inside += 1;
        await at.store.listings.clock();
        return inside--;
      }),
    );
    expect(await Promise.all(turns)).toEqual([1, 1, 1, 1]);
  });

  test('several are taken together or not at all', async () => {
    const held = await at.store.locks.tryTake([accountLock('Anna')]);
    expect(await at.other.locks.tryTake(['free', accountLock('anna')])).toBeNull();
    expect(await at.store.locks.ifFree('free', () => Promise.resolve())).toBe(true);
    await held?.release();
    expect(await isFree(accountLock('anna'))).toBe(true);
  });

  test('work that fails gives its lock back', async () => {
    await expect(at.store.locks.holding(['c'], () => Promise.reject(new Error('broke')))).rejects.toThrow('broke');
    expect(await isFree('c')).toBe(true);
  });

  test("releasing twice does not free the next holder's lock", async () => {
    const first = await at.store.locks.tryTake(['d']);
    await first?.release();
    const second = await at.store.locks.tryTake(['d']);
    await first?.release();
    expect([first?.isHeld(), await isFree('d')]).toEqual([false, false]);
    await second?.release();
  });

  if (kind !== 'server') return;
  const cutConnections = async () => {
    const others = 'pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()';
    // Asked again if it happens to get a connection that an earlier test has cut.
    await eventually(() => at.database.executeSql(`select pg_terminate_backend(pid) from ${others}`).catch(() => null));
  };

  test('a lock ends with its connection, and its holder is stopped from writing', async () => {
    const work = at.store.locks.holding(['e'], async (assertHeld) => {
      await cutConnections();
      await eventually(() => isFree('e').catch(() => false));
      await eventually(async () => assertHeld());
    });
    await expect(work).rejects.toMatchObject({ code: 'DATABASE_UNAVAILABLE' });
    expect(await at.store.locks.holding(['e'], () => Promise.resolve('again'))).toBe('again');
  });

  test('a write that loses its connection says so, stores nothing and holds up nobody', async () => {
    const [begun, cut] = [gate(), gate()];
    const write = at.other.write(async (tx) => {
      await tx.setMemo('lost', true);
      begun.open();
      await cut.opened;
    });
    await begun.opened.then(cutConnections).then(cut.open);
    await expect(write).rejects.toMatchObject({ code: 'DATABASE_UNAVAILABLE' });

    const recalled = () => at.other.write(async (tx) => ({ memo: await tx.memo('lost') })).catch(() => null);
    expect(await eventually(recalled)).toEqual({ memo: undefined });
  });

  test('a read that loses its connection says so too', async () => {
    let failure: unknown;
    const read = at.other.write(async (tx) => {
      await cutConnections();
      await eventually(() => tx.memo('any')).catch((error: unknown) => (failure = error));
    });
    await read.catch(() => undefined);
    expect(failure).toMatchObject({ code: 'DATABASE_UNAVAILABLE' });
  });
});

describe.each(databaseKinds())('migrations, %s', (kind) => {
  test('run once, also when started together, and refuse the database of a later release', async () => {
    const place = await openTestDatabase(kind);
    const databases = await Promise.all((kind === 'server' ? [1, 2, 3] : [1]).map(() => place.open()));
    const stores = await Promise.all(databases.map(openStore));
    const [database] = databases;
    expect((await database.executeSql('select revision from clock')).rows).toEqual([{ revision: '0' }]);

    await database.executeSql(`insert into kysely_migration values ('9999-later', '2999-01-01T00:00:00.000Z')`);
    await Promise.all(stores.map((store) => store.close()));
    const refusal = await openStore(await place.open()).catch((error: unknown) => error);
    await place.remove();
    expect(refusal).toBeInstanceOf(SettingError);
    expect(String(refusal)).toContain('later release');
  });
});

describe('an embedded folder', () => {
  const BUILT = new URL('../../dist/datasources/store/embedded-database.js', import.meta.url);
  const HOLDER = `
    import { EmbeddedDatabase } from ${JSON.stringify(BUILT.href)};
    const database = await EmbeddedDatabase.open('database');
    await database.executeSql("insert into memo values ('before the kill', 'true')");
    console.log('open');
    process.stdin.resume();`;

  const startHolder = (cwd: string) =>
    spawn(process.execPath, ['--input-type=module', '--eval', HOLDER], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });

  test('refuses a second process, and opens with all its data once the first is killed', async () => {
    const place = await openTestDatabase('embedded');
    const holder = startHolder(place.settings.DATA_DIR);
    const ended = once(holder, 'exit');
    try {
      await Promise.race([once(holder.stdout, 'data'), ended]);
      await expect(place.open()).rejects.toThrow(/^DATA_DIR: another orgsync process/);
      holder.kill('SIGKILL');
      await ended;

      const database = await place.open();
      const { rows } = await database.executeSql('select key from memo').finally(() => database.close());
      expect(rows).toEqual([{ key: 'before the kill' }]);
    } finally {
      holder.kill('SIGKILL');
      await place.remove();
    }
  });

  test('goes to one of several that start at once, also when its path is too long for a socket', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'orgsync-'.repeat(15)));
    const tries = await Promise.allSettled([1, 2, 3].map(() => lockFolder(folder)));
    const unlocks = tries.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
    await Promise.all(unlocks.map((unlock) => unlock()));
    await rm(folder, { recursive: true });
    expect(unlocks).toHaveLength(1);
  });
});
