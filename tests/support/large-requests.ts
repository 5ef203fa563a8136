import { newClientAddress } from './gateway-users.js';
import type { Harness } from './harness.js';

export const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => text(i)).join(' ');

export const aliased = (count: number, field: string) => times(count, (i) => `a${i}: ${field}`);

export const LARGEST_LOGO = `data:image/png;base64,${Buffer.alloc(2 * 1024 * 1024, 'logo').toString('base64')}`;

/** Through the form's route, the only one that takes a body of this size. Gives the id. */
export async function registerWithLogo({ gateway }: Pick<Harness, 'gateway'>, naam: string): Promise<string> {
  const response = await fetch(`${gateway.url}/register`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-forwarded-for': newClientAddress() },
    body: JSON.stringify({ naam, type: 'Leverancier', logo: LARGEST_LOGO }),
  });
  if (response.status !== 201) throw new Error(await response.text());
  return ((await response.json()) as { id: string }).id;
}

/** A registration of 0.25 MB whose answer shows its logo 400 times. */
export function multiplyingRegistration({ person, upstream }: Harness) {
  const query = `mutation ($input: RegisterOrganisationInput!) { made: registerOrganisation(input: $input) {
    organisationId userErrors { code } sync { state }
    record: organisation { contactpersonen { organisation { contactpersonen { organisation { extra } } } } } } }`;
  const input = {
    naam: upstream.unique('Veelvoud'),
    type: 'LEVERANCIER',
    extra: { logo: LARGEST_LOGO.slice(0, 250_000) },
    contactpersonen: Array.from({ length: 20 }, () => person()),
  };
  return { query, variables: { input } };
}
