import { setTimeout } from 'node:timers/promises';
import type { OrgsyncClient, RegisterOrganisationInput } from '../../src/client/index.js';
import type { Harness } from '../support/harness.js';

/** The gateway reads the schemas again for an import or a sweep, unless it did so in the last two seconds. */
const SCHEMAS_ARE_FRESH_MS = 2_050;

/** One use of a mutation. `arrange` prepares an organisation of its own, and gives the call to make. */
export interface Play {
  mutation: keyof OrgsyncClient;
  does: string;
  arrange(stage: Stage): Promise<() => Promise<unknown>> | (() => Promise<unknown>);
}

export type Stage = ReturnType<typeof stageFor>;

/** Two runs differ in nothing but `run` and the UUIDs. */
export function stageFor(harness: Harness, run: string, from: string) {
  const { state } = harness.upstream.sandbox!;
  const address = (name: string) => `${name}-${run}@voorbeeld.example`;
  const person = (name: string) => ({ achternaam: name, email: address(name) });
  const organisation = (naam: string, ...people: string[]) => ({
    naam: `${naam}-${run}`,
    type: 'LEVERANCIER' as const,
    contactpersonen: people.map(person),
  });
  return {
    harness,
    state,
    address,
    person,
    organisation,
    /** With a credential that the gateway has not met, so that checking it is one of the mutation's calls. */
    admin: harness.client({ as: { user: 'admin', password: state.users.createAppPassword('admin') }, from }),
    anonymous: harness.client({ from }),
    letSchemasAge: () => setTimeout(SCHEMAS_ARE_FRESH_MS),

    async given(people: string[], more: Partial<RegisterOrganisationInput> = {}, naam = 'Bergen') {
      const input = { ...organisation(naam, ...people), status: 'ACTIEF' as const, ...more };
      const { id, contactpersonen } = (await harness.admin.registerOrganisation({ input })).organisation!;
      return { id, contactIds: contactpersonen!.map((contact) => contact.id) };
    },
  };
}
