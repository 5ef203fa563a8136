import { deactivates, HardValidation, removesRole } from '../../datasources/openregister/hard-validation.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { MAX_BULK, type ContactFields, type Extra, type OrganisationFields } from '../../domain/catalogue.js';
import { rejection, UpstreamError, userError, type UserError } from '../../domain/errors.js';
import { addressOf } from '../../domain/sameness.js';
import { theField } from '../../domain/dutch-words.js';
import { ContactRules, mistakesIn, OrganisationRules } from './rules.js';

const SCHEMAS_MAY_BE_OLD_MS = 2_000;

interface Edit<Fields> {
  current: Fields;
  patch: Partial<Fields>;
}

export const under = (path: (string | number)[], errors: UserError[]) =>
  errors.map((error) => ({ ...error, field: [...path.map(String), ...(error.field ?? [])] }));

/** Holds input against the gateway's rules and against the register's schemas. Paths start at what it is given. */
export class InputChecker {
  constructor(private readonly upstream: Upstream) {}

  organisation(patch: Partial<OrganisationFields>, { isNew }: { isNew: boolean }): UserError[] {
    return onePerField([
      ...lacking(patch, ['naam', 'type'], isNew),
      ...mistakesIn(OrganisationRules, patch),
      ...(this.upstream.layout?.objectionsToOrganisation(patch) ?? []),
      ...(this.validation?.organisation(patch, { isNew }) ?? []),
    ]);
  }

  contact(patch: Partial<ContactFields>, { isNew }: { isNew: boolean }): UserError[] {
    return onePerField([
      ...lacking(patch, ['achternaam', 'email'], isNew),
      ...mistakesIn(ContactRules, patch),
      ...(this.upstream.layout?.contact.objectionsTo(patch) ?? []),
      ...(this.validation?.contact(patch, { isNew }) ?? []),
    ]);
  }

  /** What only shows beside the stored fields. It never stands in the way of a deactivation. */
  organisationChange(current: OrganisationFields, patch: Partial<OrganisationFields>): UserError[] {
    return this.validation?.organisationChange(current, patch) ?? [];
  }

  /** What only shows beside the stored fields. It never stands in the way of taking a role away. */
  contactChange(current: ContactFields, patch: Partial<ContactFields>): UserError[] {
    return this.validation?.contactChange(current, patch) ?? [];
  }

  /** An imported row is taken or rejected whole, so one that takes any access away is not held up by its other parts. */
  rowChange(organisation: Edit<OrganisationFields>, contacts: (Edit<ContactFields> | undefined)[]): UserError[] {
    if (deactivates(organisation.patch) || contacts.some((edit) => edit && removesRole(edit.current, edit.patch)))
      return [];
    return [
      ...this.organisationChange(organisation.current, organisation.patch),
      ...contacts.flatMap((edit, i) =>
        edit ? under(['contactpersonen', i], this.contactChange(edit.current, edit.patch)) : [],
      ),
    ];
  }

  /** Somebody may just have changed the schemas, so they are read again before a value is turned down for them. */
  async withCurrentSchemas(check: () => UserError[]): Promise<UserError[]> {
    const errors = check();
    if (!errors.some(({ code }) => code === 'NOT_SUPPORTED' || this.validation?.isOn)) return errors;
    await this.rereadSchemas();
    return check();
  }

  async rereadSchemas(): Promise<void> {
    await this.upstream.connected(SCHEMAS_MAY_BE_OLD_MS).catch((error: unknown) => {
      if (!(error instanceof UpstreamError)) throw error;
    });
  }

  /** The patch for `extra: null`. Relations are not the caller's to clear. */
  clearing(kind: 'organisation' | 'contact', current: Extra): Extra {
    const names = Object.keys(current).filter((name) => this.upstream.layout?.[kind].isWritableExtra(name));
    return Object.fromEntries(names.map((name) => [name, null]));
  }

  private get validation(): HardValidation | null {
    return this.upstream.layout && new HardValidation(this.upstream.layout);
  }
}

/** Paths start at the list. */
export function repeatedAddresses(contacts: { email?: string | null }[]): UserError[] {
  const addresses = contacts.map(({ email }) => addressOf(email));
  return addresses.flatMap((address, index) =>
    address !== null && addresses.indexOf(address) < index
      ? userError('DUPLICATE', [String(index), 'email'], {
          en: 'An earlier contact has this address too.',
          nl: 'Een eerdere contactpersoon heeft dit e-mailadres ook. Geef elke contactpersoon een eigen e-mailadres.',
        })
      : [],
  );
}

function lacking<Patch>(patch: Patch, required: (keyof Patch & string)[], isNew: boolean): UserError[] {
  return required
    .filter((key) => patch[key] === null || (isNew && patch[key] === undefined))
    .map((key) => userError('INVALID', [key], { en: `${key} cannot be empty.`, nl: `Vul ${theField(key)} in.` }));
}

const onePerField = (errors: UserError[]) =>
  [...new Map(errors.toReversed().map((error) => [String(error.field), error])).values()].reverse();

export function checkBulkSize(rows: unknown[], field: string): void {
  if (rows.length > MAX_BULK) {
    throw rejection('LIMIT_EXCEEDED', [field], {
      en: `A call takes at most ${MAX_BULK} ${field}.`,
      nl: `U kunt maximaal ${MAX_BULK} organisaties tegelijk verwerken. Verdeel ze over meer keren.`,
    });
  }
}
