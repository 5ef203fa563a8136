/** Runs a mutation as a caller, and tells what it changed. */
import { query } from '../../support/database/inspect.js';
import { atRest } from '../../support/resilience.js';
import type { Caller, Transport } from './callers.js';
import type { Arguments, Schema } from './schema-walk.js';
import type { World } from './world.js';
import type { Write } from './write.js';

const TABLES = {
  organisation: '*',
  contact: '*',
  account: '*',
  audit_event: '*',
  invitation_token: '*',
  // Without the columns that using a key, or trying a webhook, moves on.
  api_key: 'id, access, expires_at',
  webhook: 'id, url, actions',
  webhook_secret: '*',
};

async function stateOf(world: World): Promise<Record<string, unknown>> {
  await atRest(world);
  const digests = Object.entries(TABLES).map(
    ([table, columns]) =>
      `(select md5(string_agg(t::text, '' order by t::text)) from (select ${columns} from ${table}) t) as ${table}`,
  );
  const [ledger] = await query(world, `select ${digests.join(', ')}`);
  // Only calls that may write count: checking a caller's credentials is a read.
  const lastUpstreamWrite = world.upstream.sandbox!.calls.findLast(({ method }) => method !== 'GET');
  return { ...(ledger as object), lastUpstreamWrite };
}

export class WriteRuns {
  /** Refused callers share a scene with the next one who is served, which proves that their arguments were good. */
  private scene?: { args: Arguments; before: Record<string, unknown> };

  constructor(
    private readonly world: World,
    private readonly schema: Schema,
    private readonly write: Write,
  ) {}

  async as(caller: Caller, over: Transport) {
    const { world, schema, write } = this;
    this.scene ??= { args: await write.prepare(world), before: await stateOf(world) };
    const { args, before } = this.scene;
    const operation = schema.operation('Mutation', write.field, args, { depth: write.depth });
    const { data, errors } = await world.credentials.ask(caller, over, operation);
    const after = await stateOf(world);
    const changed = Object.keys(before).filter((part) => before[part] !== after[part]);
    if (changed.length > 0) {
      this.scene = undefined;
      await write.undo?.(world).then(() => world.credentials.renew());
    }
    return { data, errors, changed };
  }
}
