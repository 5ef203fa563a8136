import type { ContactFields, Extra, OrganisationFields } from '../../domain/catalogue.js';
import { sentence, theField } from '../../domain/dutch-words.js';
import { userError, type UserError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import { changesIn, patched } from '../../domain/patches.js';
import type { Wording } from '../../domain/wording.js';
import type { ContactKey, OrganisationKey } from './mapping.js';
import { brokenRule, enforcedOf, isOfType } from './property-rules.js';
import type { RegisterLayout } from './register-layout.js';
import { RESERVED, type SchemaLayout } from './schema-layout.js';

type Key = OrganisationKey | ContactKey;
type Schema = SchemaLayout<OrganisationKey> | SchemaLayout<ContactKey>;

/** A new object gets these from the gateway. */
const FILLED_IN: unknown[] = ['status', 'roles', 'organisation'] satisfies Key[];
/** Of these, the gateway's reading does not tell whether the register holds something. */
const READ_LOOSELY: unknown[] = [...FILLED_IN, 'type', 'cbsCode', 'contactpersonen'];

export const deactivates = ({ status = 'ACTIEF' }: Partial<OrganisationFields>) => status !== 'ACTIEF';

export const removesRole = (current: ContactFields, { roles = current.roles }: Partial<ContactFields>) =>
  current.roles.some((role) => !roles.includes(role));

/** The writes that OpenRegister is sure to refuse while a schema has `hardValidation`. Paths start at the patch. */
export class HardValidation {
  constructor(private readonly layout: RegisterLayout) {}

  get isOn(): boolean {
    return this.layout.organisation.schema.hardValidation || this.layout.contact.schema.hardValidation;
  }

  /** The status of an existing organisation is for `organisationChange` to judge. */
  organisation(patch: Partial<OrganisationFields>, { isNew }: { isNew: boolean }): UserError[] {
    const properties = this.layout.writeOrganisation(isNew ? patch : { ...patch, status: undefined });
    return refusalsOf(this.layout.organisation, properties, isNew);
  }

  /** The roles of an existing contact are for `contactChange` to judge. */
  contact({ roles = [], ...details }: Partial<ContactFields>, { isNew }: { isNew: boolean }): UserError[] {
    const refusals = refusalsOf(this.layout.contact, this.layout.writeContact(details), isNew);
    return isNew ? [...refusals, ...this.refusedRoles(roles)] : refusals;
  }

  organisationChange(current: OrganisationFields, patch: Partial<OrganisationFields>): UserError[] {
    const changes = changesIn(patch, current);
    if (isEmpty(changes) || deactivates(patch)) return [];
    const schema = this.layout.organisation;
    return [
      ...refusalsOf(schema, this.layout.writeOrganisation({ status: changes.status }), false),
      ...stillLacking(schema, this.layout.writeOrganisation(patched(current, changes))),
    ];
  }

  contactChange(current: ContactFields, patch: Partial<ContactFields>): UserError[] {
    const changes = changesIn(patch, current);
    const { roles = current.roles } = changes;
    const refusals = this.refusedRoles(roles.filter((role) => !current.roles.includes(role)));
    if (isEmpty(changes) || removesRole(current, patch)) return refusals;
    return [...refusals, ...stillLacking(this.layout.contact, this.layout.writeContact(patched(current, changes)))];
  }

  /** Only by the schema's words: the gateway adds roles of its own, so their number is not known yet. */
  private refusedRoles(roles: ContactFields['roles']): UserError[] {
    const { contact } = this.layout;
    const words = contact.wordsFor('roles');
    if (!contact.schema.hardValidation) return [];
    return Object.entries(this.layout.writeContact({ roles })).flatMap(([name, written]) => {
      const broken = brokenRule(written, { enum: words });
      return broken ? refusal(contact, name, broken) : [];
    });
  }
}

const rulesOf = (schema: Schema, name: string) => enforcedOf(schema.definitionOf(name) ?? {});

/** A null clears a property, or leaves it out of a new object. */
function refusalsOf(schema: Schema, properties: Extra, isNew: boolean): UserError[] {
  if (!schema.schema.hardValidation) return [];
  const ofValues = Object.entries(properties).flatMap(([name, value]) => {
    const rules = rulesOf(schema, name);
    // The server puts a value of its own in place of these.
    if (rules.computed || rules.defaultBehavior === 'always') return [];
    const isRequired = schema.schema.required.includes(name);
    if (value === null) return isRequired && !isNew && !isOfType(null, rules.type) ? lack(schema, name) : [];
    const broken = isRequired || !isEmpty(value) ? brokenRule(value, rules) : undefined;
    return broken ? refusal(schema, name, broken) : [];
  });
  const missing = isNew ? missingIn(schema, properties).filter((name) => !FILLED_IN.includes(schema.keyOf(name))) : [];
  return [...missing.map((name) => lack(schema, name)), ...ofValues];
}

/** The server checks the whole object at every patch, so one that was stored incomplete has to be completed. */
function stillLacking(schema: Schema, properties: Extra): UserError[] {
  // An empty list is enough for the server, and reads as nothing here.
  const isSure = (name: string) =>
    !READ_LOOSELY.includes(schema.keyOf(name)) &&
    (schema.keyOf(name) !== undefined || schema.isWritableExtra(name)) &&
    ['string', 'number', 'integer', 'boolean'].includes(String(rulesOf(schema, name).type));
  return missingIn(schema, properties)
    .filter(isSure)
    .map((name) => lack(schema, name));
}

function missingIn(schema: Schema, properties: Extra): string[] {
  const { hardValidation, required } = schema.schema;
  return required.filter((name) => {
    const rules = rulesOf(schema, name);
    const isExcused = !hardValidation || RESERVED.test(name) || rules.default || rules.computed;
    return !isExcused && (!Object.hasOwn(properties, name) || properties[name] === null);
  });
}

function lack(schema: Schema, name: string): UserError {
  const key = schema.keyOf(name);
  if (key ? key !== 'contactpersonen' : schema.isWritableExtra(name))
    return refusal(schema, name, { en: 'cannot be empty', nl: 'mag niet leeg zijn' });
  const remedy = 'Make it optional in OpenRegister, or switch hardValidation off.';
  const message = {
    en: `The register requires ${name}, which the gateway cannot give a new object. ${remedy}`,
    nl:
      `Het register eist het veld "${name}", maar dat kunt u hier niet invullen. Vraag een beheerder van de ` +
      'catalogus om het in OpenRegister niet meer verplicht te maken.',
  };
  return userError('NOT_SUPPORTED', ['extra', name], message);
}

function refusal(schema: Schema, name: string, broken: Wording): UserError {
  const key = schema.keyOf(name);
  return userError('INVALID', key ? [key] : ['extra', name], {
    en: `${key ?? name} ${broken.en} in this register.`,
    nl: `${sentence(theField(key ?? name))} ${broken.nl}.`,
  });
}
