import type { Upstream } from '../../datasources/upstream/upstream.js';
import { RequestError, type UserError, type UserErrorCode } from '../../domain/errors.js';
import type { Caller } from '../access/caller.js';
import { InputChecker, repeatedAddresses, under } from '../input/input-checker.js';
import { contactPatch, organisationPatch } from '../input/normalise.js';
import { FormInput, isJsonObject } from './form-input.js';
import type { RegistrationService } from './registration.service.js';

export interface FormError {
  code: UserErrorCode;
  field: string | null;
  message: string;
}

export type FormResult = { id: string; notStored: string[] } | { errors: FormError[] };

/** Registers what the catalogue's form sends, and answers in that form's own field names. */
export class FormRegistration {
  private readonly checker: InputChecker;

  constructor(
    private readonly registrations: RegistrationService,
    private readonly upstream: Upstream,
  ) {
    this.checker = new InputChecker(upstream);
  }

  async register(caller: Caller, body: unknown, key?: string): Promise<FormResult> {
    const form = await this.read(body);
    const refusal = (errors: UserError[]) => ({ errors: errors.map((error) => inFormTerms(error, form)) });
    if (form.mistakes.length > 0) return refusal(await this.checker.withCurrentSchemas(() => this.allMistakesIn(form)));
    const { organisationId: id, userErrors } = await this.registrations.register(caller, form.input, key);
    return id ? { id, notStored: form.notStored } : refusal(userErrors);
  }

  private async read(body: unknown): Promise<FormInput> {
    if (!isJsonObject(body)) throw new RequestError('BAD_USER_INPUT', 'Send a JSON object, as application/json.');
    const form = new FormInput(body, this.upstream.layout);
    if (form.notStored.length === 0) return form;
    // The property may just have been added.
    await this.checker.rereadSchemas();
    return new FormInput(body, this.upstream.layout);
  }

  /** Input with a value of the wrong kind cannot be handed on, but its other mistakes are told at once too. */
  private allMistakesIn({ input, mistakes }: FormInput): UserError[] {
    const contacts = (input.contactpersonen ?? []).map(contactPatch);
    const others = [
      ...this.checker.organisation(organisationPatch(input), { isNew: true }),
      ...contacts.flatMap((contact, i) =>
        under(['contactpersonen', i], this.checker.contact(contact, { isNew: true })),
      ),
      ...under(['contactpersonen'], repeatedAddresses(contacts)),
    ];
    const told = new Set(mistakes.map(({ field }) => String(field)));
    return [...mistakes, ...others.filter(({ field }) => !told.has(String(field)))];
  }
}

/** The form shows only the message, so that has to name the field. */
function inFormTerms({ code, field: path, message }: UserError, form: FormInput): FormError {
  if (!path) return { code, field: null, message };
  const key = path.at(-1) ?? '';
  const field = key === 'idempotencyKey' ? 'Idempotency-Key' : form.nameOf(path);
  return { code, field, message: field + (message.startsWith(`${key} `) ? message.slice(key.length) : `: ${message}`) };
}
