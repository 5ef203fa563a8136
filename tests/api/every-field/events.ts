/** Subscribes over the WebSocket, and makes things happen. */
import type { FormattedExecutionResult } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { eventually } from '../../support/eventually.js';
import type { Caller } from './callers.js';
import { errorsOfClose } from './credentials.js';
import type { Arguments, Schema } from './schema-walk.js';
import type { World } from './world.js';

type Result = FormattedExecutionResult;

const changeContact = ({ admin, upstream }: World, id: string) =>
  admin.updateContactpersoon({ id, input: { functie: upstream.unique('Functie') } });

/** Nothing says when a subscription has begun, so `cause` is repeated until there is enough or a refusal. */
async function listen(
  world: World,
  caller: Caller,
  operation: SubscribePayload,
  cause: () => Promise<unknown>,
  enough: number,
) {
  const client = world.credentials.socketOf(caller);
  const results: Result[] = [];
  client.subscribe(operation, {
    next: (result) => void results.push(result as Result),
    error: (failure) =>
      void results.push({ errors: Array.isArray(failure) ? failure : errorsOfClose(failure.code) } as Result),
    complete() {},
  });
  const isDone = () => results.length >= enough || results.some(({ errors }) => errors);
  try {
    await eventually(async () => {
      if (!isDone()) await cause();
      if (!isDone()) throw new Error(`${caller} was neither refused nor sent ${enough} events`);
    });
    return results;
  } finally {
    await client.dispose();
  }
}

export async function firstEvent(world: World, schema: Schema, caller: Caller, args: Arguments): Promise<Result> {
  const operation = schema.operation('Subscription', 'organisationEvents', args);
  const [{ data, errors }] = await listen(world, caller, operation, () => changeContact(world, world.self.id), 1);
  return { data: data && { __typename: 'Subscription', ...data }, errors };
}

/** Ours and theirs change in turn, so any two events in a row show all that the caller is sent. */
export async function organisationsFollowedBy(world: World, caller: Caller) {
  const { ours, theirs, self } = world;
  const query = 'subscription { organisationEvents { event { organisationId } } }';
  const changeBoth = () => changeContact(world, self.id).then(() => changeContact(world, theirs.contacts[0].id));
  const results = await listen(world, caller, { query }, changeBoth, 2);
  const sent = JSON.stringify(results);
  return { ids: [ours.id, theirs.id].filter((id) => sent.includes(id)), errors: results[0].errors };
}
