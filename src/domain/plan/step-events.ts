/** The audit events for steps. What is written to objects has its event from the moment it was accepted. */
import type { Referrer } from '../catalogue.js';
import { same } from '../json.js';
import { digestOfManager } from '../person.js';
import type { AuditEntry } from '../records.js';
import { accountExists, type Situation } from '../situation.js';
import type { Step } from '../steps.js';

interface StepEvent {
  action: string;
  subject?: string;
  details?: Record<string, unknown>;
  /** Whether the situation shows the step's result. */
  shows: boolean;
}

function eventFor(situation: Situation, step: Step): StepEvent | null {
  const { organisation, accounts } = situation;
  const { entity } = organisation;
  const subject = ('username' in step && step.username) || undefined;
  const seen = accounts.get(subject ?? '')?.seen;
  switch (step.kind) {
    case 'LINK_ORGANISATION':
      return step.newOwner
        ? { action: 'owner.changed', subject: step.owner, shows: organisation.seen?.owner === step.owner }
        : null;
    case 'LINK_CONTACT': {
      const { contactId, owner } = step;
      const shows = organisation.contacts.some(({ id, seen }) => id === contactId && seen?.owner === owner);
      return step.newOwner ? { action: 'contact.owner', subject: contactId, details: { owner }, shows } : null;
    }
    case 'MOVE_OBJECT': {
      const { objectId, schema, properties, sourceIds } = step;
      const isLeft = (left: Referrer) => left.objectId === objectId && same(left.properties, properties);
      const shows = situation.referrers?.some(isLeft) === false;
      return { action: 'object.moved', subject: objectId, details: { schema, properties, sourceIds }, shows };
    }
    case 'CREATE_ENTITY':
      return { action: 'entity.created', shows: entity !== null };
    case 'RENAME_ENTITY':
      return { action: 'entity.renamed', details: { name: step.name }, shows: entity?.name === step.name };
    case 'SWITCH_ENTITY':
      return { action: 'entity.switched', details: { active: step.active }, shows: entity?.active === step.active };
    case 'ADD_MEMBER':
      return { action: 'member.added', subject, shows: entity?.members.includes(step.username) === true };
    case 'REMOVE_MEMBER':
      return { action: 'member.removed', subject, shows: entity?.members.includes(step.username) === false };
    case 'CREATE_ACCOUNT': {
      const shows = accountExists(situation, step.username) && accounts.get(step.username)?.origin === 'created';
      return { action: 'account.created', subject, details: { groups: step.groups }, shows };
    }
    case 'ENABLE_ACCOUNT':
      return { action: 'account.enabled', subject, shows: seen?.enabled === true };
    case 'DISABLE_ACCOUNT':
      return { action: 'account.disabled', subject, shows: seen?.enabled === false };
    case 'RENAME_ACCOUNT':
      return { action: 'account.renamed', subject, shows: seen?.displayName === step.displayName };
    case 'SET_ACCOUNT_ADDRESS':
      return { action: 'account.address', subject, shows: seen?.email?.toLowerCase() === step.address };
    case 'SET_ACCOUNT_MANAGER':
      return { action: 'account.manager', subject, shows: seen?.managerDigest === digestOfManager(step.manager) };
    case 'ADD_TO_GROUP':
      return {
        action: 'group.added',
        subject,
        details: { group: step.group },
        shows: seen?.groups.includes(step.group) === true,
      };
    case 'REMOVE_FROM_GROUP':
      return {
        action: 'group.removed',
        subject,
        details: { group: step.group },
        shows: seen?.groups.includes(step.group) === false,
      };
    case 'ADOPT_ACCOUNT':
      return { action: 'account.adopted', subject, details: { passwordLink: step.passwordLink }, shows: true };
    case 'MAIL_INVITATION':
      return { action: 'invitation.sent', subject: step.contactId, shows: true };
    default:
      return null;
  }
}

export const isAudited = (situation: Situation, step: Step) => eventFor(situation, step) !== null;

/** Judged by the result, so that a step whose answer was lost, or that a crash cut short, is on record too. */
export function eventsForWhatHappened(situation: Situation, steps: Step[]): AuditEntry[] {
  const { id: organisationId, progress } = situation.organisation;
  return steps.flatMap((step) => {
    const event = eventFor(situation, step);
    if (!event?.shows) return [];
    return {
      actor: progress.actor,
      organisationId,
      action: event.action,
      subject: event.subject,
      details: event.details,
    };
  });
}
