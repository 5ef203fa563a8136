import {
  ContactpersoonFieldsFragmentDoc,
  OrganisationFieldsFragmentDoc,
  type CallOptions,
  type OrganisationFilter,
  type OrganisationsForExportQuery,
  type OrgsyncClient,
} from '../client/index.js';

export type ExportedOrganisation = OrganisationsForExportQuery['organisations']['nodes'][number];
export type ExportSelection = { filter?: OrganisationFilter } | { id: string };

/** No filter takes an id. This asks for the same fields as the client's `organisationsForExport`. */
const ONE_FOR_EXPORT = `
  query OrganisationForExport($id: ID!) {
    organisation(id: $id) {
      ...OrganisationFields
      extra
      version
      sync { state }
      deelnemers { id }
      mergedInto { id }
      contactpersonen { ...ContactpersoonFields version suspended }
    }
  }
  ${OrganisationFieldsFragmentDoc.toString()}
  ${ContactpersoonFieldsFragmentDoc.toString()}`;

/** All that the caller may see, those that pass a filter, or one by its id. An id that they cannot see gives none. */
export async function fetchForExport(
  client: OrgsyncClient,
  selection: ExportSelection = {},
  call?: CallOptions,
): Promise<ExportedOrganisation[]> {
  if ('id' in selection) {
    type Answer = { organisation: ExportedOrganisation | null };
    const { organisation } = await client.request<Answer>(ONE_FOR_EXPORT, { id: selection.id }, call);
    return organisation ? [organisation] : [];
  }
  const organisations: ExportedOrganisation[] = [];
  for await (const organisation of client.organisationsForExport(selection, call)) organisations.push(organisation);
  return organisations;
}
