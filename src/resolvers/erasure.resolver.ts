import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { Wording } from '../domain/wording.js';
import { InLanguage } from '../schema/arguments.js';
import type { Language } from '../schema/message.type.js';
import { ErasurePayload } from '../schema/payloads.js';

@Resolver(() => ErasurePayload)
export class ErasureResolver {
  @FieldResolver(() => [String], { description: 'What the gateway cannot reach, and who can.' })
  remains(@Root() { remains }: { remains: Wording[] }, @InLanguage() language?: Language | null) {
    return remains.map((wording) => wording[language === 'NL' ? 'nl' : 'en']);
  }
}
