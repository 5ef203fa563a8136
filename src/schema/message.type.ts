import { ObjectType } from 'type-graphql';
import { enumOf } from './enums.js';

export type Language = 'EN' | 'NL';

export const Language = enumOf<Language>('Language', 'The language of a message.', { EN: 'English.', NL: 'Dutch.' });

/** A type that extends this gets the `message` of MessageResolver. */
@ObjectType()
export abstract class WithMessage {}
