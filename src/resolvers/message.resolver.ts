import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { Worded } from '../domain/wording.js';
import { InLanguage } from '../schema/arguments.js';
import { WithMessage, type Language } from '../schema/message.type.js';

@Resolver(() => WithMessage)
export class MessageResolver {
  @FieldResolver(() => String, { description: 'What is wrong, and what to do about it.' })
  message(@Root() { message, dutch }: Worded, @InLanguage() language?: Language | null) {
    return language === 'NL' ? dutch : message;
  }
}
