/** What the tests of the import mutation share. */
import type { ImportOrganisationInput as Row, OrganisationsForExportQuery } from '../../src/client/index.js';
import type { Harness } from './harness.js';
import { collect } from './outcomes.js';

export type Exported = OrganisationsForExportQuery['organisations']['nodes'][number];

export const importRows = async (h: Harness, organisations: Row[], how: { dryRun?: boolean; force?: boolean } = {}) =>
  (await h.admin.importOrganisations({ organisations, ...how })).results;

export const catalogueOf = (h: Harness): Promise<Exported[]> => collect(h.admin.organisationsForExport());

const less = (object: object, ...keys: string[]) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

/** Everything of an exported organisation that an import takes. */
export const rowOf = (organisation: Exported) =>
  ({
    ...less(organisation, 'active', 'createdAt', 'updatedAt', 'sync', 'mergedInto'),
    deelnemers: organisation.deelnemers.map(({ id }) => id),
    contactpersonen: organisation.contactpersonen!.map((contact) =>
      less(contact, 'id', 'displayName', 'invitation', 'suspended'),
    ),
  }) as Row & { id: string; contactpersonen: NonNullable<Row['contactpersonen']> };

/** New organisations with the most contacts, in as few bytes as can be. */
export const crowdedRows = (count: number): Row[] =>
  Array.from({ length: count }, (_, row) => ({
    naam: `Druk ${row}`,
    type: 'COMMUNITY',
    contactpersonen: Array.from({ length: 500 }, (_, i) => ({ achternaam: 'A', email: `${i}@d.example` })),
  }));
