/** Arguments that several fields take. */
import { Arg, ID } from 'type-graphql';
import { OrganisationStatus } from './enums.js';
import { Language } from './message.type.js';

type TypeOf = NonNullable<Parameters<typeof Arg>[1]>;

export const RequiredArg = (name: string, type: TypeOf, description: string, defaultValue?: unknown) =>
  Arg(name, type, { description, defaultValue });

export const OptionalArg = (name: string, type: TypeOf, description: string) =>
  Arg(name, type, { description, nullable: true });

export const OrganisationId = (name = 'id') => RequiredArg(name, () => ID, "The organisation's id.");
export const ContactId = (name = 'id') => RequiredArg(name, () => ID, "The contact's id.");
export const NewStatus = () => RequiredArg('status', () => OrganisationStatus, 'The status to set.');
export const Reason = () => OptionalArg('reason', () => String, 'Why; it goes into the audit trail.');
export const InLanguage = () => OptionalArg('language', () => Language, 'English when left out.');
export const DryRun = () => RequiredArg('dryRun', () => Boolean, 'Tell what would happen, and change nothing.', false);

export const IdempotencyKey = () =>
  OptionalArg(
    'idempotencyKey',
    () => String,
    'Makes the call safe to repeat for 48 hours: the same key and input give the same result, other input CONFLICT.',
  );

export const Approve = () =>
  OptionalArg(
    'approve',
    () => String,
    "A dry run's fingerprint, which the real run needs. CONFLICT if the facts have changed.",
  );
