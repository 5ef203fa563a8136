import type { ColleagueFragment, ProfileFragment } from '../generated/operations.js';
import { Badge, type Tone } from '../ui/badge.js';
import { say } from '../words/language.js';

type Place = Pick<ProfileFragment, 'status' | 'owner'>;

export const isOwner = ({ user }: ColleagueFragment, { owner }: Place) => !!user && user.username === owner?.username;

export const hasOpenInvitation = ({ invitation, suspended }: ColleagueFragment) =>
  !suspended && (invitation === 'SENT' || invitation === 'EXPIRED');

function accessOf({ suspended, invitation, user }: ColleagueFragment, { status }: Place): [Tone, string] {
  if (suspended) return ['danger', say('Geschorst', 'Suspended')];
  if (status === 'CONCEPT') return ['neutral', say('Nog geen toegang', 'No access yet')];
  if (status !== 'ACTIEF') return ['neutral', say('Geen toegang', 'No access')];
  if (invitation === 'SENT') return ['neutral', say('Uitgenodigd', 'Invited')];
  if (invitation === 'EXPIRED') return ['warning', say('Uitnodiging verlopen', 'Invitation expired')];
  if (!user) return ['warning', say('Geen account', 'No account')];
  return user.enabled
    ? ['safe', say('Heeft toegang', 'Has access')]
    : ['danger', say('Account uitgeschakeld', 'Account disabled')];
}

export function AccessBadge({ of, at }: { of: ColleagueFragment; at: Place }) {
  const [tone, label] = accessOf(of, at);
  return <Badge tone={tone}>{label}</Badge>;
}
