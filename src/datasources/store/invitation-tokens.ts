import { randomBytes } from 'node:crypto';
import { digest } from '../../domain/json.js';
import type { Db } from './tables.js';

export interface TokenTarget {
  organisationId: string;
  contactId: string;
  invitationId: string;
}

/** Finds the invitation or the request to join behind a token. Whether that still stands is in the record. */
export class InvitationTokens {
  constructor(private readonly db: Db) {}

  async issue({ organisationId, contactId, invitationId }: TokenTarget, expiresAt: Date): Promise<string> {
    const token = randomBytes(32).toString('base64url');
    const target = { organisation_id: organisationId, contact_id: contactId, invitation_id: invitationId };
    await this.db
      .insertInto('invitation_token')
      .values({ ...target, hash: digest(token), expires_at: expiresAt })
      .execute();
    return token;
  }

  find(token: string): Promise<TokenTarget | undefined> {
    return this.db
      .selectFrom('invitation_token')
      .select(['organisation_id as organisationId', 'contact_id as contactId', 'invitation_id as invitationId'])
      .where('hash', '=', digest(token))
      .executeTakeFirst();
  }

  /** A merge keeps the links of the source's people and requests good. */
  async redirect(fromId: string, organisation_id: string): Promise<void> {
    await this.db
      .updateTable('invitation_token')
      .set({ organisation_id })
      .where('organisation_id', '=', fromId)
      .execute();
  }

  async discard(invitationId: string): Promise<void> {
    await this.db.deleteFrom('invitation_token').where('invitation_id', '=', invitationId).execute();
  }
}
