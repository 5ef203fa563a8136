import type { Listings } from '../../datasources/store/listings.js';
import type { AuditEvent } from '../../domain/records.js';
import type { Page } from '../../domain/views.js';
import { spellingsOf } from '../access/guards.js';
import type { Caller } from '../access/caller.js';
import { checkPageSize, cursorFor, notACursor, positionOf, type PageRequest } from '../input/cursors.js';
import { eventsAsSeenBy } from './hidden-names.js';

const LIST = 'audit';
const cursorAt = (id: string) => cursorFor(LIST, ['', id]);

export class AuditReader {
  constructor(private readonly listings: Listings) {}

  async events(
    caller: Caller,
    organisationId: string | null | undefined,
    { first, after }: PageRequest,
  ): Promise<Page<AuditEvent>> {
    const { rights } = caller;
    checkPageSize(first);
    const [, afterId = '0'] = positionOf(LIST, after) ?? [];
    if (!/^\d{1,15}$/.test(afterId)) throw notACursor();
    const named = organisationId ? spellingsOf(organisationId).filter((id) => rights.may('seeEvents', id)) : null;
    const within = named ?? rights.reach('seeEvents');

    const found = within?.length === 0 ? [] : await this.listings.auditEvents(within, Number(afterId), first + 1);
    const nodes = await eventsAsSeenBy(caller, found.slice(0, first));
    return {
      nodes,
      cursors: nodes.map(({ id }) => cursorAt(id)),
      hasNextPage: found.length > first,
      // Also on an empty page, so that a follower can always go on from it.
      endCursor: cursorAt(nodes.at(-1)?.id ?? afterId),
    };
  }
}
