import { FieldResolver, Resolver, Root } from 'type-graphql';
import type * as mail from '../domain/mail.js';
import type { Worded } from '../domain/wording.js';
import { InLanguage } from '../schema/arguments.js';
import { WithMessage } from '../schema/message.type.js';

@Resolver(() => WithMessage)
export class MessageResolver {
  @FieldResolver(() => String, { description: 'What is wrong, and what to do about it.' })
  message(@Root() { message, dutch }: Worded, @InLanguage() language?: mail.Language | null) {
    return language === 'nl' ? dutch : message;
  }
}
