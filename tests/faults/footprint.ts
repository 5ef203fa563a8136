import { DEFAULT_ENTITY } from '../../src/sandbox/state/entities.js';
import { matchesPassword } from '../../src/sandbox/state/secrets.js';
import { query } from '../support/database/inspect.js';
import type { Harness } from '../support/harness.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/** What tells one run's names from another's. */
const RUN = /-run\d+/g;

export const withoutIds = (text: string) => text.replace(RUN, '').replace(UUID, '{id}');

const inOrder = (value: unknown): unknown =>
  Array.isArray(value) ? value.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b))) : value;

/** OpenRegister 0.2 stores an empty list for a relation that it works out, at any write to the object. */
const filledIn = (data: object) =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => !Array.isArray(value) || value.length > 0));

/** What leaves nothing upstream, and the events that a repeated call must not double. */
const IN_LEDGER = `
  select id, 'key ' || name as what from api_key
  union all select id, 'webhook ' || url from webhook
  union all select secret, 'secret' from webhook_secret
  union all select id::text, action from audit_event where action ~ '^(key|webhook|join|merge|erasure|deelnemer)[.]'
    or action ~ '^(organisation.(rejected|merged)|contact.(moved|suspended|resumed|confirmed)|account.deleted)$'`;

/** Call it before a run. It gives a reader of all that the run left behind and mailed, in words that runs share. */
export async function watchFootprint(harness: Harness): Promise<() => Promise<unknown>> {
  const { users, objects, entities } = harness.upstream.sandbox!.state;
  const earlier = new Set([
    DEFAULT_ENTITY,
    ...[...users.all(), ...objects.all()].map(({ id }) => id),
    ...entities.all().map(({ uuid }) => uuid),
    ...(await query(harness, IN_LEDGER)).map(({ id }) => id),
  ]);

  return async () => {
    const made = objects.all().filter(({ id }) => !earlier.has(id));
    const names = new Map(made.map(({ id, data }) => [id, String(data.naam ?? data.achternaam)]));
    const footprint = {
      objects: made.map(({ id, data, owner, organisation }) => ({ id, owner, organisation, data: filledIn(data) })),
      entities: entities
        .all()
        .filter(({ uuid }) => !earlier.has(uuid))
        .map(({ uuid, name, active, users: members }) => ({ uuid, name, active, members })),
      accounts: users
        .all()
        .filter(({ id }) => !earlier.has(id))
        .map(({ id, displayName, email, enabled, groups, passwordHash }) => ({
          ...{ id, displayName, email, enabled, groups },
          hasChosenPassword: matchesPassword(GOOD_PASSWORD, passwordHash),
        })),
      ledger: (await query(harness, IN_LEDGER)).filter(({ id }) => !earlier.has(id)).map(({ what }) => what),
      mails: (await harness.mails()).map(({ to, subject }) => ({ to, subject })),
    };
    const named = JSON.stringify(footprint).replace(UUID, (id) => `id of ${names.get(id) ?? 'something deleted'}`);
    return JSON.parse(named.replace(RUN, ''), (_key, value: unknown) => inOrder(value));
  };
}
