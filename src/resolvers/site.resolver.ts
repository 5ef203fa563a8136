import { Ctx, Query, Resolver } from 'type-graphql';
import { Site } from '../schema/site.type.js';
import type { Context } from '../services/services.js';

@Resolver()
export class SiteResolver {
  @Query(() => Site, { description: 'This installation. Open to anyone.' })
  site(@Ctx() { services }: Context) {
    return services.site;
  }
}
