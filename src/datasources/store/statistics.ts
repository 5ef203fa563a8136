import { sql } from 'kysely';
import type { OrganisationType, Status } from '../../domain/catalogue.js';
import type { Db } from './tables.js';

export interface OrganisationCount {
  type: OrganisationType | null;
  status: Status;
  count: number;
}

export interface Figures {
  organisations: OrganisationCount[];
  registrationsByMonth: { month: string; count: number }[];
  medianHoursToDecision: number | null;
  accounts: { enabled: number; disabled: number; neverSignedIn: number };
}

/**
 * In one statement, so that all figures are of one moment. Triggers of migration 0007 keep the tallies.
 * A deleted organisation was a registration too.
 */
export async function readFigures(db: Db): Promise<Figures> {
  const { rows } = await sql<Figures>`
    select
      (select coalesce(json_agg(counts order by type, status), '[]') from (
        select nullif(type, '') as type, status, sum(count) as count from organisation_tally
        where not deleted and count > 0 group by 1, 2
      ) as counts) as organisations,
      (select coalesce(json_agg(months order by month), '[]') from (
        select created_month as month, sum(count) as count from organisation_tally where count > 0 group by 1
      ) as months) as "registrationsByMonth",
      (select percentile_cont(0.5) within group (order by decision_ms) / 3600000
       from organisation where decision_ms is not null) as "medianHoursToDecision",
      (select json_build_object(
        'enabled', coalesce(sum(count) filter (where enabled), 0),
        'disabled', coalesce(sum(count) filter (where not enabled), 0),
        'neverSignedIn', coalesce(sum(count) filter (where not signed_in), 0)
      ) from account_tally) as accounts`.execute(db);
  return rows[0] as Figures;
}
