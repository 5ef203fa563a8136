/** A mail that waits in the queue. An invitation's token is made when it is sent, so that it is never stored. */
export interface MailRequest {
  template:
    | 'registration-received'
    | 'registration-review'
    | 'organisation-activated'
    | 'added-to-organisation'
    | 'invitation-password'
    | 'invitation-join'
    | 'invitation-address';
  to: string;
  organisationId: string;
  contactId?: string;
  invitationId?: string;
}

export const LANGUAGES = ['nl', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** What a mailed link is for. */
export type InvitationPurpose = 'password' | 'join' | 'address';
