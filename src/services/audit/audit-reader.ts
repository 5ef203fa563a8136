import { positionOfEvent, type EventSearch } from '../../datasources/store/audit-trail.js';
import type { Listings } from '../../datasources/store/listings.js';
import { PAGE_SIZES } from '../../domain/catalogue.js';
import { unique } from '../../domain/lists.js';
import type { AuditEvent } from '../../domain/records.js';
import type { Page } from '../../domain/views.js';
import { spellingsOf } from '../access/guards.js';
import type { Caller } from '../access/caller.js';
import { cursorFor } from '../input/cursors.js';
import { readSlice, windowOf, type PagedList, type PageRequest } from '../input/paging.js';
import { EventsDeleted, type DeletedEvents } from './deleted-events.js';
import { eventsAsSeenBy } from './hidden-names.js';

export type EventFilter = Omit<EventSearch, 'within' | 'actors'> & { actor?: string | null };

const TRAIL: PagedList = { name: 'audit', defaultSize: PAGE_SIZES.events, accepts: ([, id]) => /^\d{1,15}$/.test(id) };
const cursorAt = (id: string) => cursorFor(TRAIL.name, positionOfEvent(id));

export class AuditReader {
  constructor(
    private readonly listings: Listings,
    private readonly deleted: DeletedEvents,
  ) {}

  async events(
    caller: Caller,
    organisationId: string | null | undefined,
    { actor, ...filter }: EventFilter,
    request: PageRequest,
  ): Promise<Page<AuditEvent>> {
    const { rights } = caller;
    const window = windowOf(TRAIL, request);
    const named = organisationId ? spellingsOf(organisationId).filter((id) => rights.may('seeEvents', id)) : null;
    const within = named ?? rights.reach('seeEvents');
    const seesNone = within?.length === 0;
    const actors = actor?.trim() && !seesNone ? await this.actorsShownAs(caller, actor.trim()) : undefined;

    const { rows, ...more } = await readSlice(window, async (part) =>
      seesNone ? [] : this.listings.auditPage({ ...filter, within, actors }, part),
    );
    const afterId = Number(window.after?.[1] ?? 0);
    // After the page was read, so that events that are deleted meanwhile are noticed too.
    const needsCheck = !seesNone && (window.after || rows.length === 0);
    const deletedId = needsCheck
      ? await this.deleted.lastDeletedId({ within, actions: filter.actions }, afterId)
      : null;
    if (window.after && deletedId !== null) throw new EventsDeleted();

    const nodes = await eventsAsSeenBy(caller, rows);
    const cursors = nodes.map(({ id }) => cursorAt(id));
    // Also on an empty page, so that a follower can always go on from it.
    const endCursor = cursors.at(-1) ?? cursorAt(String(deletedId ?? afterId));
    return { nodes, cursors, ...more, startCursor: cursors[0] ?? null, endCursor };
  }

  /** A hidden administrator's own name finds nothing, and the word that stands in for it finds them all. */
  private async actorsShownAs(caller: Caller, name: string): Promise<string[]> {
    const wanted = name.toLowerCase();
    const [spellings, administrators] = await Promise.all([
      this.listings.spellingsOf(name),
      this.listings.administrators(),
    ]);
    const candidates = unique([wanted, ...spellings, ...administrators]);
    const events = candidates.map((actor) => ({ id: '', at: new Date(), actor, action: '', organisationId: null }));
    const shown = await eventsAsSeenBy(caller, events);
    return candidates.filter((_, index) => shown[index]?.actor.toLowerCase() === wanted);
  }
}
