import type { Role } from '../../../src/client/index.js';
import type { SandboxState } from '../../../src/sandbox/index.js';

const WORDS: Record<Role, string> = {
  ORGANISATIE_BEHEERDER: 'Organisatie-beheerder',
  AANBOD_BEHEERDER: 'Aanbod-beheerder',
  GEBRUIK_BEHEERDER: 'Gebruik-beheerder',
  GEBRUIK_RAADPLEGER: 'Gebruik-raadpleger',
  FUNCTIONEEL_BEHEERDER: 'Functioneel-beheerder',
  VNG_RAADPLEGER: 'VNG-raadpleger',
};

export const ROLES = Object.keys(WORDS) as Role[];
export const STATUS_WORDS = ['Actief', 'Deactief', 'Concept'];

/** Reads and writes the sandbox's register behind the gateway's back, also while the gateway's writes fail. */
export class Register {
  constructor(private readonly state: SandboxState) {}

  /** Undefined if the object is not there. */
  statusOf(id: string) {
    return this.state.organisations.get(id)?.data.status as string | undefined;
  }

  contact(id: string) {
    const data = this.state.contacts.get(id)?.data;
    if (!data) return undefined;
    const roles = ROLES.filter((role) => (data.rollen as string[] | undefined)?.includes(WORDS[role]));
    return { id, address: data['e-mailadres'] as string, roles, username: data.username as string | undefined };
  }

  contactsOf(organisationId: string) {
    const objects = this.state.contacts.all().filter(({ data }) => data.organisatie === organisationId);
    return objects.map(({ id }) => this.contact(id)!);
  }

  /** What approving this contact gives it. One that has had an account got its default then. */
  rolesOfNewcomer(id: string): Role[] {
    const { roles, username } = this.contact(id)!;
    return roles.length > 0 || username ? roles : ['GEBRUIK_BEHEERDER'];
  }

  writeStatus(id: string, status: string): void {
    this.state.organisations.update(id, { data: { status } });
  }

  writeRoles(id: string, roles: Role[]): void {
    this.state.contacts.update(id, { data: { rollen: roles.map((role) => WORDS[role]) } });
  }

  writeAddress(id: string, address: string): void {
    this.state.contacts.update(id, { data: { 'e-mailadres': address } });
  }

  addContact(organisatie: string, address: string, role: Role, username?: string): string {
    const data = { achternaam: 'Buiten', 'e-mailadres': address, organisatie, rollen: [WORDS[role]], username };
    // Times are whole seconds, and a tie could make this the first contact.
    const created = new Date(Date.now() + 1_000).toISOString().replace(/\.\d+Z/, '+00:00');
    return this.state.contacts.add({ data, created }).id;
  }

  deleteContact(id: string): void {
    this.state.contacts.remove(id);
  }

  deleteOrganisation(id: string): void {
    this.state.organisations.remove(id);
  }
}
