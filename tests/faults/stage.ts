import { setTimeout } from 'node:timers/promises';
import type { OrgsyncClient, RegisterOrganisationInput } from '../../src/client/index.js';
import type { Call, Fault } from '../../src/sandbox/index.js';
import type { Harness } from '../support/harness.js';
import { allDone } from '../support/model/life.js';

/** The gateway reads the schemas again for an import or a sweep, unless it did so in the last two seconds. */
const SCHEMAS_ARE_FRESH_MS = 2_050;
const REFUSAL: Fault = { when: 'before', status: 400, body: '{"error":"Refused"}' };

/** One use of a mutation. `arrange` prepares an organisation of its own, and gives the call to make. */
export interface Play {
  mutation: keyof OrgsyncClient;
  does: string;
  /** It needs Nextcloud for nothing but the check of its caller. */
  onlySignsIn?: true;
  /**
   * Each read then fails in only one of the two ways, since it has no effect to come before or after. And a run may
   * lack the reads of a pass: a job that begins a sync before its turn adds one.
   */
  hasManyPasses?: true;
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
  const frozen = new Set<string>();
  return {
    harness,
    run,
    state,
    address,
    person,
    organisation,
    /** With a credential that the gateway has not met, so that checking it is one of the mutation's calls. */
    admin: harness.client({ as: { user: 'admin', password: state.users.createAppPassword('admin') }, from }),
    anonymous: harness.client({ from }),
    letSchemasAge: () => setTimeout(SCHEMAS_ARE_FRESH_MS),

    /** Each is asked before every upstream call and at the end, and names what must never be so. */
    watches: [] as (() => string[])[],
    /** Run when all is at rest, so that the clean run is right as well as equal to the others. */
    endChecks: [] as (() => unknown)[],

    /** The ids of the objects that the register refuses to change, for the rest of the run. */
    frozen,
    refusalOf: ({ method, path }: Call): Fault | undefined =>
      method === 'PATCH' && [...frozen].some((id) => path.endsWith(id)) ? REFUSAL : undefined,

    async given(people: string[], more: Partial<RegisterOrganisationInput> = {}, naam = 'Bergen') {
      const input = { ...organisation(naam, ...people), status: 'ACTIEF' as const, ...more };
      const { id, contactpersonen } = (await harness.admin.registerOrganisation({ input })).organisation!;
      // Or whatever the play does next would race with the invitations.
      await allDone(harness);
      return { id, contactIds: contactpersonen!.map((contact) => contact.id) };
    },
  };
}
