import { describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { AuditRetention } from '../../src/services/audit/audit-retention.js';
import { databaseKinds } from '../support/database/database.js';
import { query } from '../support/database/inspect.js';
import type { SignIn } from '../support/gateway-users.js';
import { eventually, useHarness } from '../support/harness.js';

const TRAIL = `query ($id: ID, $after: String, $last: Int) {
  auditEvents(organisationId: $id, after: $after, last: $last) { nodes { action } pageInfo { endCursor } }
}`;
const DELETED = { extensions: { code: 'BAD_USER_INPUT' }, message: expect.stringContaining('deleted for their age') };

describe.each(databaseKinds())('RETAIN_AUDIT_DAYS, on the %s database', (database) => {
  const harness = useHarness({ database });
  const components = () => harness.gateway.inProcess!.components;
  const age = () => query(harness, "update audit_event set at = at - interval '40 days'");
  const change = (id: string) =>
    harness.admin.updateOrganisation({ id, input: { adres: harness.upstream.unique('Markt') } });

  async function read(variables: object, as: SignIn = harness.upstream) {
    const { data, errors } = await harness.graphql(TRAIL, variables, { as });
    return { nodes: data?.auditEvents.nodes, cursor: data?.auditEvents.pageInfo.endCursor, error: errors?.[0] };
  }

  /** Deletes all events so far. */
  async function pruneAll() {
    await age();
    const { store, log } = components();
    await store.write((tx) => tx.audit({ actor: 'system', action: 'sync.problem', organisationId: null }));
    await new AuditRetention(store, 30, log).prune(30);
  }

  test('nothing is deleted without it; with it, only the history changes', async () => {
    const { id, contacts } = await harness.register();
    const state = async () => {
      const figures = '{ statistics { medianHoursToDecision registrationsByMonth { count } } }';
      const { data } = await harness.graphql(figures, {}, { as: harness.upstream });
      const { sync, ...organisation } = await harness.settled(id);
      return [data.statistics, organisation, sync?.state];
    };
    await harness.firstSignIn(contacts[0].email!);
    await harness.settled(id);
    await age();
    await harness.gateway.restart();
    const [before, { nodes }] = [await state(), await read({})];
    expect(nodes[0]).toEqual({ action: 'organisation.registered' });

    await harness.gateway.restart({ RETAIN_AUDIT_DAYS: '30' });
    await eventually(async () => expect((await read({})).nodes).toEqual(nodes.slice(-1)));
    expect(await state()).toEqual(before);
    await harness.gateway.restart({ RETAIN_AUDIT_DAYS: '' });
  });

  test('a follower that missed events is told so, and one that missed none goes on', async () => {
    const [quiet, busy] = [await harness.register(), await harness.register({ contactpersonen: [] })];
    const manager = await harness.firstSignIn(quiet.contacts[0].email!);
    await harness.settled(quiet.id);
    const [ofAll, ofQuiet] = [await read({ last: 1 }), await read({ id: quiet.id, last: 1 })];
    await change(busy.id);
    await pruneAll();

    expect((await read({ after: ofAll.cursor })).error).toMatchObject(DELETED);
    expect((await read({ id: busy.id, after: ofAll.cursor })).error).toMatchObject(DELETED);
    // Nor does a manager learn that another organisation had events.
    for (const id of [undefined, quiet.id, busy.id])
      expect(await read({ id, after: ofQuiet.cursor }, manager)).toEqual({ nodes: [], cursor: ofQuiet.cursor });

    const anew = await read({ id: busy.id });
    expect(anew.nodes).toEqual([]);
    await change(busy.id);
    expect((await read({ id: busy.id, after: anew.cursor })).nodes).toEqual([{ action: 'organisation.updated' }]);
  });

  test('a subscriber that fell so far behind gets an error, not a gap', async () => {
    const { id } = await harness.register({ contactpersonen: [] });
    const { user, password } = harness.upstream;
    const caller = await components().openCaller({ authorization: basicAuthorization(user, password), address: '::1' });
    const events = await components().services.liveEvents.subscribe(caller, null);
    await change(id);
    await pruneAll();
    await expect(events.next()).rejects.toThrow('deleted for their age');
  });

  test('a person whose events are gone can still be erased', async () => {
    const leaver = harness.person('bo');
    await harness.register({ contactpersonen: [harness.person(), leaver] });
    await pruneAll();
    const names = () => query(harness, `select from person_name where lower_name = '${leaver.email!.toLowerCase()}'`);
    expect(await names()).toHaveLength(1);
    const { fingerprint } = await harness.admin.erasePerson({ email: leaver.email!, dryRun: true });
    await harness.admin.erasePerson({ email: leaver.email!, approve: fingerprint });
    await eventually(async () => expect(await names()).toEqual([]));
  });
});
