import type { MailTemplates } from '../../datasources/mail/mail-templates.js';
import type { Mailer } from '../../datasources/mail/mailer.js';
import type { Job } from '../../datasources/store/jobs.js';
import type { Store } from '../../datasources/store/store.js';
import { INVITATION_DAYS } from '../../domain/edits.js';
import type { MailRequest } from '../../domain/mail.js';
import { fullName } from '../../domain/person.js';
import { contactFields, findContact, organisationFields } from '../../domain/record-state.js';
import { SYSTEM } from '../../domain/records.js';

export class MailSender {
  constructor(
    private readonly store: Store,
    private readonly templates: MailTemplates,
    private readonly mailer: Mailer,
    private readonly publicUrl: () => string,
  ) {}

  /** A slow mail's job expires and is handed out again. The lock keeps that copy from sending it twice. */
  readonly handle = async (job: Job<'mail'>): Promise<void> => {
    const { jobs, locks } = this.store;
    await locks.ifFree(`mail:${job.id}`, async () => {
      if (!(await jobs.exists('mail', job.id))) return;
      try {
        await this.send(job.data);
      } catch (error) {
        if (job.retryCount === 0 || job.retryCount >= job.retryLimit) await this.recordFailure(job, error);
        throw error;
      }
      await jobs.finish('mail', job.id);
    });
  };

  private async send({ template, to, organisationId, contactId, invitationId }: MailRequest): Promise<void> {
    const record = await this.store.ledger.organisation(organisationId);
    const contact = record && contactId ? findContact(record, contactId) : undefined;
    if (!record || (contactId && !contact)) return;

    let link: string | undefined;
    if (contact && invitationId) {
      const { invitation } = contact;
      if (invitation?.id !== invitationId || invitation.accepted) return;
      const target = { organisationId, contactId: contact.id, invitationId };
      link = `${this.publicUrl()}/invitation/${await this.store.tokens.issue(target, new Date(invitation.expiresAt))}`;
    }
    const rendered = this.templates.render(template, {
      organisation: organisationFields(record).naam ?? '',
      organisationId,
      name: contact && (fullName(contactFields(contact)) || to),
      username: contact?.link?.username,
      link,
      days: INVITATION_DAYS,
    });
    await this.mailer.send({ to, ...rendered });
  }

  private recordFailure({ data, retryCount, retryLimit }: Job<'mail'>, error: unknown): Promise<void> {
    const { organisationId, contactId: subject, template } = data;
    const details = {
      template,
      cause: (error as { code?: string }).code ?? 'unknown',
      final: retryCount >= retryLimit,
    };
    return this.store.write((tx) =>
      tx.audit({ actor: SYSTEM, action: 'mail.failed', organisationId, subject, details }),
    );
  }
}
