/** What happens to the servers, and on Nextcloud. */
import type { Run, Step } from './run.js';

function setAdministrator({ sandbox, model, log }: Run, username: string, isOne: boolean): void {
  const { users } = sandbox.state;
  const others = users.get(username)!.groups.filter((group) => group !== 'admin');
  users.update(username, { groups: isOne ? [...others, 'admin'] : others });
  model.administrators[isOne ? 'add' : 'delete'](username);
  log.push(`  ${username}`);
}

export const SERVER_STEPS = {
  'register writes fail': (run) => !run.failing && (() => run.failWrites('register')),
  'Nextcloud writes fail': (run) => !run.failing && (() => run.failWrites('Nextcloud')),
  'writes work again': (run) => run.failing !== null && (() => run.mendWrites()),
  sweep: (run) => () => run.sweep(),

  'somebody becomes an administrator': (run) => {
    const { model, sandbox, backedUp, forgotten } = run;
    const people = model.organisations.flatMap(({ contacts }) => contacts.flatMap(({ address }) => address ?? []));
    // Adopting leaves an administrator's account foreign, and this model knows only managed ones.
    const staysManaged = (address: string) => (backedUp?.has(address) ?? true) && !forgotten.has(address);
    const username = run.anyOf(
      people.filter((each) => sandbox.state.users.get(each) && staysManaged(each) && !model.administrators.has(each)),
    );
    return username !== undefined && model.administrators.size < 2 && (() => setAdministrator(run, username, true));
  },

  'an administrator steps down': (run) => {
    const username = run.anyOf([...run.model.administrators]);
    if (!username) return undefined;
    return () => {
      setAdministrator(run, username, false);
      run.steppedDown.add(username);
    };
  },
} satisfies Record<string, Step>;
