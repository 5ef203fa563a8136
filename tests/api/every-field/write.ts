import type { Visit } from './expected.js';
import type { Arguments } from './schema-walk.js';
import { PERSONAL, type World } from './world.js';

export interface Write extends Visit {
  /** Sets the scene for one run that is served, and gives its arguments. */
  prepare: (world: World) => Arguments | Promise<Arguments>;
  /** Gives the callers their standing back. */
  undo?: (world: World) => Promise<unknown>;
  /** It names a contact, who is not there for those who may not see inside. */
  namesContact?: true;
  /** It names a key, which is not there for those who may not revoke it. */
  namesKey?: true;
  /** It names a request to join, which is not there for those who never decide on any of that organisation. */
  namesRequest?: true;
  /** The user error that refuses it, where that is no GraphQL error. */
  refusedAs?: string;
  /** Its input is wrong, so that those who are served get user errors. */
  isMistaken?: true;
  /** For a payload whose whole tree is over the cost limit. */
  depth?: number;
}

export async function newContact({ admin, person, ours }: World) {
  const input = person('nieuw', PERSONAL);
  const { contactpersoonId } = await admin.addContactpersoon({ organisationId: ours.id, input });
  return { id: contactpersoonId!, email: input.email };
}
