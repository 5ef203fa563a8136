import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { StepView } from '../domain/step-views.js';
import { InLanguage } from '../schema/arguments.js';
import type { Language } from '../schema/message.type.js';
import { SyncStep } from '../schema/sync.type.js';

@Resolver(() => SyncStep)
export class StepResolver {
  @FieldResolver(() => String, { description: 'The step in words.' })
  description(@Root() { description }: StepView, @InLanguage() language?: Language | null) {
    return description[language === 'NL' ? 'nl' : 'en'];
  }
}
