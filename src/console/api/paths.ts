/** An id that the register chose can hold any character. */
export const organisationPath = (id: string, part = '') => `/organisations/${encodeURIComponent(id)}${part}`;

export const personPath = (organisationId: string, contactId: string) =>
  organisationPath(organisationId, `/people/${encodeURIComponent(contactId)}`);

export const mergePath = (sourceId: string, targetId: string) =>
  `/admin/merge?${new URLSearchParams({ source: sourceId, target: targetId }).toString()}`;

/** The router decodes a path, but not the characters that would change its shape, such as a slash. */
export const idIn = (segment: string) => segment.replace(/%[2-4][\dA-F]/gi, decodeURIComponent);
