import { ObjectType, registerEnumType } from 'type-graphql';
import type * as mail from '../domain/mail.js';

export const Language: Record<Uppercase<mail.Language>, mail.Language> = { EN: 'en', NL: 'nl' };

registerEnumType(Language, {
  name: 'Language',
  description: 'The language of a message.',
  valuesConfig: { EN: { description: 'English.' }, NL: { description: 'Dutch.' } },
});

/** A type that extends this gets the `message` of MessageResolver. */
@ObjectType()
export abstract class WithMessage {}
