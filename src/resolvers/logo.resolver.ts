import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { OrganisationView } from '../domain/views.js';
import { Organisation } from '../schema/organisation.type.js';
import type { Context } from '../services/services.js';

@Resolver(() => Organisation)
export class LogoResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'Where its logo is served, to whoever may see the organisation. It changes with the image. ' +
      'Null where what is stored is no image.',
  })
  logoUrl(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.logos.urlOf(caller, organisation);
  }
}
