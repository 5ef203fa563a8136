import { expect } from '@jest/globals';
import type { Harness } from '../../support/harness.js';

export interface HeldChange {
  id: string;
  kind: string;
  from: string | null;
  to: string | null;
  contactpersoon: { id: string } | null;
}

export interface Report {
  id: string;
  sync: { state: string; problems: { code: string }[] };
  heldChanges: HeldChange[];
}

const FIELDS = 'nodes { id sync { state problems { code } } heldChanges { id kind from to contactpersoon { id } } }';
const QUERY = `{
  living: organisations(first: 50) { ${FIELDS} }
  deleted: organisations(first: 50, filter: { deleted: true }) { ${FIELDS} }
}`;

/** What an administrator is told of each organisation. Asking makes the gateway read nothing upstream. */
export async function readReports({ graphql, upstream }: Harness): Promise<Map<string, Report>> {
  const { data, errors } = await graphql(QUERY, {}, { as: upstream });
  expect(errors).toBeUndefined();
  return new Map([...data.living.nodes, ...data.deleted.nodes].map((report: Report) => [report.id, report]));
}
