import { all, then, type MaybePromise } from '../../datasources/cache/loaders.js';
import type { Listings } from '../../datasources/store/listings.js';
import { hintsFrom, type Hint, type PublicTraits } from '../../domain/duplicate-hints.js';
import { isJointType } from '../../domain/joint-bodies.js';
import { compareNames } from '../../domain/search.js';
import type { OrganisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { ifVisible } from '../access/guards.js';
import { finishedTraits } from '../input/finished-traits.js';

/** The organisations that one leads to, as far as a caller may see them. */
export class RelationReader {
  constructor(private readonly listings: Listings) {}

  /** Earlier sources follow their target into its merge, so it is never more than one step. */
  async successor({ loaders }: Caller, id: string): Promise<OrganisationView | null> {
    const view = (await loaders.organisation(id)) ?? (await loaders.organisation(id.toLowerCase()));
    const living = view?.successorId ? await loaders.organisation(view.successorId) : view;
    return living?.active ? living : null;
  }

  deelnemers(caller: Caller, { id, type }: OrganisationView): MaybePromise<OrganisationView[]> {
    return isJointType(type) ? then(caller.loaders.deelnemerIds(id), (ids) => visible(caller, ids)) : [];
  }

  deelnames(caller: Caller, { id, deelnameIds }: OrganisationView): MaybePromise<OrganisationView[]> {
    return then(visible(caller, deelnameIds), (bodies) =>
      bodies.filter((body) => body.id !== id && isJointType(body.type)).sort((a, b) => compareNames(a.naam, b.naam)),
    );
  }

  possibleDuplicates(caller: Caller, { id }: OrganisationView) {
    return then(caller.loaders.hints(id), (hints) => visibleHints(caller, hints));
  }

  /** Not cached: a form asks at each pause in typing, and would push out what is asked for again. */
  async similar(caller: Caller, typed: PublicTraits) {
    const activeOnly = !caller.rights.may('seeInactive');
    return visibleHints(caller, hintsFrom(await this.listings.keysLike(finishedTraits(typed), { activeOnly })));
  }
}

function visibleHints(caller: Caller, hints: Hint[]) {
  const ids = hints.map(({ organisationId }) => organisationId);
  return then(visible(caller, ids), (views) =>
    hints.flatMap(({ organisationId, reasons }) =>
      views.filter((view) => view.id === organisationId).map((organisation) => ({ organisation, reasons })),
    ),
  );
}

const visible = (caller: Caller, ids: string[]) =>
  then(all(caller.counted(ids).map((id) => caller.loaders.organisation(id))), (views) =>
    views.flatMap((view) => ifVisible(caller, view) ?? []),
  );
