import { createContext, useContext } from 'react';
import type { VisitorQuery } from '../generated/operations.js';

export type Visitor = ReturnType<typeof visitorOf>;

/** These choose what to offer. The gateway decides what is allowed. */
export function visitorOf({ site, viewer }: VisitorQuery) {
  const places = (viewer?.contactpersonen ?? []).flatMap(({ organisation, ...contact }) =>
    organisation ? { ...contact, organisation } : [],
  );
  const isAdmin = viewer?.admin ?? false;
  const isReviewer = isAdmin || (viewer?.reviewer ?? false);
  const followsEvents = isReviewer || places.some(({ organisation }) => organisation.viewerCanManage);
  return { site, user: viewer, places, isAdmin, isReviewer, followsEvents };
}

export const VisitorContext = createContext<Visitor | null>(null);

export function useVisitor(): Visitor {
  const visitor = useContext(VisitorContext);
  if (!visitor) throw new Error('This is only for what is inside the shell.');
  return visitor;
}
