import { deelnamesOf } from '../joint-bodies.js';
import { isEmpty, same } from '../json.js';
import { unique } from '../lists.js';
import type { Situation } from '../situation.js';
import type { Relations, Step } from '../steps.js';

/** What ties an organisation's object to other objects: joint bodies, and merges. */

export function planRelations(situation: Situation): Step[] {
  const { organisation, referrers = [] } = situation;
  if (organisation.life !== 'present' || !organisation.seen) return [];
  const relations: Relations = {
    ...(organisation.participation && { deelnames: deelnamesOf(organisation) }),
    ...listOfDeelnemers(situation),
    ...successor(situation),
  };
  return [
    ...(isEmpty(relations) ? [] : [{ kind: 'RELATE_ORGANISATION', relations } as const]),
    ...(organisation.entity ? referrers : []).map((referrer): Step => ({ kind: 'MOVE_OBJECT', ...referrer })),
  ];
}

function listOfDeelnemers({ organisation, deelnemers: members, stores }: Situation): Relations {
  if (!members || !stores?.includes('deelnemers')) return {};
  const listed = organisation.seen?.deelnemers ?? [];
  const staying = listed.filter((id) => members.includes(id) || !organisation.ownDeelnemers?.includes(id));
  const deelnemers = unique([...staying, ...members]);
  return same(deelnemers, listed) ? {} : { deelnemers };
}

/** After the status: beside `mergedInto`, a draft reads as inactive without having been made so. */
function successor({ organisation, stores }: Situation): Relations {
  const { merge, seen } = organisation;
  const isDue = merge?.closed && stores?.includes('mergedInto') && seen?.fields.status === 'INACTIEF';
  return isDue && seen.fields.extra.mergedInto !== merge.into ? { mergedInto: merge.into } : {};
}
