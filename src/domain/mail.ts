/** A mail that waits in the queue. An invitation's token is made when it is sent, so that it is never stored. */
export interface MailRequest {
  template:
    | 'registration-received'
    | 'registration-review'
    | 'registration-rejected'
    | 'organisation-activated'
    | 'organisation-merged'
    | 'deelnemer-added'
    | 'access-suspended'
    | 'access-restored'
    | 'join-confirm'
    | 'join-review'
    | 'join-declined'
    | 'added-to-organisation'
    | 'invitation-password'
    | 'invitation-join'
    | 'invitation-address';
  to: string;
  organisationId: string;
  contactId?: string;
  invitationId?: string;
  joinRequestId?: string;
  /** The source of a merge, or the joint body. */
  otherOrganisationId?: string;
  /** Why a request to join was declined. */
  reason?: string;
  /** Left out, it counts towards no limit. */
  cause?: Cause;
}

export const LANGUAGES = ['nl', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** What a mailed link is for. */
export type InvitationPurpose = 'password' | 'join' | 'address';

/** Who caused a mail. What follows from a write in the register counts as a manager's doing. */
export type Cause = 'anonymous' | 'manager' | 'staff';

/** For each address. Each cause has a share of its own, so that a stranger cannot use up a manager's. */
export const MAIL_LIMITS = {
  anonymous: { count: 3, seconds: 86_400 },
  manager: { count: 10, seconds: 3_600 },
} as const;

/** Mail programs make a link of anything that looks like a web or mail address, so a name must not look like one. */
export const withoutLinks = (text: string) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/:(?=[^\s])/g, ': ')
    .replace(/[/\\]{2,}/g, '')
    .replace(/(?<=[\p{L}\p{M}\p{N}])[.\u3002\uff0e\uff61](?=[\p{L}\p{N}-]{2}|\p{N})/gu, '[.]');

/** Mail to `anna+1@` and `anna+2@` reaches one person. */
export const mailboxOf = (address: string) => address.replace(/\+[^@]*(?=@)/, '');
