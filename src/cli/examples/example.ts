/** The shape of the example data. Every moment in it is a number of days before the first start. */
import type { OrganisationType } from '../../domain/catalogue.js';
import type { RawContact, RawDetails } from '../../services/input/raw-input.js';

export interface ExamplePerson extends Omit<RawContact, 'email' | 'username'> {
  email: string;
  /** Default: the address, as for any account that the gateway makes. */
  username?: string;
  /** Default: with the registration. */
  added?: number;
  /** Everybody else follows their link the day after it is sent. */
  ignoresInvitation?: true;
  accessConfirmed?: number;
  suspended?: number;
  /** Somebody types another address in the register, which the gateway then holds. */
  readdressed?: { day: number; email: string };
}

export interface ExampleOrganisation extends Omit<RawDetails, 'naam'> {
  naam: string;
  type: OrganisationType;
  /** The first registers it, and becomes its owner. */
  people: ExamplePerson[];
  registered: number;
  approved?: number;
  rejected?: { day: number; reason: string };
  switchedOff?: { day: number; reason: string };
  deleted?: number;
  /** By their names. */
  deelnemers?: { day: number; names: string[] };
  joinRequest?: { day: number; person: ExamplePerson; message: string };
}

/** `name` is a first name and a surname, with any prefix between them. */
export function person(
  name: string,
  domain: string,
  functie: string,
  more: Partial<ExamplePerson> = {},
): ExamplePerson {
  const [voornaam = '', ...rest] = name.split(' ');
  const achternaam = rest.pop();
  const tussenvoegsel = rest.join(' ') || undefined;
  return { voornaam, tussenvoegsel, achternaam, functie, email: `${voornaam.toLowerCase()}@${domain}`, ...more };
}

/** The website, the general address and the one contact of an organisation at `host`.example. */
export function reachableAt(host: string, name: string, functie: string, more?: Partial<ExamplePerson>) {
  const domain = `${host}.example`;
  return { website: domain, email: `info@${domain}`, people: [person(name, domain, functie, more)] };
}
