import { Float, Int, ObjectType } from 'type-graphql';
import { OrganisationStatus, OrganisationType } from './enums.js';
import { Optional, plain, Required } from './fields.js';

const STAFF = 'Null for others than reviewers and administrators.';

@ObjectType(plain('How many organisations have one type and status.'))
export class OrganisationCount {
  @Optional(() => OrganisationType, 'Null for those whose type is unknown.') type?: string;
  @Required(() => OrganisationStatus, 'Their status.') status!: string;
  @Required(() => Int, 'How many.') count!: number;
}

@ObjectType(plain('The registrations of one month.'))
export class MonthCount {
  @Required(() => String, 'Such as `2026-12`, in UTC.') month!: string;
  @Required(() => Int, 'How many, with those that were deleted since.') count!: number;
}

@ObjectType(plain('The accounts that the gateway manages, as last read.'))
export class AccountCounts {
  @Required(() => Int, 'How many are enabled.') enabled!: number;
  @Required(() => Int, 'How many are disabled.') disabled!: number;
  @Required(() => Int, 'How many of all those never signed in.') neverSignedIn!: number;
}

@ObjectType(plain('The catalogue in figures.'))
export class Statistics {
  @Required(() => [OrganisationCount], 'Of those that the caller may see.') organisations!: OrganisationCount[];
  @Optional(() => [MonthCount], `Oldest first, without months that had none. ${STAFF}`)
  registrationsByMonth?: MonthCount[];
  @Optional(() => Float, `From registering to the first approval or rejection; null before any. ${STAFF}`)
  medianHoursToDecision?: number;
  @Optional(() => AccountCounts, STAFF) accounts?: AccountCounts;
}
