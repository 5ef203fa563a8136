import { expect, test } from '@jest/globals';
import { requireAdministrator } from '../../../src/datasources/nextcloud/administrator.js';
import { visitInvitation } from '../../support/invitation-page.js';
import { datasourcesFor } from '../../support/upstream/datasources.js';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import type { Scene } from '../support/scene.js';

export function loginNameRules(s: Scene): void {
  /** An account whose app password was made while signed in with its address. */
  async function signedInByAddress(groups: string[] = []) {
    const person = s.person('anna');
    const { user: id } = await s.upstream.createUser({ id: s.upstream.unique('own'), email: person.email, groups });
    return { id, person, password: await s.upstream.createAppPassword(person.email, GOOD_PASSWORD) };
  }

  test('an invitation is accepted with the name that an app password was made under', async () => {
    const { id: username, person, password: current } = await signedInByAddress();
    const { id } = await s.register({ contactpersonen: [person] });
    const token = await s.tokenFor(person.email);
    const send = (form: Record<string, string>) => visitInvitation(s.gateway, token, form);
    const other = await s.upstream.createUser({ id: s.upstream.unique('other') });

    expect((await visitInvitation(s.gateway, token)).html).toContain(`name="login" value="${username}"`);
    expect((await send({ current })).outcome).toBe('403 Error: Signing in failed');
    expect((await send({ login: '"><b>', current })).html).toContain('value="&quot;&gt;&lt;b&gt;"');
    expect((await send({ login: other.user, current: other.password })).outcome).toMatch(/^403 .*another account/);
    expect(await s.members(id)).toEqual([]);

    expect((await s.done(id, send({ login: ` ${person.email} `, current }))).outcome).toMatch(/^200 You have accepted/);
    expect(await s.members(id)).toEqual([username]);
    const viewer = await s.client({ as: { user: person.email, password: current } }).viewer();
    expect(viewer).toMatchObject({ username, organisations: [{ id }] });
  });

  test('the service account is known by its id, whatever NEXTCLOUD_USER says', async () => {
    const { id, person, password } = await signedInByAddress(['admin']);
    const { accounts, client } = datasourcesFor({ ...s.upstream, user: person.email, password });
    expect(await requireAdministrator(accounts).finally(() => client.close())).toBe(id);
    await s.upstream.deleteUser(id);
  });
}
