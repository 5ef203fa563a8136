/** Holds the model against what only the gateway knows: reviews, merges, suspensions and requests. */
import type { Harness } from '../harness.js';
import { openRequests } from './life-rules.js';
import { differences, type Model, type ModelOrganisation } from './model.js';

const QUERY = `query ($id: ID!) {
  successor(id: $id) { id }
  organisation(id: $id) {
    sync { state problems { code message } }
    review { state }
    mergedInto { id }
    joinRequests { email }
    contactpersonen { email suspended accessReviewedAt }
  }
}`;

interface Shown {
  sync: { state: string; problems: unknown[] };
  review: { state: string };
  mergedInto: { id: string } | null;
  joinRequests: { email: string }[];
  contactpersonen: { email: string; suspended: boolean; accessReviewedAt: string | null }[];
}

const emailsOf = (people: { email: string }[]) => people.map(({ email }) => email).sort();

function expectedOf(organisation: ModelOrganisation) {
  const { review, mergedInto, contacts } = organisation;
  const heir = mergedInto ?? organisation;
  return {
    sync: 'IN_SYNC',
    review: mergedInto && review === 'WAITING' ? 'REJECTED' : review,
    mergedInto: mergedInto && !mergedInto.deleted ? mergedInto.id : null,
    successor: heir.active ? heir.id : null,
    requests: emailsOf(openRequests(organisation).filter(({ id }) => id)),
    suspended: emailsOf(contacts.filter(({ suspended }) => suspended)),
    confirmed: emailsOf(contacts.filter(({ accessConfirmed }) => accessConfirmed)),
  };
}

export async function differencesInApi(model: Model, { graphql, upstream }: Harness): Promise<string[]> {
  const [expected, found] = [new Map<string, object>(), new Map<string, object>()];
  for (const organisation of model.organisations.filter(({ deleted }) => !deleted)) {
    const { data, errors } = await graphql(QUERY, { id: organisation.id }, { as: upstream });
    if (errors) throw new Error(JSON.stringify(errors));
    const { sync, review, mergedInto, joinRequests, contactpersonen }: Shown = data.organisation;
    expected.set(organisation.naam, expectedOf(organisation));
    found.set(organisation.naam, {
      sync: sync.state === 'IN_SYNC' ? sync.state : sync,
      review: review.state,
      mergedInto: mergedInto?.id ?? null,
      successor: data.successor?.id ?? null,
      requests: emailsOf(joinRequests),
      suspended: emailsOf(contactpersonen.filter(({ suspended }) => suspended)),
      confirmed: emailsOf(contactpersonen.filter(({ accessReviewedAt }) => accessReviewedAt)),
    });
  }
  return differences(expected, found);
}
