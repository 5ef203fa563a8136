import type { MailTemplates } from '../../datasources/mail/mail-templates.js';
import { isRefusal, type Mailer } from '../../datasources/mail/mailer.js';
import type { Job } from '../../datasources/store/jobs.js';
import type { Store } from '../../datasources/store/store.js';
import { writingTogether } from '../../datasources/store/write-together.js';
import { INVITATION_DAYS } from '../../domain/contact-edits.js';
import { lapsesAt, requesterName } from '../../domain/join-requests.js';
import { withoutLinks, type MailRequest } from '../../domain/mail.js';
import { fullName } from '../../domain/person.js';
import { contactFields, organisationFields } from '../../domain/record-state.js';
import { clearForSending, recordFailure, recordSending, type Subject } from './mail-delivery.js';

export class MailSender {
  /** An import makes thousands of mails, whose notes would otherwise keep the clock from other writes. */
  private readonly write;

  constructor(
    private readonly store: Store,
    private readonly templates: MailTemplates,
    private readonly mailer: Mailer,
    private readonly publicUrl: () => string,
  ) {
    this.write = writingTogether(store);
  }

  /** A slow mail's job expires and is handed out again. The lock keeps that copy from sending it twice. */
  readonly handle = async (job: Job<'mail'>): Promise<void> => {
    const { jobs, locks, names } = this.store;
    await locks.ifFree(`mail:${job.id}`, async () => {
      if (!(await jobs.exists('mail', job.id))) return;
      const mail = { ...job.data, to: (await names.revealer([job.data.to]))(job.data.to) };
      const cleared = await this.write((tx) => clearForSending(tx, mail));
      let sentAt: Date | undefined;
      try {
        if (cleared) sentAt = await this.send(mail, cleared);
      } catch (error) {
        if (cleared?.turnId) await this.store.allowances.giveBack(cleared.turnId);
        const isFinal = isRefusal(error) || job.retryCount >= job.retryLimit;
        if (isFinal || job.retryCount === 0) await this.store.write((tx) => recordFailure(tx, mail, error, isFinal));
        if (!isFinal) throw error;
      }
      if (sentAt && cleared?.invitation) await this.write((tx) => recordSending(tx, mail, sentAt));
      await jobs.finish('mail', job.id);
    });
  };

  private async send(mail: MailRequest, subject: Subject) {
    const { template, to, organisationId } = mail;
    const { record, contact, request, other } = subject;
    const name = contact ? fullName(contactFields(contact)) : request && requesterName(request);
    const rendered = this.templates.render(template, {
      organisation: withoutLinks(organisationFields(record).naam ?? ''),
      organisationId,
      otherOrganisation: other && withoutLinks(organisationFields(other).naam ?? ''),
      name: name === undefined ? undefined : withoutLinks(name) || to,
      username: contact?.link?.username,
      email: request?.address,
      reason: withoutLinks(
        mail.reason ?? (template === 'registration-rejected' ? (record.rejection?.reason ?? '') : ''),
      ),
      link: `${this.publicUrl()}/${await this.pathOfLink(mail, subject)}`,
      days: request ? Math.ceil((lapsesAt(request) - Date.now()) / 86_400_000) : INVITATION_DAYS,
    });
    await this.mailer.send({ to, ...rendered });
    return new Date();
  }

  private async pathOfLink({ template, organisationId }: MailRequest, { contact, invitation, request }: Subject) {
    const issue = (contactId: string, invitationId: string, until: string | number) =>
      this.store.tokens.issue({ organisationId, contactId, invitationId }, new Date(until));
    if (contact && invitation) return `invitation/${await issue(contact.id, invitation.id, invitation.expiresAt)}`;
    if (request && template === 'join-confirm') return `join/${await issue('', request.id, lapsesAt(request))}`;
    return `console/organisations/${encodeURIComponent(organisationId)}`;
  }
}
